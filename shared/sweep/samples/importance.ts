import { BLOCK } from '../layout.ts';
import type { RandomStream } from '../random.ts';
import type { Outcome } from '../result.ts';
import { type DesignPoint, dot } from './design-points.ts';
import { normalQuantile, normalTail } from './distributions.ts';

/** Below this index, failures are common enough for plain samples. */
const COMMON = 1;
/** Of the samples, this share is dealt evenly over the points, since a first-order share can be far out. */
const EVEN = 0.3;

export type FoundPoint = DesignPoint & { mode: Outcome };

/**
 * Samples from standard normals that are centred on the design points. Within a block they are stratified along each
 * point's direction, which is where nearly all of the scatter of the estimate would lie.
 */
export class Importance {
  readonly points: readonly FoundPoint[];
  /** Of the search. */
  readonly analyses: number;
  readonly cutShort: boolean;
  /** Each point's share of the first-order probability. */
  readonly shares: number[];
  /** That of the nearest point. Weights are summed over it, so that their squares keep their digits. */
  readonly scale: number;
  /** False where the samples are plain after all. */
  readonly weighted: boolean;
  private readonly dealt: number[];

  constructor(points: readonly FoundPoint[], analyses: number, cutShort: boolean) {
    const chances = points.map(({ index }) => normalTail(index));
    const sum = chances.reduce((all, chance) => all + chance, 0);
    this.points = points;
    this.analyses = analyses;
    this.cutShort = cutShort;
    this.shares = chances.map((chance) => chance / sum);
    this.dealt = this.shares.map((share) => (1 - EVEN) * share + EVEN / points.length);
    this.scale = chances[0] ?? 1;
    this.weighted = (points[0]?.index ?? 0) > COMMON;
  }

  /** The standard normal values of a case, one for each variable's stream. `strata` places it within its block. */
  draw(caseNumber: number, total: number, streams: readonly RandomStream[], strata: RandomStream): number[] {
    const place = caseNumber % BLOCK;
    let share = (place + strata.uniform(caseNumber)) / Math.min(BLOCK, total - (caseNumber - place));
    let k = 0;
    for (; k < this.dealt.length - 1 && share >= (this.dealt[k] as number); k++) share -= this.dealt[k] as number;
    const { direction, index } = this.points[k] as FoundPoint;
    const u = streams.map((stream) => normalQuantile(stream.uniform(caseNumber)));
    const within = Math.min(1 - 1e-15, Math.max(1e-15, share / (this.dealt[k] as number)));
    const shift = index + normalQuantile(within) - dot(direction, u);
    return u.map((x, j) => x + shift * (direction[j] as number));
  }

  /** The true density over that which it was drawn from. */
  weigh(u: readonly number[]): number {
    let sum = 0;
    for (const [k, { direction, index }] of this.points.entries())
      sum += (this.dealt[k] as number) * Math.exp(index * (dot(direction, u) - index / 2));
    return 1 / sum;
  }
}
