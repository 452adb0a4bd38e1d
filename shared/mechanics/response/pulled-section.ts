import { Resultant } from '../resultant.ts';
import { findRoot } from '../roots.ts';
import type { Section } from '../section.ts';
import { depthOfStrain, type Refined, Refinements } from './refinements.ts';

/** Popovics's curve: σ/f'c = n·r/(n − 1 + r^n), with r the strain over `peakStrain`. */
export interface CompressionLaw {
  strength: number;
  peakStrain: number;
  exponent: number;
  crushingStrain: number;
}

/** The concrete and the steel, bent, and pulled at the soffit by FRP that may have slipped. Filled in place. */
export class PulledSection {
  readonly section: Section;
  readonly law: CompressionLaw;
  readonly refinements: Refinements;
  /** Net compression, which the FRP's pull balances. */
  pull = 0;
  /** About the soffit, so it is the whole moment whatever the pull. */
  moment = 0;
  private readonly concrete: Resultant;

  constructor(section: Section, law: CompressionLaw, options: Refined) {
    this.section = section;
    this.law = law;
    this.refinements = new Refinements(section, options);
    this.concrete = new Resultant(section.outline);
  }

  impose(topStrain: number, soffitStrain: number): void {
    const { section, refinements, concrete } = this;
    const { height } = section;
    const curvature = (topStrain + soffitStrain) / height;
    refinements.impose(topStrain, curvature);
    concrete.strain(topStrain, curvature);
    concrete.addCurve(0, depthOfStrain(0, height, topStrain, curvature), this.stress);
    this.pull = concrete.force - refinements.force;
    this.moment = this.pull * height - concrete.moment + refinements.moment;
    for (const layer of section.layers) {
      const force = layer.area * layer.stressAt(curvature * layer.depth - topStrain);
      this.pull -= force;
      this.moment -= force * (height - layer.depth);
    }
  }

  /** The top strain, from `least` up, that balances a pull. It leaves that state imposed. */
  balance(soffitStrain: number, pull: number, least = 0): number {
    const excess = (topStrain: number) => {
      this.impose(topStrain, soffitStrain);
      return this.pull - pull;
    };
    let low = least;
    let atLow = excess(low);
    if (atLow >= 0) return low;
    for (let reach = this.law.crushingStrain / 32; ; reach *= 2) {
      const atHigh = excess(low + reach);
      if (!(atHigh < 0)) return findRoot(excess, low, low + reach, atLow, atHigh);
      low += reach;
      atLow = atHigh;
    }
  }

  /** The soffit strain at which the section crushes with no pull. It needs some steel. */
  bareSoffitStrain(): number {
    const excess = (soffitStrain: number) => {
      this.impose(this.law.crushingStrain, soffitStrain);
      return this.pull;
    };
    let high = this.law.crushingStrain;
    while (excess(high) > 0) high *= 2;
    return findRoot(excess, 0, high);
  }

  /** Past crushing the beam has failed. The stress rises again there only so that such a state can be solved for. */
  private readonly stress = (strain: number): number => {
    const { strength, peakStrain, exponent, crushingStrain } = this.law;
    const r = Math.max(0, Math.min(strain, crushingStrain)) / peakStrain;
    const beyond = (0.05 * Math.max(0, strain - crushingStrain)) / peakStrain;
    return strength * ((exponent * r) / (exponent - 1 + (exponent === 2 ? r * r : r ** exponent)) + beyond);
  };
}
