import type { Section } from '../../mechanics/section.ts';
import type { Working } from '../../working/working.ts';
import { type Beam, ruptureStrain, tensionFaceWidth, thickestPlies } from '../beam.ts';
import { stiffnessFormula } from '../explain/failure.ts';
import { explainFactor } from '../method.ts';
import type { BeamSolver } from '../solver.ts';
import {
  ANCHORED_STRAIN,
  crackDebondingStrain,
  factors,
  frpFactor,
  fullBondLength,
  PAPER,
  tensileStrength,
  widthFactor,
} from './clauses.ts';

/** fctk,0.05 over fctm. A pull-off test below it shows a surface weaker than its grade, and bond then follows the test. */
const FRACTILE = 0.7;

/** From the middle of the FRP, or a cantilever's root, to its end. Endless where the end is ours to choose. */
function bondedLength({ member }: Beam): number {
  if (member?.frpEndDistance === undefined) return Number.POSITIVE_INFINITY;
  return (member.support === 'cantilever' ? member.span : member.span / 2) - member.frpEndDistance;
}

function debondingStrain(beam: Beam, thickness: number, width: number): number {
  if (beam.frp.anchored) return ANCHORED_STRAIN;
  const stiffness = beam.frp.modulus * thickestPlies(beam, thickness);
  const fctm = Math.min(tensileStrength(beam), (beam.concrete.pullOffStrength ?? Number.POSITIVE_INFINITY) / FRACTILE);
  const kb = beam.factors.kb ?? widthFactor(width, tensionFaceWidth(beam));
  const strain = crackDebondingStrain(beam.factors.crackFactor ?? factors.crackFactor.default, fctm, kb, stiffness);
  const bonded = Math.min(1, bondedLength(beam) / fullBondLength(fctm, kb, stiffness));
  return Math.min(
    ANCHORED_STRAIN,
    (strain * bonded * (2 - bonded)) / (beam.factors.gammaBond ?? factors.gammaBond.default),
  );
}

export function setLimit(beam: Beam, section: Section, thickness: number, width: number): void {
  const rupture = ruptureStrain(beam.frp) / (beam.factors.gammaF ?? frpFactor(beam));
  const debonding = debondingStrain(beam, thickness, width);
  section.frpLimit = Math.min(rupture, debonding);
  section.limitMode = debonding < rupture ? 'frp-debonding' : 'frp-rupture';
}

export function explainLimit(work: Working, { beam }: BeamSolver) {
  const form = beam.frp.form === 'strip' ? 'strips' : 'sheets laid up wet';
  work.inputOr(
    'gamma_f',
    factors.gammaF.label,
    beam.factors.gammaF,
    frpFactor(beam),
    'number',
    `For ${beam.frp.fibre} ${form}`,
  );
  work.derive('eps_fud', 'Design rupture strain', 'eps_fu/gamma_f', 'number', `${PAPER}, mechanism 2`);
  const face = beam.bending === 'hogging' && beam.section.shape === 'tee' ? 'b_fl' : 'b';
  work.inputOr(
    'k_b',
    factors.kb.label,
    beam.factors.kb,
    `max(sqrt(1.5*(2 - b_f/${face})/(1 + b_f/100)), 1)`,
    'number',
    `${PAPER}, bond model`,
  );
  explainFactor(work, beam, factors, 'gammaBond', 'gamma_fb', `${PAPER}, 4.7`);
  const tested = beam.concrete.pullOffStrength;
  if (tested !== undefined) work.input('f_po', 'Pull-off strength', tested, 'stress');
  const surface = tested === undefined ? 'f_t' : `min(f_t, f_po/${FRACTILE})`;
  work.derive(
    'f_tb',
    'Tensile strength for bond',
    surface,
    'stress',
    "No more than a pull-off test bears out: Soffit's own rule",
  );
  work.derive('K', 'FRP stiffness', stiffnessFormula(beam), 'stiffness', `${PAPER}, bond model`);
  const fullBond = work.derive(
    'l_bmax',
    'Longest useful bond',
    '0.6*sqrt(K/sqrt(f_tb*k_b))',
    'length',
    `${PAPER}, bond model`,
  );
  if (beam.frp.anchored) {
    work.inputOr('eps_fb', 'Strain allowed in anchored FRP', undefined, ANCHORED_STRAIN, 'number', `${PAPER}, 4.9`);
  } else {
    explainFactor(work, beam, factors, 'crackFactor', 'alpha_cr', `${PAPER}, mechanisms 5 and 6`);
    const short = bondedLength(beam) < fullBond;
    if (short)
      work.solved(
        'l_f',
        'Bond on each side of the greatest moment',
        bondedLength(beam),
        'length',
        "From the FRP's end distance",
      );
    const formula = `min(alpha_cr/gamma_fb*sqrt(0.6*f_tb*k_b/K)${short ? '*l_f/l_bmax*(2 - l_f/l_bmax)' : ''}, ${ANCHORED_STRAIN})`;
    work.derive(
      'eps_fb',
      'Debonding strain at a crack',
      formula,
      'number',
      `${PAPER} (4.14), (4.15), and no more than if anchored†`,
    );
  }
  return { formula: 'min(eps_fud, eps_fb)', clause: `${PAPER}, 4.6` };
}
