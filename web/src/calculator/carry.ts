// One beam through every tab: the form in hand, as each of the others takes it.

import { memberRequest } from '../../../shared/schema/member.ts';
import { beamRequest, interactionRequest } from '../../../shared/schema/request.ts';
import {
  CALCULATOR_NAMES,
  type CalculatorName,
  type Draft,
  fromFragment,
  toDraft,
  toFragment,
} from '../lib/address.ts';
import { keep, recallTexts } from '../lib/storage.ts';
import { convertDraft, has, isUnder, numberAt, numberText, rowCount, unitsOf, without } from './draft.ts';
import { withExposure } from './exposure.ts';
import { chartOf, sweepOf } from './first-axes.ts';
import { withMember } from './form/loads.ts';

export type Tab = CalculatorName | 'sweeps' | 'chart' | 'reliability';
type Tabs = Partial<Record<Tab, Draft>>;

const RESEARCH = ['model', 'bond', 'profileLoads', 'operation'];
const OF_A_SPAN = ['member', 'loads', 'target', 'bending', 'shear.force'];
const OF_A_COLUMN = ['jacket', 'column', 'loadPoints'];
const OF_A_MEMBER =
  'spans ends actions envelope zones wraps topFrp intervals supportWidth backspan selfWeight factors.leastDeadFactor'.split(
    ' ',
  );
const OF_A_SWEEP = ['axes', 'detail', 'map', 'sampling', 'scatter', 'run'];
const LAID = ['frp.thickness', 'frp.strips', 'frp.nearSurface.count'];

const only = (draft: Draft, ...parents: string[]): Draft =>
  Object.fromEntries(Object.entries(draft).filter(([path]) => parents.some((parent) => isUnder(path, parent))));
const moved = (draft: Draft, from: RegExp, to: string): Draft =>
  Object.fromEntries(Object.entries(draft).map(([path, text]) => [path.replace(from, to), text]));
const rows = (draft: Draft, list: string) => Array.from({ length: rowCount(draft, list) }, (_, i) => `${list}.${i}`);

function actionsOf(beam: Draft): object[] {
  const [span = 0, shearSpan = 0] = ['member.span', 'member.loading.shearSpan'].map((path) =>
    numberAt(beam, path, 'length'),
  );
  const type = beam['member.loading.type'] ?? 'uniform';
  const shares = rows(beam, 'member.loading.points').map((row) => [
    numberAt(beam, `${row}.position`, 'length') ?? 0,
    numberAt(beam, `${row}.share`) ?? 1,
  ]);
  const patterns: Record<string, number[][]> = {
    'three-point': [[span / 2, 1]],
    'four-point': [
      [shearSpan, 1],
      [span - shearSpan, 1],
    ],
    'end-point': [[span, 1]],
  };
  const points = patterns[type] ?? shares;
  const spread = numberAt(beam, 'member.loading.uniformShare') ?? 0;
  const whole = points.reduce((sum, [, share = 0]) => sum + share, spread);
  const perLength = unitsOf(beam) === 'SI' ? 1000 : 12;
  return ['dead', 'live'].flatMap((kind) => {
    const total = numberAt(beam, `member.${kind}Load`, 'force') ?? 0;
    const main =
      type === 'uniform' || !total
        ? [{ kind, line: beam[`member.${kind}Load`] ?? '' }]
        : [
            ...points.map(([at = 0, share = 0]) => ({
              kind,
              force: numberText((total * share) / whole),
              at: numberText(at),
            })),
            ...(spread ? [{ kind, line: numberText((total * spread * perLength) / whole / span) }] : []),
          ];
    const more = rows(beam, 'member.pointLoads').filter((row) => beam[`${row}.${kind}`]);
    return [...main, ...more.map((row) => ({ kind, force: beam[`${row}.${kind}`], at: beam[`${row}.position`] }))];
  });
}

function toMember(beam: Draft): Draft {
  const hogging = beam.bending === 'hogging';
  const faces = rows(beam, 'steel.layers')
    .filter((row) => hogging && `${row}.cover` in beam)
    .map((row) => [`${row}.face`, beam[`${row}.face`] || 'top']);
  return {
    ...moved(without(beam, ...OF_A_SPAN, ...LAID, 'frp.bothFaces'), /^shear\.stirrups\./, '$&0.'),
    ...Object.fromEntries(faces),
    ...only(beam, 'loads.category', 'loads.sustained'),
    ...moved(only(beam, 'member.supportWidth', 'member.backspan', 'member.selfWeight'), /^member\./, ''),
    ...toDraft({ actions: actionsOf(beam), ends: hogging ? { left: 'fixed', right: 'free' } : undefined }),
    'spans.0': beam['member.span'] ?? '',
  };
}

/** The span and loads of a member that a beam can hold: one span, under whole line loads and point loads. */
function spanOf(member: Draft): Draft | undefined {
  const ends = `${member['ends.left'] ?? 'pinned'} ${member['ends.right'] ?? 'pinned'}`;
  const actions = rows(member, 'actions');
  const patched = actions.some((row) => member[`${row}.from`] || member[`${row}.to`]);
  if (
    rowCount(member, 'spans') !== 1 ||
    !['pinned pinned', 'fixed free'].includes(ends) ||
    patched ||
    'envelope' in member
  )
    return undefined;
  const load = (kind: string) => {
    const lines = actions
      .filter((row) => member[`${row}.kind`] === kind && `${row}.line` in member)
      .map((row) => `${row}.line`);
    return lines.length > 1
      ? numberText(lines.reduce((sum, path) => sum + (numberAt(member, path, 'lineLoad') ?? Number.NaN), 0))
      : (member[lines[0] ?? ''] ?? '0');
  };
  const pointLoads = actions
    .filter((row) => `${row}.force` in member)
    .map((row) => ({ position: member[`${row}.at`], [member[`${row}.kind`] ?? 'live']: member[`${row}.force`] }));
  const cantilever = ends === 'fixed free';
  return toDraft({
    bending: cantilever ? 'hogging' : undefined,
    member: {
      span: member['spans.0'],
      support: cantilever ? 'cantilever' : undefined,
      loading: { type: 'uniform' },
      deadLoad: load('dead'),
      liveLoad: load('live'),
      pointLoads,
      ...only(member, 'supportWidth', 'backspan', 'selfWeight'),
    },
  });
}

/** A section has only the bars that run all along, and the first run of stirrups. */
function fromMember(member: Draft, before: Draft): Draft {
  const all = rows(member, 'steel.layers');
  const through = all.filter((row) => !member[`${row}.from`] && !member[`${row}.to`]);
  const layers = (through.length > 0 ? through : all).map((row, i) =>
    moved(without(only(member, row), `${row}.from`, `${row}.to`), /^steel\.layers\.\d+/, `steel.layers.${i}`),
  );
  const stirrups = without(only(member, 'shear.stirrups.0'), 'shear.stirrups.0.from', 'shear.stirrups.0.to');
  const span = spanOf(member) ?? only(before, ...OF_A_SPAN);
  const faces =
    span.bending === 'hogging'
      ? layers.flatMap((layer, i) =>
          `steel.layers.${i}.cover` in layer ? [{ [`steel.layers.${i}.face`]: 'bottom' }] : [],
        )
      : [];
  return Object.assign(
    { ...span },
    without(member, ...OF_A_MEMBER, 'steel.layers', 'shear.stirrups'),
    ...faces,
    ...layers,
    moved(stirrups, /\.0\./, '.'),
  );
}

/**
 * The form of each tab. `laid` is the source with any FRP that it designed, and `before` the tabs as they stood, so
 * that a member keeps its spans, a column its jacket and a sweep its axes.
 */
export function formsFor(source: Tab, draft: Draft, laid: Draft, before: Tabs): Tabs {
  const kept = (tab: Tab, schema = beamRequest as Parameters<typeof convertDraft>[1]) =>
    convertDraft(before[tab] ?? {}, schema, unitsOf(draft));
  const earlier = kept('design');
  const toBeam = (form: Draft): Draft => {
    if (source === 'member') return fromMember(form, earlier);
    const beam = { method: earlier.method ?? 'eurocode', ...without(form, ...RESEARCH, ...OF_A_COLUMN, ...OF_A_SWEEP) };
    if (source !== 'interaction') return beam;
    const product = form['jacket.product'];
    return {
      ...only(earlier, ...OF_A_SPAN, 'shear'),
      ...(!has(beam, 'frp') && product && { 'frp.product': product }),
      ...beam,
    };
  };
  const [beam, given] = [
    toBeam(draft),
    { ...(!has(laid, 'frp.nearSurface') && { 'frp.thickness': '' }), ...toBeam(laid) },
  ];
  const [member, column] = [kept('member', memberRequest), kept('interaction', interactionRequest)];
  const continuous = before.member && !spanOf(member);
  const same = (a: Draft, b: Draft) =>
    toFragment(only(a, 'steel.layers', 'shear.stirrups')) === toFragment(only(b, 'steel.layers', 'shear.stirrups'));
  // Bars that stop are kept for as long as the beam's own are untouched.
  const own = [...OF_A_MEMBER, ...(same(fromMember(member, {}), beam) ? ['steel.layers', 'shear.stirrups'] : [])];
  const designing = without(beam, ...LAID);
  const axes =
    before.sweeps?.run && unitsOf(before.sweeps) === unitsOf(draft)
      ? only(before.sweeps, ...OF_A_SWEEP, 'operation')
      : sweepOf(beam);
  const operation = has(beam, 'frp.thickness') || has(beam, 'frp.nearSurface.count') ? 'analysis' : 'design';
  const forms: Record<Tab, Draft> = {
    design: designing,
    analysis: given,
    comparison: without(has(beam, 'frp.thickness') ? beam : designing, 'method'),
    'moment-curvature': given,
    response: withMember(given),
    member: continuous ? { ...without(toMember(beam), ...own), ...only(member, ...own) } : toMember(beam),
    interaction: {
      ...without(given, ...OF_A_SPAN, 'shear', ...(has(column, 'jacket') ? ['frp'] : [])),
      ...only(column, ...OF_A_COLUMN),
    },
    sweeps: { operation, ...axes, ...beam },
    // The width of FRP that was given is no limit on what a chart may lay.
    chart: {
      ...chartOf(designing),
      ...(operation === 'analysis' ? without(designing, 'frp.width', 'frp.stripWidth', 'frp.spacing') : designing),
    },
    reliability: { operation, ...beam },
  };
  for (const name of CALCULATOR_NAMES) forms[name] = withExposure(forms[name], name);
  return { ...forms, [source]: draft };
}

/** Points every tab at this beam. A form that came from a tab and is unchanged leaves the others as they were. */
export function carry(source: Tab, draft: Draft, laid: Draft, fresh: boolean): void {
  const fragments = recallTexts('tabs', 'sessionStorage');
  const before = Object.fromEntries(Object.entries(fragments).map(([tab, fragment]) => [tab, fromFragment(fragment)]));
  const forms = Object.entries(formsFor(source, draft, laid, fresh ? {} : before)).map(([tab, form]) => [
    tab,
    toFragment(form),
  ]);
  // A design has found FRP that the tabs do not know yet.
  const stale = forms.filter(
    ([tab = '']) =>
      laid !== draft && ['analysis', 'moment-curvature', 'response'].includes(tab) && !before[tab]?.['frp.thickness'],
  );
  const next = !location.hash
    ? {}
    : fragments[source] === toFragment(draft)
      ? { ...fragments, ...Object.fromEntries(stale) }
      : Object.fromEntries(forms);
  keep('tabs', next, 'sessionStorage');
  dispatchEvent(new Event('soffit:tabs'));
}
