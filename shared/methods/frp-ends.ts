import { findEdge } from '../mechanics/roots.ts';
import {
  greatestShear,
  type LoadedSpan,
  lastReach,
  momentAt,
  peakMoment,
  peakPosition,
  shearAt,
} from '../mechanics/statics.ts';
import { amount, phrase } from '../working/quantity.ts';
import type { Working } from '../working/working.ts';
import { type Beam, SUPPORT_WIDTH } from './beam.ts';
import type { Cut, Subject } from './details.ts';

export const LACKS_MEMBER = 'Needs the member, with its span and loading, and a load or a target.';

export const ANCHORED = 'Soffit does not design anchors. Check them by test, or leave out frp.anchored.';

export const FRP_END = {
  id: 'frp-end',
  title: 'Bending where the FRP ends',
  clause: 'Statics',
  mendable: false,
  needs: 'demand',
} as const;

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
  // A given shear force above the member's own raises the whole diagram of shear.
  const raised = Math.max(1, (beam.shear?.force ?? 0) / Math.max(...cases.map(greatestShear)));
  const peak = Math.max(...cases.map(peakMoment));
  // A load case that never reaches a moment has no say in where that moment is.
  const reaching = (moment: number) => cases.filter((loads) => peakMoment(loads) >= Math.min(moment, peak));
  const end = (fromLeft: boolean, tag: string, name: string): FrpEnd => {
    const place = (distance: number) => (fromLeft ? distance : span - distance);
    const greatest = (effect: (loads: LoadedSpan, x: number) => number, distance: number) =>
      Math.max(...cases.map((loads) => effect(loads, place(distance))));
    return {
      tag,
      name,
      distanceTo: (moment) => Math.min(...reaching(moment).map((loads) => place(lastReach(loads, moment, place(0))))),
      momentAt: (distance) => greatest(momentAt, distance),
      shearAt: (distance) => raised * greatest(shearAt, distance),
    };
  };
  if (beam.member?.support === 'cantilever') return [end(false, '', '')];
  const symmetrical = beam.member?.loading.type !== 'points' && !beam.member?.pointLoads;
  return symmetrical ? [end(true, '', '')] : [end(true, 'l', ', left end'), end(false, 'r', ', right end')];
}

/** Defines `x_s`, the nearest that the FRP's end can come to a support's centre, or to a cantilever's tip. */
export function explainSupport(work: Working, { member }: Beam): number {
  if (member?.support === 'cantilever') return work.solved('x_s', 'Least end distance', 0, 'length', 'The tip is free');
  work.inputOr(
    'b_sup',
    'Width of each support',
    member?.supportWidth,
    SUPPORT_WIDTH,
    'length',
    'A usual column or wall',
  );
  return work.derive('x_s', "Distance to the support's face", 'b_sup/2', 'length', 'Geometry');
}

/**
 * Shear falls towards a cantilever's tip, so FRP that runs further ends under less. Defines `x_V`, the furthest from
 * the tip that is within the symbol `limit`, if there is such a place.
 */
export function explainShearReach(work: Working, { member }: Beam, end: FrpEnd, limit: string): boolean {
  const within = (distance: number) => end.shearAt(distance) <= work.value(limit);
  if (member?.support !== 'cantilever' || !within(0) || within(member.span)) return false;
  work.solved('x_V', 'Distance to the shear allowed at the end', findEdge(within, 0, member.span), 'length', 'Statics');
  return true;
}

/** The stretch between the ends, from one distance for each of `frpEnds`. A cantilever's starts `behind` its root. */
export function cutBetween({ beam }: Subject, distances: number[], behind: number): Cut {
  const span = beam.member?.span ?? 0;
  const [first = 0, last = first] = distances;
  const start = beam.member?.support === 'cantilever' ? -behind : first;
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

/** The greatest moment outside FRP that runs from `start` to `end`. A cantilever's covers its root. */
export function momentBeyond(loads: LoadedSpan, start: number, end: number): number {
  const peak = peakPosition(loads);
  const far = momentAt(loads, Math.max(peak, end));
  return loads.support === 'cantilever' ? far : Math.max(far, momentAt(loads, Math.min(peak, start)));
}

/** Where the request says where the FRP stops, the bare section must carry the moment beyond it. */
export function checkBareEnds(work: Working, subject: Subject): void {
  const distance = subject.beam.member?.frpEndDistance;
  if (distance === undefined || !subject.solver.section.hasFrp) return;
  if (subject.cases.length === 0) {
    work.skip(FRP_END, LACKS_MEMBER);
    return;
  }
  const beyond = subject.cases.map((loads) => momentBeyond(loads, distance, loads.span - distance));
  work.topic(FRP_END.title);
  work.solved('M_out', 'Greatest factored moment beyond the FRP', Math.max(...beyond), 'moment', 'Statics');
  work.check(FRP_END, 'M_out', 'M_bare', phrase`The section without FRP is too weak there. Run the FRP further.`);
}

/**
 * A cantilever's FRP is fully stressed at the root, so it needs its bond length, the symbol `bond`, behind it. Returns
 * how far it runs there. With no bond length, `lacks` says why.
 */
export function checkRoot(work: Working, { beam }: Subject, clause: string, bond: string | { lacks: string }): number {
  if (beam.member?.support !== 'cantilever') return 0;
  const heading = {
    id: 'root-anchorage',
    title: 'Anchorage behind the fixed end',
    clause,
    mendable: true,
    threshold: true,
  };
  const { backspan } = beam.member;
  if (typeof bond !== 'string' || beam.frp.anchored) {
    work.skip(heading, typeof bond === 'string' ? ANCHORED : bond.lacks);
    return 0;
  }
  const needed = work.value(bond);
  work.warn(
    'anchor-at-support',
    phrase`The FRP is fully stressed at the fixed end. Behind it, run it on for as long as the back span needs it too: that span is not checked.`,
  );
  if (backspan === undefined) {
    work.skip(
      heading,
      phrase`Needs member.backspan. The FRP must run ${amount(needed, 'length')} behind the fixed end.`,
    );
    return 0;
  }
  work.input('l_back', 'Length available behind the fixed end', backspan, 'length');
  work.check(
    heading,
    bond,
    'l_back',
    phrase`There is too little length behind the fixed end. Use thinner FRP, or anchor it.`,
  );
  return Math.min(needed, backspan);
}
