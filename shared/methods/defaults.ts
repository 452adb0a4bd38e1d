import type { Working } from '../working/working.ts';
import type { Beam } from './beam.ts';

/** ACI 318-19, 19.2.2.1: every method's default unless its code has another. */
export function concreteModulus({ concrete }: Beam): number {
  return concrete.modulus ?? 4700 * Math.sqrt(concrete.strength);
}

/** The modulus of rupture. ACI 318-19, 19.2.3.1. */
export function crackingStress({ concrete }: Beam): number {
  return concrete.tensileStrength ?? 0.62 * Math.sqrt(concrete.strength);
}

export function explainElasticConcrete(work: Working, { concrete }: Beam): void {
  work.inputOr('E_c', 'Concrete modulus', concrete.modulus, '4700*sqrt(f_c)', 'stress', 'ACI 318, 19.2.2.1');
  work.inputOr('f_t', 'Cracking stress', concrete.tensileStrength, '0.62*sqrt(f_c)', 'stress', 'ACI 318, 19.2.3.1');
}

/** Strain at which bonded FRP debonds at a crack. ACI 440.2R-17, 10.1.1. Stiffness is Ef·t, in N/mm. */
export function debondingStrain(concreteStrength: number, frpStiffness: number): number {
  return 0.41 * Math.sqrt(concreteStrength / frpStiffness);
}

/** β1, the depth of the rectangular stress block over the neutral axis depth. ACI 318, 22.2.2.4.3. */
export function blockDepthRatio(concreteStrength: number): number {
  return Math.min(0.85, Math.max(0.65, 0.85 - (0.05 * (concreteStrength - 28)) / 7));
}
