import { type BondLaw, bondStress } from './bond.ts';

/** The FRP's force in each segment, which rises with the slip's gradient there. */
export interface Substrate {
  /** Also sets `stiffness`. */
  pull(segment: number, gradient: number): number;
  /** The last force's rate of change with the gradient. */
  readonly stiffness: number;
}

export interface Joint {
  /** Of the segments. Slips are at their ends. */
  lengths: Float64Array;
  width: number;
  law: BondLaw;
  /** Ends that cannot slip. */
  heldStart: boolean;
  heldEnd: boolean;
}

const MOST_ITERATIONS = 400;
/** Of segments evaluated, over all solves: some forty times what the finest mesh needs. */
const MOST_WORK = 3e7;
const TOLERANCE = 1e-7;
/** Of the ultimate slip, in one iteration, so that a stable state is not jumped over. */
const LONGEST_MOVE = 0.2;
/** How much of the bond's softening the tangent keeps, tried in turn until it is positive definite. */
const SOFTENING_KEPT = [1, 0.9, 0.7, 0.4, 0];

/**
 * Solves dF/dx = bf·τ(s) along bonded FRP. The equations are the gradient of an energy, and every step goes down it.
 * So the search cannot stall at cracking or yield: it ends in the nearest stable state, and where the bond gives way
 * that is one with slip past the ultimate.
 */
export class SlipSolver {
  readonly slips: Float64Array;
  readonly forces: Float64Array;
  private readonly joint: Joint;
  private readonly substrate: Substrate;
  private readonly bondAreas: Float64Array;
  private readonly springs: Float64Array;
  private readonly residuals: Float64Array;
  private readonly pivots: Float64Array;
  private readonly direction: Float64Array;
  private readonly start: Float64Array;
  private readonly first: number;
  private readonly last: number;
  private work = 0;

  constructor(joint: Joint, substrate: Substrate) {
    const { lengths, width } = joint;
    const nodes = () => new Float64Array(lengths.length + 1);
    this.joint = joint;
    this.substrate = substrate;
    this.slips = nodes();
    this.residuals = nodes();
    this.pivots = nodes();
    this.direction = nodes();
    this.start = nodes();
    this.bondAreas = nodes().map((_, i) => (width * ((lengths[i - 1] ?? 0) + (lengths[i] ?? 0))) / 2);
    this.forces = new Float64Array(lengths.length);
    this.springs = new Float64Array(lengths.length);
    this.first = joint.heldStart ? 1 : 0;
    this.last = lengths.length - (joint.heldEnd ? 1 : 0);
  }

  /** From the slips that it holds. `force` is the size of force that the tolerance is of. False if it ran out of steps. */
  solve(force: number): boolean {
    this.balance();
    for (let iteration = 0; iteration < MOST_ITERATIONS && this.work < MOST_WORK; iteration++) {
      if (largest(this.residuals) <= TOLERANCE * Math.max(force, largest(this.forces))) return true;
      SOFTENING_KEPT.some((kept) => this.findDirection(kept));
      this.descend();
    }
    return false;
  }

  private balance(): void {
    const { slips, forces, springs, residuals, substrate, bondAreas } = this;
    const { lengths, law } = this.joint;
    this.work += lengths.length;
    for (let i = 0; i < lengths.length; i++) {
      const length = lengths[i] as number;
      forces[i] = substrate.pull(i, ((slips[i + 1] as number) - (slips[i] as number)) / length);
      springs[i] = substrate.stiffness / length;
    }
    for (let i = this.first; i <= this.last; i++) {
      const slip = slips[i] as number;
      // Slip past the ultimate is failure. A stop there keeps the failed state near, and quick to find.
      const stop = (Math.sign(slip) * Math.max(0, Math.abs(slip) - law.ultimateSlip) * law.peakStress) / law.peakSlip;
      const pull = (i < lengths.length ? (forces[i] as number) : 0) - (i > 0 ? (forces[i - 1] as number) : 0);
      residuals[i] = (bondAreas[i] as number) * (bondStress(law, slip) + stop) - pull;
    }
  }

  /** Newton's step, by the Thomas algorithm. False if the tangent is not positive definite. */
  private findDirection(softeningKept: number): boolean {
    const { slips, springs, residuals, pivots, direction, bondAreas, first, last } = this;
    const { peakStress, peakSlip, ultimateSlip } = this.joint.law;
    const rising = peakStress / peakSlip;
    const falling = softeningKept > 0 ? (-softeningKept * peakStress) / (ultimateSlip - peakSlip) : 1e-6 * rising;
    for (let i = first; i <= last; i++) {
      const size = Math.abs(slips[i] as number);
      const left = i > 0 ? (springs[i - 1] as number) : 0;
      const right = i < springs.length ? (springs[i] as number) : 0;
      const carried = i > first ? left / (pivots[i - 1] as number) : 0;
      const bond = (bondAreas[i] as number) * (size > peakSlip && size < ultimateSlip ? falling : rising);
      const pivot = bond + left + right - carried * left;
      if (!(pivot > 0)) return false;
      pivots[i] = pivot;
      direction[i] = (i > first ? carried * (direction[i - 1] as number) : 0) - (residuals[i] as number);
    }
    for (let i = last; i >= first; i--) {
      const ahead = i < last ? (springs[i] as number) * (direction[i + 1] as number) : 0;
      direction[i] = ((direction[i] as number) + ahead) / (pivots[i] as number);
    }
    return true;
  }

  /** Moves along the direction until the energy's slope has about halved. */
  private descend(): void {
    const { slips, start, direction } = this;
    const steepness = -this.slope();
    const farthest = (LONGEST_MOVE * this.joint.law.ultimateSlip) / largest(direction);
    start.set(slips);
    let short = 0;
    let long = Number.POSITIVE_INFINITY;
    let step = Math.min(1, farthest);
    for (let trial = 0; trial < 30; trial++) {
      for (let i = this.first; i <= this.last; i++) slips[i] = (start[i] as number) + step * (direction[i] as number);
      this.balance();
      const slope = this.slope();
      if (slope > 0.3 * steepness) long = step;
      else if (slope < -0.6 * steepness && step < farthest) short = step;
      else return;
      step = Number.isFinite(long) ? (short + long) / 2 : Math.min(2 * step, farthest);
    }
  }

  private slope(): number {
    let sum = 0;
    for (let i = this.first; i <= this.last; i++) sum += (this.residuals[i] as number) * (this.direction[i] as number);
    return sum;
  }
}

function largest(values: Float64Array): number {
  let most = 0;
  for (let i = 0; i < values.length; i++) most = Math.max(most, Math.abs(values[i] as number));
  return most;
}
