import { Quartic } from './polynomial.ts';
import type { Section } from './section.ts';
import type { SectionState } from './state.ts';
import type { SteelLayer } from './steel.ts';

/** Past this multiple of the peak strain, a parabola's mean stress falls and the polynomials gain a second root. */
export const FULLEST_PARABOLA = 1.5;

export const MOST_GUESSES = 4;
/** A root counts when what it leaves out of balance is this small a share of the concrete's force. */
export const BALANCE = 1e-11;
const THIRD = 1 / 3;
const TWELFTH = 1 / 12;

/**
 * The neutral axis of a rectangular compression zone, as the root of a polynomial in k = c/h: a cubic with the FRP at
 * its limit under a parabola, and else a quadratic. The polynomial depends on which layers yield, so a solve guesses
 * that, tests the root against the real forces and guesses again. It answers false when it cannot vouch for a root,
 * and the caller then uses the safeguarded solver. Numbers pass between its parts in fields.
 */
export class ClosedForm {
  private readonly section: Section;
  private readonly state: SectionState;

  /** The steel's force is `yielded + curvature·h·(slope·k − offset)`. */
  private yielded = 0;
  private slope = 0;
  private offset = 0;
  /** Steel deeper than the first is taken to yield in tension, and steel shallower than the second in compression. */
  private pulledFrom = 0;
  private pushedTo = 0;
  private readonly cubic = new Quartic();
  private k = 0;
  private width = 0;
  /** The concrete's force over b·c, and its moment about the face over b·c², at the top strain `top`. */
  private top = 0;
  private fill = 0;
  private lean = 0;

  constructor(section: Section, state: SectionState) {
    this.section = section;
    this.state = state;
  }

  /** Leaves the state at failure in pure bending, or in the `only` way that is asked for. */
  solve(only?: 'limit' | 'crushing'): boolean {
    const { section } = this;
    const parabola = section.law === 'parabola';
    if (section.wrapShare !== 0 || !section.oneGrade) return false;
    if (section.law === 'block' && only !== 'crushing') return false;
    const face = section.outline.first;
    if (face.topWidth !== face.bottomWidth) return false;
    this.width = face.topWidth;
    if (parabola && only !== 'limit' && section.crushingStrain > FULLEST_PARABOLA * section.peakStrain) return false;
    // As a rule the lower steel yields and the upper steel does not.
    this.pulledFrom = 0.5 * section.height;
    this.pushedTo = 0;
    for (let guess = 0; guess < MOST_GUESSES; guess++) {
      this.sumSteel();
      const atLimit = section.hasFrp && only !== 'crushing' && this.solveAtLimit();
      if (!atLimit && only === 'limit') return false;
      if (!atLimit) this.solveAtCrushing();
      if (!(this.k > 0 && this.k * section.frpDepth <= face.bottom && this.k < 1)) return false;
      if (this.settle(atLimit)) return atLimit || !section.hasFrp || this.frpHolds();
      if (Number.isNaN(this.fill)) return false;
    }
    return false;
  }

  private sumSteel(): void {
    const { section, pulledFrom, pushedTo } = this;
    let yielded = 0;
    let slope = 0;
    let offset = 0;
    for (let i = 0; i < section.layers.length; i++) {
      const { area, depth } = section.layers[i] as SteelLayer;
      if (depth >= pulledFrom) yielded -= area;
      else if (depth <= pushedTo) yielded += area;
      else {
        slope += area;
        offset += area * depth;
      }
    }
    this.yielded = yielded * section.outer.yieldStress;
    this.slope = slope * section.outer.modulus;
    this.offset = (offset * section.outer.modulus) / section.frpDepth;
  }

  /** False if the concrete would crush first. */
  private solveAtLimit(): boolean {
    const { section, cubic } = this;
    const strain = section.frpLimit + section.initialStrain;
    const rho = strain * (1 / section.peakStrain);
    const concrete = section.peakStress * this.width * section.frpDepth * rho;
    const demand = section.frpArea * section.frpModulus * section.frpLimit - this.yielded;
    const slope = this.slope * strain;
    const offset = this.offset * strain;
    const b = -concrete * (1 + rho * THIRD);
    const c = concrete - demand - slope;
    const d = 2 * demand + slope + offset;
    const e = -demand - offset;
    const plateau = section.law === 'plateau';
    const end = plateau ? section.peakStrain : FULLEST_PARABOLA * section.peakStrain;
    const top = end < section.crushingStrain ? end : section.crushingStrain;
    const balanced = top / (top + strain);
    if (section.exponent !== 2 || ((b * balanced + c) * balanced + d) * balanced + e < 0)
      return plateau && this.solveOnPlateau();
    // The start folds the cubic term into the square, at a usual depth.
    const start = (-2 * e) / (d + Math.sqrt(d * d - 4 * (c + 0.6 * b * balanced) * e));
    cubic.k = start > 0 && start < balanced ? start : balanced;
    cubic.b = b;
    cubic.c = c;
    cubic.d = d;
    cubic.e = e;
    cubic.refine();
    this.k = cubic.k > balanced ? -1 : cubic.k;
    return true;
  }

  /** Past the peak strain the concrete's force is linear in k. False if the concrete would crush first. */
  private solveOnPlateau(): boolean {
    const { section } = this;
    const strain = section.frpLimit + section.initialStrain;
    const full = section.peakStress * this.width * section.frpDepth;
    const lost = (full * section.peakStrain) / (strain * (section.exponent + 1));
    const demand = lost + section.frpArea * section.frpModulus * section.frpLimit - this.yielded;
    const linear = full + lost + demand + this.slope * strain;
    const constant = demand + this.offset * strain;
    this.k = (2 * constant) / (linear + Math.sqrt(linear * linear - 4 * (full + lost) * constant));
    return this.k * (section.crushingStrain + strain) <= section.crushingStrain;
  }

  /** Sets `fill` and `lean`. Below the peak of a curve that is no parabola, they are NaN, and nothing then balances. */
  private compress(): void {
    const { law, peakStress, peakStrain, exponent, blockStress, blockDepthRatio } = this.section;
    const r = this.top / peakStrain;
    if (law === 'parabola' || (law === 'plateau' && r < 1)) {
      const stress = exponent === 2 ? peakStress * r : Number.NaN;
      this.fill = stress * (1 - r * THIRD);
      this.lean = stress * (THIRD - r * TWELFTH);
    } else if (law === 'block') {
      this.fill = blockStress * blockDepthRatio;
      this.lean = (this.fill * blockDepthRatio) / 2;
    } else {
      const lost = 1 / (r * (exponent + 1));
      this.fill = peakStress * (1 - lost);
      this.lean = peakStress * (0.5 - lost + lost / (r * (exponent + 2)));
    }
  }

  private solveAtCrushing(): void {
    const { section } = this;
    const { crushingStrain } = section;
    this.top = crushingStrain;
    this.compress();
    const force = this.fill * this.width * section.frpDepth;
    const frp = section.hasFrp ? section.frpArea * section.frpModulus : 0;
    const linear = this.yielded + crushingStrain * (this.slope + frp) + frp * section.initialStrain;
    const constant = crushingStrain * (this.offset + frp);
    this.k = (Math.sqrt(linear * linear + 4 * force * constant) - linear) / (2 * force);
  }

  /** Sets the state at k, and tells whether it balances. If not, the layers are guessed anew from it. */
  private settle(atLimit: boolean): boolean {
    const { section, state } = this;
    const depth = this.k * section.frpDepth;
    const curvature = atLimit
      ? (section.frpLimit + section.initialStrain) / (section.frpDepth - depth)
      : section.crushingStrain / depth;
    state.curvature = curvature;
    state.topStrain = atLimit ? curvature * depth : section.crushingStrain;
    state.mode = atLimit ? section.limitMode : 'concrete-crushing';
    if (atLimit) {
      this.top = state.topStrain;
      this.compress();
    }
    state.concreteForce = this.fill * this.width * depth;
    state.concreteMoment = this.lean * this.width * depth * depth;
    state.strainReinforcement(section);
    if (Math.abs(state.axialForce) <= BALANCE * state.concreteForce) return true;
    const elastic = section.yieldStrain / curvature;
    this.pulledFrom = depth + elastic;
    this.pushedTo = depth - elastic;
    return false;
  }

  /** Whether the FRP is in tension and short of its limit, as crushing assumed. */
  private frpHolds(): boolean {
    const { section, state } = this;
    return state.frpStrain > 0 && state.frpStrain < section.frpLimit;
  }
}
