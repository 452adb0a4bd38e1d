import { findEdge, findRoot } from '../roots.ts';
import type { FailureMode, Section } from '../section.ts';
import { SectionState } from '../state.ts';
import type { Refinements } from './refinements.ts';

export interface CurvePoint {
  curvature: number;
  moment: number;
  concreteStrain: number;
  steelStrain: number;
  frpStrain: number;
}

export type FailurePoint = CurvePoint & { mode: FailureMode };

export function pointOf(section: Section, state: SectionState): CurvePoint {
  const { curvature, moment, topStrain, frpStrain } = state;
  const steelStrain = section.layerCount > 0 ? state.strainAt(section.steelDepth) : 0;
  return { curvature, moment, concreteStrain: topStrain, steelStrain, frpStrain };
}

/** Past this strain at the tension face, a section that has not failed never will. */
const ENDLESS_STRAIN = 1e6;

/** A section with full bond under a steady axial force, bent to one curvature after another. */
export class SectionCurve {
  private readonly section: Section;
  private readonly refinements: Refinements;
  private readonly axialForce: number;
  private readonly state = new SectionState();
  private curvature = 0;

  constructor(section: Section, refinements: Refinements, axialForce: number) {
    this.section = section;
    this.refinements = refinements;
    this.axialForce = axialForce;
  }

  /** Nothing, if the section fails before it. */
  at(curvature: number): CurvePoint | undefined {
    return this.holds(curvature) ? this.point() : undefined;
  }

  /** The first state at a limit. `near` is a curvature of its order. Nothing, if it fails unbent or never. */
  failure(near: number): FailurePoint | undefined {
    let sound = 0;
    let failed = near / 16;
    while (this.holds(failed)) {
      if (failed * this.section.height > ENDLESS_STRAIN) return undefined;
      sound = failed;
      failed *= 1.25;
    }
    const point = this.at(findEdge((curvature) => this.holds(curvature), sound, failed));
    if (!point || point.curvature === 0) return undefined;
    const { frpLimit, limitMode } = this.section;
    return { ...point, mode: point.frpStrain > frpLimit * (1 - 1e-6) ? limitMode : 'concrete-crushing' };
  }

  /** Where the strain at a depth first reaches a value, if it does so by the curvature `last`. */
  reaching(depth: number, strain: number, last: number): CurvePoint | undefined {
    const short = (curvature: number) => this.holds(curvature) && this.state.strainAt(depth) < strain;
    const point = this.at(short(0) ? findEdge(short, 0, last) : 0);
    return point && this.state.strainAt(depth) >= strain * (1 - 1e-6) ? point : undefined;
  }

  private point(): CurvePoint {
    const { section, state, refinements } = this;
    const moment = state.moment + refinements.moment - refinements.force * section.centroid;
    return { ...pointOf(section, state), moment };
  }

  private holds(curvature: number): boolean {
    const { section, state } = this;
    if (!this.balance(curvature)) return false;
    const { height, peakStrain, crushingStrain } = section;
    if (section.pivots && -state.strainAt(height * (1 - peakStrain / crushingStrain)) > peakStrain) return false;
    return !section.hasFrp || state.strainAt(section.frpDepth) <= section.strainAtLimit;
  }

  private readonly excess = (topStrain: number): number => {
    this.state.impose(this.section, topStrain, this.curvature);
    this.refinements.impose(this.section, topStrain, this.curvature);
    return this.state.axialForce - this.refinements.force - this.axialForce;
  };

  /** Finds the top strain nearest to zero that balances the forces, short of crushing. */
  private balance(curvature: number): boolean {
    const { peakStrain, crushingStrain } = this.section;
    this.curvature = curvature;
    let from = 0;
    let atFrom = this.excess(0);
    if (atFrom === 0) return true;
    const compressed = atFrom < 0;
    // Past its peak the concrete may lose force, so the steps there are short.
    const onward = () =>
      compressed
        ? Math.min(crushingStrain, Math.max(peakStrain, from + peakStrain / 16))
        : Math.min(2 * from, -(this.refinements.crackingStrain || peakStrain) / 2);
    while (from < crushingStrain && from > -1) {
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
