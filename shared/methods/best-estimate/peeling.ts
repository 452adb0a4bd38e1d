import type { Section } from '../../mechanics/section.ts';
import type { Working } from '../../working/working.ts';
import { type Beam, fromCompressedFace, type Layer, layerArea, tensionFaceWidth } from '../beam.ts';
import { faceSymbol } from './debonding.ts';
import { shearSpan } from './shear-span.ts';

export const TOOTH_MODEL = 'Concrete tooth model, after Raoof and Zhang';
/** Cylinder over cube strength. */
const CYLINDER_RATIO = 0.8;
/** The cover's tensile strength and the bars' bond strength, over the root of the cube strength. */
const TENSILE = 0.36;
const BOND = 0.28;

function isOutermost(beam: Beam, section: Section, layer: Layer): boolean {
  return fromCompressedFace(beam, layer.depth) === section.steelDepth && layerArea(beam, layer) > 0;
}

/** Why cover peeling cannot be checked, if it cannot. */
export function peelingLacks(beam: Beam, section: Section): string | undefined {
  if (beam.frp.anchored) return 'The anchors are taken to hold the ends of the FRP. Check their own strength by test.';
  if (beam.member === undefined) return 'It needs a member, with its FRP end distance.';
  if (beam.member.frpEndDistance === undefined) return "It needs the member's FRP end distance.";
  if (section.layerCount === 0) return 'It needs tension steel.';
  for (const layer of beam.steel.layers) {
    if (layer.diameter === undefined && isOutermost(beam, section, layer))
      return 'It needs the tension bars as a count and a diameter.';
  }
  return undefined;
}

/**
 * The FRP's strain at the greatest moment when the cover peels from its end: the cover between two cracks is a
 * cantilever, which the FRP's pull snaps. Endless where it cannot be checked.
 */
export function peelingStrain(beam: Beam, section: Section, thickness: number, width: number): number {
  const { member } = beam;
  if (member === undefined || peelingLacks(beam, section) !== undefined) return Number.POSITIVE_INFINITY;
  let perimeter = 0;
  let thickest = 0;
  for (const layer of beam.steel.layers) {
    if (!isOutermost(beam, section, layer)) continue;
    perimeter += Math.PI * (layer.count ?? 0) * (layer.diameter ?? 0);
    thickest = Math.max(thickest, layer.diameter ?? 0);
  }
  const face = tensionFaceWidth(beam);
  const toBars = section.height - section.steelDepth;
  const tensile = TENSILE * Math.sqrt(beam.concrete.strength / CYLINDER_RATIO);
  const spacing = (4 * toBars * face * TENSILE) / (BOND * (perimeter + width));
  const length = shearSpan(member) - (member.frpEndDistance ?? 0);
  const cover = toBars - thickest / 2;
  if (thickness === 0) return Number.POSITIVE_INFINITY;
  return (length * tensile * spacing * face) / (6 * cover * width * thickness * beam.frp.modulus);
}

/** Defines `eps_peel`, where peeling can be checked. Says whether it did. */
export function explainPeeling(work: Working, beam: Beam, section: Section): boolean {
  const { member } = beam;
  if (member === undefined || peelingLacks(beam, section) !== undefined) return false;
  const layers = beam.steel.layers.filter((layer) => layerArea(beam, layer) > 0);
  const outer = layers.flatMap((layer, i) => (isOutermost(beam, section, layer) ? i + 1 : []));
  const diameters = outer.map((i) => `D_${i}`).join(', ');
  const face = faceSymbol(beam);
  const derive = (symbol: string, title: string, formula: string, quantity: 'length' | 'stress' = 'length') =>
    work.derive(symbol, title, formula, quantity, TOOTH_MODEL);

  work.input('a_end', 'FRP end distance', member.frpEndDistance ?? 0, 'length');
  work.solved('a_max', 'From the support or tip to the greatest moment', shearSpan(member), 'length', 'Statics');
  derive('L_p', 'Length of FRP in the shear span', 'a_max - a_end');
  derive('f_ct', "The cover's tensile strength", `${TENSILE}*sqrt(f_c/${CYLINDER_RATIO})`, 'stress');
  derive('u_b', "The bars' bond strength", `${BOND}*sqrt(f_c/${CYLINDER_RATIO})`, 'stress');
  derive('h_1', 'From the face to the centre of the bars', `h - d_${outer[0]}`);
  derive('h_cover', 'Clear cover', `h_1 - ${outer.length > 1 ? `max(${diameters})` : diameters}/2`);
  derive('O_s', 'Perimeter of the bars', outer.map((i) => `n_${i}*pi*D_${i}`).join(' + '));
  derive('s_cr', 'Crack spacing: twice the least', `4*h_1*${face}*f_ct/(u_b*(O_s + b_f))`);
  const strain = peelingStrain(beam, section, work.value('t_f'), work.value('b_f'));
  const formula = `L_p*f_ct*s_cr*${face}/(6*h_cover*b_f*t_f*E_f)`;
  work.confirm('eps_peel', 'FRP strain at which the cover peels', formula, strain, 'number', TOOTH_MODEL);
  return true;
}
