import { BALANCE, FULLEST_PARABOLA, MOST_GUESSES } from './closed-form.ts';
import { Quartic } from './polynomial.ts';
import type { Section } from './section.ts';
import type { SectionState } from './state.ts';
import type { SteelLayer } from './steel.ts';

const THIRD = 1 / 3;
const TWELFTH = 1 / 12;

/** The steel's moment about the FRP, over h, is `yielded + curvature·h·(slope·k − offset)`. */
class SteelTerms {
  yielded = 0;
  slope = 0;
  offset = 0;
  /** Steel deeper than the first is taken to yield in tension, and steel shallower than the second in compression. */
  pulledFrom = 0;
  pushedTo = 0;

  sum({ layers, frpDepth, outer }: Section): void {
    let yielded = 0;
    let slope = 0;
    let offset = 0;
    for (let i = 0; i < layers.length; i++) {
      const { area, depth } = layers[i] as SteelLayer;
      const weight = area - (area * depth) / frpDepth;
      if (depth >= this.pulledFrom) yielded -= weight;
      else if (depth <= this.pushedTo) yielded += weight;
      else {
        slope += weight;
        offset += weight * depth;
      }
    }
    this.yielded = yielded * outer.yieldStress;
    this.slope = slope * outer.modulus;
    this.offset = (offset * outer.modulus) / frpDepth;
  }
}

/**
 * Hatami and Rasheed's direct design of a rectangular compression zone under a parabola. Moments about the FRP leave
 * its area out, so k = c/h is the root of a quartic with the FRP at its limit, and of a quadratic or a cubic at
 * crushing. What does not depend on the moment is worked out once, in `load`. As `ClosedForm` does, it guesses which
 * layers yield, and answers false when it cannot vouch for a root.
 */
export class DirectDesign {
  /** To carry. */
  moment = 0;
  private readonly section: Section;
  private readonly state: SectionState;
  private readonly quartic = new Quartic();
  private readonly usual = new SteelTerms();
  private readonly other = new SteelTerms();
  private applies = false;
  private perDepth = 0;
  private perPeak = 0;
  /** The peak stress times the width. */
  private strength = 0;
  /** k where both limits are reached, and the most that stays in the first band. */
  private balanced = 0;
  private deepest = 0;

  constructor(section: Section, state: SectionState) {
    this.section = section;
    this.state = state;
  }

  /** After any change to the section but its area of FRP. */
  load(): void {
    const { section, usual } = this;
    const face = section.outline.first;
    this.applies =
      section.law === 'parabola' &&
      section.wrapShare === 0 &&
      section.oneGrade &&
      face.topWidth === face.bottomWidth &&
      section.crushingStrain <= FULLEST_PARABOLA * section.peakStrain;
    this.perDepth = 1 / section.frpDepth;
    this.perPeak = 1 / section.peakStrain;
    this.strength = section.peakStress * face.topWidth;
    this.balanced = section.crushingStrain / (section.crushingStrain + section.strainAtLimit);
    this.deepest = Math.min(1, face.bottom * this.perDepth);
    // As a rule the lower steel yields and the upper steel does not.
    usual.pulledFrom = 0.5 * section.height;
    usual.sum(section);
  }

  /** Leaves the state that carries the moment. */
  solve(): boolean {
    const { section, state, quartic, other } = this;
    for (let guess = 0; this.applies && guess < MOST_GUESSES; guess++) {
      const steel = guess === 0 ? this.usual : other;
      const atLimit = this.solveAtLimit(steel);
      if (!atLimit) this.solveAtCrushing(steel);
      if (!(quartic.k > 0 && quartic.k < this.deepest)) return false;
      const depth = quartic.k * section.frpDepth;
      const curvature = atLimit ? section.strainAtLimit / (section.frpDepth - depth) : section.crushingStrain / depth;
      const r = curvature * depth * this.perPeak;
      const full = this.strength * depth * r;
      state.curvature = curvature;
      state.topStrain = atLimit ? curvature * depth : section.crushingStrain;
      state.mode = atLimit ? section.limitMode : 'concrete-crushing';
      state.concreteForce = full * (1 - r * THIRD);
      state.concreteMoment = full * depth * (THIRD - r * TWELFTH);
      state.strainReinforcement(section);
      if (Math.abs(state.momentAboutFrp - this.moment) <= BALANCE * state.concreteForce * section.frpDepth)
        return atLimit || (state.frpStrain > 0 && state.frpStrain < section.frpLimit);
      const elastic = section.yieldStrain / curvature;
      other.pulledFrom = depth + elastic;
      other.pushedTo = depth - elastic;
      other.sum(section);
    }
    return false;
  }

  /** False if the concrete would crush first. */
  private solveAtLimit(steel: SteelTerms): boolean {
    const { section, quartic, balanced } = this;
    const strain = section.strainAtLimit;
    const rho = strain * this.perPeak;
    const concrete = this.strength * section.frpDepth * rho;
    const demand = this.moment * this.perDepth - steel.yielded;
    const slope = steel.slope * strain;
    const offset = steel.offset * strain;
    const a = concrete * (4 + rho) * TWELFTH;
    const c = concrete - demand - slope;
    const d = 2 * demand + slope + offset;
    const e = -demand - offset;
    if (((a * (balanced - 4) * balanced + c) * balanced + d) * balanced + e < 0) return false;
    // The start folds the cubic term into the square, at a usual depth.
    const start = (-2 * e) / (d + Math.sqrt(d * d - 4 * (c - 2.4 * a * balanced) * e));
    quartic.k = start > 0 && start < balanced ? start : balanced;
    quartic.a = a;
    quartic.b = -4 * a;
    quartic.c = c;
    quartic.d = d;
    quartic.e = e;
    quartic.refine();
    if (quartic.k > balanced) quartic.k = -1;
    return true;
  }

  private solveAtCrushing(steel: SteelTerms): void {
    const { section, quartic } = this;
    const r = section.crushingStrain * this.perPeak;
    const full = this.strength * section.frpDepth * r;
    const force = full * (1 - r * THIRD);
    const lever = full * (THIRD - r * TWELFTH);
    const linear = steel.yielded - this.moment * this.perDepth + section.crushingStrain * steel.slope;
    const constant = section.crushingStrain * steel.offset;
    // Exact with no elastic steel; else a start, with that steel strained as at a usual depth.
    const rest = linear - 2.5 * constant;
    quartic.k = (-2 * rest) / (force + Math.sqrt(force * force + 4 * lever * rest));
    if (constant === 0) return;
    quartic.a = 0;
    quartic.b = -lever;
    quartic.c = force;
    quartic.d = linear;
    quartic.e = -constant;
    quartic.refine();
  }
}
