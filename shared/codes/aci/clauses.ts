import type { Strengthened } from '../../checks/method.ts';
import type { Cited, Materials } from '../../explain/terms.ts';
import type { Beam } from '../../model/beam.ts';
import { DEAD_ALONE, loadFactors } from '../../model/method.ts';
import type { Fibre } from '../../model/products.ts';
import type { EXPOSURES } from '../../model/request-section.ts';
import type { Term } from '../../working/terms.ts';

export const GUIDE = 'ACI 440.2R-17';

const reduction = { min: 0.3, max: 1, safety: true };

export const factors = {
  ...loadFactors(1.2, 1.6),
  deadAloneFactor: DEAD_ALONE,
  exposureFactor: { ...reduction, label: 'Environmental reduction factor' },
  psiF: { ...reduction, label: "Reduction of the FRP's share of the moment", default: 0.85 },
  phiTension: { ...reduction, label: 'Strength reduction, tension-controlled', default: 0.9 },
  phiCompression: { ...reduction, label: 'Strength reduction, compression-controlled', default: 0.65 },
  phiShear: { ...reduction, label: 'Strength reduction for shear', default: 0.75 },
  concreteShearResistance: { label: 'Shear resistance of the concrete', quantity: 'force', min: 100, max: 1e8 },
} as const;

export const CRUSHING_STRAIN = 0.003;
/** In MPa. Stronger steel counts only this much in a squash load, and needs more strain to be ductile. */
export const USUAL_STEEL = 550;

/** A tied column's greatest axial force, over its squash load. ACI 318, 22.4.2.1. */
export const AXIAL_CAP = 0.8;

/** CE. ACI 440.2R-17, table 9.4. */
const EXPOSURE_FACTORS: Record<(typeof EXPOSURES)[number], Record<Fibre, number>> = {
  interior: { carbon: 0.95, glass: 0.75, aramid: 0.85 },
  exterior: { carbon: 0.85, glass: 0.65, aramid: 0.75 },
  aggressive: { carbon: 0.85, glass: 0.5, aramid: 0.7 },
};

export function exposureFactor({ frp }: Beam, fibre = frp.fibre): number {
  if (frp.exposure === undefined) throw new RangeError('The exposure is required');
  return EXPOSURE_FACTORS[frp.exposure][fibre];
}

export interface AciBond extends Cited {
  exposure: Term;
  /** Ef·t, of plies. */
  K?: Term;
}

export type AciSection = Strengthened<Materials, AciBond>;
