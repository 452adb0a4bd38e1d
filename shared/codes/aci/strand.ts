import type { Cited, LayerTerms } from '../../explain/terms.ts';
import type { Section } from '../../mechanics/section.ts';
import type { SteelLayer } from '../../mechanics/steel.ts';
import { f, greatest, type Term } from '../../working/terms.ts';
import { GUIDE } from './clauses.ts';

/** In MPa. */
export const STRAND_MODULUS = 196_500;
/** From memory†. */
export const BREAKING_STRAIN = 0.035;
/** φ rises between these total strains in the strand†. ACI 440.2R-17, 10.3.1.3. */
export const STRAND_STRAINS = { brittle: 0.01, ductile: 0.013 };

/** Straight up to the knee, then `strength − 0.276/(ε − shift)`. ACI 440.2R-17, 10.3.1.6. */
const STRANDS = [
  { strength: 1860, knee: 0.0086, shift: 0.007 },
  { strength: 1720, knee: 0.0076, shift: 0.0064 },
].map((strand) => {
  const { strength, knee, shift } = strand;
  // The guide's curve drops a little at the knee, so the stress is held level there.
  const curve = (strain: number, layer: SteelLayer) => {
    const past = strength - 0.276 / (Math.min(Math.max(strain, knee), BREAKING_STRAIN) - shift);
    return Math.min(layer.modulus * strain, Math.max(STRAND_MODULUS * knee, past), layer.strength);
  };
  return { ...strand, curve };
});

/** Strand within 1 % of one of the guide's strengths takes its curve. Any other is level at yield: Soffit's own rule. */
const strandOf = (fpu: number) => STRANDS.find(({ strength }) => Math.abs(fpu / strength - 1) <= 0.01);

export function setStrands({ layers }: Section): void {
  for (const layer of layers) {
    if (layer.prestress === 0) continue;
    layer.curve = strandOf(layer.strength)?.curve;
    layer.breakingStrain = BREAKING_STRAIN;
  }
}

export function strandStress({ tendon, E }: LayerTerms, strain: Term): Cited | undefined {
  const strand = tendon && strandOf(tendon.strength.value);
  if (!strand) return undefined;
  const { strength, knee, shift } = strand;
  const held = strain.value > BREAKING_STRAIN ? f`min(${strain}, ${BREAKING_STRAIN})` : strain;
  const past = strain.value > knee ? [f`${strength} - 0.276/(${held} - ${shift})`] : [];
  const formula = f`min(${E}*${strain}, ${greatest([f`${STRAND_MODULUS}*${knee}`, ...past])}, ${tendon.strength})`;
  return { formula, clause: `${GUIDE}, 10.3.1.6` };
}
