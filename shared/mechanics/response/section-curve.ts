import { findRoot } from '../roots.ts';
import type { FailureMode, Section } from '../section.ts';
import { SectionState } from '../state.ts';
import { type Refined, Refinements } from './refinements.ts';

export interface CurvePoint {
  curvature: number;
  moment: number;
  concreteStrain: number;
  steelStrain: number;
  frpStrain: number;
}

export type FailurePoint = CurvePoint & { mode: FailureMode };

function pointOf(section: Section, state: SectionState): CurvePoint {
  const { curvature, moment, topStrain, frpStrain } = state;
  return { curvature, moment, concreteStrain: topStrain, steelStrain: state.steelStrain(section), frpStrain };
}

/** Past this strain at the tension face, a section that has not failed never will. */
const ENDLESS_STRAIN = 1e6;
/** A root may lie a rounding error past its limit. */
const JUST_SHORT = 1 - 1e-11;

/** A section with full bond under a steady axial force, bent to one curvature after another. */
export class SectionCurve {
  private readonly section: Section;
  private readonly refinements: Refinements;
  private readonly axialForce: number;
  private readonly state: SectionState;
  private curvature = 0;

  constructor(section: Section, refined: Refined, axialForce: number) {
    this.section = section;
    this.state = new SectionState(section);
    this.refinements = new Refinements(section, refined);
    this.axialForce = axialForce;
  }

  /** Nothing, if the section fails before it. */
  at(curvature: number): CurvePoint | undefined {
    return this.overLimit(curvature) <= 0 ? this.point() : undefined;
  }

  /** The first state at a limit. `near` is a curvature of its order. Nothing, if it fails unbent or never. */
  failure(near: number): FailurePoint | undefined {
    if (this.overLimit(0) >= 0) return undefined;
    let sound = 0;
    let failed = near / 2;
    while (this.overLimit(failed) < 0) {
      if (failed * this.section.height > ENDLESS_STRAIN) return undefined;
      sound = failed;
      failed *= 1.25;
    }
    const point = this.at(findRoot(this.overLimit, sound, failed) * JUST_SHORT);
    if (!point) return undefined;
    const { frpLimit, limitMode } = this.section;
    if (this.state.breakingShare(this.section) > 1 - 1e-6) return { ...point, mode: 'tendon-rupture' };
    return { ...point, mode: point.frpStrain > frpLimit * (1 - 1e-6) ? limitMode : 'concrete-crushing' };
  }

  /** Where the strain at a depth reaches a value, if it does so by the curvature `last`. */
  reaching(depth: number, strain: number, last: number): CurvePoint | undefined {
    const over = (curvature: number) => (this.balance(curvature) ? this.state.strainAt(depth) - strain : strain);
    const [atStart, atLast] = [over(0), over(last)];
    if (atStart < 0 && atLast < 0) return undefined;
    const point = this.at(atStart < 0 ? findRoot(over, 0, last, atStart, atLast) : 0);
    return point && this.state.strainAt(depth) >= strain * (1 - 1e-6) ? point : undefined;
  }

  private point(): CurvePoint {
    const { section, state, refinements } = this;
    const moment = state.moment + refinements.moment - refinements.force * section.outline.centroid;
    return { ...pointOf(section, state), moment };
  }

  /** The nearest limit's strain over its value, less 1. */
  private readonly overLimit = (curvature: number): number => {
    const { section, state } = this;
    if (!this.balance(curvature)) return 1;
    const { height, peakStrain, crushingStrain } = section;
    const pivot = section.pivots ? -state.strainAt(height * (1 - peakStrain / crushingStrain)) / peakStrain : 0;
    const frp = section.hasFrp ? state.strainAt(section.frpDepth) / section.strainAtLimit : 0;
    return Math.max(state.topStrain / crushingStrain, pivot, frp, state.breakingShare(section)) - 1;
  };

  private readonly excess = (topStrain: number): number => {
    this.state.impose(this.section, topStrain, this.curvature);
    this.refinements.impose(topStrain, this.curvature);
    return this.state.axialForce - this.refinements.force - this.axialForce;
  };

  /** Finds the top strain nearest to zero that balances the forces, up to a little past crushing. */
  private balance(curvature: number): boolean {
    const { peakStrain, height } = this.section;
    const most = 1.1 * this.section.crushingStrain;
    // In pure bending the neutral axis is inside the section, which gives a close bracket at low curvature.
    const first = this.axialForce === 0 ? Math.min(peakStrain, curvature * height) : peakStrain;
    this.curvature = curvature;
    let from = 0;
    let atFrom = this.excess(0);
    if (atFrom === 0) return true;
    const compressed = atFrom < 0;
    // Past its peak the concrete may lose force, so the steps there are short.
    const onward = () =>
      compressed
        ? Math.min(most, from === 0 && first > 0 ? first : Math.max(peakStrain, from + peakStrain / 16))
        : Math.min(2 * from, -(this.refinements.crackingStrain || peakStrain) / 2);
    while (from < most && from > -1) {
      const to = onward();
      const atTo = this.excess(to);
      if (atTo * atFrom <= 0) {
        findRoot(this.excess, from, to, atFrom, atTo);
        return true;
      }
      from = to;
      atFrom = atTo;
    }
    return false;
  }
}

/** `count` points through some that must be among them, which are in order and end at failure. */
export function sampleCurve(curve: SectionCurve, marks: CurvePoint[], count: number): CurvePoint[] {
  const gaps = marks.slice(1).map((mark, i) => ({ from: marks[i] as CurvePoint, to: mark }));
  // Short stretches get more than their share, since the curve bends most there.
  const weights = gaps.map(({ from, to }) => Math.sqrt(to.curvature - from.curvature));
  let weight = weights.reduce((sum, each) => sum + each, 0);
  let spare = count - marks.length;
  const points = marks.slice(0, 1);
  gaps.forEach(({ from, to }, i) => {
    const inner = Math.min(spare, Math.round((spare * (weights[i] as number)) / weight));
    spare -= inner;
    weight -= weights[i] as number;
    for (let k = 1; k <= inner; k++) {
      const point = curve.at(from.curvature + ((to.curvature - from.curvature) * k) / (inner + 1));
      if (point) points.push(point);
    }
    points.push(to);
  });
  return points;
}
