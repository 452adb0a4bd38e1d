import { amount, type Fault, type Phrase, phrase } from '../working/quantity.ts';
import { hasLoads, hasMemberLoads } from './actions.ts';
import {
  type Beam,
  farthestDepth,
  fromCompressedFace,
  frpThickness,
  frpWidth,
  type Layer,
  layerArea,
  type Member,
  tensionFaceWidth,
} from './beam.ts';
import type { Method } from './method.ts';
import type { BeamSolver } from './solver.ts';

export type Purpose = 'design' | 'analysis';

const length = (value: number) => amount(value, 'length');
/** Widths that came through a change of units may differ by rounding. */
export const FIT = 1 + 1e-9;
const MOST_STEEL = 0.25;
const MOST_STRIPS = 500;
const HOPELESS_STRAIN = 0.05;

function add(faults: Fault[], path: string, message: string | Phrase): void {
  faults.push({ path, message: typeof message === 'string' ? [message] : message });
}

/** Adds what is impossible or contradictory among fields that are each in range. It allocates nothing on a sound beam. */
export function findFaults(beam: Beam, method: Method, purpose: Purpose, faults: Fault[]): void {
  findSectionFaults(beam, faults);
  findSteelFaults(beam, faults);
  findFrpFaults(beam, method, faults);
  findDemandFaults(beam, purpose, faults);
  if (beam.member !== undefined) findMemberFaults(beam, beam.member, faults);
  if (beam.shear !== undefined) findShearFaults(beam, faults);
  method.findFaults(beam, faults);
}

/** Adds what shows only once a beam is loaded into a solver. */
export function findInitialFaults(solver: BeamSolver, faults: Fault[]): void {
  const { beam, initialSteelStress } = solver;
  if (initialSteelStress <= beam.steel.yieldStrength) return;
  if (beam.loads.initialMoment === undefined) {
    // A dead moment that is only assumed to act while bonding fails a check instead, so that the other checks still show.
    if (solver.section.initialStrain < HOPELESS_STRAIN) return;
    add(
      faults,
      hasMemberLoads(beam.member) ? 'member.deadLoad' : 'loads.deadMoment',
      'The dead load is many times what the section carries. Check its unit, and the steel.',
    );
    return;
  }
  if (solver.section.layerCount === 0) {
    add(
      faults,
      'loads.initialMoment',
      'The initial moment cracks a section that has no steel. Prop the beam while bonding.',
    );
    return;
  }
  const most = amount((solver.initialMoment * beam.steel.yieldStrength) / initialSteelStress, 'moment');
  add(
    faults,
    'loads.initialMoment',
    phrase`The initial moment yields the steel, which happens at ${most}. Unload or prop the beam while bonding.`,
  );
}

export function axialForceFault(beam: Beam): Fault {
  const force = amount(beam.loads.axialForce ?? 0, 'force');
  const message = phrase`An axial force of ${force} leaves this section no capacity in bending. Its interaction diagram shows the range that it carries.`;
  return { path: 'loads.axialForce', message };
}

function findSectionFaults({ section }: Beam, faults: Fault[]): void {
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

function findSteelFaults(beam: Beam, faults: Fault[]): void {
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

function findFrpFaults(beam: Beam, method: Method, faults: Fault[]): void {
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
  const width = beam.frp.width ?? beam.section.width;
  if (beam.frp.plyThickness === undefined)
    add(faults, 'frp.plyThickness', 'Strips need their ply thickness as well as their width.');
  if (stripWidth > width * FIT)
    add(
      faults,
      'frp.stripWidth',
      phrase`A strip of ${length(stripWidth)} does not fit the ${length(width)} available.`,
    );
  else if (width > MOST_STRIPS * stripWidth)
    add(faults, 'frp.stripWidth', `Over ${MOST_STRIPS} strips would fit. Design a narrower band of the slab.`);
  else if (beam.frp.wrap && stripWidth * FIT < frpWidth(beam))
    add(faults, 'frp.stripWidth', 'A wrapped sheet is one piece. Leave out the strip width.');
}

function findNearSurfaceFaults(beam: Beam, depth: number, faults: Fault[]): void {
  for (const field of ['thickness', 'width', 'wrap', 'plyThickness', 'stripWidth', 'bothFaces'] as const) {
    if (beam.frp[field])
      add(faults, `frp.${field}`, 'This is for FRP bonded to the surface. Leave it out for near-surface bars.');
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

function findDemandFaults(beam: Beam, purpose: Purpose, faults: Fault[]): void {
  const { loads, target } = beam;
  if (loads.initialMoment !== undefined && loads.initialStrain !== undefined) {
    add(faults, 'loads.initialStrain', 'Give the initial moment or the initial strain, not both.');
  }
  if (target !== undefined) {
    if ((target.moment === undefined) === (target.ratio === undefined))
      add(faults, 'target', 'Give the target a moment or a ratio: one of the two.');
    else if (target.over !== undefined && target.ratio === undefined)
      add(faults, 'target.over', 'This says what a ratio is of. Leave it out with a moment.');
  }
  if (purpose === 'design') {
    if (target === undefined && !hasLoads(beam))
      add(faults, 'target', 'A design needs a target, or dead and live loads.');
    if (loads.axialForce)
      add(
        faults,
        'loads.axialForce',
        'Design is for bending alone. Analyse a trial thickness under the axial force instead.',
      );
    if (!hasSteel(beam))
      add(
        faults,
        'steel.layers',
        'A design needs tension steel that can yield. A section with none can only be analysed.',
      );
    return;
  }
  const thickness = frpThickness(beam);
  if (thickness === undefined) {
    if (beam.frp.nearSurface) add(faults, 'frp.nearSurface.count', 'An analysis needs the number of bars.');
    else
      add(faults, 'frp.thickness', 'An analysis needs the total thickness of the FRP. Enter 0 for the bare section.');
  } else if (thickness === 0 && !hasSteel(beam) && !((loads.axialForce ?? 0) > 0)) {
    add(faults, 'steel.layers', 'With no steel and no FRP, nothing carries tension.');
  }
}

function hasSteel(beam: Beam): boolean {
  for (const layer of beam.steel.layers) if (layer.area !== 0 && layer.ratio !== 0 && layer.count !== 0) return true;
  return false;
}

function findMemberFaults(beam: Beam, member: Member, faults: Fault[]): void {
  const { span, loading, frpEndDistance } = member;
  const cantilever = member.support === 'cantilever';
  if (hasMemberLoads(member) && (beam.loads.deadMoment !== undefined || beam.loads.liveMoment !== undefined)) {
    const path = beam.loads.deadMoment === undefined ? 'loads.liveMoment' : 'loads.deadMoment';
    add(faults, path, "The member's loads already give the moments. Give loads or moments, not both.");
  }
  if (cantilever !== (beam.bending === 'hogging')) {
    add(
      faults,
      'bending',
      cantilever
        ? 'A cantilever hogs. Set the bending to "hogging".'
        : 'A simple span sags. Set the bending to "sagging", or the support to "cantilever".',
    );
  }
  if (span <= beam.section.height)
    add(
      faults,
      'member.span',
      phrase`A span of ${length(span)} is no longer than the section is high. Check its unit.`,
    );
  if (frpEndDistance !== undefined && frpEndDistance >= (cantilever ? span : span / 2)) {
    add(faults, 'member.frpEndDistance', 'At this distance from the ends, no FRP is left.');
  }
  if (cantilever ? loading.type === 'three-point' || loading.type === 'four-point' : loading.type === 'end-point') {
    add(
      faults,
      'member.loading.type',
      `${loading.type} loading is not for a ${cantilever ? 'cantilever' : 'simple span'}.`,
    );
  }
  if ((loading.type === 'four-point') !== (loading.shearSpan !== undefined)) {
    add(faults, 'member.loading.shearSpan', 'Four-point loading needs a shear span, and no other loading takes one.');
  } else if ((loading.shearSpan ?? 0) > span / 2)
    add(faults, 'member.loading.shearSpan', 'The shear span cannot be more than half the span.');
  if ((loading.type === 'points') !== (loading.points !== undefined)) {
    add(faults, 'member.loading.points', 'Loading of type "points" needs its points, and no other loading takes them.');
  }
  if (loading.type !== 'points' && loading.uniformShare !== undefined)
    add(faults, 'member.loading.uniformShare', 'This goes with loading of type "points".');
  if (loading.points) findPositionFaults(member, loading.points, 'member.loading.points', faults);
  if (member.pointLoads) findPositionFaults(member, member.pointLoads, 'member.pointLoads', faults);
}

function findPositionFaults(
  { span, support }: Member,
  points: { position: number }[],
  path: string,
  faults: Fault[],
): void {
  points.forEach(({ position }, i) => {
    if (support === 'cantilever' ? position > span * FIT : position >= span) {
      add(
        faults,
        `${path}.${i}.position`,
        phrase`A load at ${length(position)} is not within the span of ${length(span)}.`,
      );
    }
  });
}

function findShearFaults(beam: Beam, faults: Fault[]): void {
  const { stirrups, steelResistance, wrap } = beam.shear ?? {};
  if (stirrups && steelResistance !== undefined)
    add(faults, 'shear.steelResistance', 'Give the stirrups or their resistance, not both.');
  if (!wrap) return;
  if (
    (wrap.width === undefined) !== (wrap.spacing === undefined) &&
    (wrap.plies !== undefined || wrap.width === undefined)
  ) {
    add(
      faults,
      wrap.width === undefined ? 'shear.wrap.width' : 'shear.wrap.spacing',
      'Strips need a width and a spacing. Leave out both for a continuous sheet.',
    );
  } else if ((wrap.width ?? 0) > (wrap.spacing ?? Number.POSITIVE_INFINITY))
    add(faults, 'shear.wrap.spacing', 'The spacing is centre to centre, so it cannot be less than the width.');
  if ((wrap.depth ?? 0) > farthestDepth(beam))
    add(
      faults,
      'shear.wrap.depth',
      'The depth of the wraps is measured from the tension steel, so it cannot be more than the depth of that steel.',
    );
  if ((wrap.modulus === undefined) !== (wrap.strength === undefined))
    add(faults, 'shear.wrap.strength', 'Give the wraps both a modulus and a strength, or neither.');
}
