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
import type { Beam } from '../model/beam.ts';
import { SUPPORT_WIDTH } from '../model/request-loads.ts';
import { phrase } from '../working/quantity.ts';
import {
  type Expression,
  f,
  given,
  givenOr,
  least,
  type Origin,
  type Part,
  solved,
  type Term,
} from '../working/terms.ts';
import type { CheckHeading, Topic, Working } from '../working/working.ts';
import { worstOf } from '../working/worst.ts';
import type { Cut, Findings, Strengthened } from './method.ts';

export const LACKS_MEMBER = 'Needs the member, with its span and loading, and a load or a target.';
export const ANCHORED = 'Soffit does not design anchors. Check them by test, or leave out frp.anchored.';

/** A check at the FRP's end, which needs the whole factored load. */
export const endCheck = (id: string, title: string, clause: string, mendable: boolean): CheckHeading => ({
  id,
  title,
  clause,
  mendable,
  needs: 'demand',
});

export const FRP_END = endCheck('frp-end', 'Bending where the FRP ends', 'Statics', false);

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
export function frpEnds({ cases, beam }: Strengthened): FrpEnd[] {
  const span = beam.member?.span ?? 0;
  // A given shear force above the member's own raises the whole diagram of shear.
  const raised = Math.max(1, (beam.shear?.force ?? 0) / Math.max(...cases.map(greatestShear)));
  const peak = Math.max(...cases.map(peakMoment));
  // A load case that never reaches a moment has no say in where that moment is.
  const reaching = (moment: number) => cases.filter((loads) => peakMoment(loads) >= Math.min(moment, peak));
  const end = (fromLeft: boolean, tag: string, name: string): FrpEnd => {
    const place = (distance: number) => (fromLeft ? distance : span - distance);
    const most = (effect: (loads: LoadedSpan, x: number) => number, distance: number) =>
      Math.max(...cases.map((loads) => effect(loads, place(distance))));
    return {
      tag,
      name,
      distanceTo: (moment) => Math.min(...reaching(moment).map((loads) => place(lastReach(loads, moment, place(0))))),
      momentAt: (distance) => most(momentAt, distance),
      shearAt: (distance) => raised * most(shearAt, distance),
    };
  };
  if (beam.member?.support === 'cantilever') return [end(false, '', '')];
  const symmetrical = beam.member?.loading.type !== 'points' && !beam.member?.pointLoads;
  return symmetrical ? [end(true, '', '')] : [end(true, 'l', ', left end'), end(false, 'r', ', right end')];
}

/** The nearest that the FRP's end can come to a support's centre, or to a cantilever's tip. */
export function explainSupport(step: Topic, { member }: Beam): Term {
  if (member?.support === 'cantilever') return step.length('x_s', 'Least end distance', solved(0), 'The tip is free');
  const value = givenOr(member?.supportWidth, SUPPORT_WIDTH);
  const width = step.length('b_sup', 'Width of each support', value, 'A usual column or wall');
  return step.length('x_s', "Distance to the support's face", f`${width}/2`, 'Geometry');
}

/** An end that has its place. `room` is the length that there is for bond. */
export interface PlacedEnd extends FrpEnd {
  distance: Term;
  room: Term;
}

export interface EndRule {
  /** Bond counts from here, and needs so much length. */
  from: Part;
  bond: Term;
  face: Term;
  /** Further distances that the end may not pass. */
  limits(): Part[];
  /** The shear that the end may lie under. */
  shear?: Term;
}

/** Puts an end where the request says, or else as far in as a code's rule allows. */
export function placeEnd(
  step: Topic,
  { member }: Beam,
  end: FrpEnd,
  { from, bond, face, limits, shear }: EndRule,
): PlacedEnd {
  const place = (source: Expression | Origin) =>
    step.length(`x_e${end.tag}`, `End distance of the FRP${end.name}`, source);
  const room = (to: Term) => step.length(`l_av${end.tag}`, `Length available for bond${end.name}`, f`${from} - ${to}`);
  if (member?.frpEndDistance !== undefined) {
    const distance = place(given(member.frpEndDistance));
    return { ...end, distance, room: room(distance) };
  }
  const farthest = [f`${from} - ${bond}`, ...limits()];
  // Shear falls towards a cantilever's tip, so FRP that runs further ends under less.
  const within = (distance: number) => !shear || end.shearAt(distance) <= shear.value;
  if (member?.support === 'cantilever' && within(0) && !within(member.span))
    farthest.push(
      step.length(
        'x_V',
        'Distance to the shear allowed at the end',
        solved(findEdge(within, 0, member.span)),
        'Statics',
      ),
    );
  return { ...end, room: room(face), distance: place(f`max(${least(farthest)}, ${face})`) };
}

/** The stretch between the ends, from one distance for each of `frpEnds`. A cantilever's starts `behind` its root. */
export function cutBetween({ member }: Beam, distances: number[], behind: number): Cut {
  const [first = 0, last = first] = distances;
  const start = member?.support === 'cantilever' ? -behind : first;
  const end = Math.max(start, (member?.span ?? 0) - last);
  return { start, end, length: end - start };
}

/** The forces at the ends: where the shear is greatest, and the greatest moment. */
export function explainEndForces(step: Topic, ends: readonly PlacedEnd[]) {
  const forces = ends.map(({ tag, name, distance, shearAt, momentAt }) => ({
    distance,
    shear: step.force(
      `V_end${tag}`,
      `Factored shear at the FRP's end${name}`,
      solved(shearAt(distance.value)),
      'Statics',
    ),
    moment: step.moment(
      `M_end${tag}`,
      `Factored moment at the FRP's end${name}`,
      solved(momentAt(distance.value)),
      'Statics',
    ),
  }));
  const { distance, shear, moment } = worstOf(forces, (end) => end.shear.value);
  const describe = (allowed: Term): Findings['frpEnd'] => ({
    distance: distance.value,
    shear: shear.value,
    moment: moment.value,
    shearShortfall: Math.max(0, shear.value - allowed.value),
  });
  return { shear, moment: worstOf(forces, (end) => end.moment.value).moment, describe };
}

/** Whether the end was run on to meet the shear there, so that it governs nothing. */
export const cutForShear = ({ member }: Beam) =>
  member?.support === 'cantilever' && member.frpEndDistance === undefined;

/** The greatest moment outside FRP that runs from `start` to `end`. A cantilever's covers its root. */
export function momentBeyond(loads: LoadedSpan, start: number, end: number): number {
  const peak = peakPosition(loads);
  const far = momentAt(loads, Math.max(peak, end));
  return loads.support === 'cantilever' ? far : Math.max(far, momentAt(loads, Math.min(peak, start)));
}

/** Where the request says where the FRP stops, the bare section must carry the moment beyond it. */
export function checkBareEnds(work: Working, { beam, bond, terms, cases }: Strengthened): void {
  const distance = beam.member?.frpEndDistance;
  if (distance === undefined || !bond) return;
  if (cases.length === 0) {
    work.skip(FRP_END, LACKS_MEMBER);
    return;
  }
  const beyond = solved(Math.max(...cases.map((loads) => momentBeyond(loads, distance, loads.span - distance))));
  const moment = work
    .topic(FRP_END.title, 'Statics')
    .moment('M_out', 'Greatest factored moment beyond the FRP', beyond);
  const remedy = phrase`The section without FRP is too weak there. Run the FRP further.`;
  work.check(FRP_END, moment, terms.bareMoment, remedy);
}

/**
 * A cantilever's FRP is fully stressed at the root, so it needs its bond length behind it. Returns how far it runs
 * there. In place of that length, `bond` may say what is lacking.
 */
export function checkRoot(work: Working, { member, frp }: Beam, clause: string, bond: Term | string): number {
  if (member?.support !== 'cantilever') return 0;
  const heading = {
    id: 'root-anchorage',
    title: 'Anchorage behind the fixed end',
    clause,
    mendable: true,
    threshold: true,
  };
  if (typeof bond === 'string' || frp.anchored) {
    work.skip(heading, typeof bond === 'string' ? bond : ANCHORED);
    return 0;
  }
  work.warn`anchor-at-support: The FRP is fully stressed at the fixed end. Behind it, run it on for as long as the back span needs it too: that span is not checked.`;
  if (member.backspan === undefined) {
    work.skip(heading, phrase`Needs member.backspan. The FRP must run ${bond} behind the fixed end.`);
    return 0;
  }
  const behind = work
    .topic(heading.title)
    .length('l_back', 'Length available behind the fixed end', given(member.backspan));
  const remedy = phrase`There is too little length behind the fixed end. Use thinner FRP, or anchor it.`;
  work.check(heading, bond, behind, remedy);
  return Math.min(bond.value, behind.value);
}
