import { findEdge, findPeak, findRoot } from '../mechanics/roots.ts';
import { FAILURE_MODES, MOST_LAYERS } from '../mechanics/section.ts';
import type { BeamSolver } from './solver.ts';

interface Trial {
  amount: number;
  moment: number;
  ductile: boolean;
  /** The method's rule, the mode and the count of yielded layers. While they hold, capacity has one hump at most. */
  regime: number;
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
    for (let i = 0; i < section.layerCount; i++)
      if (state.strainAt(section.layer(i).depth) >= section.yieldStrain) yielded++;
    const regime =
      (solver.rule * FAILURE_MODES.length + FAILURE_MODES.indexOf(state.mode)) * (MOST_LAYERS + 1) + yielded;
    return { amount, moment: solver.moment, ductile: solved && yielded > 0, regime };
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
