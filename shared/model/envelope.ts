import type { Spans } from '../mechanics/continuous.ts';
import { greatestShear, type LoadedSpan, momentAt, peakPosition, shearAt, worstCase } from '../mechanics/statics.ts';
import { between, inOrder } from '../mechanics/stretches.ts';
import type { Actions } from './actions.ts';
import type { Member } from './beam.ts';

export const FACES = ['bottom', 'top'] as const;
export type Face = (typeof FACES)[number];

/** The shares of the dead and the live load that act together. */
export interface Shares {
  dead: number;
  live: number;
}

/** The forces along a member, under its worst loads. A moment is positive where it puts `face` in tension. */
export interface Envelope extends Spans {
  /** The stations. */
  places: readonly number[];
  moment(x: number, face: Face): number;
  /** Its size. */
  shear(x: number): number;
  /** Left out where the dead and the live load are not known. */
  unfactored?: {
    moment(x: number, face: Face, shares: Shares): number;
    shear?(x: number, shares: Shares): number;
    /** The sagging moments of the dead load, and of the live load where it deflects a span most. */
    deflecting(x: number, span: number): Shares;
  };
}

/** For each span, between its stations. */
export const INTERVALS = 40;

/** Even steps along each span, and the places where the loads change. */
export function placesAlong(bounds: readonly number[], marks: readonly number[], intervals = INTERVALS): number[] {
  const even = between(bounds).flatMap(([from, to]) =>
    Array.from({ length: intervals }, (_, i) => from + ((to - from) * i) / intervals),
  );
  return inOrder([...even, ...bounds, ...marks]);
}

/** Of a simple span or a cantilever, whose factored load is the worst of some cases. */
export function spanEnvelope(
  { span, support }: Member,
  { dead, live, given }: Actions,
  cases: readonly LoadedSpan[],
  shearForce = 0,
): Envelope {
  const cantilever = support === 'cantilever';
  const sign = (face: Face) => ((face === 'top') === cantilever ? 1 : -1);
  // A given shear force above the member's own raises the whole diagram of shear.
  const raised = cases.length > 0 ? Math.max(1, shearForce / Math.max(...cases.map(greatestShear))) : 1;
  const marks = [dead, live, ...cases].flatMap((loads) =>
    loads ? [peakPosition(loads), ...loads.points.map(({ position }) => Math.min(span, position))] : [],
  );
  return {
    bounds: [0, span],
    left: cantilever ? 'fixed' : 'pinned',
    right: cantilever ? 'free' : 'pinned',
    places: placesAlong([0, span], marks),
    moment: (x, face) => sign(face) * worstCase(cases, momentAt, x),
    shear: (x) => raised * worstCase(cases, shearAt, x),
    unfactored:
      given && dead && live
        ? {
            moment: (x, face, shares) =>
              sign(face) * (shares.dead * momentAt(dead, x) + shares.live * momentAt(live, x)),
            deflecting: (x) => ({ dead: sign('bottom') * momentAt(dead, x), live: sign('bottom') * momentAt(live, x) }),
          }
        : undefined,
  };
}
