import type { Strengthened } from '../../checks/method.ts';
import type { Cited } from '../../explain/terms.ts';
import { loadFactors } from '../../model/method.ts';
import { EN_FACTORS, type EuroMaterials, PARTIAL } from '../../rules/en-1992/clauses.ts';
import { EXPOSURE_FACTOR } from '../../rules/exposure.ts';
import type { Term } from '../../working/terms.ts';

export const factors = {
  ...loadFactors(1.3, 1.5),
  ...EN_FACTORS,
  confidenceFactor: { label: 'Confidence factor', default: 1, min: 1, max: 2, safety: true },
  exposureFactor: EXPOSURE_FACTOR,
  gammaF: { ...PARTIAL, label: 'Partial factor for FRP', default: 1.1 },
  gammaBond: { ...PARTIAL, label: 'Partial factor for bond', default: 1.2 },
  gammaWrap: { ...PARTIAL, label: "Partial factor on the wraps' share", default: 1.2 },
  loadSpreadFactor: { label: 'Factor for the spread of the load', min: 1, max: 1.25 },
} as const;

/** `endStress` is ffdd, which needs the length `fullBond`. */
export type CnrBond = Cited & Record<'exposure' | 'endStress' | 'fullBond', Term>;

export type CnrSection = Strengthened<EuroMaterials, CnrBond>;
