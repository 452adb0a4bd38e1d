import type { Strengthened } from '../../checks/method.ts';
import type { Materials } from '../../explain/terms.ts';
import type { Beam } from '../../model/beam.ts';
import { f, givenOr, type Term } from '../../working/terms.ts';
import type { Topic } from '../../working/working.ts';

export const PAPER = 'Triantafillou';
export const CODE = 'EN 1992-1-1';

export const PARTIAL = { min: 1, max: 3, safety: true };
const share = { min: 0.1, max: 1 };

export const EN_FACTORS = {
  gammaC: { ...PARTIAL, label: 'Partial factor for concrete', default: 1.5 },
  gammaS: { ...PARTIAL, label: 'Partial factor for steel', default: 1.15 },
  alphaCc: { label: 'Peak stress over design strength', default: 0.85, min: 0.8, max: 1 },
  concreteShearResistance: { label: 'Shear resistance of the concrete', quantity: 'force', min: 100, max: 1e8 },
  curvatureDuctility: { label: 'Curvature ductility required', min: 1, max: 30 },
  psi1: { label: 'Frequent share of the live load', min: 0, max: 1 },
  psi2: { label: 'Quasi-permanent share of the live load', min: 0, max: 1 },
  creepCoefficient: { label: 'Creep coefficient', default: 2, min: 0, max: 6 },
  durationFactor: { label: 'Load duration factor for deflection', default: 0.5, min: 0, max: 1 },
  spanOverDeflection: { label: 'Span over the deflection allowed', default: 250, min: 50, max: 2000 },
  crackWidthLimit: { label: 'Crack width allowed', quantity: 'length', default: 0.3, min: 0.05, max: 1 },
  concreteStressLimit: { ...share, label: 'Concrete stress allowed in service, over its strength', default: 0.6 },
  sustainedStressLimit: {
    ...share,
    label: 'Quasi-permanent concrete stress allowed, over its strength',
    default: 0.45,
  },
  steelStressLimit: { ...share, label: 'Steel stress allowed in service, over its strength', default: 0.8 },
  frpStressLimit: { ...share, label: 'FRP stress allowed in service, over its strength' },
} as const;

/** ψ1 and ψ2. EN 1990, table A1.1. */
const LIVE_SHARES = {
  residential: { psi1: 0.5, psi2: 0.3 },
  office: { psi1: 0.5, psi2: 0.3 },
  assembly: { psi1: 0.7, psi2: 0.6 },
  shopping: { psi1: 0.7, psi2: 0.6 },
  storage: { psi1: 0.9, psi2: 0.8 },
};

/** What is on for good is also on often, so a given ψ2 raises ψ1. */
export function explainLiveShare(step: Topic, { loads, factors: own }: Beam, name: 'psi1' | 'psi2'): Term {
  const { sustained, category = 'residential' } = loads;
  const share = sustained ? 1 : Math.max(LIVE_SHARES[category][name], own.psi2 ?? 0);
  const why = sustained ? 'The live load is sustained' : `EN 1990, table A1.1: ${category}`;
  return step.number(`psi_${name.at(-1)}`, EN_FACTORS[name].label, givenOr(own[name], share), why);
}

/** Ecm. EN 1992-1-1, table 3.1. */
export function secantModulus({ concrete }: Beam): number {
  return concrete.modulus ?? 22_000 * ((concrete.strength + 8) / 10) ** 0.3;
}

/** `confidence` divides the design strengths of an existing member, under a method that has such a factor. */
export type EuroMaterials = Materials & Record<'gammaC' | 'gammaS' | 'fcd', Term> & { confidence?: Term };

export type EuroSection = Strengthened<EuroMaterials>;

/** What a steel's characteristic strength is divided by. */
export const onSteel = ({ gammaS, confidence }: Pick<EuroMaterials, 'gammaS' | 'confidence'>) =>
  confidence ? f`(${gammaS}*${confidence})` : gammaS;

export const leastEccentricity = (height: Term) => f`max(${height}/30, 20)`;
