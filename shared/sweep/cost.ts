import { hasMemberLoads } from '../methods/actions.ts';
import type { Beam } from '../methods/beam.ts';
import { DEFAULT_MOST_PLIES } from '../methods/beam.ts';
import { findMethod } from '../methods/list.ts';

/** Rough times of one case in µs of one core, from the benchmark. They size the ranges and weigh the quota. */
const ANALYSIS = 0.3;
/** Where the neutral axis has no closed form. */
const ROOT = 1.2;
/** A design by a method whose limit strain depends on the amount of FRP, in analyses. */
const SEARCH = 80;
/** A direct design also solves for the bare capacity and the papers' baseline. */
const DIRECT = 2;
const MEMBER_LOADS = 1;
export const VARIABLE_COST = 0.06;
/** Of parsing a request afresh. */
export const VARIANT_COST = 80;

export function caseCost(beam: Beam, operation: 'design' | 'analysis'): number {
  const { direct } = findMethod(beam.method);
  const plain = direct && beam.section.shape === 'rectangle' && !beam.frp.wrap && !beam.loads.axialForce;
  const solve = (plain ? ANALYSIS : ROOT) * Math.max(1, beam.steel.layers.length / 3);
  const plies = beam.frp.plyThickness === undefined ? 1 : Math.max(1, (beam.frp.maxPlies ?? DEFAULT_MOST_PLIES) / 10);
  const solves = operation === 'analysis' ? 1 : direct ? DIRECT : SEARCH * plies;
  const points = (beam.member?.pointLoads?.length ?? 0) + (beam.member?.loading.points?.length ?? 0);
  return solve * solves + (hasMemberLoads(beam.member) ? MEMBER_LOADS * (1 + points ** 2 / 20) : 0);
}
