import type { CrossSection } from '../../mechanics/section.ts';
import { amount, type Faults, length } from '../../working/quantity.ts';
import type { Beam, Layer } from '../beam.ts';
import { fromCompressedFace } from '../section.ts';

const MOST_STEEL = 0.25;

export function findSectionFaults({ section }: Beam, faults: Faults): void {
  const { shape, width, height, flangeWidth, flangeThickness } = section;
  if (shape === 'rectangle') {
    if (flangeWidth !== undefined)
      faults.add`section.flangeWidth: A rectangle has no flange. Set the shape to "tee", or leave this out.`;
    if (flangeThickness !== undefined)
      faults.add`section.flangeThickness: A rectangle has no flange. Set the shape to "tee", or leave this out.`;
    return;
  }
  if (flangeWidth === undefined) faults.add`section.flangeWidth: A tee needs its flange width.`;
  else if (flangeWidth < width)
    faults.add`section.flangeWidth: The flange, ${length(flangeWidth)}, is narrower than the web, ${length(width)}.`;
  if (flangeThickness === undefined) faults.add`section.flangeThickness: A tee needs its flange thickness.`;
  else if (flangeThickness >= height)
    faults.add`section.flangeThickness: The flange must be thinner than the section's height, ${length(height)}.`;
}

export function findSteelFaults(beam: Beam, section: CrossSection, faults: Faults): void {
  const { layers } = beam.steel;
  const { height, steelArea: total } = section;
  for (let i = 0; i < layers.length; i++) {
    const layer = layers[i] as Layer;
    if (layer.depth >= height)
      faults.add`steel.layers.${i}.depth: Steel at a depth of ${length(layer.depth)} is outside the section, which is ${length(height)} high.`;
    const ways =
      (layer.area === undefined ? 0 : 1) +
      (layer.ratio === undefined ? 0 : 1) +
      (layer.count === undefined && layer.diameter === undefined ? 0 : 1);
    if (ways !== 1)
      faults.add`steel.layers.${i}.area: Give a layer one of: an area, a ratio, or a count and a diameter.`;
    else if (layer.count !== undefined || layer.diameter !== undefined) findBarFaults(beam, section, layer, i, faults);
  }
  if (total > MOST_STEEL * section.outline.area)
    faults.add`steel.layers: ${amount(total, 'area')} of steel is more than a quarter of the section. Check the areas and their unit.`;
}

function findBarFaults(
  beam: Beam,
  section: CrossSection,
  { count, diameter, depth }: Layer,
  index: number,
  faults: Faults,
): void {
  if (count === undefined) faults.add`steel.layers.${index}.count: A bar diameter needs a count of bars.`;
  else if (diameter === undefined) faults.add`steel.layers.${index}.diameter: A count of bars needs their diameter.`;
  else if (depth < section.height && Math.min(depth, section.height - depth) <= diameter / 2) {
    faults.add`steel.layers.${index}.depth: Bars of ${length(diameter)} at this depth have no cover.`;
  } else if (count * diameter > (section.outline.widthAt(fromCompressedFace(beam, depth)) || section.webWidth))
    faults.add`steel.layers.${index}.count: ${count} bars of ${length(diameter)} do not fit across the section. Split them into layers.`;
}
