import { amount, type Fault, phrase } from '../../working/quantity.ts';
import { type Beam, type Layer, layerArea } from '../beam.ts';
import { add, length } from './add.ts';

const MOST_STEEL = 0.25;

export function findSectionFaults({ section }: Beam, faults: Fault[]): void {
  const { shape, width, height, flangeWidth, flangeThickness } = section;
  if (shape === 'rectangle') {
    if (flangeWidth !== undefined)
      add(faults, 'section.flangeWidth', 'A rectangle has no flange. Set the shape to "tee", or leave this out.');
    if (flangeThickness !== undefined)
      add(faults, 'section.flangeThickness', 'A rectangle has no flange. Set the shape to "tee", or leave this out.');
    return;
  }
  if (flangeWidth === undefined) add(faults, 'section.flangeWidth', 'A tee needs its flange width.');
  else if (flangeWidth < width)
    add(
      faults,
      'section.flangeWidth',
      phrase`The flange, ${length(flangeWidth)}, is narrower than the web, ${length(width)}.`,
    );
  if (flangeThickness === undefined) add(faults, 'section.flangeThickness', 'A tee needs its flange thickness.');
  else if (flangeThickness >= height)
    add(
      faults,
      'section.flangeThickness',
      phrase`The flange must be thinner than the section's height, ${length(height)}.`,
    );
}

export function findSteelFaults(beam: Beam, faults: Fault[]): void {
  const { layers } = beam.steel;
  const { width, height, flangeWidth = width, flangeThickness = 0 } = beam.section;
  let total = 0;
  for (let i = 0; i < layers.length; i++) {
    const layer = layers[i] as Layer;
    if (layer.depth >= height) {
      add(
        faults,
        `steel.layers.${i}.depth`,
        phrase`Steel at a depth of ${length(layer.depth)} is outside the section, which is ${length(height)} high.`,
      );
    }
    const ways =
      (layer.area === undefined ? 0 : 1) +
      (layer.ratio === undefined ? 0 : 1) +
      (layer.count === undefined && layer.diameter === undefined ? 0 : 1);
    if (ways !== 1)
      add(faults, `steel.layers.${i}.area`, 'Give a layer one of: an area, a ratio, or a count and a diameter.');
    else if (layer.count !== undefined || layer.diameter !== undefined) findBarFaults(beam, layer, i, faults);
    total += layerArea(beam, layer);
  }
  if (total > MOST_STEEL * (width * height + (flangeWidth - width) * flangeThickness)) {
    add(
      faults,
      'steel.layers',
      phrase`${amount(total, 'area')} of steel is more than a quarter of the section. Check the areas and their unit.`,
    );
  }
}

function findBarFaults({ section }: Beam, { count, diameter, depth }: Layer, index: number, faults: Fault[]): void {
  if (count === undefined) add(faults, `steel.layers.${index}.count`, 'A bar diameter needs a count of bars.');
  else if (diameter === undefined)
    add(faults, `steel.layers.${index}.diameter`, 'A count of bars needs their diameter.');
  else if (depth < section.height && Math.min(depth, section.height - depth) <= diameter / 2) {
    add(faults, `steel.layers.${index}.depth`, phrase`Bars of ${length(diameter)} at this depth have no cover.`);
  } else if (
    count * diameter >
    (depth <= (section.flangeThickness ?? 0) ? (section.flangeWidth ?? 0) : section.width)
  ) {
    add(
      faults,
      `steel.layers.${index}.count`,
      phrase`${amount(count)} bars of ${length(diameter)} do not fit across the section. Split them into layers.`,
    );
  }
}
