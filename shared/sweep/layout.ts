import { mix } from './random.ts';

/** Cases are solved and summed in blocks that start at multiples of this, so that no split changes a rounding. */
export const BLOCK = 1024;
/** The same for whole operations, which take a thousand times as long. */
export const SMALL_BLOCK = 32;
/** Up to here every row is kept. */
const MOST_FULL_ROWS = 1_000_000;
const MOST_SAMPLED_ROWS = 20_000;
/** A large sweep has about this many ranges, unless they would then take too long. */
const USUAL_RANGES = 256;
/** In µs: the least work that is worth a message and its writes, and the most that another sweep should wait for. */
const RANGE_WORK = { least: 350_000, most: 3_000_000 };
/** Rows wait in memory until their range is done. */
const MOST_RANGE_ROWS = 32 * BLOCK;
/** Of packing and storing one row, in µs. */
export const ROW_COST = 4;

/** How a sweep is cut up. It is stored with the sweep, so a later release may cut differently. */
export interface Layout {
  total: number;
  /** A power of two, and a multiple of its block and of `stride`. */
  rangeSize: number;
  /** One row is kept of every so many cases. */
  stride: number;
}

const powerOfTwo = (least: number) => 2 ** Math.max(0, Math.ceil(Math.log2(least)));

/** `caseCost` is in µs of one core. */
export function layOut(
  { total, caseCost, full }: { total: number; caseCost: number; full?: boolean },
  allRows = total <= MOST_FULL_ROWS,
): Layout {
  const stride = allRows ? 1 : powerOfTwo(total / MOST_SAMPLED_ROWS);
  const cost = caseCost + ROW_COST / stride;
  const even = Math.min(total / USUAL_RANGES, RANGE_WORK.most / cost);
  const size = Math.min(Math.max(RANGE_WORK.least / cost, even), MOST_RANGE_ROWS * stride);
  return { total, stride, rangeSize: powerOfTwo(Math.max(full ? SMALL_BLOCK : BLOCK, stride, size)) };
}

export const rangeCount = ({ total, rangeSize }: Layout) => Math.ceil(total / rangeSize);
export const rowCount = ({ total, stride }: Layout) => Math.ceil(total / stride);
/** Rows are packed in chunks, and no chunk spans two ranges. */
export const chunkSize = ({ rangeSize, stride }: Layout) => Math.min(BLOCK, rangeSize / stride);
export const chunkCount = (layout: Layout) => Math.ceil(rowCount(layout) / chunkSize(layout));

export function casesOfRange({ total, rangeSize }: Layout, range: number): { from: number; to: number } {
  return { from: range * rangeSize, to: Math.min(total, (range + 1) * rangeSize) };
}

/**
 * The case that stands for the `index`th run of `stride` cases. Its place in the run is scrambled, since a fixed step
 * could keep time with an axis and so see only one of its values.
 */
function sampledCase(index: number, stride: number, total: number): number {
  const start = index * stride;
  return start + (mix(index) % Math.min(stride, total - start));
}

/** Calls `visit` with each sampled case from `from` up to, not including, `to`. */
export function forSampledCases(
  from: number,
  to: number,
  stride: number,
  total: number,
  visit: (caseNumber: number) => void,
): void {
  for (let index = Math.floor(from / stride); index * stride < to; index++) {
    const chosen = sampledCase(index, stride, total);
    if (chosen >= from && chosen < to) visit(chosen);
  }
}
