import { findRoot } from '../../mechanics/roots.ts';
import type { ConcreteShape } from '../../mechanics/section.ts';
import type { Working } from '../../working/working.ts';
import { farthestLayer } from '../explain/elastic.ts';
import { explainFactor, type Method } from '../method.ts';
import type { BeamSolver } from '../solver.ts';
import { AXIAL_CAP, ductileStrain, factors, GUIDE, strengthReduction, USUAL_STEEL } from './clauses.ts';

/** `BeamSolver.rule`: how the concrete was taken, plus `REDUCED` once φ has begun to fall. */
const PARABOLA = 0;
const BLOCK = 1;
const HELD_PARABOLA = 2;
const HELD_BLOCK = 3;
const REDUCED = 4;

function solveBy(solver: BeamSolver, rule: number, axialForce: number): boolean {
  const { section, state, failure, beam } = solver;
  const shape: ConcreteShape = rule === PARABOLA || rule === HELD_PARABOLA ? 'parabola' : 'block';
  section.shape = shape;
  if (!(rule === PARABOLA ? failure.analyseFrpLimit(axialForce) : failure.analyseCrushing(axialForce))) return false;
  const steelStrain = section.layerCount > 0 ? state.strainAt(section.steelDepth) : 0;
  // ψf reduces the FRP's moment about the concrete's force, and stays out of the balance of forces.
  const frpMoment = state.frpForce * (state.frpCentre - state.concreteCentre);
  solver.reduction = strengthReduction(beam, steelStrain, section.yieldStrain);
  solver.moment = solver.reduction * (state.moment - (1 - (beam.factors.psiF ?? factors.psiF.default)) * frpMoment);
  solver.rule = steelStrain < ductileStrain(beam, section.yieldStrain) ? rule + REDUCED : rule;
  return true;
}

/** Solves by `first`, then keeps `second` if that gives a lower moment. */
function solveLower(solver: BeamSolver, first: number, second: number, axialForce: number): boolean {
  if (!solveBy(solver, first, axialForce)) return solveBy(solver, second, axialForce);
  const { moment } = solver;
  return (solveBy(solver, second, axialForce) && solver.moment < moment) || solveBy(solver, first, axialForce);
}

/**
 * The guide takes a parabola at the FRP's limit and a block at crushing. They disagree where they meet, so there may
 * be two solutions, of which the lower counts, or none: then the concrete crushes with the FRP held to its limit.
 */
function solveNominal(solver: BeamSolver, axialForce: number): boolean {
  const { section, state } = solver;
  if (!section.hasFrp) return solveBy(solver, BLOCK, axialForce);
  section.shape = 'block';
  state.impose(section, section.crushingStrain, section.crushingStrain / section.balancedDepth);
  if (state.axialForce <= axialForce) return solveLower(solver, PARABOLA, BLOCK, axialForce);
  if (solveBy(solver, PARABOLA, axialForce)) return true;
  // A tension that the FRP at its limit cannot carry is no gap between the two.
  return state.topStrain > 0 && solveLower(solver, HELD_PARABOLA, HELD_BLOCK, axialForce);
}

export const axialCap: Method['axialCap'] = {
  clause: 'ACI 318-19, 22.4.2',
  force({ section, beam }) {
    const steel = section.steelArea;
    const squash =
      section.blockStress * (section.grossArea - steel) + Math.min(section.yieldStress, USUAL_STEEL) * steel;
    return AXIAL_CAP * (beam.factors.phiCompression ?? factors.phiCompression.default) * squash;
  },
  explain(work, beam) {
    explainFactor(work, beam, factors, 'phiCompression', 'phi_c', 'ACI 318-19, 21.2.2');
    return `${AXIAL_CAP}*phi_c*(0.85*f_c*(A_g - A_st) + min(f_y, ${USUAL_STEEL})*A_st)`;
  },
};

export function resist(solver: BeamSolver, axialForce: number): boolean {
  return axialForce === 0 ? solveNominal(solver, 0) : resistAxial(solver, axialForce);
}

/** The factored force is φ times the nominal one, and φ follows from the state under the nominal one. */
function resistAxial(solver: BeamSolver, axialForce: number): boolean {
  const { beam } = solver;
  const ends = [strengthReduction(beam, 0, 0), strengthReduction(beam, 1, 0)];
  const [least, most] = [Math.min(...ends), Math.max(...ends)];
  // A nominal force that is out of reach means that φ was guessed too low.
  const mismatch = (phi: number) => (solveNominal(solver, axialForce / phi) ? solver.reduction - phi : 1);
  const atMost = mismatch(most);
  if (atMost >= 0) return atMost === 0;
  const phi = findRoot(mismatch, least, most, mismatch(least), atMost);
  // Where the rules jump, no φ agrees with itself. The side that gives the lower moment counts.
  const [below, above] = [phi * (1 - 1e-12), phi * (1 + 1e-12)];
  if (!solveNominal(solver, axialForce / below)) return false;
  const { moment } = solver;
  return (
    (solveNominal(solver, axialForce / above) && solver.moment < moment) || solveNominal(solver, axialForce / below)
  );
}

export function isHeld({ rule }: BeamSolver): boolean {
  return rule % REDUCED >= HELD_PARABOLA;
}

export function explainResistance(work: Working, { beam, section }: BeamSolver) {
  const clause = `${GUIDE}, 10.2.7`;
  explainFactor(work, beam, factors, 'psiF', 'psi_f', `${GUIDE}, 10.2.10`);
  explainFactor(work, beam, factors, 'phiCompression', 'phi_c', clause);
  explainFactor(work, beam, factors, 'phiTension', 'phi_t', clause);
  const range = beam.steel.yieldStrength > USUAL_STEEL ? '0.003' : '(0.005 - f_y/E_s)';
  const share = `min(max((eps_s${farthestLayer(section)} - f_y/E_s)/${range}, 0), 1)`;
  work.derive(
    'phi',
    'Strength reduction factor',
    section.layerCount > 0 ? `phi_c + (phi_t - phi_c)*${share}` : 'phi_c',
    'number',
    clause,
  );
  return { formula: 'phi*(M_s + psi_f*M_f)', clause: `${GUIDE}, 10.2.10` };
}
