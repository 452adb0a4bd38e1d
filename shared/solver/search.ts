import { findPeak } from '../mechanics/roots.ts';
import { FAILURE_MODES } from '../mechanics/section.ts';
import type { SteelLayer } from '../mechanics/steel.ts';
import type { BeamSolver } from './solver.ts';

interface Trial {
  amount: number;
  moment: number;
  ductile: boolean;
  /** While this stays the same, capacity has one hump at most: the law, the mode, the rule and the layers that yield. */
  behaviour: number;
}

/** Between two trials, capacity passes the greater by no more than this share of their ratio, less 1. */
const OVERSHOOT = 0.6;
/** Thicker FRP debonds sooner, which can let the steel yield again. So the last stretch is walked in smaller steps. */
const FINE_STEP = 2 ** 0.25;
const MOST_BRITTLE_STEPS = 6;
/** Where ACI's rules meet, a short stretch under another rule may stand this much higher than either side of it. */
const JUMP = 0.12;
/** Ratios of two amounts, less 1: those that are the same, that hide no hump, and that hide no such stretch. */
const [SAME, SMOOTH, CLOSE] = [1e-11, 1e-6, 0.03];
const [BLOCK, HELD, REDUCED, DUCTILE, YIELDED, SQUASHED] = [8, 16, 32, 64, 2 ** 7, 2 ** 15];
/** ACI's parabola gives a little more than its block does, with no help from the FRP. */
const LAWS_DIFFER = 1.02;
/** A root may pass its target by this share, and never falls short of it. */
const TOLERANCE = 1e-10;
const MOST_STEPS = 200;

/**
 * Walks up through amounts of FRP for methods whose capacity may jump or fall as FRP is added, so that the first
 * amount that reaches a target is the one that is found. It stops where the tension steel no longer yields. It keeps
 * nothing from one search to the next, so no answer depends on the case before.
 */
export class AmountSearch {
  /** The greatest capacity seen with the steel yielding. After a search for an endless target, the greatest there is. */
  highest = 0;
  private readonly solver: BeamSolver;
  /** Where it is above 0, the amount is a width of FRP this thick. Else it is a size over the full width. */
  private readonly thickness: number;
  private readonly target: number;

  constructor(solver: BeamSolver, target: number, thickness = 0) {
    this.solver = solver;
    this.target = target;
    this.thickness = thickness;
  }

  /** Leaves the solver at the least amount that reaches the target, if there is one. */
  reach(least: number, most: number): boolean {
    let from = this.try(this.tooLittle(least, most));
    if (from.amount > least && !(from.ductile && from.moment < this.target)) from = this.try(least);
    let step = 2;
    for (let brittle = 0; brittle < MOST_BRITTLE_STEPS && from.amount < most; ) {
      const to = this.try(Math.min(most, from.amount * step));
      if (!to.ductile && step === 2) {
        step = FINE_STEP;
        continue;
      }
      if (this.between(from, to)) return true;
      brittle = to.ductile ? 0 : brittle + 1;
      from = to;
    }
    return false;
  }

  /** An amount below which the FRP's whole force, on a lever as long as the section is deep, still falls short. */
  private tooLittle(least: number, most: number): number {
    const { solver, thickness } = this;
    const { section } = solver;
    const force = (this.target - LAWS_DIFFER * solver.bareMoment()) / section.frpDepth;
    if (!(force > 0 && Number.isFinite(force) && solver.bareIsDuctile) || solver.failure.softens) return least;
    let amount = least;
    // More FRP never debonds later, so each step stays below the amount that gives this force.
    for (let rise = 2; rise > 1.25 && amount < most; ) {
      if (thickness > 0) solver.setFrp(thickness, amount);
      else solver.setFrp(amount);
      rise = force / (solver.area * section.frpModulus * section.frpLimit);
      if (rise > 1) amount *= rise;
    }
    return Math.min(amount, most / 2);
  }

  private analyse(amount: number): boolean {
    return this.thickness > 0 ? this.solver.analyse(this.thickness, amount) : this.solver.analyse(amount);
  }

  private momentAt(amount: number): number {
    this.analyse(amount);
    return this.solver.moment;
  }

  private try(amount: number): Trial {
    const solved = this.analyse(amount);
    const { section, state, moment, held, reduced } = this.solver;
    const ductile = solved && state.strainAt(section.steelDepth) >= section.yieldStrain;
    let behaviour =
      FAILURE_MODES.indexOf(state.mode) +
      (section.law === 'block' ? BLOCK : 0) +
      (held ? HELD : 0) +
      (reduced ? REDUCED : 0);
    if (ductile) behaviour += DUCTILE;
    for (let i = 0; i < section.layers.length; i++) {
      const layer = section.layers[i] as SteelLayer;
      const strain = state.strainAt(layer.depth);
      if (strain >= layer.yieldStrain) behaviour += YIELDED;
      else if (strain <= -layer.yieldStrain) behaviour += SQUASHED;
    }
    if (ductile && moment > this.highest) this.highest = moment;
    return { amount, moment, ductile, behaviour };
  }

  /** A change of behaviour is closed in on only for as long as the capacity beside it could matter. */
  private between(from: Trial, to: Trial): boolean {
    const { target } = this;
    if (from.ductile && from.moment >= target) return this.analyse(from.amount);
    const gap = to.amount / from.amount - 1;
    const needed = Number.isFinite(target) ? target : this.highest;
    const meet =
      gap > CLOSE && ((from.behaviour | to.behaviour) & HELD) + ((from.behaviour ^ to.behaviour) & BLOCK) > 0;
    if (Math.max(from.moment, to.moment) * (1 + OVERSHOOT * gap + (meet ? JUMP : 0)) < needed) return false;
    if (from.behaviour === to.behaviour && !meet) return from.ductile && this.within(from, to, gap);
    if (gap < SAME) return to.ductile && to.moment >= target && this.analyse(to.amount);
    const middle = this.try(Math.sqrt(from.amount * to.amount));
    return this.between(from, middle) || this.between(middle, to);
  }

  private within(from: Trial, to: Trial, gap: number): boolean {
    if (to.moment >= this.target) return this.closeIn(from, to);
    const humped =
      gap > SMOOTH &&
      (to.moment < from.moment || this.momentAt(to.amount * (1 - 1e-7)) > to.moment) &&
      (to.moment >= from.moment || this.momentAt(from.amount * (1 + 1e-7)) > from.moment);
    if (!humped) return false;
    const top = this.try(findPeak((amount) => this.momentAt(amount), from.amount, to.amount));
    return top.ductile && top.moment >= this.target && this.closeIn(from, top);
  }

  /** By Anderson and Björck's false position, on the amount's square root: a debonding force grows as that does. */
  private closeIn(from: Trial, to: Trial): boolean {
    const { solver } = this;
    const aim = this.target * (1 + TOLERANCE / 2);
    let [a, atA, b, atB] = [Math.sqrt(from.amount), from.moment - aim, Math.sqrt(to.amount), to.moment - aim];
    for (let step = 0; step < MOST_STEPS && atA * atB < 0 && Math.abs(a - b) > SAME * b; step++) {
      const x = b - (atB * (b - a)) / (atB - atA);
      const atX = this.momentAt(x * x) - aim;
      if (Math.abs(atX) <= (aim * TOLERANCE) / 2 && solver.state.steelYields(solver.section)) return true;
      if (atX > 0 !== atB > 0) [a, atA] = [b, atB];
      else atA *= atX / atB < 1 ? 1 - atX / atB : 0.5;
      [b, atB] = [x, atX];
    }
    // It ended at the foot of a jump.
    const above = this.try((atB > 0 ? b : a) ** 2);
    return (above.ductile && above.moment >= this.target) || this.analyse(to.amount);
  }
}
