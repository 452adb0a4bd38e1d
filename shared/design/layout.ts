import { groovesThatFit, widestSpacing } from '../checks/fit.ts';
import { type Beam, FIT } from '../model/beam.ts';
import { barDiameter, type FrpAmount, frpWidth, mostPlies } from '../model/frp.ts';
import { findProduct } from '../model/products.ts';
import { MOST_BARS } from '../model/request-section.ts';
import type { Station } from '../solver/station.ts';
import type { Assessment, Assessor } from './assessment.ts';

/** Whole strips side by side, each of whole plies. Near-surface bars count as strips of one ply. */
export interface Layout {
  strips: number;
  plies: number;
  stripWidth: number;
  frp: FrpAmount;
}

export interface Option {
  layout: Layout;
  assessment: Assessment;
}

export interface Choice {
  /** The least that passes every check that FRP can mend. Failing that, the least of those that fail fewest. */
  best?: Option;
  /** False if the search gave up with none passing and larger layouts left. */
  exhaustive: boolean;
  runnersUp: Option[];
  /** The greatest capacity of any layout with the steel yielding, if none carries the demand. */
  highest: number;
}

const RUNNERS_UP = 3;
/** Bounds the time of a design. Of the layouts that carry the moment, so many are checked in full. */
export const MOST_CHECKED = 300;

export function hasLayout({ frp }: Beam): boolean {
  return frp.plyThickness !== undefined || frp.nearSurface !== undefined;
}

/** In mm. */
const SPACING_STEP = 25;

/** How many may lie side by side. A slab's are at its own spacing or a round one, so its count is seldom whole. */
function countsUpTo(station: Station, most: number): number[] {
  const { beam, section } = station;
  const upTo = (last: number) => Array.from({ length: Math.floor(last) }, (_, i) => i + 1);
  if (beam.section.shape !== 'slab') return upTo(most);
  const round = upTo((widestSpacing(station) * FIT) / SPACING_STEP).map((steps) => steps * SPACING_STEP);
  const spacings = beam.frp.spacing ? [beam.frp.spacing] : round.reverse();
  return spacings.map((spacing) => section.outline.faceWidth / spacing).filter((count) => count <= most);
}

/** One piece that leaves part of a wide face bare is cut into as many as the spacing asks for. */
export function piecesAcross(station: Station): number {
  const { beam, section } = station;
  const face = section.outline.faceWidth;
  const whole = beam.frp.wrap || beam.frp.form === 'strip' || frpWidth(beam, section) * FIT >= face;
  return whole ? 1 : Math.ceil(face / (widestSpacing(station) * FIT));
}

/** Every layout that fits, the least FRP first; of equal amounts, the one with fewer plies, then fewer strips. */
export function listLayouts(station: Station): Layout[] {
  const { beam, section } = station;
  const face = section.outline.faceWidth;
  const { nearSurface, plyThickness = 0, stripWidth, product, wrap, spacing } = beam.frp;
  const slab = beam.section.shape === 'slab';
  const available = frpWidth(beam, section);
  const layouts: Layout[] = [];
  if (nearSurface) {
    const diameter = barDiameter(beam, nearSurface.barArea);
    const most = Math.min(
      nearSurface.maxCount ?? Math.max(1, groovesThatFit(face, diameter)),
      MOST_BARS,
      (face * FIT) / diameter,
    );
    return countsUpTo(station, most).map((bars) => ({ strips: bars, plies: 1, stripWidth: 0, frp: station.frp(bars) }));
  }
  const pieces = piecesAcross(station);
  const listed = wrap ? undefined : findProduct(product)?.widths;
  const one = stripWidth ?? (spacing && beam.frp.width);
  for (const width of one ? [one] : (listed ?? [available / pieces])) {
    const whole = !one && !listed;
    for (const strips of whole && slab ? [pieces] : countsUpTo(station, (available * FIT) / width)) {
      for (let plies = 1; plies <= mostPlies(beam, section); plies++) {
        const frp = station.frp(plies * plyThickness, strips * width, slab && !whole ? width : undefined);
        layouts.push({ strips, plies, stripWidth: width, frp });
      }
    }
  }
  const size = (layout: Layout) => Math.round((1e6 * layout.strips * layout.plies * layout.stripWidth) / available);
  return layouts.sort((a, b) => size(a) - size(b) || a.plies - b.plies || a.strips - b.strips);
}

export function mendableFailures({ work }: Assessment) {
  return work.checks.filter((check) => check.mendable && check.status === 'failed');
}

/** Each layout is solved at its own thickness and width, since its limit strain depends on them. */
export function chooseLayout(assessor: Assessor, demand: number): Choice {
  const passing: Option[] = [];
  let nearest: Option | undefined;
  let highest = 0;
  let checked = 0;
  for (const layout of listLayouts(assessor.station)) {
    const failure = assessor.station.fail(layout.frp);
    if (!failure?.steelYields) continue;
    highest = Math.max(highest, failure.moment);
    if (failure.moment < demand * (1 - 1e-9)) continue;
    const option = { layout, assessment: assessor.assess(failure, layout, 'The layout chosen') };
    const failures = mendableFailures(option.assessment).length;
    if (failures === 0) passing.push(option);
    else if (!nearest || failures < mendableFailures(nearest.assessment).length) nearest = option;
    if (passing.length > RUNNERS_UP || ++checked === MOST_CHECKED) break;
  }
  const [best = nearest, ...runnersUp] = passing;
  return { best, exhaustive: passing.length > 0 || checked < MOST_CHECKED, runnersUp, highest };
}
