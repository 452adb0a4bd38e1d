import { findEdge } from '../mechanics/roots.ts';
import type { FailureMode } from '../mechanics/section.ts';
import { amount, phrase } from '../working/quantity.ts';
import type { CheckHeading, Working } from '../working/working.ts';
import { layerArea } from './beam.ts';
import { BeamSolver } from './solver.ts';

export interface InteractionPoint {
  axialForce: number;
  moment: number;
  mode: FailureMode;
}

const INTERVALS = 60;

export const SLENDERNESS = phrase`This is the section alone. Slenderness and second-order moments are not checked.`;

/** The axial force–moment diagram for one thickness of FRP, from pure tension to pure compression. */
export function interactionDiagram(solver: BeamSolver, thickness: number): InteractionPoint[] {
  const { section, state, method } = solver;
  const pointAt = (axialForce: number): InteractionPoint | undefined =>
    solver.analyse(thickness, undefined, axialForce)
      ? { axialForce, moment: solver.moment, mode: state.mode }
      : undefined;

  const squash = pureCompression(solver);
  const capped = squash.axialForce === method.axialCap?.force(solver);
  const inside = 0.01 * squash.axialForce;
  // Past its peak stress, concrete at the crushing strain starts to bend the section the other way.
  const bends = (axialForce: number) =>
    (pointAt(axialForce)?.moment ?? Number.NEGATIVE_INFINITY) >= Math.min(0, squash.moment);
  const highest = capped && bends(squash.axialForce) ? squash.axialForce : findEdge(bends, inside, squash.axialForce);
  solver.setFrp(thickness, solver.width);
  const beyond =
    -2 * (2 * solver.area * section.frpModulus * section.frpLimit + section.steelArea * section.yieldStress);
  // ACI's ψf takes the moment to zero a little short of pure tension.
  const pulls = (axialForce: number) => pointAt(axialForce) !== undefined && (solver.moment >= 0 || state.moment < 0);
  const lowest = findEdge(pulls, inside, beyond);

  const kindAt = (axialForce: number) => `${pointAt(axialForce)?.mode} ${state.steelYields(section)}`;
  const forces = new Set([lowest, highest, 0]);
  for (let i = 1, last = lowest; i <= INTERVALS; i++) {
    const next = i === INTERVALS ? highest : lowest + ((highest - lowest) * i) / INTERVALS;
    const kind = kindAt(last);
    if (kindAt(next) !== kind) forces.add(findEdge((axialForce) => kindAt(axialForce) === kind, last, next));
    forces.add(next);
    last = next;
  }
  const points = [...forces].sort((a, b) => a - b).flatMap((axialForce) => pointAt(axialForce) ?? []);
  const reachesSquash = !capped && highest > squash.axialForce * (1 - 1e-9);
  return [...(reachesSquash ? points.slice(0, -1) : points), squash];
}

function pureCompression(solver: BeamSolver): InteractionPoint {
  const { section, state, method } = solver;
  const mode = 'concrete-crushing';
  if (method.axialCap) return { axialForce: method.axialCap.force(solver), moment: 0, mode };
  state.impose(section, section.peakStrain, 0);
  return { axialForce: state.axialForce, moment: state.moment, mode };
}

/**
 * Near either end of its diagram, an unsymmetrical section needs some moment, or it fails the other way.
 * This is that moment: 0 as a rule, and undefined if the section turned over cannot carry the force at all.
 */
export function leastMoment({ beam, method, thickness }: BeamSolver, axialForce: number): number | undefined {
  const { bothFaces } = beam.frp;
  const turned = new BeamSolver(
    {
      ...beam,
      bending: beam.bending === 'sagging' ? 'hogging' : 'sagging',
      steel: {
        ...beam.steel,
        layers: beam.steel.layers.map((layer) => ({ depth: layer.depth, area: layerArea(beam, layer) })),
      },
      frp: { ...beam.frp, wrap: undefined, nearSurface: undefined },
      loads: { initialStrain: 0 },
      member: undefined,
    },
    method,
  );
  return turned.analyse(bothFaces ? thickness : 0, undefined, axialForce) ? Math.max(0, -turned.moment) : undefined;
}

/**
 * Checks the moment `moment` against `capacity` under the axial force `force`, all three symbols, with the method's
 * least eccentricity. Returns the moment that was checked.
 */
export function checkUnderAxialForce(
  work: Working,
  solver: BeamSolver,
  heading: CheckHeading,
  [force, moment, capacity]: [string, string, string],
): number {
  const rule = solver.method.leastEccentricity;
  const axialForce = work.value(force);
  let checked = moment;
  if (rule && axialForce > 0) {
    if (!work.has('e_0')) work.derive('e_0', 'Least eccentricity', rule.formula, 'length', rule.clause);
    checked = `${moment}e`;
    work.derive(
      checked,
      'Moment to carry, with the least eccentricity',
      `max(${moment}, ${force}*e_0)`,
      'moment',
      rule.clause,
    );
  }
  const least = axialForce === 0 ? 0 : leastMoment(solver, axialForce);
  const fits = work.value(checked) <= work.value(capacity);
  // The least eccentricity may lie either way, so it is no help against failing the other way.
  if (fits && least === undefined)
    work.skip(
      heading,
      'The section needs its FRP to carry this force, and has it on one face alone. Set frp.bothFaces, or check bending the other way by hand.',
    );
  else if (fits && work.value(moment) < (least ?? 0) * (1 - 1e-9)) {
    work.fail(
      heading,
      phrase`Under this axial force the section fails by bending the other way, unless the moment is at least ${amount(least ?? 0, 'moment')}.`,
    );
  } else
    work.check(
      heading,
      checked,
      capacity,
      phrase`The capacity under this axial force is less than the moment to carry. Add FRP, or enlarge the section.`,
    );
  return work.value(checked);
}
