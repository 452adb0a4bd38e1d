import {
  type Beam,
  barDiameter,
  FIT,
  fromCompressedFace,
  isSlab,
  isStrip,
  layerArea,
  MOST_PLIES,
  pliesAllowed,
  plyCount,
  type ShearWrap,
  supportFace,
  tensionFaceWidth,
  thickestPlies,
} from '../methods/beam.ts';
import { findProduct } from '../methods/products.ts';
import type { BeamSolver } from '../methods/solver.ts';
import { WAYS_OF_FAILING } from '../model/coverage.ts';
import { amount, type Phrase, phrase } from '../working/quantity.ts';
import type { Working } from '../working/working.ts';

const clause = 'Practice, from memory†';
/** In mm. FRP of an unknown ply is taken to fit if so few plies of this would make it. */
const THICKEST_PLY = { strip: 2, sheet: 1.3 };
/** A groove's width and depth, over its bar's diameter. */
const GROOVE = 1.5;

/** How the FRP is laid. What is not known is left out. */
export interface Laying {
  /** Side by side, or near-surface bars. */
  strips?: number;
  /** For shear, if the method counts any. */
  wraps?: ShearWrap;
  /** Whether the FRP is being chosen, not given. */
  designing: boolean;
  /** Whether it must clear the supports. */
  supports: boolean;
}

/** Something that stops the FRP being built, or with `unknown` that might. */
interface Misfit {
  message: Phrase;
  unknown?: boolean;
  /** No other layout avoids it. */
  lasting?: boolean;
}

const length = (value: number) => amount(value, 'length');

/** The greatest spacing of strips, in mm. */
export function widestSpacing({ section, member }: Beam): number {
  const share = member?.support === 'cantilever' ? 0.4 : 0.2;
  return Math.min(5 * section.height, member ? share * member.span : Number.POSITIVE_INFINITY);
}

/** The most grooves that lie two depths apart and four from each edge. */
export function groovesThatFit(width: number, diameter: number): number {
  return Math.floor(((width * FIT) / (GROOVE * diameter) - 6) / 3);
}

/** Whether the FRP that the solver holds can be built. */
export function checkFit(work: Working, solver: BeamSolver, laying: Laying): void {
  const { id, title } = WAYS_OF_FAILING.fit;
  const { nearSurface } = solver.beam.frp;
  work.topic(title);
  const misfits = laying.wraps ? fitWraps(solver.beam, laying.wraps) : [];
  if (solver.section.hasFrp) {
    misfits.push(
      ...(nearSurface ? fitGrooves(work, solver, barDiameter(nearSurface), nearSurface.depth) : fitPlies(work, solver)),
      ...fitSpacing(work, solver, laying),
      ...(laying.supports ? fitSupports(solver.beam) : []),
    );
  }
  const failures = misfits.filter(({ unknown }) => !unknown);
  const mendable = failures.length === 0 || failures.some(({ lasting }) => !lasting);
  const heading = { id, title, clause, mendable };
  const words = (some: Misfit[]) => some.flatMap(({ message }, i) => (i > 0 ? [' ', ...message] : message));
  if (failures.length > 0) work.fail(heading, words(failures));
  else if (misfits.length > 0) work.skip(heading, words(misfits));
  else work.pass(heading);
}

function fitPlies(work: Working, { beam, method, thickness }: BeamSolver): Misfit[] {
  const { plyThickness, maxPlies, wrap } = beam.frp;
  const misfits: Misfit[] = [];
  const form = isStrip(beam) ? 'strip' : 'sheet';
  if (wrap && form === 'strip') {
    const message = phrase`A factory-made strip cannot be bent round the web. Choose a sheet, or leave out frp.wrap.`;
    misfits.push({ message, lasting: true });
  }
  if (wrap && isSlab(beam))
    misfits.push({ message: phrase`A slab has no sides to wrap. Leave out frp.wrap.`, lasting: true });
  const most = work.inputOr('n_pmax', 'Most plies in a stack', maxPlies, pliesAllowed(beam), 'number', clause);
  const stack = thickestPlies(beam, thickness);
  if (plyThickness === undefined) {
    if (stack <= most * THICKEST_PLY[form] * FIT) return misfits;
    const message = phrase`FRP ${length(stack)} thick is unlikely to be ${amount(most)} plies or fewer. Give frp.plyThickness.`;
    return [...misfits, { message, unknown: true }];
  }
  const plies = work.solved(
    'n_ps',
    'Plies in the thickest stack',
    plyCount(beam, stack),
    'number',
    'The thickness over one ply',
  );
  if (method.basis === 'design' && thickness / plyThickness < plyCount(beam, thickness) - 0.1) {
    const message = phrase`${length(thickness)} is no whole number of plies of ${length(plyThickness)}. Give the thickness as built, or its own frp.plyThickness.`;
    misfits.push({ message });
  }
  if (plies <= most) return misfits;
  const message = phrase`${amount(plies)} plies are stacked, and at most ${amount(most)} may be. Use fewer and wider plies, or raise frp.maxPlies if the maker allows it.`;
  return [...misfits, { message }];
}

function fitGrooves(
  work: Working,
  { beam, section, thickness: bars }: BeamSolver,
  diameter: number,
  depth: number,
): Misfit[] {
  const misfits: Misfit[] = [];
  const face = tensionFaceWidth(beam);
  const groove = work.solved(
    'b_g',
    'Width and least depth of a groove',
    GROOVE * diameter,
    'length',
    `1.5 bar diameters. ${clause}`,
  );
  const sunk = section.height - fromCompressedFace(beam, depth);
  if (sunk * FIT < diameter / 2) {
    const message = phrase`Bars of ${length(diameter)} with their centres ${length(sunk)} from the face stand out of it. Set them deeper in their grooves.`;
    misfits.push({ message, lasting: true });
  }
  if ((beam.frp.nearSurface?.diameter ?? diameter) < diameter)
    work.warn(
      'bar-diameter-raised',
      phrase`No bar of the diameter given has that area, so ${length(diameter)} was taken.`,
    );
  const deep = Math.max(groove, sunk + diameter / 2);
  const covers = beam.steel.layers
    .filter((layer) => layerArea(beam, layer) > 0)
    .map((layer) => section.height - fromCompressedFace(beam, layer.depth) - (layer.diameter ?? 0) / 2);
  const cover = Math.min(...covers);
  if (deep > cover * FIT) {
    const message = phrase`The grooves must be ${length(deep)} deep, and the steel has ${length(cover)} of cover. Use thinner bars, nearer the face.`;
    misfits.push({ message, lasting: true });
  }
  if (bars * groove >= face)
    misfits.push({
      message: phrase`${amount(bars)} grooves of ${length(groove)} do not fit across ${length(face)}. Use fewer bars.`,
    });
  else if (bars > groovesThatFit(face, diameter)) {
    work.warn(
      'tight-grooves',
      phrase`Grooves should be ${length(2 * groove)} apart and ${length(4 * groove)} from an edge†, or the cover may split. These are tighter.`,
    );
  }
  return misfits;
}

function fitSpacing(work: Working, { beam, thickness, width }: BeamSolver, laying: Laying): Misfit[] {
  const { frp } = beam;
  const face = tensionFaceWidth(beam);
  if (widthIsUnknown(beam)) return [{ message: NEEDS_WIDTH, unknown: true }];
  if (!frp.nearSurface && (frp.wrap || width * FIT >= face)) return [];
  const strips = frp.nearSurface ? thickness : laying.strips;
  const widest = Math.max(...(findProduct(frp.product)?.widths ?? [width]));
  const fewest = strips ?? Math.ceil(width / (widest * FIT));
  const title = strips === undefined ? 'Spacing of the fewest strips that make this width' : 'Spacing of the strips';
  const spacing = work.solved('s_st', title, face / fewest, 'length', "The face's width over their number");
  const rule = beam.member ? `min(${beam.member.support === 'cantilever' ? 0.4 : 0.2}*L, 5*h)` : '5*h';
  const most = work.confirm('s_stmax', 'Greatest spacing', rule, widestSpacing(beam), 'length', clause);
  if (spacing <= most * FIT) return [];
  const advice = phrase`They may be at most ${length(most)} apart, so lay at least ${amount(Math.ceil(face / (most * FIT)))} across the face`;
  if (strips !== undefined)
    return [{ message: [...phrase`The strips are ${length(spacing)} apart. `, ...advice, '.'] }];
  if (!laying.designing)
    return [{ message: ['Needs the number of strips. ', ...advice, ', and give frp.strips.'], unknown: true }];
  work.warn('split-into-strips', ['Lay this FRP in strips. ', ...advice, '.']);
  return [];
}

function fitWraps(beam: Beam, { plies = 1 }: ShearWrap): Misfit[] {
  if (isSlab(beam)) return [{ message: phrase`A slab has no sides to wrap. Leave out shear.wrap.`, lasting: true }];
  const most = Math.max(MOST_PLIES.sheet, beam.frp.maxPlies ?? 0);
  if (plies <= most) return [];
  const message = phrase`The wraps are ${amount(plies)} plies, and at most ${amount(most)} may be stacked. Use a thicker sheet, or raise frp.maxPlies if the maker allows it.`;
  return [{ message, lasting: true }];
}

function fitSupports({ member }: Beam): Misfit[] {
  if (member?.frpEndDistance === undefined || member.frpEndDistance * FIT >= supportFace(member)) return [];
  const message = phrase`The FRP ends ${length(member.frpEndDistance)} from the centre of a support, whose face is at ${length(supportFace(member))}. Stop it at the face, or give member.supportWidth.`;
  return [{ message, lasting: true }];
}

export const NEEDS_WIDTH = phrase`Needs the width of the strips: give frp.width, or frp.stripWidth and frp.strips. The whole face was counted.`;

/** Strips seldom cover a whole face, so an analysis that takes them to is only a guess. */
export function widthIsUnknown(beam: Beam): boolean {
  const { frp, purpose } = beam;
  if (purpose === 'design' || frp.nearSurface || frp.width !== undefined || frp.stripWidth !== undefined) return false;
  return isStrip(beam) || frp.strips !== undefined;
}
