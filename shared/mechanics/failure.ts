import { ClosedForm, FULLEST_PARABOLA } from './closed-form.ts';
import { DirectDesign } from './direct-design.ts';
import { type Curve, findPeak, findRoot } from './roots.ts';
import type { Section } from './section.ts';
import { SectionState } from './state.ts';

/** c/(c + h) of a neutral axis at the very face, where a bare section nears pure tension. */
const SHALLOWEST = 1e-10;
const HUMP_SAMPLES = 12;

/**
 * Finds the state in which a section fails. Those states lie on one path: first the FRP at its limit while the
 * concrete's strain rises, then the concrete at its crushing strain while the neutral axis deepens.
 * Every solve leaves its answer in `state`, and answers false when there is none.
 */
export class FailureSolver {
  readonly section: Section;
  readonly state: SectionState;
  readonly direct: DirectDesign;
  /** Of the last design: the area of FRP, and the moment that the section carries with it. */
  needed = 0;
  carried = 0;
  private readonly closedForm: ClosedForm;
  /** The axial force to balance, or in a design the moment to carry. */
  private goal = 0;
  private designing = false;

  constructor(section: Section) {
    this.section = section;
    this.state = new SectionState(section);
    this.direct = new DirectDesign(section, this.state);
    this.closedForm = new ClosedForm(section, this.state);
  }

  /** Whichever comes first, the FRP's limit or crushing. */
  analyse(axialForce: number): boolean {
    return this.closes(axialForce) || this.analyseByRoot(axialForce);
  }

  private closes(axialForce: number, only?: 'limit' | 'crushing'): boolean {
    return axialForce === 0 && this.closedForm.solve(only);
  }

  private analyseByRoot(axialForce: number): boolean {
    if (!this.section.hasFrp) return this.analyseCrushing(axialForce);
    return this.analyseFrpLimit(axialForce) || this.crushingRoot(this.depthShare(this.section.balancedDepth), 1);
  }

  /** The FRP at its limit, if it gets there before the concrete crushes. */
  analyseFrpLimit(axialForce: number): boolean {
    if (this.section.law !== 'plateau' && this.closes(axialForce, 'limit')) return true;
    this.aim(axialForce, false);
    return this.limitRoot(axialForce === 0 ? 0 : -this.section.strainAtLimit, this.section.crushingStrain);
  }

  /** In pure bending, the first tendon at its breaking strain, if it gets there before the concrete crushes. */
  analyseTendonLimit(): boolean {
    this.aim(0, false);
    const { peakStrain, crushingStrain } = this.section;
    return firstRoot(this.excessAtTendonLimit, 0, Math.min(peakStrain, crushingStrain), crushingStrain);
  }

  /** The concrete at its crushing strain. FRP that would be past its limit is held at it. */
  analyseCrushing(axialForce: number): boolean {
    if (this.closes(axialForce, 'crushing')) return true;
    this.aim(axialForce, false);
    return this.crushingRoot(SHALLOWEST, 1);
  }

  /**
   * The state that carries `moment` in pure bending with the tension steel yielding. Moments about the FRP leave
   * its area out, so this is one root. It leaves `needed` and `carried`. Load `direct` first.
   */
  design(moment: number): boolean {
    const { direct, state } = this;
    direct.moment = moment;
    const closed = direct.solve();
    if (!(closed ? state.steelYields(this.section) : this.designByRoot(moment))) return false;
    this.needed = closed ? direct.area : state.balancingArea;
    this.carried = closed ? moment : state.momentAboutFrp;
    return true;
  }

  private designByRoot(moment: number): boolean {
    const { section, state } = this;
    this.aim(moment, true);
    if (!this.imposeLastYield()) return false;
    if (state.momentAboutFrp < moment && !this.softens) return false;
    const { topStrain, neutralAxisDepth } = state;
    if (this.limitRoot(0, topStrain)) return true;
    if (topStrain < section.crushingStrain) return false;
    return this.crushingRoot(this.depthShare(section.balancedDepth), this.depthShare(neutralAxisDepth));
  }

  /** The failure state in which the tension steel only just yields. False if the FRP always gives way before that. */
  imposeLastYield(): boolean {
    const { section } = this;
    const { steelDepth, frpDepth, yieldStrain, crushingStrain, strainAtLimit } = section;
    if (section.layers.length === 0) return false;
    const atCrushing = (steelDepth * crushingStrain) / (crushingStrain + yieldStrain);
    if (atCrushing >= section.balancedDepth) {
      this.imposeCrushing(this.depthShare(atCrushing));
      return true;
    }
    const topStrain = (strainAtLimit * steelDepth - yieldStrain * frpDepth) / (frpDepth - steelDepth);
    if (!(topStrain > 0 && topStrain <= crushingStrain)) return false;
    this.imposeFrpLimit(topStrain);
    return true;
  }

  imposeFrpLimit(topStrain: number): void {
    const { section, state } = this;
    state.impose(section, topStrain, (topStrain + section.strainAtLimit) / section.frpDepth);
    state.mode = section.limitMode;
  }

  /** `share` is c/(c + h), which reaches pure compression at 1. */
  imposeCrushing(share: number): void {
    const { section, state } = this;
    const { height, crushingStrain, peakStrain } = section;
    state.mode = 'concrete-crushing';
    if (share > 0.5 && section.pivots) {
      const pivot = height * (1 - peakStrain / crushingStrain);
      const curvature = (peakStrain * (1 - share)) / (height * share - pivot * (1 - share));
      state.impose(section, peakStrain + curvature * pivot, curvature);
    } else state.impose(section, crushingStrain, (crushingStrain * (1 - share)) / (height * share));
  }

  /** Concrete past its peak can lose force faster than a deepening neutral axis adds it: in a thin flange, or when weak. */
  get softens(): boolean {
    const { section } = this;
    if (section.law !== 'parabola') return false;
    if (section.crushingStrain > FULLEST_PARABOLA * section.peakStrain) return true;
    return section.balancedDepth > section.outline.narrowsFrom;
  }

  private aim(goal: number, designing: boolean): void {
    this.goal = goal;
    this.designing = designing;
  }

  private depthShare(depth: number): number {
    return depth / (depth + this.section.height);
  }

  private get excess(): number {
    return (this.designing ? this.state.momentAboutFrp : this.state.axialForce) - this.goal;
  }

  private readonly excessAtFrpLimit: Curve = (topStrain) => {
    this.imposeFrpLimit(topStrain);
    return this.excess;
  };

  private readonly excessAtTendonLimit: Curve = (topStrain) => {
    const { section, state } = this;
    let curvature = Number.POSITIVE_INFINITY;
    for (const { breakingStrain, prestrain, depth } of section.layers)
      curvature = Math.min(curvature, (topStrain + breakingStrain - prestrain) / depth);
    state.impose(section, topStrain, curvature);
    state.mode = 'tendon-rupture';
    return this.excess;
  };

  private readonly excessAtCrushing: Curve = (share) => {
    this.imposeCrushing(share);
    return this.excess;
  };

  private limitRoot(low: number, high: number): boolean {
    const { section } = this;
    const rectangular = section.outline.narrowsFrom === section.height;
    const steadyUpTo = this.softens ? Math.min(high, section.peakStrain * (rectangular ? FULLEST_PARABOLA : 1)) : high;
    // A rectangle's force has one smooth hump.
    return firstRoot(this.excessAtFrpLimit, low, steadyUpTo, high, rectangular ? 1 : HUMP_SAMPLES);
  }

  private crushingRoot(low: number, high: number): boolean {
    const { section } = this;
    if (low > high) return false;
    // Force grows with the neutral axis until that leaves the section; after that a parabola can lose some.
    const steadyUpTo = Math.max(low, Math.min(high, 0.5));
    if (section.law === 'parabola') return firstRoot(this.excessAtCrushing, low, steadyUpTo, high);
    return (
      firstRoot(this.excessAtCrushing, low, steadyUpTo, steadyUpTo) ||
      firstRoot(this.excessAtCrushing, steadyUpTo, high, high)
    );
  }
}

/** Finds the first root of a curve that rises up to `steadyUpTo` and may turn down after it. */
function firstRoot(excess: Curve, low: number, steadyUpTo: number, high: number, most = HUMP_SAMPLES): boolean {
  let from = low;
  let atFrom = excess(from);
  if (atFrom > 0) return false;
  let before = from;
  let rising = true;
  const samples = high > steadyUpTo ? most : 0;
  for (let sample = 0; sample <= samples; sample++) {
    const to = sample === 0 ? steadyUpTo : steadyUpTo + ((high - steadyUpTo) * sample) / samples;
    const atTo = excess(to);
    if (atTo >= 0) {
      findRoot(excess, from, to, atFrom, atTo);
      return true;
    }
    // A hump may stand between samples, or between the last two.
    if (rising && sample > 0 && (atTo < atFrom || (sample === samples && excess(to - (to - from) * 1e-6) > atTo))) {
      const peak = findPeak(excess, before, to);
      if (excess(peak) >= 0) {
        findRoot(excess, before, peak);
        return true;
      }
    }
    rising = atTo >= atFrom;
    before = from;
    from = to;
    atFrom = atTo;
  }
  return false;
}
