import { findEdge, findPeak, findRoot } from '../mechanics/roots.ts';
import type { ConcreteLaw, FailureMode } from '../mechanics/section.ts';
import type { BeamSolver } from './solver.ts';

interface Trial {
  amount: number;
  moment: number;
  ductile: boolean;
  law: ConcreteLaw;
  mode: FailureMode;
  held: boolean;
  reduced: boolean;
  /** A count of layers. */
  yielded: number;
}

/** While all of these hold, capacity has one hump at most. */
function behaveAlike(a: Trial, b: Trial): boolean {
  return (
    a.law === b.law && a.mode === b.mode && a.held === b.held && a.reduced === b.reduced && a.yielded === b.yielded
  );
}

/** Between two trials a factor of two apart, the capacity stays well within this of the greater. */
const OVERSHOOT = 1.25;
/** Thicker FRP debonds sooner, which can let the steel yield again. So the last stretch is walked in smaller steps. */
const FINE_STEP = 2 ** 0.25;
const MOST_BRITTLE_STEPS = 6;

/**
 * Walks up through amounts of FRP for methods whose capacity may jump or fall as FRP is added, so that the first
 * amount that reaches a target is the one that is found. It stops where the tension steel no longer yields.
 */
export class AmountSearch {
  /** The greatest capacity seen with the steel yielding. After a search for an endless target, the greatest there is. */
  highest = 0;
  private readonly solver: BeamSolver;
  private readonly analyse: (amount: number) => boolean;
  private target = 0;

  constructor(solver: BeamSolver, analyse: (amount: number) => boolean) {
    this.solver = solver;
    this.analyse = analyse;
  }

  /** Leaves the solver at the least amount that reaches the target, if there is one. */
  reach(target: number, least: number, most: number): boolean {
    this.target = target;
    let from = this.try(least);
    let step = 2;
    for (let brittle = 0; brittle < MOST_BRITTLE_STEPS && from.amount < most; ) {
      const to = this.try(Math.min(most, from.amount * step));
      if (!to.ductile && step === 2) {
        step = FINE_STEP;
        continue;
      }
      const found = this.between(from, to);
      if (found !== undefined) return this.analyse(found);
      brittle = to.ductile ? 0 : brittle + 1;
      from = to;
    }
    return false;
  }

  private try(amount: number): Trial {
    const { solver } = this;
    const { section, state } = solver;
    const solved = this.analyse(amount);
    let yielded = 0;
    for (const layer of section.layers) if (state.strainAt(layer.depth) >= layer.yieldStrain) yielded++;
    const { moment, held, reduced } = solver;
    return {
      amount,
      moment,
      ductile: solved && state.strainAt(section.steelDepth) >= section.yieldStrain,
      law: section.law,
      mode: state.mode,
      held,
      reduced,
      yielded,
    };
  }

  private between(from: Trial, to: Trial): number | undefined {
    const { target } = this;
    if (from.ductile && from.moment >= target) return from.amount;
    if (Number.isFinite(target) && Math.max(from.moment, to.moment) * OVERSHOOT < target) return undefined;
    if (!behaveAlike(from, to)) {
      const edge = findEdge((amount) => behaveAlike(this.try(amount), from), from.amount, to.amount);
      const beyond = edge * (1 + 1e-10);
      const before = this.within(from, this.try(edge));
      return before ?? (beyond < to.amount ? this.between(this.try(beyond), to) : undefined);
    }
    return this.within(from, to);
  }

  private within(from: Trial, to: Trial): number | undefined {
    const { target } = this;
    if (!from.ductile) return undefined;
    let top = to;
    if (top.moment < target && this.try(to.amount * (1 - 1e-7)).moment > to.moment) {
      top = this.try(findPeak((amount) => this.try(amount).moment, from.amount, to.amount));
    }
    if (!top.ductile) top = to;
    this.highest = Math.max(this.highest, from.moment, top.moment);
    if (top.moment < target) return undefined;
    const root = findRoot(
      (amount) => this.try(amount).moment - target,
      from.amount,
      top.amount,
      from.moment - target,
      top.moment - target,
    );
    // The root may lie a rounding error short, or at the foot of a jump.
    const above = this.try(Math.min(top.amount, root * (1 + 1e-11)));
    return above.ductile && above.moment >= target * (1 - 1e-11) ? above.amount : top.amount;
  }
}
