import { findProduct } from '../methods/products.ts';
import type { BeamRequest } from '../schema/request.ts';
import { fromBase, type Units } from '../schema/units.ts';
import { FROM_COMPRESSED_FACE } from './column-names.ts';
import { COLUMNS, columnAt } from './columns.ts';
import { nameColumn, type Problem, problemAt } from './errors.ts';
import { type Cell, cellText, isBlank, type Line } from './files/cells.ts';
import type { Input, Layout } from './layout.ts';
import { inRequestUnits, type Measure, type NumberStyle, readChoice, readMeasure, type UnitContext } from './values.ts';

export interface Notice {
  code: string;
  message: string;
}

export interface ScheduleRow {
  /** As the spreadsheet numbers it. */
  row: number;
  name: string;
  /** The user's own. There may be fewer than there are headers. */
  cells: Cell[];
  /** These two are left out where the cells could not be read, and for a row with no input, such as a subheading. */
  operation?: 'design' | 'analysis';
  request?: BeamRequest;
  errors: Problem[];
  /** About how the row was read. The result has the engine's. */
  warnings: Notice[];
}

export interface RowContext extends Layout, UnitContext {
  style: NumberStyle;
  method?: string;
}

type Value = string | number | boolean;
type Tree = { [key: string]: Tree | Value };

/** A row's inputs, as they are read and completed. */
class Draft {
  readonly values = new Map<string, Value>();
  readonly sources = new Map<string, Input>();
  readonly errors: Problem[] = [];
  readonly warnings: Notice[] = [];
  readonly row: number;

  constructor(row: number) {
    this.row = row;
  }

  number(path: string): number | undefined {
    const value = this.values.get(path);
    return typeof value === 'number' ? value : undefined;
  }

  under(prefix: string): string[] {
    return [...this.values.keys()].filter((path) => path.startsWith(prefix));
  }

  fail(path: string, cause: string, place = this.sources.get(path)): void {
    this.errors.push(problemAt(this.row, place, cause, path.replace('.top.', '.1.')));
  }
}

function readCells(draft: Draft, cells: readonly Cell[], context: RowContext): void {
  const measures = new Map<Input, Measure>();
  for (const input of context.inputs) {
    const { column } = input;
    const cell = cells[input.index] ?? '';
    if (column.path === 'name' || isBlank(cell)) continue;
    const twin = draft.sources.get(column.path);
    draft.sources.set(column.path, input);
    const read = column.field ? readMeasure(cell, input, context.style) : readChoice(cell, column);
    if (twin) draft.fail(column.path, `This and ${nameColumn(twin)} both give "${column.title}". Fill in one.`);
    else if ('cause' in read) draft.fail(column.path, read.cause);
    else if (typeof read.value === 'number') measures.set(input, { ...read, value: read.value });
    else draft.values.set(column.path, read.value);
  }
  // A row that states its units leaves no doubt of the system, though it may of cm against mm.
  const stated = draft.values.get('units') as Units | undefined;
  const units = stated ?? context.units;
  const rivals = stated ? context.rivals.filter(({ system }) => system === stated) : context.rivals;
  draft.values.set('units', units);
  const uniform = (draft.values.get('member.loading.type') ?? 'uniform') === 'uniform';
  for (const [{ column }, measure] of measures) {
    const quantity = column.quantities[uniform ? 0 : column.quantities.length - 1];
    if (!column.field || !quantity) continue;
    const read = inRequestUnits(measure, column.field, quantity, { units, rivals });
    if ('cause' in read) draft.fail(column.path, read.cause);
    else draft.values.set(column.path, read.value);
  }
}

/** A schedule writes 0 where a beam has none of a thing that others have. */
function dropZeros(draft: Draft): void {
  const isZero = (path: string) => draft.values.get(path) === 0;
  const drop = (paths: string[]) => paths.every((path) => draft.values.delete(path));
  for (const prefix of ['section.flange', 'frp.wrap.'])
    if (draft.under(prefix).every(isZero)) drop(draft.under(prefix));
  for (const path of draft.under('steel.layers.')) {
    if (!/(?<!layers\.0)\.(area|count|ratio)$/.test(path) || !isZero(path)) continue;
    const layer = draft.under(path.replace(/[a-z]+$/, ''));
    if (layer.every((each) => isZero(each) || /depth|diameter/.test(each))) drop(layer);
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

/** Fills in what follows from the cells, and what a request must state though a schedule need not. */
function complete(draft: Draft, method: string | undefined): ScheduleRow['operation'] {
  const { values } = draft;
  const setDefault = (path: string, value?: Value) =>
    values.has(path) || value === undefined || values.set(path, value);
  dropZeros(draft);
  checkDepths(draft);
  setDefault('method', method);
  setDefault('section.shape', draft.under('section.flange').length > 0 ? 'tee' : 'rectangle');
  if (draft.under('member.').length > 0 && !values.has('member.loading.type')) {
    values.set('member.loading.type', 'uniform');
    if (!['member.deadLoad', 'member.liveLoad'].some((path) => draft.sources.get(path)?.unit))
      draft.warnings.push({ code: 'loading-assumed', message: 'No loading is given, so it was taken as uniform.' });
  }
  const plies = draft.number('plies');
  if (plies !== undefined) thicknessFromPlies(draft, plies);

  const asked = values.get('operation') as ScheduleRow['operation'];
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

const LISTS = new Set(COLUMNS.flatMap(({ keys }) => (keys.at(-2) === '0' ? keys.at(-3) : undefined) ?? []));

/** Numbered keys come out in order and `top` after them, so a list closes up where an item is left blank. */
function withLists(tree: Tree): object {
  const entries = Object.entries(tree).map(([key, branch]) => {
    if (typeof branch !== 'object') return [key, branch];
    return [key, LISTS.has(key) ? Object.values(branch) : withLists(branch)];
  });
  return Object.fromEntries(entries);
}

function toRequest({ values }: Draft): BeamRequest {
  const tree: Tree = { section: {}, concrete: {}, steel: { layers: {} }, frp: {} };
  for (const [path, value] of values) {
    const { keys } = columnAt(path);
    let holder = tree;
    for (const key of keys.slice(0, -1)) {
      holder[key] ??= {};
      holder = holder[key] as Tree;
    }
    holder[keys.at(-1) ?? ''] = value;
  }
  // The engine checks it in full.
  return withLists(tree) as BeamRequest;
}

/** For each path of a row's request, the path of its column: they differ where a list has closed up. */
export type ColumnPaths = (path: string) => string;

function columnPaths({ values }: Draft): ColumnPaths {
  const paths = [...values.keys()];
  return (path) =>
    path.replace(/^(.*\.)(\d+)(?=\.|$)/, (whole, list: string, item: string) => {
      const items = paths.flatMap((each) =>
        each.startsWith(list) ? [[each.slice(list.length).split('.')[0], 0]] : [],
      );
      const key = Object.keys(Object.fromEntries(items))[Number(item)];
      return key === undefined ? whole : list + key;
    });
}

/** Puts an error of the engine's at the row's cell. */
export function locate(line: Line, context: RowContext, path: string, cause: string): Problem {
  const draft = new Draft(line.row);
  readCells(draft, line.cells, context);
  dropZeros(draft);
  const own = columnPaths(draft)(path);
  const inside = (each: string) => each === own || each.startsWith(`${own}.`);
  const candidates = [...draft.sources.values(), ...context.inputs];
  const input =
    candidates.find(({ column }) => column.path === own) ??
    (own === 'frp.thickness' ? draft.sources.get('plies') : undefined) ??
    candidates.find(({ column }) => inside(column.path));
  const column = input?.column ?? COLUMNS.find((each) => inside(each.path));
  const words = column ? cause.replace(`"${path}"`, column.title) : cause;
  const absent = !input && column ? ` The file has no column "${column.title}".` : '';
  return problemAt(line.row, input, words + absent, path);
}

export function readRow({ row, cells }: Line, context: RowContext): ScheduleRow {
  const draft = new Draft(row);
  const { errors, warnings } = draft;
  const named = context.inputs.find(({ column }) => column.path === 'name');
  const read = { row, name: named ? cellText(cells[named.index]).trim() : '', cells, errors, warnings };
  readCells(draft, cells, context);
  if (draft.sources.size === 0) {
    warnings.push({ code: 'no-input', message: 'The row has no input, so nothing was calculated.' });
    return read;
  }
  for (const stray of context.strays) {
    if (isBlank(cells[stray.index])) continue;
    if (stray.misspelt) {
      const cause = `This is not a known column. If it is "${stray.misspelt.title}", rename it; if it is no input, start its header with #.`;
      errors.push(problemAt(row, stray, cause, stray.misspelt.path));
    } else warnings.push({ code: 'column-not-used', message: `The value in ${nameColumn(stray)} was not used.` });
  }
  if (errors.length > 0) return read;
  const operation = complete(draft, context.method);
  return errors.length > 0 ? read : { ...read, operation, request: toRequest(draft) };
}
