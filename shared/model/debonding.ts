import { f, type Term } from '../working/terms.ts';
import type { Beam } from './beam.ts';

// Rules for the strain at which FRP debonds at a crack, which more than one method uses. Stiffness is Ef·t, in N/mm.

/** ACI 440.2R-17, 10.1.1. */
export function debondingStrain(concreteStrength: number, frpStiffness: number): number {
  return 0.41 * Math.sqrt(concreteStrength / frpStiffness);
}

/** κm·εfu of ACI 440.2R-02, (9-2), before its cap of 0.9·εfu. */
export function debondingStrain2002(frpStiffness: number): number {
  return (frpStiffness <= 180_000 ? 1 - frpStiffness / 360_000 : 90_000 / frpStiffness) / 60;
}

export const debondingFormula2002 = (K: Term) => (K.value <= 180_000 ? f`(1 - ${K}/360000)/60` : f`90000/${K}/60`);

/** fctm. EN 1992-1-1, table 3.1. */
export function tensileStrength({ concrete }: Beam): number {
  return concrete.tensileStrength ?? 0.3 * Math.cbrt(concrete.strength * concrete.strength);
}

/** Triantafillou's kb, for FRP of a total width on a face. Both are in mm. */
export function widthFactor(frpWidth: number, faceWidth: number): number {
  return Math.max(1, Math.sqrt((1.5 * (2 - frpWidth / faceWidth)) / (1 + frpWidth / 100)));
}

export const widthFactorFormula = (bf: Term, face: Term) => f`max(sqrt(1.5*(2 - ${bf}/${face})/(1 + ${bf}/100)), 1)`;

/** Before the factor for bond. Triantafillou (4.14a), (4.15a). */
export function crackDebondingStrain(crackFactor: number, fctm: number, kb: number, frpStiffness: number): number {
  return crackFactor * Math.sqrt((0.6 * fctm * kb) / frpStiffness);
}
