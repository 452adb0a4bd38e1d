import type { Cited, Explainer, Opening } from '../../explain/terms.ts';
import { findRoot } from '../../mechanics/roots.ts';
import type { ConcreteLaw, CrossSection } from '../../mechanics/section.ts';
import type { Beam } from '../../model/beam.ts';
import { explainFactor, type Kernel } from '../../model/method.ts';
import { f, type Term } from '../../working/terms.ts';
import type { Topic } from '../../working/working.ts';
import { AXIAL_CAP, ductileStrain, factors, GUIDE, strengthReduction, USUAL_STEEL } from './clauses.ts';

/** How the concrete is taken, and whether it crushes or the FRP reaches its limit. */
interface Rule {
  law: ConcreteLaw;
  crushes: boolean;
  held: boolean;
}

const AT_LIMIT: Rule = { law: 'parabola', crushes: false, held: false };
const CRUSHED: Rule = { law: 'block', crushes: true, held: false };
const HELD_PARABOLA: Rule = { law: 'parabola', crushes: true, held: true };
const HELD_BLOCK: Rule = { law: 'block', crushes: true, held: true };

function solveBy(kernel: Kernel, rule: Rule, axialForce: number): boolean {
  const { section, failure, beam } = kernel;
  const { state } = failure;
  section.law = rule.law;
  if (!(rule.crushes ? failure.analyseCrushing(axialForce) : failure.analyseFrpLimit(axialForce))) return false;
  const steelStrain = section.layers.length > 0 ? state.strainAt(section.steelDepth) : 0;
  // ψf reduces the FRP's moment about the concrete's force, and stays out of the balance of forces.
  const frpMoment = state.frpForce * (state.frpCentre - state.concreteCentre);
  kernel.reduction = strengthReduction(beam, steelStrain, section.yieldStrain);
  kernel.moment = kernel.reduction * (state.moment - (1 - (beam.factors.psiF ?? factors.psiF.default)) * frpMoment);
  kernel.reduced = steelStrain < ductileStrain(beam, section.yieldStrain);
  kernel.held = rule.held;
  return true;
}

/** Solves by `first`, then keeps `second` if that gives a lower moment. */
function solveLower(kernel: Kernel, first: Rule, second: Rule, axialForce: number): boolean {
  if (!solveBy(kernel, first, axialForce)) return solveBy(kernel, second, axialForce);
  const { moment } = kernel;
  return (solveBy(kernel, second, axialForce) && kernel.moment < moment) || solveBy(kernel, first, axialForce);
}

/**
 * The guide takes a parabola at the FRP's limit and a block at crushing. They disagree where they meet, so there may
 * be two solutions, of which the lower counts, or none: then the concrete crushes with the FRP held to its limit.
 */
function solveNominal(kernel: Kernel, axialForce: number): boolean {
  const { section } = kernel;
  const { state } = kernel.failure;
  if (!section.hasFrp) return solveBy(kernel, CRUSHED, axialForce);
  section.law = 'block';
  state.impose(section, section.crushingStrain, section.crushingStrain / section.balancedDepth);
  if (state.axialForce <= axialForce) return solveLower(kernel, AT_LIMIT, CRUSHED, axialForce);
  if (solveBy(kernel, AT_LIMIT, axialForce)) return true;
  // A tension that the FRP at its limit cannot carry is no gap between the two.
  return state.topStrain > 0 && solveLower(kernel, HELD_PARABOLA, HELD_BLOCK, axialForce);
}

export function resist(kernel: Kernel, axialForce: number): boolean {
  return axialForce === 0 ? solveNominal(kernel, 0) : resistAxial(kernel, axialForce);
}

/** The factored force is φ times the nominal one, and φ follows from the state under the nominal one. */
function resistAxial(kernel: Kernel, axialForce: number): boolean {
  const ends = [strengthReduction(kernel.beam, 0, 0), strengthReduction(kernel.beam, 1, 0)];
  const [lowest, most] = [Math.min(...ends), Math.max(...ends)];
  // A nominal force that is out of reach means that φ was guessed too low.
  const mismatch = (phi: number) => (solveNominal(kernel, axialForce / phi) ? kernel.reduction - phi : 1);
  const atMost = mismatch(most);
  if (atMost >= 0) return atMost === 0;
  const phi = findRoot(mismatch, lowest, most, mismatch(lowest), atMost);
  // Where the rules jump, no φ agrees with itself. The side that gives the lower moment counts.
  const [below, above] = [phi * (1 - 1e-12), phi * (1 + 1e-12)];
  if (!solveNominal(kernel, axialForce / below)) return false;
  const { moment } = kernel;
  return (
    (solveNominal(kernel, axialForce / above) && kernel.moment < moment) || solveNominal(kernel, axialForce / below)
  );
}

export const explainResistance: Explainer['explainResistance'] = (topic, beam, { fy, Es }, { steel, frp, strain }) => {
  const clause = `${GUIDE}, 10.2.10`;
  const step = topic.citing(`${GUIDE}, 10.2.7`);
  const psi = explainFactor(step.citing(clause), beam, factors, 'psiF', 'psi_f');
  const brittle = explainFactor(step, beam, factors, 'phiCompression', 'phi_c');
  const ductile = explainFactor(step, beam, factors, 'phiTension', 'phi_t');
  const range = fy.value > USUAL_STEEL ? 0.003 : f`(0.005 - ${fy}/${Es})`;
  const rise = strain ? f` + (${ductile} - ${brittle})*min(max((${strain} - ${fy}/${Es})/${range}, 0), 1)` : '';
  return {
    formula: f`${step.number('phi', 'Strength reduction factor', f`${brittle}${rise}`)}*(${steel} + ${psi}*${frp})`,
    clause,
  };
};

export function axialCap(beam: Beam, { outline, steelArea, blockStress, yieldStress }: CrossSection): number {
  const squash = blockStress * (outline.area - steelArea) + Math.min(yieldStress, USUAL_STEEL) * steelArea;
  return AXIAL_CAP * (beam.factors.phiCompression ?? factors.phiCompression.default) * squash;
}

export function explainAxialCap(step: Topic, beam: Beam, { fc, fy, gross }: Opening, steel: Term): Cited {
  const phi = explainFactor(step.citing('ACI 318-19, 21.2.2'), beam, factors, 'phiCompression', 'phi_c');
  const squash = f`0.85*${fc}*(${gross.area} - ${steel}) + min(${fy}, ${USUAL_STEEL})*${steel}`;
  return { formula: f`${AXIAL_CAP}*${phi}*(${squash})`, clause: 'ACI 318-19, 22.4.2' };
}
