import type { Section } from '../mechanics/section.ts';
import { type Beam, FIT, type Layer } from './beam.ts';

/** A depth from the top face, as a depth from the compressed face, or back. */
export function fromCompressedFace(beam: Beam, depth: number): number {
  return beam.bending === 'hogging' ? beam.section.height - depth : depth;
}

/** From the compressed face to the layer farthest from it. */
export function farthestDepth(beam: Beam): number {
  let farthest = 0;
  for (const layer of beam.steel.layers) farthest = Math.max(farthest, fromCompressedFace(beam, layer.depth));
  return farthest;
}

export function layerArea(beam: Beam, layer: Layer): number {
  if (layer.area !== undefined) return layer.area;
  if (layer.ratio !== undefined) return layer.ratio * beam.section.width * farthestDepth(beam);
  return ((layer.count ?? 0) * Math.PI * (layer.diameter ?? 0) ** 2) / 4;
}

/** A rectangle at least four times as wide as it is high. */
export function isSlab({ section }: Beam): boolean {
  return section.shape === 'rectangle' && section.width * FIT >= 4 * section.height;
}

/** Draws the concrete, the steel and the place of the FRP. The shape must have no faults. */
export function drawSection(beam: Beam, section: Section): void {
  const { width, height, flangeWidth, flangeThickness = 0 } = beam.section;
  if (flangeWidth !== undefined) section.outline.add(flangeThickness, flangeWidth);
  section.outline.add(height - flangeThickness, width);
  section.outline.close(height, beam.bending === 'hogging');
  section.webWidth = width;
  for (const layer of beam.steel.layers)
    section.addSteel(
      layerArea(beam, layer),
      fromCompressedFace(beam, layer.depth),
      layer.count ?? 0,
      layer.diameter ?? 0,
    );
  section.closeSteel();
  const { nearSurface, wrap, bothFaces } = beam.frp;
  section.frpDepth = nearSurface === undefined ? height : fromCompressedFace(beam, nearSurface.depth);
  section.wrapHeight = wrap === undefined ? 0 : wrap.height;
  section.frpOnBothFaces = bothFaces === true;
}
