import type { Clamps, Findings, Strengthened } from '../checks/method.ts';
import { joined, type Stretch, stretchesWhere } from '../mechanics/stretches.ts';
import { type Beam, type Scheme, supportFace } from '../model/beam.ts';
import type { Envelope } from '../model/envelope.ts';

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

/** In mm. Lengths are rounded up to it for cutting. */
const CUTTING_STEP = 10;
export const roundUp = (value: number, step = CUTTING_STEP) => step * Math.ceil(value / step - 1e-7);

/** A clamp over an end of the FRP, which runs on from there in a direction. */
export function clampAt(
  end: number,
  direction: 1 | -1,
  { plies, width: needed }: Clamps,
  { shear }: Beam,
  step?: number,
): WrapRun {
  const width = roundUp(needed, step);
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
  { beam, method, terms }: Strengthened,
  envelope: Envelope | undefined,
  { shear, clamps, cutoffs, frpEnd }: Findings,
): WrapRun[] {
  const { member } = beam;
  if (!member || !envelope) return [];
  const [cut] = cutoffs ?? [];
  const ends = cut
    ? [...(member.support === 'cantilever' ? [] : [[cut.start, 1] as const]), [cut.end, -1] as const]
    : [];
  const runs = clamps ? ends.map(([at, direction]) => clampAt(at, direction, clamps, beam)) : [];
  if (!shear?.wraps?.counted) return runs;
  const { scheme, plies = 1, width, spacing, neededAbove } = shear.wraps;
  const short = stretchesWhere((x) => envelope.shear(x) > neededAbove, envelope.places);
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
