import { findMethod } from '../methods.ts';
import { hasSpanLoads } from '../model/actions.ts';
import type { Beam } from '../model/beam.ts';
import { pliesAllowed } from '../model/frp.ts';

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

/** Of the dearest case that these beams could combine into: the method of one, the plies of another, and so on. */
export function caseCost(beams: readonly Beam[], operation: 'design' | 'analysis'): number {
  const most = (measure: (beam: Beam) => number) => Math.max(...beams.map(measure));
  const direct = beams.every(({ method }) => findMethod(method).fixedLimit);
  const plain = beams.every(
    ({ section, frp, loads }) => section.shape === 'rectangle' && !frp.wrap && !loads.axialForce,
  );
  const solve = (direct && plain ? ANALYSIS : ROOT) * Math.max(1, most(({ steel }) => steel.layers.length) / 3);
  const inPlies = beams.some(({ frp }) => frp.plyThickness !== undefined);
  const plies = inPlies ? Math.max(1, most((beam) => Math.min(100, pliesAllowed(beam))) / 10) : 1;
  const solves = operation === 'analysis' ? 1 : direct ? DIRECT : SEARCH * plies;
  const points =
    most(({ member }) => member?.pointLoads?.length ?? 0) + most(({ member }) => member?.loading.points?.length ?? 0);
  return solve * solves + (beams.some(hasSpanLoads) ? MEMBER_LOADS * (1 + points ** 2 / 20) : 0);
}
