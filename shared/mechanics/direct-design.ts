import { BALANCE, FULLEST_PARABOLA, MOST_GUESSES } from './closed-form.ts';
import { Quartic } from './polynomial.ts';
import type { Section } from './section.ts';
import type { SectionState } from './state.ts';
import type { SteelLayer } from './steel.ts';

const THIRD = 1 / 3;
const TWELFTH = 1 / 12;

/** With the layers that yield guessed, the steel's force and its moment about the FRP are linear in the strains. */
class SteelTerms {
  /** The moment, over h, is `yielded + curvature·h·(slope·k − offset)`. */
  yielded = 0;
  slope = 0;
  offset = 0;
  /** The tension is `pull + curvature·(reach − stiffness·c)`. */
  pull = 0;
  reach = 0;
  stiffness = 0;
  /** Steel deeper than the first is taken to yield in tension, and steel shallower than the second in compression. */
  pulledFrom = 0;
  pushedTo = 0;
  /** The depths of the layers that lie next to those two. */
  private lastElastic = 0;
  private firstPulled = 0;
  private lastPushed = 0;
  private firstElastic = 0;

  /** Whether another guess has the same layers yield as this had when it was summed. */
  agreesWith({ pulledFrom, pushedTo }: SteelTerms): boolean {
    return (
      this.lastElastic <= pulledFrom &&
      pulledFrom <= this.firstPulled &&
      this.lastPushed <= pushedTo &&
      pushedTo <= this.firstElastic
    );
  }

  sum({ layers, frpDepth, outer }: Section): void {
    this.yielded = this.slope = this.offset = this.pull = this.reach = this.stiffness = 0;
    this.lastElastic = this.lastPushed = Number.NEGATIVE_INFINITY;
    this.firstPulled = this.firstElastic = Number.POSITIVE_INFINITY;
    for (let i = 0; i < layers.length; i++) {
      const { area, depth } = layers[i] as SteelLayer;
      const share = depth / frpDepth;
      if (depth >= this.pulledFrom || depth <= this.pushedTo) {
        const pull = (depth >= this.pulledFrom ? area : -area) * outer.yieldStress;
        this.pull += pull;
        this.yielded -= pull * (1 - share);
        if (pull > 0 && depth < this.firstPulled) this.firstPulled = depth;
        if (pull < 0 && depth > this.lastPushed) this.lastPushed = depth;
        continue;
      }
      const stiffness = area * outer.modulus;
      this.stiffness += stiffness;
      this.reach += stiffness * depth;
      this.slope += stiffness * (1 - share);
      this.offset += stiffness * (1 - share) * share;
      if (depth > this.lastElastic) this.lastElastic = depth;
      if (depth < this.firstElastic) this.firstElastic = depth;
    }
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
  /** What `find` leaves: whether the FRP is at its limit, the strains, and the area of FRP that balances the rest. */
  atLimit = false;
  topStrain = 0;
  curvature = 0;
  frpStrain = 0;
  area = 0;
  private readonly section: Section;
  private readonly state: SectionState;
  private readonly quartic = new Quartic();
  private readonly usual = new SteelTerms();
  private readonly other = new SteelTerms();
  private applies = false;
  private height = 0;
  private perDepth = 0;
  private perPeak = 0;
  private strainAtLimit = 0;
  private crushingStrain = 0;
  private yieldStrain = 0;
  /** The peak stress times the width. */
  private strength = 0;
  /** k where both limits are reached, and the most that stays in the first band. */
  private balanced = 0;
  private deepest = 0;
  private concreteForce = 0;
  private concreteMoment = 0;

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
    this.height = section.frpDepth;
    this.perDepth = 1 / section.frpDepth;
    this.perPeak = 1 / section.peakStrain;
    this.strainAtLimit = section.strainAtLimit;
    this.crushingStrain = section.crushingStrain;
    this.yieldStrain = section.yieldStrain;
    this.strength = section.peakStress * face.topWidth;
    this.balanced = section.crushingStrain / (section.crushingStrain + section.strainAtLimit);
    this.deepest = Math.min(1, face.bottom * this.perDepth);
    // As a rule the lower steel yields and the upper steel does not.
    usual.pulledFrom = 0.5 * section.height;
    usual.sum(section);
  }

  /** Leaves the state that carries the moment. */
  solve(): boolean {
    if (!this.find()) return false;
    const { section, state } = this;
    state.curvature = this.curvature;
    state.topStrain = this.topStrain;
    state.mode = this.atLimit ? section.limitMode : 'concrete-crushing';
    state.concreteForce = this.concreteForce;
    state.concreteMoment = this.concreteMoment;
    state.strainReinforcement(section);
    return true;
  }

  /** The same, with the answer in its own fields alone. */
  find(): boolean {
    const { section, quartic, other, height } = this;
    for (let guess = 0; this.applies && guess < MOST_GUESSES; guess++) {
      const steel = guess === 0 ? this.usual : other;
      const atLimit = this.solveAtLimit(steel);
      if (!atLimit) this.solveAtCrushing(steel);
      const { k } = quartic;
      if (!(k > 0 && k < this.deepest)) return false;
      const depth = k * height;
      const curvature = atLimit ? this.strainAtLimit / (height - depth) : this.crushingStrain / depth;
      const elastic = this.yieldStrain / curvature;
      other.pulledFrom = depth + elastic;
      other.pushedTo = depth - elastic;
      if (!steel.agreesWith(other)) {
        other.sum(section);
        continue;
      }
      const topStrain = atLimit ? curvature * depth : this.crushingStrain;
      const r = topStrain * this.perPeak;
      const full = this.strength * depth * r;
      const force = full * (1 - r * THIRD);
      const strain = curvature * height - topStrain - section.initialStrain;
      this.atLimit = atLimit;
      this.topStrain = topStrain;
      this.curvature = curvature;
      this.concreteForce = force;
      this.concreteMoment = full * depth * (THIRD - r * TWELFTH);
      this.frpStrain = Math.min(strain, section.frpLimit);
      const pull = steel.pull + curvature * (steel.reach - steel.stiffness * depth);
      this.area = (force - pull) / (section.frpModulus * this.frpStrain);
      const ofSteel = steel.yielded + curvature * height * (steel.slope * k - steel.offset);
      const unbalanced = (force + ofSteel) * height - this.concreteMoment - this.moment;
      return Math.abs(unbalanced) <= BALANCE * force * height && strain > 0 && (atLimit || strain < section.frpLimit);
    }
    return false;
  }

  /** False if the concrete would crush first. */
  private solveAtLimit(steel: SteelTerms): boolean {
    const { quartic, balanced, strainAtLimit: strain } = this;
    const rho = strain * this.perPeak;
    const concrete = this.strength * this.height * rho;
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
    const { quartic, crushingStrain } = this;
    const r = crushingStrain * this.perPeak;
    const full = this.strength * this.height * r;
    const force = full * (1 - r * THIRD);
    const lever = full * (THIRD - r * TWELFTH);
    const linear = steel.yielded - this.moment * this.perDepth + crushingStrain * steel.slope;
    const constant = crushingStrain * steel.offset;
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
