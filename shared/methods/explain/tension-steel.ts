import type { Working } from '../../working/working.ts';
import type { Subject } from '../details.ts';

export const UNDER_AXIAL_FORCE = 'Soffit does not make this check under an axial force. Make it by hand.';

/** The numbers of the layers that are deeper than `depth`. */
export function layersBelow({ solver }: Subject, depth: number): number[] {
  return solver.section.steel.flatMap((layer, index) => (layer.depth > depth ? [index + 1] : []));
}

/**
 * Defines `A_s` and `d` for the layers in the tension half. Returns why a beam's checks cannot be made, if they cannot:
 * they are for pure bending, with tension steel.
 */
export function explainTensionSteel(work: Working, subject: Subject): string | undefined {
  const layers = layersBelow(subject, subject.solver.section.height / 2);
  if (subject.beam.loads.axialForce) return UNDER_AXIAL_FORCE;
  if (layers.length === 0) return 'Needs steel in the tension half of the section. Depths are from the top face.';
  const moment = layers.map((i) => `A_s${i}*d_${i}`).join(' + ');
  work.topic('Tension steel');
  work.derive('A_s', 'Area of the tension steel', layers.map((i) => `A_s${i}`).join(' + '), 'area', 'Geometry');
  work.derive('d', 'Effective depth', layers.length === 1 ? `d_${layers[0]}` : `(${moment})/A_s`, 'length', 'Geometry');
  return undefined;
}
