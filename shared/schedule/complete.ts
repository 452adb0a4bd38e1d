import { findProduct } from '../model/products.ts';
import { fromBase, type Units } from '../units/units.ts';
import { FROM_COMPRESSED_FACE } from './column-names.ts';
import { columnAt } from './columns.ts';
import type { Draft, Value } from './draft.ts';

export type RowOperation = 'design' | 'analysis';

/** A schedule writes 0 where a beam has none of a thing that others have. */
export function dropZeros(draft: Draft): void {
  const isZero = (path: string) => draft.values.get(path) === 0;
  const drop = (paths: string[]) => paths.every((path) => draft.values.delete(path));
  for (const prefix of [
    'section.flange',
    'section.bottomFlange',
    'section.wall',
    'section.diameter',
    'steel.ring.',
    'tendons.',
    'frp.wrap.',
    'frp.spacing',
  ])
    if (draft.under(prefix).every(isZero)) drop(draft.under(prefix));
  for (const path of draft.under('steel.layers.')) {
    if (!/(?<!layers\.0)\.(area|count|ratio)$/.test(path) || !isZero(path)) continue;
    const layer = draft.under(path.replace(/[a-z]+$/, ''));
    if (layer.every((each) => isZero(each) || /depth|diameter|loss|yield/.test(each))) drop(layer);
  }
}

function checkDepths(draft: Draft): void {
  const middle = (draft.number('section.height') ?? Infinity) / 2;
  const depths = draft.under('steel.layers.').filter((path) => path.endsWith('.depth'));
  if (draft.values.get('bending') === 'hogging') {
    for (const path of depths.filter((each) => FROM_COMPRESSED_FACE.test(draft.sources.get(each)?.key ?? ''))) {
      const cause = `In hogging this could be from either face. Name the column "${columnAt(path).title}", and measure from the top.`;
      draft.fail(path, cause);
    }
    if (depths.length > 0 && depths.every((path) => (draft.number(path) ?? 0) > middle)) {
      const message = 'The beam hogs, but all its steel is in the bottom half. Depths are from the top face.';
      draft.warnings.push({ code: 'no-top-steel', message });
    }
  }
  if (draft.errors.length === 0 && (draft.number('steel.layers.top.depth') ?? 0) > middle)
    draft.fail('steel.layers.top.depth', 'This puts the top steel in the bottom half. Depths are from the top face.');
}

function thicknessFromPlies(draft: Draft, plies: number): void {
  const listed = findProduct(draft.values.get('frp.product') as string | undefined)?.plyThickness;
  const ply =
    draft.number('frp.plyThickness') ?? (listed && fromBase(listed, 'length', draft.values.get('units') as Units));
  const total = draft.number('frp.thickness');
  if (!Number.isInteger(plies) || plies < 0) draft.fail('plies', 'The plies must be a whole number.');
  else if (total === undefined && (ply !== undefined || plies === 0))
    draft.values.set('frp.thickness', Number((plies * (ply ?? 0)).toPrecision(15)));
  else if (total === undefined) draft.fail('plies', 'Plies need a "Ply thickness" or a "Product".');
  else if (ply === undefined ? plies !== 1 : Math.abs(plies * ply - total) > 0.01 * total) {
    const cause = `With ${plies} plies, this could be the thickness of one or of all. Give the total alone, or "Plies" with "Ply thickness".`;
    draft.fail('frp.thickness', cause);
  }
}

/** The first of these sizes that a row gives tells its shape. */
const SHAPE_BY_SIZE = Object.entries({
  outline: 'polygon',
  diameter: 'circle',
  wall: 'box',
  bottomFlange: 'i',
  flange: 'tee',
});

/** Fills in what follows from the cells, and what a request must state though a schedule need not. */
export function complete(draft: Draft, method: string | undefined): RowOperation {
  const { values } = draft;
  const setDefault = (path: string, value?: Value) =>
    values.has(path) || value === undefined || values.set(path, value);
  dropZeros(draft);
  checkDepths(draft);
  setDefault('method', method);
  setDefault(
    'section.shape',
    SHAPE_BY_SIZE.find(([size]) => draft.under(`section.${size}`).length > 0)?.[1] ?? 'rectangle',
  );
  if (draft.under('member.').length > 0 && !values.has('member.loading.type')) {
    values.set('member.loading.type', 'uniform');
    if (!['member.deadLoad', 'member.liveLoad'].some((path) => draft.sources.get(path)?.unit))
      draft.warnings.push({ code: 'loading-assumed', message: 'No loading is given, so it was taken as uniform.' });
  }
  const plies = draft.number('plies');
  if (plies !== undefined) thicknessFromPlies(draft, plies);

  const asked = values.get('operation') as RowOperation | undefined;
  values.delete('plies');
  values.delete('operation');
  if (asked) return asked;
  const hasFrp = values.has('frp.thickness') || values.has('frp.nearSurface.count');
  const hasTarget = draft.under('target.').length > 0;
  if (hasFrp && hasTarget) {
    const message = 'The row has both FRP and a target, so that FRP was analysed and checked against the target.';
    draft.warnings.push({ code: 'analysed-against-target', message });
  }
  const loaded = [...values.keys()].some((path) => /\.(dead|live)(Moment|Load)?$/.test(path));
  if (!hasFrp && !hasTarget && !loaded && draft.errors.length === 0)
    draft.fail('target', 'Give a target moment or loads for a design, or an FRP thickness for an analysis.');
  return hasFrp ? 'analysis' : 'design';
}
