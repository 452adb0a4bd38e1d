import { Resultant } from '../resultant.ts';
import type { Section } from '../section.ts';

/** Linear up to `strength`, then the mean stress between cracks falls as (cracking strain/strain)^decay. */
export interface TensionLaw {
  modulus: number;
  strength: number;
  decay: number;
}

/** What the codes' sections leave out: concrete in tension, and steel that hardens. */
export interface Refined {
  tension: TensionLaw | undefined;
  /** The steel's slope after yield, over its modulus. */
  hardening: number;
}

/** The forces that those add to a section. Filled in place. */
export class Refinements {
  readonly tension: TensionLaw | undefined;
  readonly hardening: number;
  /** Tension positive. */
  force = 0;
  /** About the compressed face. */
  moment = 0;
  private readonly section: Section;
  private readonly concrete: Resultant;

  constructor(section: Section, { tension, hardening }: Refined) {
    this.tension = tension;
    this.hardening = hardening;
    this.section = section;
    this.concrete = new Resultant(section.outline);
  }

  /** 0 where concrete carries no tension. */
  get crackingStrain(): number {
    return this.tension ? this.tension.strength / this.tension.modulus : 0;
  }

  /** The curvature must not be negative. */
  impose(topStrain: number, curvature: number): void {
    const { section, tension, concrete, crackingStrain } = this;
    let reserve = 0;
    this.force = 0;
    this.moment = 0;
    for (const { area, depth, modulus, yieldStress, prestrain, curve } of section.layers) {
      const strain = curvature * depth - topStrain + prestrain;
      const yieldStrain = yieldStress / modulus;
      const elastic = Math.max(-yieldStrain, Math.min(yieldStrain, strain));
      const force = curve ? 0 : area * this.hardening * modulus * (strain - elastic);
      this.force += force;
      this.moment += force * depth;
      // The first crack runs to the centroid, so the steel below that crosses it.
      if (depth > section.outline.centroid) reserve += area * modulus * (yieldStrain - Math.max(0, elastic));
    }
    if (!tension) return;
    const tip = depthOfStrain(crackingStrain, section.height, topStrain, curvature);
    concrete.strain(-topStrain, -curvature);
    concrete.addQuadratic(depthOfStrain(0, section.height, topStrain, curvature), tip, 0, tension.modulus, 0);
    this.force += concrete.force;
    this.moment += concrete.moment;
    if (reserve === 0) return;
    concrete.strain(-topStrain / crackingStrain, -curvature / crackingStrain);
    concrete.addPower(tip, section.height, tension.strength, -tension.decay);
    // Tension between cracks must cross each crack in the steel, so it ends at yield and adds nothing to the strength.
    const share = concrete.force > reserve ? reserve / concrete.force : 1;
    this.force += share * concrete.force;
    this.moment += share * concrete.moment;
  }
}

/** Where the tensile strain reaches `strain`, kept within the section. */
export function depthOfStrain(strain: number, height: number, topStrain: number, curvature: number): number {
  if (-topStrain >= strain) return 0;
  return curvature * height - topStrain <= strain ? height : (strain + topStrain) / curvature;
}
