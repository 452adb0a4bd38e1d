import { findEdge } from '../mechanics/roots.ts';
import type { FailureMode } from '../mechanics/section.ts';
import { frpWidth } from '../methods/beam.ts';
import { readRequest } from '../schema/read.ts';
import { type BeamRequest, beamRequest } from '../schema/request.ts';
import { fromBase, toBase } from '../schema/units.ts';

export interface CapacityPoint {
  area: number;
  moment: number;
  mode: FailureMode;
  steelYields: boolean;
}

const INTERVALS = 60;

/**
 * Capacity against FRP area up to `mostArea`, with a point on each side of every change of mode. The FRP thickens at
 * one `width`, by default the request's. All in the request's units.
 */
export function capacityCurve(request: BeamRequest, mostArea: number, width?: number): CapacityPoint[] {
  const given = request.frp.nearSurface
    ? { nearSurface: { ...request.frp.nearSurface, count: 1 } }
    : { thickness: 1, stripWidth: undefined, strips: undefined };
  const { solver, units } = readRequest(beamRequest, { ...request, frp: { ...request.frp, ...given } }, 'analysis');
  const bonded = width ? toBase(width, 'length', units) : frpWidth(solver.beam);
  solver.setFrp(1, bonded);
  const thickest = toBase(mostArea, 'area', units) / solver.area;

  const pointAt = (thickness: number): CapacityPoint | undefined => {
    if (!solver.analyse(thickness, bonded)) return undefined;
    const { area, moment, state, section } = solver;
    return {
      area: fromBase(area, 'area', units),
      moment: fromBase(moment, 'moment', units),
      mode: state.mode,
      steelYields: state.steelYields(section),
    };
  };
  const kindAt = (thickness: number) => {
    const point = pointAt(thickness);
    return `${point?.mode} ${point?.steelYields}`;
  };
  const thicknesses = [thickest * 1e-6];
  for (let i = 1, last = thickest * 1e-6; i <= INTERVALS; i++) {
    const next = (thickest * i) / INTERVALS;
    const kind = kindAt(last);
    if (kindAt(next) !== kind) {
      const edge = findEdge((thickness) => kindAt(thickness) === kind, last, next);
      thicknesses.push(edge, Math.min(next, edge * (1 + 1e-9)));
    }
    thicknesses.push(next);
    last = next;
  }
  return thicknesses.flatMap((thickness) => pointAt(thickness) ?? []);
}
