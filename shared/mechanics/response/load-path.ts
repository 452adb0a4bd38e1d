import type { Limit, SlipPoint, SlippingBeam, Usage } from './slipping-beam.ts';

export type BeamFailure = Extract<Limit, 'crushing' | 'frp-strain' | 'slip'>;
const FAILURES: readonly BeamFailure[] = ['crushing', 'frp-strain', 'slip'];

export interface PathPoint {
  /** The greatest along the member, like the deflection. */
  moment: number;
  deflection: number;
  usage: Record<Limit, Usage>;
  slips: Float64Array;
}

export interface LoadPath {
  /** From no load to the last that the beam carries. */
  points: PathPoint[];
  bonding?: PathPoint;
  cracking?: PathPoint;
  yield?: PathPoint;
  last: PathPoint;
  failure: BeamFailure;
  position: number;
}

/** The search for equilibrium ran out of steps. That is never taken for a failure of the beam. */
export class NoEquilibrium extends Error {
  override readonly name = 'NoEquilibrium';
}

/** Steps of load, over the load. */
const LONGEST_STEP = 0.04;
const SHORTEST_FOR_SHAPE = 1e-3;
const SHORTEST_AT_EVENT = 1e-4;
const SHORTEST_AT_FAILURE = 1e-5;
/** A step that adds more than this share to the deflection, beyond what its load would, is halved. */
const MOST_SOFTENING = 0.08;
const MOST_TRIALS = 5000;

function solveAt(beam: SlippingBeam, moment: number, from?: PathPoint): PathPoint | undefined {
  if (from?.slips.length) beam.slips.set(from.slips);
  else beam.slips.fill(0);
  const usage = beam.bend(moment);
  return usage && { moment, usage, deflection: Math.max(...beam.deflections()), slips: beam.slips.slice() };
}

/**
 * Loads a beam until a state in equilibrium breaks a limit. Steps are halved down on to cracking, yield and failure,
 * always from the last sound state. `scale` is a moment of the order of the bare beam's capacity.
 */
export function loadToFailure(beam: SlippingBeam, scale: number, preload = 0, meanOnly = false): LoadPath {
  let last = solveAt(beam, 0) as PathPoint;
  const points = [last];
  const events: Pick<LoadPath, 'bonding' | 'cracking' | 'yield'> = {};
  let step = LONGEST_STEP * scale;
  /** The least moment known to be too far for one step. Steps do not grow until it is passed. */
  let barrier = 0;
  if (preload === 0) beam.bond(0, meanOnly);

  for (let trial = 0; trial < MOST_TRIALS; trial++) {
    const bonds = last.moment < preload && last.moment + step >= preload * (1 - 1e-9);
    const moment = bonds ? preload : last.moment + step;
    const next = solveAt(beam, moment, last);
    const size = (moment - last.moment) / moment;
    const broken = FAILURES.filter((limit) => next && next.usage[limit].ratio >= 1);
    const crossed = (['cracking', 'yield'] as const).filter(
      (limit) => !events[limit] && next && next.usage[limit].ratio >= 1,
    );
    let shortest = Number.POSITIVE_INFINITY;
    if (!next || broken.length > 0) shortest = SHORTEST_AT_FAILURE;
    else if (crossed.length > 0) shortest = SHORTEST_AT_EVENT;
    else if (next.deflection * last.moment > (1 + MOST_SOFTENING) * last.deflection * moment)
      shortest = SHORTEST_FOR_SHAPE;
    if (size > shortest) {
      barrier = moment;
      step = (moment - last.moment) / 2;
      continue;
    }
    if (!next) break;
    for (const limit of crossed) events[limit] = last;
    if (broken.length > 0) {
      // Where the beam snaps, several limits break at once. The cause is the one that was nearest before.
      const { usage } = last;
      const failure = broken.reduce((a, b) => (usage[b].ratio > usage[a].ratio ? b : a));
      const kept = [last, events.bonding, events.cracking, events.yield];
      return { ...events, points: thin(points, kept, last), last, failure, position: usage[failure].position };
    }
    points.push(next);
    last = next;
    if (bonds) {
      beam.bond(preload, meanOnly);
      events.bonding = next;
    }
    if (moment >= barrier * (1 - 1e-12) || crossed.length > 0)
      step = Math.min(4 * step, LONGEST_STEP * Math.max(scale, moment));
  }
  throw new NoEquilibrium(`No equilibrium was found above a moment of ${last.moment} N·mm`);
}

/** Drops the points that crowd round an event. */
function thin(points: PathPoint[], kept: (PathPoint | undefined)[], last: PathPoint): PathPoint[] {
  let before = points[0] as PathPoint;
  return points.filter((point, i) => {
    const gap = (point.moment - before.moment) / last.moment + (point.deflection - before.deflection) / last.deflection;
    if (i > 0 && gap < 0.01 && !kept.includes(point)) return false;
    before = point;
    return true;
  });
}

/** The state along the FRP under a moment between bonding and failure. */
export function profileAt(
  beam: SlippingBeam,
  path: LoadPath,
  moment: number,
): { moment: number; deflection: number; stations: SlipPoint[] } {
  const below = path.points.findLast((point) => point.moment <= moment);
  const point = solveAt(beam, moment, below);
  if (!point) throw new NoEquilibrium(`No equilibrium was found at a moment of ${moment} N·mm`);
  return { moment, deflection: point.deflection, stations: beam.stations() };
}
