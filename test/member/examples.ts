import * as fc from 'fast-check';
import { changed } from '../support/beams.ts';

export const CODES = ['eurocode', 'cnr-dt-200-r1', 'aci-440.2r-17'];

export const line = (kind, load, from, to) => ({ kind, line: load, from, to });
export const point = (kind, force, at) => ({ kind, force, at });

export const floorBeam = (method = 'eurocode', changes = {}) =>
  changed(
    {
      method,
      section: { shape: 'rectangle', width: 300, height: 500 },
      concrete: { strength: 30 },
      steel: {
        yieldStrength: 500,
        layers: [
          { count: 3, diameter: 16, depth: 455 },
          { count: 3, diameter: 18, depth: 45 },
        ],
      },
      frp: { product: 'sika-carbodur-s', exposure: 'interior' },
      shear: { stirrups: { area: 101, spacing: 200 }, wrap: { product: 'tyfo-sch-41' } },
      spans: [6000, 4000, 6000],
      actions: [line('dead', 14), line('live', 16)],
    },
    changes,
  );

const between = (min, max) => fc.integer({ min, max });

/** Members that need some FRP, of any code, with any ends, loads, and bars that stop. */
export const anyMember = fc
  .record({
    method: fc.constantFrom(...CODES),
    spans: fc.array(
      between(40, 68).map((tenths) => 100 * tenths),
      { minLength: 1, maxLength: 4 },
    ),
    left: fc.constantFrom('pinned', 'pinned', 'fixed', 'free'),
    right: fc.constantFrom('pinned', 'pinned', 'fixed'),
    dead: between(8, 15),
    live: between(8, 20),
    points: fc.array(
      fc.record({ kind: fc.constantFrom('dead', 'live'), force: between(5, 35), share: between(3, 97) }),
      { maxLength: 2 },
    ),
    patch: fc.option(fc.tuple(between(0, 45), between(55, 100)), { nil: undefined }),
    stopped: fc.boolean(),
    sheet: fc.boolean(),
  })
  .map(({ method, spans: inner, left, right, dead, live, points, patch, stopped, sheet }) => {
    const spans = left === 'free' ? [1800, ...inner] : inner;
    const total = spans.reduce((sum, span) => sum + span);
    const request = floorBeam(method, {
      spans,
      ends: { left, right },
      backspan: 1500,
      frp: { product: sheet ? 'tyfo-sch-41' : 'sika-carbodur-s' },
      actions: [
        line('dead', dead),
        line('live', live),
        ...points.map(({ kind, force, share }) => point(kind, force, (total * share) / 100)),
        ...(patch ? [line('live', 4, ...patch.map((share) => (total * share) / 100))] : []),
      ],
    });
    if (stopped)
      request.steel = {
        ...request.steel,
        layers: [...request.steel.layers, { count: 1, diameter: 16, depth: 455, from: 0.13 * total, to: 0.71 * total }],
      };
    return request;
  });

/** The same member, seen from its other side. */
export function mirrored(request) {
  const total = request.spans.reduce((sum, span) => sum + span);
  const flip = (x) => (x === undefined ? x : total - x);
  const turn = (item) => ({
    ...item,
    from: flip(item.to),
    to: flip(item.from),
    ...('at' in item && { at: flip(item.at) }),
  });
  return changed(request, {
    spans: request.spans.toReversed(),
    ends: { left: request.ends.right, right: request.ends.left },
    actions: request.actions.map(turn),
    steel: { layers: request.steel.layers.map(turn) },
  });
}
