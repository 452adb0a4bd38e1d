import { findRoot } from '../roots.ts';
import type { Section } from '../section.ts';
import { steelStress } from '../state.ts';
import { depthOfStrain, type Refinements } from './refinements.ts';

/** Popovics's curve: σ/f'c = n·r/(n − 1 + r^n), with r the strain over `peakStrain`. */
export interface CompressionLaw {
  strength: number;
  peakStrain: number;
  exponent: number;
  crushingStrain: number;
}

/** Six-point Gauss–Legendre, on 0 to 1. */
const PLACES = [0.033765242898424, 0.169395306766868, 0.380690406958402].flatMap((place) => [place, 1 - place]);
const WEIGHTS = [0.085662246189585, 0.180380786524069, 0.233956967286346].flatMap((weight) => [weight, weight]);

/** The concrete and the steel, bent, and pulled at the soffit by FRP that may have slipped. Filled in place. */
export class PulledSection {
  readonly section: Section;
  readonly law: CompressionLaw;
  readonly refinements: Refinements;
  /** Net compression, which the FRP's pull balances. */
  pull = 0;
  /** About the soffit, so it is the whole moment whatever the pull. */
  moment = 0;

  constructor(section: Section, law: CompressionLaw, refinements: Refinements) {
    this.section = section;
    this.law = law;
    this.refinements = refinements;
  }

  impose(topStrain: number, soffitStrain: number): void {
    const { section, refinements } = this;
    const { height } = section;
    const curvature = (topStrain + soffitStrain) / height;
    refinements.impose(section, topStrain, curvature);
    this.pull = -refinements.force;
    this.moment = refinements.moment - refinements.force * height;
    this.addBand(section.faceWidth, 0, section.faceDepth, topStrain, curvature);
    this.addBand(section.restWidth, section.faceDepth, height, topStrain, curvature);
    for (let i = 0; i < section.layerCount; i++) {
      const { area, depth } = section.layer(i);
      const force = area * steelStress(section, curvature * depth - topStrain);
      this.pull -= force;
      this.moment -= force * (height - depth);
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

  private addBand(width: number, from: number, to: number, topStrain: number, curvature: number): void {
    const depth = depthOfStrain(0, from, to, topStrain, curvature) - from;
    if (depth <= 0) return;
    for (let i = 0; i < PLACES.length; i++) {
      const y = from + depth * (PLACES[i] as number);
      const force = width * depth * (WEIGHTS[i] as number) * this.stress(topStrain - curvature * y);
      this.pull += force;
      this.moment += force * (this.section.height - y);
    }
  }

  /** Past crushing the beam has failed. The stress rises again there only so that such a state can be solved for. */
  private stress(strain: number): number {
    const { strength, peakStrain, exponent, crushingStrain } = this.law;
    const r = Math.max(0, Math.min(strain, crushingStrain)) / peakStrain;
    const beyond = (0.05 * Math.max(0, strain - crushingStrain)) / peakStrain;
    return strength * ((exponent * r) / (exponent - 1 + (exponent === 2 ? r * r : r ** exponent)) + beyond);
  }
}
