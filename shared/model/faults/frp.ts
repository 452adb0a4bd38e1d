import type { CrossSection } from '../../mechanics/section.ts';
import { type Faults, length, phrase } from '../../working/quantity.ts';
import { type Beam, FIT } from '../beam.ts';
import type { SectionModel } from '../method.ts';
import { farthestDepth, fromCompressedFace } from '../section.ts';

const MOST_STRIPS = 500;

export function findFrpFaults(beam: Beam, section: CrossSection, method: SectionModel, faults: Faults): void {
  const { frp } = beam;
  const face = section.outline.faceWidth;
  if (frp.width !== undefined && frp.width > face * FIT)
    faults.add`frp.width: The FRP, ${length(frp.width)}, is wider than the face that it is bonded to, ${length(face)}.`;
  if (frp.thickness !== undefined && frp.thickness > section.height * FIT)
    faults.add`frp.thickness: FRP ${length(frp.thickness)} thick is thicker than the section is high. Check its unit.`;
  if (frp.strength > 0.1 * frp.modulus)
    faults.add`frp.modulus: Strength over modulus is a strain of ${frp.strength / frp.modulus}, which no FRP reaches. Check both units.`;
  if (frp.debondingModel !== undefined && !method.debondingModels.includes(frp.debondingModel)) {
    const choice =
      method.debondingModels.length > 0
        ? `takes ${method.debondingModels.join(', ')}`
        : 'has no choice of debonding model';
    faults.add`frp.debondingModel: The method ${method.id} ${choice}.`;
  }
  if (frp.stripWidth !== undefined) findStripFaults(beam, section, frp.stripWidth, faults);
  if (frp.strips !== undefined && beam.purpose === 'analysis') findCountFaults(beam, face, frp.strips, faults);
  if (frp.wrap !== undefined) {
    const web = section.height - (beam.section.flangeThickness ?? 0);
    if (beam.section.shape === 'tee' && beam.bending === 'hogging')
      faults.add`frp.wrap: A sheet on top of a flange cannot wrap the web.`;
    else if (frp.wrap.height > web) faults.add`frp.wrap.height: The wrap is higher than the web, ${length(web)}.`;
    if (frp.bothFaces) faults.add`frp.wrap: FRP on both faces cannot also be wrapped.`;
  }
  if (frp.nearSurface !== undefined) findNearSurfaceFaults(beam, face, frp.nearSurface.depth, faults);
}

function findStripFaults(beam: Beam, { webWidth, outline }: CrossSection, stripWidth: number, faults: Faults): void {
  const width = beam.frp.width ?? (beam.purpose === 'design' ? webWidth : outline.faceWidth);
  if (beam.frp.plyThickness === undefined && beam.purpose === 'design')
    faults.add`frp.plyThickness: Strips need their ply thickness as well as their width.`;
  if (stripWidth > width * FIT)
    faults.add`frp.stripWidth: A strip of ${length(stripWidth)} does not fit the ${length(width)} available.`;
  else if (beam.purpose === 'design' && width > MOST_STRIPS * stripWidth)
    faults.add`frp.stripWidth: Over ${MOST_STRIPS} strips would fit. Design a narrower band of the slab.`;
  else if (beam.frp.wrap && stripWidth * FIT < width)
    faults.add`frp.stripWidth: A wrapped sheet is one piece. Leave out the strip width.`;
}

function findCountFaults(beam: Beam, face: number, strips: number, faults: Faults): void {
  const { width, stripWidth, wrap } = beam.frp;
  if (wrap && strips > 1) faults.add`frp.strips: A wrapped sheet is one piece. Leave out the number of strips.`;
  if (stripWidth === undefined) return;
  const total = strips * stripWidth;
  const counted = phrase`${strips} strips of ${length(stripWidth)} make ${length(total)}`;
  if (width !== undefined && Math.abs(total / width - 1) > 1e-3)
    faults.add`frp.strips: ${counted}, not the FRP width of ${length(width)}.`;
  else if (total > face * FIT) faults.add`frp.strips: ${counted}, on a face of ${length(face)}.`;
}

function findNearSurfaceFaults(beam: Beam, face: number, depth: number, faults: Faults): void {
  for (const field of ['thickness', 'width', 'wrap', 'plyThickness', 'stripWidth', 'bothFaces'] as const) {
    if (beam.frp[field])
      faults.add`frp.${field}: This is for FRP bonded to the surface. Leave it out for near-surface bars.`;
  }
  const { count = 0, diameter = 0 } = beam.frp.nearSurface ?? {};
  if (beam.purpose === 'analysis' && count * diameter > face * FIT)
    faults.add`frp.nearSurface.count: ${count} bars of ${length(diameter)} cannot lie side by side in ${length(face)}.`;
  if (
    depth > beam.section.height ||
    fromCompressedFace(beam, depth) <= Math.max(farthestDepth(beam), beam.section.height / 2)
  ) {
    faults.add`frp.nearSurface.depth: Near-surface bars lie in the cover, between the tension steel and the face. The depth is from the top face.`;
  }
}
