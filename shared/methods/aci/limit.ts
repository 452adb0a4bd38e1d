import type { Section } from '../../mechanics/section.ts';
import type { Working } from '../../working/working.ts';
import { type Beam, ruptureStrain, thickestPlies } from '../beam.ts';
import { debondingStrain } from '../defaults.ts';
import { stiffnessFormula } from '../explain/failure.ts';
import type { BeamSolver } from '../solver.ts';
import { debondingStrain2002, exposureFactor, factors, GUIDE } from './clauses.ts';

export function setLimit(beam: Beam, section: Section, thickness: number): void {
  const { frp } = beam;
  const rupture = (beam.factors.exposureFactor ?? exposureFactor(beam)) * ruptureStrain(frp);
  const stiffness = frp.modulus * thickestPlies(beam, thickness);
  let debonding = 0.7 * rupture;
  if (frp.nearSurface === undefined) {
    debonding =
      frp.debondingModel === 'aci-2002'
        ? debondingStrain2002(stiffness)
        : debondingStrain(beam.concrete.strength, stiffness);
  }
  section.frpLimit = Math.min(debonding, 0.9 * rupture);
  section.limitMode = debonding < 0.9 * rupture ? 'frp-debonding' : 'frp-rupture';
}

export function explainLimit(work: Working, { beam }: BeamSolver) {
  const { frp } = beam;
  const clause = `${GUIDE}, 10.1.1`;
  const table = `${GUIDE}, table 9.4: ${frp.fibre}, ${frp.exposure}`;
  work.inputOr('C_E', factors.exposureFactor.label, beam.factors.exposureFactor, exposureFactor(beam), 'number', table);
  work.derive('eps_fud', 'Design rupture strain', 'C_E*eps_fu', 'number', `${GUIDE}, 9.4`);
  if (frp.nearSurface) return { formula: '0.7*eps_fud', clause };
  const stiffness = work.derive('K', 'FRP stiffness', stiffnessFormula(beam), 'stiffness', clause);
  if (frp.debondingModel === 'aci-2002') {
    work.derive(
      'eps_fd',
      'Debonding strain',
      stiffness <= 180_000 ? '(1 - K/360000)/60' : '90000/K/60',
      'number',
      'ACI 440.2R-02 (9-2)',
    );
  } else
    work.derive(
      'eps_fd',
      'Debonding strain',
      '0.41*sqrt(f_c/K)',
      'number',
      `${clause}, with the SI constant for all units`,
    );
  return { formula: 'min(eps_fd, 0.9*eps_fud)', clause };
}
