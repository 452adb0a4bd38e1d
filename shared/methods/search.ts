import { findEdge, findPeak, findRoot } from '../mechanics/roots.ts';
import type { BeamSolver } from './solver.ts';

interface Trial {
  amount: number;
  moment: number;
  ductile: boolean;
  /** Capacity is smooth, with one hump at most, while this stays the same. */
  regime: number;
}

/** Between two trials a factor of two apart, the capacity stays well within this of the greater. */
const OVERSHOOT = 1.25;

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
    while (from.ductile && from.amount < most) {
      const to = this.try(Math.min(most, from.amount * 2));
      const found = this.between(from, to);
      if (found !== undefined) return this.analyse(found);
      from = to;
    }
    return false;
  }

  private try(amount: number): Trial {
    const { solver } = this;
    const ductile = this.analyse(amount) && solver.state.steelYields(solver.section);
    if (ductile && solver.moment > this.highest) this.highest = solver.moment;
    const crushes = solver.state.mode === 'concrete-crushing';
    return { amount, moment: solver.moment, ductile, regime: ductile ? 2 * solver.rule + (crushes ? 1 : 0) : -1 };
  }

  private between(from: Trial, to: Trial): number | undefined {
    const { target } = this;
    if (from.ductile && from.moment >= target) return from.amount;
    if (Number.isFinite(target) && Math.max(from.moment, to.moment) * OVERSHOOT < target) return undefined;
    if (from.regime !== to.regime) {
      const edge = findEdge((amount) => this.try(amount).regime === from.regime, from.amount, to.amount);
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
