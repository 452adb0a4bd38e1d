import type { Clamps, Findings, Strengthened } from '../checks/method.ts';
import { findEdge } from '../mechanics/roots.ts';
import { greatestShear, shearAt } from '../mechanics/statics.ts';
import { type Beam, type Scheme, supportFace } from '../model/beam.ts';

/** Wraps of one kind along a stretch of a member. */
export interface WrapRun {
  use: 'shear' | 'clamp';
  from: number;
  to: number;
  scheme: Scheme;
  plies: number;
  width: number;
  spacing: number;
}

export type Stretch = [from: number, to: number];

/** In mm. Lengths are rounded up to it for cutting. */
const CUTTING_STEP = 10;
export const roundUp = (value: number, step = CUTTING_STEP) => step * Math.ceil(value / step - 1e-7);

/** Stretches in order, with those that meet joined. */
function joined(stretches: readonly Stretch[]): Stretch[] {
  const all: Stretch[] = [];
  for (const [from, to] of stretches.toSorted((a, b) => a[0] - b[0])) {
    const last = all.at(-1);
    if (last && from <= last[1]) last[1] = Math.max(last[1], to);
    else all.push([from, to]);
  }
  return all;
}

/** Where a condition holds, between places that are close enough for it to change once at most. */
export function stretchesWhere(holds: (x: number) => boolean, places: readonly number[]): Stretch[] {
  const inside = places.map(holds);
  const edge = (i: number, next: number) => {
    const [x, beyond] = [places[i] as number, places[next]];
    return beyond === undefined || inside[next] ? (beyond ?? x) : findEdge(holds, x, beyond);
  };
  return joined(places.flatMap((_, i) => (inside[i] ? [[edge(i, i - 1), edge(i, i + 1)] as Stretch] : [])));
}

/** A clamp over an end of the FRP, which runs on from there in a direction. */
function clampAt(end: number, direction: 1 | -1, { plies, width: needed }: Clamps, { shear }: Beam): WrapRun {
  const width = roundUp(needed);
  const from = direction > 0 ? end : end - width;
  return {
    use: 'clamp',
    from,
    to: from + width,
    scheme: shear?.wrap?.scheme === 'full' ? 'full' : 'u',
    plies,
    width,
    spacing: width,
  };
}

/** Along a single span. Wraps run a depth past where they are needed, and as far past an end of the FRP that they hold. */
export function spanWraps(
  { beam, cases, method, terms }: Strengthened,
  { shear, clamps, cutoffs, frpEnd }: Findings,
): WrapRun[] {
  const { member } = beam;
  if (!member || cases.length === 0) return [];
  const [cut] = cutoffs ?? [];
  const ends = cut
    ? [...(member.support === 'cantilever' ? [] : [[cut.start, 1] as const]), [cut.end, -1] as const]
    : [];
  const runs = clamps ? ends.map(([at, direction]) => clampAt(at, direction, clamps, beam)) : [];
  if (!shear?.wraps?.counted) return runs;
  const { scheme, plies = 1, width, spacing, neededAbove } = shear.wraps;
  const raised = shear.demand / Math.max(...cases.map(greatestShear));
  const places = Array.from({ length: 41 }, (_, i) => (member.span * i) / 40);
  const short = stretchesWhere((x) => cases.some((loads) => raised * shearAt(loads, x) > neededAbove), places);
  const held = method.shear?.wrapsHoldEnds && frpEnd?.shearShortfall ? ends.map(([at]): Stretch => [at, at]) : [];
  const [face, reach] = [supportFace(member), terms.h.value];
  const stretches = [...short, ...held].map(
    ([from, to]): Stretch => [Math.max(face, from - reach), Math.min(member.span - face, to + reach)],
  );
  return [
    ...joined(stretches).map(([from, to]) => ({ use: 'shear' as const, from, to, scheme, plies, width, spacing })),
    ...runs,
  ];
}
