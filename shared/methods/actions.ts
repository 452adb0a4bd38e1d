import {
  addLoads,
  type LoadedSpan,
  momentAt,
  type PointLoad,
  peakMoment,
  peakPosition,
  scaleLoads,
} from '../mechanics/statics.ts';
import type { Beam, Member } from './beam.ts';
import type { Method } from './method.ts';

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

export function hasMemberLoads(member: Member | undefined): member is Member {
  if (member === undefined) return false;
  return member.deadLoad !== undefined || member.liveLoad !== undefined || member.pointLoads !== undefined;
}

export function hasLoads({ loads, member }: Beam): boolean {
  return loads.deadMoment !== undefined || loads.liveMoment !== undefined || hasMemberLoads(member);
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
export function loadingFor(member: Member, moment: number): LoadedSpan {
  const unit = unitLoading(member);
  return scaleLoads(unit, moment / peakMoment(unit));
}

function memberLoads(member: Member, kind: 'dead' | 'live'): LoadedSpan {
  const load = (kind === 'dead' ? member.deadLoad : member.liveLoad) ?? 0;
  const main = scaleLoads(unitLoading(member), member.loading.type === 'uniform' ? load * member.span : load);
  const points = (member.pointLoads ?? []).map((point) => ({ position: point.position, force: point[kind] ?? 0 }));
  return addLoads(main, { ...main, uniform: 0, points });
}

export function findActions(beam: Beam): Actions {
  const { member, loads } = beam;
  if (hasMemberLoads(member)) {
    const dead = memberLoads(member, 'dead');
    const live = memberLoads(member, 'live');
    return { given: true, deadMoment: peakMoment(dead), liveMoment: peakMoment(live), dead, live };
  }
  const { deadMoment = 0, liveMoment = 0 } = loads;
  const actions = { given: hasLoads(beam), deadMoment, liveMoment };
  if (beam.member === undefined) return actions;
  return { ...actions, dead: loadingFor(beam.member, deadMoment), live: loadingFor(beam.member, liveMoment) };
}

export function deadMoment(beam: Beam): number {
  return hasMemberLoads(beam.member) ? peakMoment(memberLoads(beam.member, 'dead')) : (beam.loads.deadMoment ?? 0);
}

export function combine(dead: LoadedSpan, deadFactor: number, live: LoadedSpan, liveFactor: number): LoadedSpan {
  return addLoads(scaleLoads(dead, deadFactor), scaleLoads(live, liveFactor));
}

/** The method's load combinations on a member, the one with the greatest moment first. */
export function factoredCases(beam: Beam, method: Method, dead: LoadedSpan, live: LoadedSpan): LoadedSpan[] {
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
export function criticalMoments(beam: Beam, method: Method): { deadMoment?: number; liveMoment?: number } {
  if (!hasMemberLoads(beam.member)) return beam.loads;
  const dead = memberLoads(beam.member, 'dead');
  const live = memberLoads(beam.member, 'live');
  const position = peakPosition(factoredCases(beam, method, dead, live)[0] ?? dead);
  return { deadMoment: momentAt(dead, position), liveMoment: momentAt(live, position) };
}

/** The greatest moment of the method's load combinations; 0 with no loads. */
export function factoredMoment(beam: Beam, method: Method): number {
  if (!hasLoads(beam)) return 0;
  const { deadMoment = 0, liveMoment = 0 } = criticalMoments(beam, method);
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
  method: Method,
  { dead, live }: Actions,
  demand: number | undefined,
): LoadedSpan[] {
  if (!beam.member || !dead || !live || !demand) return [];
  const cases = factoredCases(beam, method, dead, live);
  const peak = Math.max(...cases.map(peakMoment));
  return peak > 0 ? cases.map((loads) => scaleLoads(loads, demand / peak)) : [loadingFor(beam.member, demand)];
}
