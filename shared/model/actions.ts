import type { CrossSection } from '../mechanics/section.ts';
import {
  addLoads,
  type LoadedSpan,
  momentAt,
  type PointLoad,
  peakMoment,
  peakPosition,
  scaleLoads,
} from '../mechanics/statics.ts';
import { type Phrase, phrase } from '../working/quantity.ts';
import type { Beam, Member } from './beam.ts';
import type { SectionModel } from './method.ts';

/** The unfactored loads of a request, whichever way it gives them. */
export interface Actions {
  deadMoment: number;
  liveMoment: number;
  /** False when the request has neither moments nor member loads. */
  given: boolean;
  /** With a member. Moments given directly are spread in the shape of its loading. */
  dead?: LoadedSpan;
  live?: LoadedSpan;
}

export function hasMemberLoads(member: Member | undefined): boolean {
  if (member === undefined) return false;
  return member.deadLoad !== undefined || member.liveLoad !== undefined || member.pointLoads !== undefined;
}

/** Whether any load lies along the member, so that the moments come from statics. */
export function hasSpanLoads(beam: Beam): beam is Beam & { member: Member } {
  return beam.member?.selfWeight === true || hasMemberLoads(beam.member);
}

export function hasLoads(beam: Beam): boolean {
  return beam.loads.deadMoment !== undefined || beam.loads.liveMoment !== undefined || hasSpanLoads(beam);
}

/** Whether loads of different shapes act together, so that each mix of them peaks at a section of its own. */
export function hasMixedLoads({ member }: Beam): boolean {
  return member?.pointLoads !== undefined || (member?.selfWeight === true && member.loading.type !== 'uniform');
}

/** An absent load is unknown, not zero. Says which is absent, if one is. */
export function lackingLoads({ loads, member }: Beam): Phrase | undefined {
  const onPoints = (kind: 'dead' | 'live') => member?.pointLoads?.some((point) => point[kind] !== undefined);
  const dead = (loads.deadMoment ?? member?.deadLoad) !== undefined || member?.selfWeight || onPoints('dead');
  const live = (loads.liveMoment ?? member?.liveLoad) !== undefined || onPoints('live');
  if (dead && live) return undefined;
  if (!dead) return phrase`Needs the dead load${live ? '' : ' and the live load'}, with the member's own weight.`;
  return phrase`Needs the live load. Enter 0 if there is none.`;
}

/** Of reinforced concrete, in N/mm³. */
const UNIT_WEIGHT = 25e-6;

/** In N/mm. */
export const ownWeight = ({ outline }: CrossSection) => UNIT_WEIGHT * outline.area;

/** The moment by which a given dead load falls short of the member's own weight. Further point loads are no part of that. */
export function lackingWeight(beam: Beam, section: CrossSection): number {
  const { member, loads } = beam;
  const dead = (loads.deadMoment ?? member?.deadLoad) !== undefined || member?.pointLoads?.some((point) => point.dead);
  if (!member || member.selfWeight || !dead) return 0;
  const given = givenLoads(beam, { ...member, pointLoads: member.pointLoads && [] }, 'dead');
  const weight = peakMoment({ ...given, uniform: ownWeight(section), points: [] });
  return Math.max(0, weight * (1 - 1e-9) - peakMoment(given));
}

/** The member's loading with a total of 1 N. */
export function unitLoading({ span, support = 'simple', loading }: Member): LoadedSpan {
  const spread = (points: PointLoad[], uniformShare = 0): LoadedSpan => {
    const total = points.reduce((sum, point) => sum + point.force, uniformShare);
    return scaleLoads({ support, span, uniform: uniformShare / span, points }, 1 / total);
  };
  const at = (...positions: number[]) => spread(positions.map((position) => ({ position, force: 1 })));
  switch (loading.type) {
    case 'uniform':
      return spread([], 1);
    case 'three-point':
      return at(span / 2);
    case 'four-point':
      return at(loading.shearSpan ?? 0, span - (loading.shearSpan ?? 0));
    case 'end-point':
      return at(span);
    case 'points': {
      const points = (loading.points ?? []).map(({ position, share = 1 }) => ({ position, force: share }));
      return spread(points, loading.uniformShare);
    }
  }
}

/** The member's loading, scaled to a greatest moment. */
function loadingFor(member: Member, moment: number): LoadedSpan {
  const unit = unitLoading(member);
  return scaleLoads(unit, moment / peakMoment(unit));
}

/** As given, without the weight that `selfWeight` adds. */
export function givenLoads({ loads }: Beam, member: Member, kind: 'dead' | 'live'): LoadedSpan {
  if (!hasMemberLoads(member)) return loadingFor(member, (kind === 'dead' ? loads.deadMoment : loads.liveMoment) ?? 0);
  const load = (kind === 'dead' ? member.deadLoad : member.liveLoad) ?? 0;
  const main = scaleLoads(unitLoading(member), member.loading.type === 'uniform' ? load * member.span : load);
  const points = (member.pointLoads ?? []).map((point) => ({ position: point.position, force: point[kind] ?? 0 }));
  return addLoads(main, { ...main, uniform: 0, points });
}

function deadLoads(beam: Beam, section: CrossSection, member: Member): LoadedSpan {
  const given = givenLoads(beam, member, 'dead');
  return member.selfWeight ? { ...given, uniform: given.uniform + ownWeight(section) } : given;
}

export function findActions(beam: Beam, section: CrossSection): Actions {
  const { member } = beam;
  const { deadMoment = 0, liveMoment = 0 } = beam.loads;
  const given = hasLoads(beam);
  if (member === undefined) return { given, deadMoment, liveMoment };
  const [dead, live] = [deadLoads(beam, section, member), givenLoads(beam, member, 'live')];
  return { given, deadMoment: peakMoment(dead), liveMoment: peakMoment(live), dead, live };
}

export function deadMoment(beam: Beam, section: CrossSection): number {
  return hasSpanLoads(beam) ? peakMoment(deadLoads(beam, section, beam.member)) : (beam.loads.deadMoment ?? 0);
}

export function combine(dead: LoadedSpan, deadFactor: number, live: LoadedSpan, liveFactor: number): LoadedSpan {
  return addLoads(scaleLoads(dead, deadFactor), scaleLoads(live, liveFactor));
}

/** The method's load combinations on a member, the one with the greatest moment first. */
function factoredCases(beam: Beam, method: SectionModel, dead: LoadedSpan, live: LoadedSpan): LoadedSpan[] {
  const { deadFactor, liveFactor, deadAloneFactor } = method.factors;
  const both = combine(
    dead,
    beam.factors.deadFactor ?? deadFactor.default,
    live,
    beam.factors.liveFactor ?? liveFactor.default,
  );
  if (!deadAloneFactor) return [both];
  const alone = scaleLoads(dead, beam.factors.deadAloneFactor ?? deadAloneFactor.default);
  return peakMoment(alone) > peakMoment(both) ? [alone, both] : [both, alone];
}

/** The unfactored moments at the section where the factored moment is greatest. */
export function criticalMoments(
  beam: Beam,
  section: CrossSection,
  method: SectionModel,
): { deadMoment?: number; liveMoment?: number } {
  if (!hasSpanLoads(beam)) return beam.loads;
  const dead = deadLoads(beam, section, beam.member);
  const live = givenLoads(beam, beam.member, 'live');
  const position = peakPosition(factoredCases(beam, method, dead, live)[0] ?? dead);
  return { deadMoment: momentAt(dead, position), liveMoment: momentAt(live, position) };
}

/** The greatest moment of the method's load combinations; 0 with no loads. */
export function factoredMoment(beam: Beam, section: CrossSection, method: SectionModel): number {
  if (!hasLoads(beam) || beam.place) return 0;
  const { deadMoment = 0, liveMoment = 0 } = criticalMoments(beam, section, method);
  const { deadFactor, liveFactor, deadAloneFactor } = method.factors;
  const both =
    (beam.factors.deadFactor ?? deadFactor.default) * deadMoment +
    (beam.factors.liveFactor ?? liveFactor.default) * liveMoment;
  return deadAloneFactor
    ? Math.max(both, (beam.factors.deadAloneFactor ?? deadAloneFactor.default) * deadMoment)
    : both;
}

/** The load cases of a member, raised in proportion where a target asks for more than they give. */
export function designCases(
  beam: Beam,
  method: SectionModel,
  { dead, live }: Actions,
  demand: number | undefined,
): LoadedSpan[] {
  if (!beam.member || !dead || !live || !demand) return [];
  const cases = factoredCases(beam, method, dead, live);
  const peak = Math.max(...cases.map(peakMoment));
  return peak > 0 ? cases.map((loads) => scaleLoads(loads, demand / peak)) : [loadingFor(beam.member, demand)];
}
