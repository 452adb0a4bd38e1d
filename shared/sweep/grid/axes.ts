import type { Axis } from '../request.ts';

/** An axis with more values than this has them grouped in the summary. */
export const MOST_LEVELS = 32;
/** Up to this many even steps are rounded to 15 digits, so that 1.1 + 0.1 is 1.2. */
const MOST_TIDY_STEPS = 10_000;

/** An axis with its place in the numbering of cases. */
export interface GridAxis {
  path: string;
  count: number;
  /** The number of cases for which each value holds. */
  stride: number;
  /** Left out for a long run of even steps. */
  values: readonly unknown[] | undefined;
  from: number;
  to: number;
}

export function valueCount({ values, count = 0 }: Axis): number {
  return values?.length ?? count;
}

export function evenStep(from: number, to: number, count: number, index: number): number {
  if (index === 0) return from;
  return index === count - 1 ? to : from + ((to - from) * index) / (count - 1);
}

function tidySteps(from: number, to: number, count: number): number[] {
  return Array.from({ length: count }, (_, index) => Number(evenStep(from, to, count, index).toPrecision(15)));
}

/** Numbers the cases like the digits of a counter: the last axis changes fastest. */
export function numberAxes(axes: readonly Axis[]): GridAxis[] {
  return axes.map((axis, place) => {
    const { path, from = 0, to = 0 } = axis;
    const count = valueCount(axis);
    const stride = axes.slice(place + 1).reduce((product, later) => product * valueCount(later), 1);
    const values = axis.values ?? (count <= MOST_TIDY_STEPS ? tidySteps(from, to, count) : undefined);
    return { path, count, stride, values, from, to };
  });
}

export function indexAt({ stride, count }: GridAxis, caseNumber: number): number {
  return Math.floor(caseNumber / stride) % count;
}

export function valueAt({ values, from, to, count }: GridAxis, index: number): unknown {
  return values ? values[index] : evenStep(from, to, count, index);
}

export const levelCount = (axis: GridAxis) => Math.min(axis.count, MOST_LEVELS);

export function levelOf({ count }: GridAxis, index: number): number {
  return count <= MOST_LEVELS ? index : Math.floor((index * MOST_LEVELS) / count);
}

export function firstIndexOf(axis: GridAxis, level: number): number {
  return Math.ceil((level * axis.count) / levelCount(axis));
}

/** Each axis's value in a case, by path. */
export function valuesAt(axes: readonly GridAxis[], caseNumber: number): Record<string, unknown> {
  return Object.fromEntries(axes.map((axis) => [axis.path, valueAt(axis, indexAt(axis, caseNumber))]));
}
