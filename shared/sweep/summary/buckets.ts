import type { Statistics } from '../result.ts';
import { zeros } from './exact-sum.ts';

/**
 * Counts of values by the first 16 bits of their 32-bit float: 128 buckets for each doubling, so none is wider than
 * 0.8 % of its values. They need no range known beforehand, and they merge by adding.
 */
export interface Buckets {
  /** Those in use, in rising order. */
  keys: number[];
  counts: number[];
}

export const BUCKET_COUNT = 2 ** 16;
const SIGN = 2 ** 15;
const MOST_BINS = 48;

interface Span {
  from: number;
  to: number;
  count: number;
}

/** From a count for every key, which it empties. All the values lie from `least` to `most`. */
export function takeBuckets(all: Uint32Array, least: number, most: number): Buckets {
  const buckets: Buckets = { keys: [], counts: [] };
  // Keys rise with the size of a number, and those of negative ones come after all the rest.
  const [from, to] = least > 0 ? [bucketOf(least), bucketOf(most)] : [0, least < 0 ? all.length - 1 : bucketOf(most)];
  const take = (key: number) => {
    if (all[key] === 0) return;
    buckets.keys.push(key);
    buckets.counts.push(all[key] as number);
    all[key] = 0;
  };
  for (let key = from; key <= to; key++) take(key);
  if (least === 0) take(bucketOf(-0));
  return buckets;
}

export function mergeBuckets(a: Buckets, b: Buckets): Buckets {
  const merged: Buckets = { keys: [], counts: [] };
  for (let i = 0, j = 0; i < a.keys.length || j < b.keys.length; ) {
    const key = Math.min(a.keys[i] ?? BUCKET_COUNT, b.keys[j] ?? BUCKET_COUNT);
    merged.keys.push(key);
    merged.counts.push(
      (a.keys[i] === key ? (a.counts[i++] as number) : 0) + (b.keys[j] === key ? (b.counts[j++] as number) : 0),
    );
  }
  return merged;
}

/** The buckets in use, lowest first. */
export function spansOf(buckets: Buckets): Span[] {
  const bits = new Uint32Array(2);
  const edges = new Float32Array(bits.buffer);
  const spans = buckets.keys.map((bucket, i) => {
    const count = buckets.counts[i] as number;
    if (bucket % SIGN === 0) return { from: 0, to: 0, count };
    bits[0] = bucket << 16;
    bits[1] = (bucket + 1) << 16;
    const [near = 0, far = 0] = edges;
    return { from: Math.min(near, far), to: Math.max(near, far), count };
  });
  return spans.sort((a, b) => a.from - b.from);
}

/** Takes each bucket's values as evenly spread. */
export function quantile(spans: readonly Span[], share: number, count: number, min: number, max: number): number {
  let rank = share * count;
  for (const span of spans) {
    if (rank <= span.count) {
      const [from, to] = [Math.max(min, span.from), Math.min(max, span.to)];
      return Math.min(max, Math.max(min, from + ((to - from) * rank) / span.count));
    }
    rank -= span.count;
  }
  return max;
}

/** The bins' width is a power of two and no less than any bucket's, so every bucket lies in one bin. */
export function histogram(spans: readonly Span[]): Statistics['histogram'] {
  const lowest = spans[0]?.from ?? 0;
  const highest = spans.at(-1)?.to ?? 0;
  const needed = spans.reduce((most, { from, to }) => Math.max(most, to - from), (highest - lowest) / MOST_BINS);
  const width = needed > 0 ? 2 ** Math.ceil(Math.log2(needed)) : 1;
  const first = Math.floor(lowest / width);
  const binOf = (span?: Span) => Math.floor((span?.from ?? 0) / width) - first;
  const counts = zeros(binOf(spans.at(-1)) + 1);
  for (const span of spans) counts[binOf(span)] = (counts[binOf(span)] ?? 0) + span.count;
  return { from: first * width, width, counts };
}

const bucketOf = (value: number) => (new Uint32Array(Float32Array.of(value).buffer)[0] as number) >>> 16;
