import type { Section } from '../../mechanics/section.ts';
import type { Working } from '../../working/working.ts';
import { debondingStrain2002 } from '../aci/clauses.ts';
import { type Beam, type DebondingModel, ruptureStrain, tensionFaceWidth, thickestPlies } from '../beam.ts';
import { debondingStrain } from '../defaults.ts';
import { crackDebondingStrain, tensileStrength, widthFactor } from '../eurocode/clauses.ts';
import { stiffnessFormula } from '../explain/failure.ts';
import { FITTED } from './fitted.ts';

export type Constants = Pick<typeof FITTED, 'factor' | 'exponent' | 'ranges'>;

export interface DebondingRule {
  source: string;
  /** The strain at which FRP of stiffness Ef·t and this width debonds at a crack, with no safety factor. */
  strain(beam: Beam, section: Section, stiffness: number, width: number): number;
  /** The same as a formula. It may add the steps that the formula needs. */
  explain(work: Working, beam: Beam, section: Section): string;
}

/** The farthest layer, and any other in the half of the section that is in tension. */
function inTension(section: Section, depth: number): boolean {
  return depth === section.steelDepth || depth > section.height / 2;
}

/** The tension steel's area over the FRP's width, in mm. */
export function steelPerWidth(section: Section, width: number): number {
  let area = 0;
  for (let i = 0; i < section.layerCount; i++) {
    const layer = section.layer(i);
    if (inTension(section, layer.depth)) area += layer.area;
  }
  return area / width;
}

/**
 * √(√f'c/K) is what fracture mechanics gives for one joint in a pull test. In a beam the steel holds the crack
 * closed, so the more of it there is for each mm of FRP, the later the FRP lets go.
 */
export function soffitStrain(
  concreteStrength: number,
  stiffness: number,
  steel: number,
  { factor, exponent, ranges }: Constants = FITTED,
): number {
  const { least, most } = ranges.steelPerWidth;
  return (
    factor * Math.sqrt(Math.sqrt(concreteStrength) / stiffness) * Math.max(least, Math.min(most, steel)) ** exponent
  );
}

/** The symbol of the face that the FRP is bonded to. */
export function faceSymbol({ bending, section }: Beam): string {
  return bending === 'hogging' && section.shape === 'tee' ? 'b_fl' : 'b';
}

const OWN = "Soffit's model, fitted to laboratory beams";
const ACI_CAP = 0.9;

export const DEBONDING_RULES: Record<Exclude<DebondingModel, 'none'>, DebondingRule> = {
  soffit: {
    source: OWN,
    strain: (beam, section, stiffness, width) =>
      soffitStrain(beam.concrete.strength, stiffness, steelPerWidth(section, width)),
    explain(work, _, section) {
      const { least, most } = FITTED.ranges.steelPerWidth;
      const areas = section.steel.flatMap(({ depth }, i) => (inTension(section, depth) ? `A_s${i + 1}` : []));
      const held = `max(${least}, min(${most}, (${areas.join(' + ') || '0'})/b_f))`;
      work.derive('t_s', 'Tension steel over the width of FRP, held to the range tested', held, 'length', OWN);
      return `${FITTED.factor}*sqrt(sqrt(f_c)/K_f)*t_s^${FITTED.exponent}`;
    },
  },
  'aci-2017': {
    source: 'ACI 440.2R-17, 10.1.1',
    strain: ({ concrete, frp }, _, stiffness) =>
      Math.min(debondingStrain(concrete.strength, stiffness), ACI_CAP * ruptureStrain(frp)),
    explain: () => `min(0.41*sqrt(f_c/K_f), ${ACI_CAP}*eps_fu)`,
  },
  'aci-2002': {
    source: 'ACI 440.2R-02, (9-2)',
    strain: ({ frp }, _, stiffness) => Math.min(debondingStrain2002(stiffness), ACI_CAP * ruptureStrain(frp)),
    explain: (work) => `min(${work.value('K_f') <= 180_000 ? '(1 - K_f/360000)' : '90000/K_f'}/60, ${ACI_CAP}*eps_fu)`,
  },
  triantafillou: {
    source: 'Triantafillou (4.14a), with no factor for bond',
    strain: (beam, _, stiffness, width) =>
      crackDebondingStrain(2.5, tensileStrength(beam), widthFactor(width, tensionFaceWidth(beam)), stiffness),
    explain(work, beam) {
      const given = beam.concrete.tensileStrength;
      work.inputOr('f_ctm', 'Mean tensile strength', given, '0.3*f_c^(2/3)', 'stress', 'EN 1992-1-1, table 3.1');
      const factor = `max(1, sqrt(1.5*(2 - b_f/${faceSymbol(beam)})/(1 + b_f/100)))`;
      work.derive('k_b', 'Width factor for bond', factor, 'number', 'Triantafillou');
      return '2.5*sqrt(0.6*f_ctm*k_b/K_f)';
    },
  },
  'said-wu': {
    source: 'Said and Wu (2008)',
    strain: ({ concrete }, _, stiffness) => (0.23 * concrete.strength ** 0.2) / stiffness ** 0.35,
    explain: () => '0.23*f_c^0.2/K_f^0.35',
  },
  'teng-2003': {
    source: 'Teng et al. (2003), a design value',
    strain(beam, _, stiffness, width) {
      const r = width / tensionFaceWidth(beam);
      return 0.48 * Math.sqrt((((2 - r) / (1 + r)) * Math.sqrt(beam.concrete.strength)) / stiffness);
    },
    explain(_, beam) {
      const r = `b_f/${faceSymbol(beam)}`;
      return `0.48*sqrt((2 - ${r})/(1 + ${r}))*sqrt(sqrt(f_c)/K_f)`;
    },
  },
};

export function debondingModel({ frp }: Beam): DebondingModel {
  return frp.debondingModel ?? 'soffit';
}

/** Endless with full bond, or with no FRP. */
export function crackStrain(beam: Beam, section: Section, thickness: number, width: number): number {
  const model = debondingModel(beam);
  if (model === 'none') return Number.POSITIVE_INFINITY;
  return DEBONDING_RULES[model].strain(beam, section, beam.frp.modulus * thickestPlies(beam, thickness), width);
}

/** Defines `K_f`, and `eps_db` unless the bond is full. Says whether it did. */
export function explainCrackStrain(work: Working, beam: Beam, section: Section): boolean {
  const model = debondingModel(beam);
  work.derive('K_f', 'FRP stiffness', stiffnessFormula(beam), 'stiffness', 'The FRP is linear');
  if (model === 'none') return false;
  const rule = DEBONDING_RULES[model];
  const strain = crackStrain(beam, section, work.value('t_f'), work.value('b_f'));
  const formula = rule.explain(work, beam, section);
  work.confirm('eps_db', 'Strain at which the FRP debonds at a crack', formula, strain, 'number', rule.source);
  return true;
}
