import { amount, type Fault, phrase } from '../../working/quantity.ts';
import { type Beam, FIT, farthestDepth, fromCompressedFace, tensionFaceWidth } from '../beam.ts';
import type { Method } from '../method.ts';
import { add, length } from './add.ts';

const MOST_STRIPS = 500;

export function findFrpFaults(beam: Beam, method: Method, faults: Fault[]): void {
  const { frp, section } = beam;
  if (frp.width !== undefined && frp.width > tensionFaceWidth(beam) * FIT) {
    add(
      faults,
      'frp.width',
      phrase`The FRP, ${length(frp.width)}, is wider than the face that it is bonded to, ${length(tensionFaceWidth(beam))}.`,
    );
  }
  if (frp.thickness !== undefined && frp.thickness > section.height * FIT) {
    add(
      faults,
      'frp.thickness',
      phrase`FRP ${length(frp.thickness)} thick is thicker than the section is high. Check its unit.`,
    );
  }
  if (frp.strength > 0.1 * frp.modulus) {
    add(
      faults,
      'frp.modulus',
      phrase`Strength over modulus is a strain of ${amount(frp.strength / frp.modulus)}, which no FRP reaches. Check both units.`,
    );
  }
  if (frp.debondingModel !== undefined && !method.debondingModels.includes(frp.debondingModel)) {
    const choice =
      method.debondingModels.length > 0
        ? `takes ${method.debondingModels.join(', ')}`
        : 'has no choice of debonding model';
    add(faults, 'frp.debondingModel', `The method ${method.id} ${choice}.`);
  }
  if (frp.stripWidth !== undefined) findStripFaults(beam, frp.stripWidth, faults);
  if (frp.strips !== undefined && beam.purpose === 'analysis') findCountFaults(beam, frp.strips, faults);
  if (frp.wrap !== undefined) {
    const web = section.height - (section.flangeThickness ?? 0);
    if (section.shape === 'tee' && beam.bending === 'hogging')
      add(faults, 'frp.wrap', 'A sheet on top of a flange cannot wrap the web.');
    else if (frp.wrap.height > web)
      add(faults, 'frp.wrap.height', phrase`The wrap is higher than the web, ${length(web)}.`);
    if (frp.bothFaces) add(faults, 'frp.wrap', 'FRP on both faces cannot also be wrapped.');
  }
  if (frp.nearSurface !== undefined) findNearSurfaceFaults(beam, frp.nearSurface.depth, faults);
}

function findStripFaults(beam: Beam, stripWidth: number, faults: Fault[]): void {
  const width = beam.frp.width ?? (beam.purpose === 'design' ? beam.section.width : tensionFaceWidth(beam));
  if (beam.frp.plyThickness === undefined && beam.purpose === 'design')
    add(faults, 'frp.plyThickness', 'Strips need their ply thickness as well as their width.');
  if (stripWidth > width * FIT)
    add(
      faults,
      'frp.stripWidth',
      phrase`A strip of ${length(stripWidth)} does not fit the ${length(width)} available.`,
    );
  else if (beam.purpose === 'design' && width > MOST_STRIPS * stripWidth)
    add(faults, 'frp.stripWidth', `Over ${MOST_STRIPS} strips would fit. Design a narrower band of the slab.`);
  else if (beam.frp.wrap && stripWidth * FIT < width)
    add(faults, 'frp.stripWidth', 'A wrapped sheet is one piece. Leave out the strip width.');
}

function findCountFaults(beam: Beam, strips: number, faults: Fault[]): void {
  const { width, stripWidth, wrap } = beam.frp;
  if (wrap && strips > 1) add(faults, 'frp.strips', 'A wrapped sheet is one piece. Leave out the number of strips.');
  if (stripWidth === undefined) return;
  const total = strips * stripWidth;
  const counted = phrase`${amount(strips)} strips of ${length(stripWidth)} make ${length(total)}`;
  if (width !== undefined && Math.abs(total / width - 1) > 1e-3)
    add(faults, 'frp.strips', [...counted, ...phrase`, not the FRP width of ${length(width)}.`]);
  else if (total > tensionFaceWidth(beam) * FIT)
    add(faults, 'frp.strips', [...counted, ...phrase`, on a face of ${length(tensionFaceWidth(beam))}.`]);
}

function findNearSurfaceFaults(beam: Beam, depth: number, faults: Fault[]): void {
  for (const field of ['thickness', 'width', 'wrap', 'plyThickness', 'stripWidth', 'bothFaces'] as const) {
    if (beam.frp[field])
      add(faults, `frp.${field}`, 'This is for FRP bonded to the surface. Leave it out for near-surface bars.');
  }
  const { count = 0, diameter = 0 } = beam.frp.nearSurface ?? {};
  if (beam.purpose === 'analysis' && count * diameter > tensionFaceWidth(beam) * FIT) {
    const message = phrase`${amount(count)} bars of ${length(diameter)} cannot lie side by side in ${length(tensionFaceWidth(beam))}.`;
    add(faults, 'frp.nearSurface.count', message);
  }
  if (
    depth > beam.section.height ||
    fromCompressedFace(beam, depth) <= Math.max(farthestDepth(beam), beam.section.height / 2)
  ) {
    add(
      faults,
      'frp.nearSurface.depth',
      'Near-surface bars lie in the cover, between the tension steel and the face. The depth is from the top face.',
    );
  }
}
