// Where failure is likeliest, in the space of standard normal variables. Hasofer and Lind (1974); Rackwitz and Fiessler (1978).

/** Negative on failure, and −∞ for a beam that is impossible. */
export type Margin = (u: readonly number[]) => number;

export interface DesignPoint {
  /** The unit vector towards failure, and the distance along it: negative if the medians fail. */
  direction: number[];
  index: number;
  /** False if it is only the nearest failure that was seen. Samples around it are still unbiased. */
  converged: boolean;
}

const STEP = 0.01;
const MOST_ITERATIONS = 25;
/** No failure further out than this is looked for: its probability is under 1e-50. */
const FARTHEST = 15;
/** A design point this much further than the nearest adds under a thousandth to a rare failure. */
const FURTHER = 2;
/** Points closer together than this are sampled as one. */
const ALIKE = 1;
/** A probe for another way to fail stands back from the nearest point, and out to one side. */
const PROBE = { back: 1, aside: 5 };
const HALVINGS = 8;
/** In radians, roughly. */
const TURNS = [0.4, 0.4, 0.2];

export const dot = (a: readonly number[], b: readonly number[]) =>
  a.reduce((sum, x, i) => sum + x * (b[i] as number), 0);
const plus = (a: readonly number[], times: number, b: readonly number[]) =>
  a.map((x, i) => x + times * (b[i] as number));
const scaled = (a: readonly number[], times: number) => a.map((x) => x * times);
const size = (a: readonly number[]) => Math.hypot(...a);
const unit = (a: readonly number[]) => scaled(a, 1 / size(a));
export const placeOf = ({ direction, index }: DesignPoint) => scaled(direction, index);

export class DesignPointSearch {
  /** The nearest first. */
  readonly points: DesignPoint[] = [];
  analyses = 0;
  /** Whether the analyses ran out before every probe was followed. */
  cutShort = false;
  private readonly margin: Margin;
  private readonly origin: number[];
  private readonly most: number;

  /** It spends no more than `most` analyses. */
  constructor(margin: Margin, variables: number, most: number) {
    this.margin = margin;
    this.origin = new Array<number>(variables).fill(0);
    this.most = most;
    const atMedians = this.at(this.origin);
    if (!Number.isFinite(atMedians)) return;
    this.keep(this.descend(this.origin, atMedians));
    if (atMedians > 0) this.probe();
  }

  private at(u: readonly number[]): number {
    this.analyses++;
    return this.margin(u);
  }

  private affords(analyses: number): boolean {
    if (this.analyses + analyses > this.most) this.cutShort = true;
    return this.analyses + analyses <= this.most;
  }

  private isKnown(u: readonly number[]): boolean {
    return this.points.some((point) => size(plus(u, -1, placeOf(point))) < ALIKE);
  }

  private keep(point: DesignPoint | undefined): void {
    if (!point || this.isKnown(placeOf(point))) return;
    this.points.push(point);
    this.points.sort((a, b) => a.index - b.index);
    this.points.length = this.points.findLastIndex(({ index }) => index < (this.points[0]?.index ?? 0) + FURTHER) + 1;
  }

  /** Steps to the nearest point of each tangent plane, and shortens a step that does not help. */
  private descend(start: number[], atStart: number): DesignPoint | undefined {
    let [u, margin] = [start, atStart];
    let point: DesignPoint | undefined;
    for (let i = 0; i < MOST_ITERATIONS && !this.isKnown(u) && this.affords(u.length + 5); i++) {
      const slopes = u.map((x, j) => (this.at(u.with(j, x + STEP)) - margin) / STEP);
      const steepness = size(slopes);
      if (!(steepness > 0 && Number.isFinite(steepness))) break;
      const direction = scaled(slopes, -1 / steepness);
      const index = dot(direction, u) + margin / steepness;
      const move = plus(scaled(direction, Math.min(index, FARTHEST)), -1, u);
      if (Math.abs(margin / steepness) < 0.5) point = { direction, index, converged: size(move) < 0.05 };
      if (point?.converged) break;
      const merit = (at: number[], left: number) =>
        dot(at, at) / 2 + ((2 * Math.abs(index) + 5) * Math.abs(left)) / steepness;
      const [from, before] = [u, merit(u, margin)];
      for (let share = 1; share > 0.05 && u === from; share /= 2) {
        const next = plus(from, share, move);
        const left = this.at(next);
        if (merit(next, left) < before) [u, margin] = [next, left];
      }
      if (u === from) break;
    }
    return this.isKnown(u) ? undefined : point;
  }

  /** Looks for failures that the points so far do not explain: along each variable, each pair, and beside the nearest point. */
  private probe(): void {
    const axes = this.origin.flatMap((_, j) => [-1, 1].map((sign) => this.origin.with(j, sign)));
    const pairs = axes.flatMap((axis, i) => axes.slice(i + 2 - (i % 2)).map((other) => unit(plus(axis, 1, other))));
    const far = () => Math.min(FARTHEST, (this.points[0]?.index ?? FARTHEST) + FURTHER);
    for (const axis of axes) this.follow(scaled(axis, far()), axes);
    const [nearest] = this.points;
    for (const axis of nearest ? axes : []) {
      const { direction, index } = nearest as DesignPoint;
      const aside = plus(axis, -dot(axis, direction), direction);
      if (size(aside) > 0.1) this.follow(plus(scaled(direction, index - PROBE.back), PROBE.aside, unit(aside)), axes);
    }
    for (const pair of pairs) this.follow(scaled(pair, far()), axes);
  }

  private follow(probe: number[], axes: readonly number[][]): void {
    if (this.points.some(({ direction, index }) => dot(direction, probe) > index) || !this.affords(HALVINGS + 1))
      return;
    const margin = this.at(probe);
    if (margin >= 0) return;
    this.keep(Number.isFinite(margin) ? this.descend(probe, margin) : this.skirt(probe, axes));
  }

  /** An impossible beam has no slope to follow. Its edge is found along a ray, which is turned for as long as that brings it nearer. */
  private skirt(probe: number[], axes: readonly number[][]): DesignPoint {
    const impossible = (direction: number[], index: number) =>
      this.at(scaled(direction, index)) === Number.NEGATIVE_INFINITY;
    const edge = (direction: number[], beyond: number) => {
      let [within, index] = [0, beyond];
      for (let step = 0; step < HALVINGS; step++) {
        const middle = (within + index) / 2;
        if (impossible(direction, middle)) index = middle;
        else within = middle;
      }
      return { direction, index, converged: true };
    };
    let point = edge(unit(probe), size(probe));
    for (const turn of TURNS) {
      for (const axis of axes) {
        if (!this.affords(HALVINGS + 1)) return { ...point, converged: false };
        const [turned, nearer] = [unit(plus(point.direction, turn, axis)), 0.99 * point.index];
        if (impossible(turned, nearer)) point = edge(turned, nearer);
      }
    }
    return point;
  }
}
