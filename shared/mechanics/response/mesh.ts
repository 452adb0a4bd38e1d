import { type LoadedSpan, peakPosition } from '../statics.ts';

/** Segments grow in proportion to their distance from the nearest break plus this much of the span. */
const FINEST = 0.012;

/**
 * Node positions along a member, with one at each end of the FRP, at each point load and at the greatest moment.
 * Slip changes fastest at those places, so the segments are shortest there. About `segments` lie along the FRP.
 */
export function meshSpan(loads: LoadedSpan, frpStart: number, frpEnd: number, segments: number): number[] {
  const { span } = loads;
  const finest = FINEST * span;
  const breaks = [...new Set([0, frpStart, frpEnd, span])];
  for (const position of [...loads.points.map((point) => point.position), peakPosition(loads)]) {
    if (breaks.every((other) => Math.abs(other - position) > 1e-5 * span)) breaks.push(position);
  }
  breaks.sort((a, b) => a - b);
  const stretches = breaks.slice(1).map((end, i) => {
    const start = breaks[i] as number;
    return { start, end, weight: Math.log1p((end - start) / (2 * finest)) };
  });
  const bonded = stretches.filter(({ start, end }) => start >= frpStart && end <= frpEnd);
  const density = segments / (2 * bonded.reduce((sum, { weight }) => sum + weight, 0));

  const nodes = [0];
  for (const { start, end, weight } of stretches) {
    const half = Math.max(1, Math.min(Math.ceil(segments / 2), Math.round(density * weight)));
    const reach = (i: number) => finest * Math.expm1((weight * i) / half);
    for (let i = 1; i <= half; i++) nodes.push(start + reach(i));
    for (let i = half - 1; i >= 0; i--) nodes.push(end - reach(i));
  }
  return nodes;
}
