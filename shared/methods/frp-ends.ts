import { type LoadedSpan, lastReach, momentAt, peakPosition, shearAt } from '../mechanics/statics.ts';
import { phrase } from '../working/quantity.ts';
import type { Working } from '../working/working.ts';
import type { Cut, Subject } from './details.ts';

export const LACKS_MEMBER = 'Needs the member, with its span and loading, and a load or a target.';

export const FRP_END = { id: 'frp-end', title: 'Bending where the FRP ends', clause: 'Statics', mendable: false };

/** A free end of the FRP. Distances run from the support beside it, or from a cantilever's tip. */
export interface FrpEnd {
  /** Tells its symbols from the other end's; empty where one end stands for all. */
  tag: string;
  /** Tells its steps from the other end's. */
  name: string;
  /** The nearest that the design moment reaches `moment`. */
  distanceTo(moment: number): number;
  momentAt(distance: number): number;
  shearAt(distance: number): number;
}

/** One end where the member is a cantilever or symmetrical; else the left end, then the right. */
export function frpEnds({ cases, beam }: Subject): FrpEnd[] {
  const span = beam.member?.span ?? 0;
  const end = (fromLeft: boolean, tag: string, name: string): FrpEnd => {
    const place = (distance: number) => (fromLeft ? distance : span - distance);
    const greatest = (effect: (loads: LoadedSpan, x: number) => number, distance: number) =>
      Math.max(...cases.map((loads) => effect(loads, place(distance))));
    return {
      tag,
      name,
      distanceTo: (moment) => Math.min(...cases.map((loads) => place(lastReach(loads, moment, place(0))))),
      momentAt: (distance) => greatest(momentAt, distance),
      shearAt: (distance) => greatest(shearAt, distance),
    };
  };
  if (beam.member?.support === 'cantilever') return [end(false, '', '')];
  const symmetrical = beam.member?.loading.type !== 'points' && !beam.member?.pointLoads;
  return symmetrical ? [end(true, '', '')] : [end(true, 'l', ', left end'), end(false, 'r', ', right end')];
}

/** The stretch between the ends, from one distance for each of `frpEnds`. */
export function cutBetween({ beam }: Subject, distances: number[]): Cut {
  const span = beam.member?.span ?? 0;
  const [first = 0, last = first] = distances;
  const start = beam.member?.support === 'cantilever' ? 0 : first;
  const end = Math.max(start, span - last);
  return { start, end, length: end - start };
}

/** The end at which `severity` is greatest. */
export function worstEnd(ends: FrpEnd[], severity: (tag: string) => number): string {
  return ends.map((end) => end.tag).toSorted((a, b) => severity(b) - severity(a))[0] ?? '';
}

/** Defines `V_end` and `M_end` for an end that lies at `x_e`. */
export function explainEndForces(work: Working, { tag, name, ...end }: FrpEnd): void {
  const distance = work.value(`x_e${tag}`);
  work.solved(`V_end${tag}`, `Factored shear at the FRP's end${name}`, end.shearAt(distance), 'force', 'Statics');
  work.solved(`M_end${tag}`, `Factored moment at the FRP's end${name}`, end.momentAt(distance), 'moment', 'Statics');
}

/** Where the request says where the FRP stops, the bare section must carry the moment beyond it. */
export function checkBareEnds(work: Working, subject: Subject): void {
  const distance = subject.beam.member?.frpEndDistance;
  if (distance === undefined || !subject.solver.section.hasFrp) return;
  if (subject.cases.length === 0) {
    work.skip(FRP_END, LACKS_MEMBER);
    return;
  }
  const beyond = subject.cases.flatMap((loads) => {
    const { span } = loads;
    const peak = peakPosition(loads);
    const far = momentAt(loads, Math.max(peak, span - distance));
    return loads.support === 'cantilever' ? [far] : [far, momentAt(loads, Math.min(peak, distance))];
  });
  work.topic(FRP_END.title);
  work.solved('M_out', 'Greatest factored moment beyond the FRP', Math.max(...beyond), 'moment', 'Statics');
  work.check(FRP_END, 'M_out', 'M_bare', phrase`The section without FRP is too weak there. Run the FRP further.`);
}

export function noteFixedEnd(work: Working, { beam }: Subject): void {
  if (beam.member?.support !== 'cantilever') return;
  work.warn(
    'anchor-at-support',
    phrase`The FRP is fully stressed at the fixed end. It must run on into the back span or be anchored there; its length here stops at the support.`,
  );
}
