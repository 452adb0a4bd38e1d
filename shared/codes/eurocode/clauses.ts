import type { Strengthened } from '../../checks/method.ts';
import type { Cited } from '../../explain/terms.ts';
import type { Beam } from '../../model/beam.ts';
import { loadFactors } from '../../model/method.ts';
import type { Fibre } from '../../model/products.ts';
import { EN_FACTORS, type EuroMaterials, PARTIAL } from '../../rules/en-1992/clauses.ts';
import type { Term } from '../../working/terms.ts';

export const factors = {
  ...loadFactors(1.35, 1.5),
  ...EN_FACTORS,
  gammaF: { ...PARTIAL, label: 'Partial factor for FRP' },
  gammaBond: { ...PARTIAL, label: 'Partial factor for bond', default: 1.5 },
  kb: { label: 'Width factor for bond', min: 0.5, max: 2 },
  crackFactor: { label: 'Crack factor: 2 at shear cracks, 2.5 where shear is nil', default: 2, min: 1, max: 3 },
} as const;

/** Takes the place of the debonding strain where the FRP is anchored, and so caps it too†. Triantafillou, 4.9. */
export const ANCHORED_STRAIN = 0.008;

const FRP_FACTORS: Record<Fibre, { strip: number; sheet: number }> = {
  carbon: { strip: 1.2, sheet: 1.35 },
  aramid: { strip: 1.25, sheet: 1.45 },
  glass: { strip: 1.3, sheet: 1.5 },
};

/** γf. With no form given it is the higher one, for sheets laid up wet. */
export function frpFactor({ frp }: Beam): number {
  const { strip, sheet } = FRP_FACTORS[frp.fibre];
  return frp.form === 'strip' ? strip : sheet;
}

/** The bond length past which a joint carries no more, in mm. */
export function fullBondLength(tensileStrength: number, kb: number, frpStiffness: number): number {
  return 0.6 * Math.sqrt(frpStiffness / Math.sqrt(tensileStrength * kb));
}

/** `surface` is the tensile strength for bond, and `fullBond` the longest bond that is of use. */
export type EuroBond = Cited & Record<'kb' | 'gammaBond' | 'surface' | 'fullBond', Term>;

export type BondedSection = Strengthened<EuroMaterials, EuroBond>;
