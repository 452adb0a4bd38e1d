import type { Section } from '../section.ts';

/** Linear up to `strength`, then the mean stress between cracks falls as (cracking strain/strain)^decay. */
export interface TensionLaw {
  modulus: number;
  strength: number;
  decay: number;
}

/** ∫ r^(power − 1) dr from 1 to e^`span`, with no trouble at power 0. */
function powerIntegral(span: number, power: number): number {
  return power === 0 ? span : Math.expm1(power * span) / power;
}

/** What the codes' sections leave out: concrete in tension, and steel that hardens. Filled in place. */
export class Refinements {
  readonly tension: TensionLaw | undefined;
  /** The steel's slope after yield, over its modulus. */
  readonly hardening: number;
  /** Tension positive. */
  force = 0;
  /** About the compressed face. */
  moment = 0;
  private crackedForce = 0;
  private crackedMoment = 0;

  constructor(tension: TensionLaw | undefined, hardening: number) {
    this.tension = tension;
    this.hardening = hardening;
  }

  /** 0 where concrete carries no tension. */
  get crackingStrain(): number {
    return this.tension ? this.tension.strength / this.tension.modulus : 0;
  }

  /** The curvature must not be negative. */
  impose(section: Section, topStrain: number, curvature: number): void {
    const { yieldStrain, steelModulus } = section;
    let reserve = 0;
    this.force = 0;
    this.moment = 0;
    for (let i = 0; i < section.layerCount; i++) {
      const { area, depth } = section.layer(i);
      const strain = curvature * depth - topStrain;
      const elastic = Math.max(-yieldStrain, Math.min(yieldStrain, strain));
      const force = area * this.hardening * steelModulus * (strain - elastic);
      this.force += force;
      this.moment += force * depth;
      if (depth > section.centroid) reserve += area * steelModulus * (yieldStrain - Math.max(0, elastic));
    }
    if (!this.tension) return;
    this.crackedForce = 0;
    this.crackedMoment = 0;
    this.addBand(this.tension, section.faceWidth, 0, section.faceDepth, topStrain, curvature, reserve);
    this.addBand(this.tension, section.restWidth, section.faceDepth, section.height, topStrain, curvature, reserve);
    // Tension between cracks must cross each crack in the steel, so it ends at yield and adds nothing to the strength.
    const share = this.crackedForce > reserve ? reserve / this.crackedForce : 1;
    this.force += share * this.crackedForce;
    this.moment += share * this.crackedMoment;
  }

  private addBand(
    law: TensionLaw,
    width: number,
    from: number,
    to: number,
    topStrain: number,
    curvature: number,
    reserve: number,
  ) {
    if (to <= from) return;
    const cracking = law.strength / law.modulus;
    const start = depthOfStrain(0, from, to, topStrain, curvature);
    const tip = depthOfStrain(cracking, from, to, topStrain, curvature);

    const middle = (start + tip) / 2;
    const whole = width * (tip - start) * law.modulus;
    this.force += whole * (curvature * middle - topStrain);
    this.moment += whole * ((curvature * middle - topStrain) * middle + (curvature * (tip - start) ** 2) / 12);
    if (tip >= to || reserve === 0) return;

    const first = (curvature * tip - topStrain) / cracking;
    const span = Math.log1p((curvature * (to - tip)) / (cracking * first));
    const stress = tip > from ? law.strength : law.strength * first ** -law.decay;
    if (span < 1e-5) {
      this.crackedForce += width * (to - tip) * stress;
      this.crackedMoment += (width * (to * to - tip * tip) * stress) / 2;
      return;
    }
    const belowAxis = (first * cracking) / curvature;
    const area = powerIntegral(span, 1 - law.decay);
    const force = width * stress * belowAxis * area;
    this.crackedForce += force;
    this.crackedMoment += force * (tip + belowAxis * (powerIntegral(span, 2 - law.decay) / area - 1));
  }
}

/** Where the tensile strain reaches `strain`, kept within a band. */
export function depthOfStrain(strain: number, from: number, to: number, topStrain: number, curvature: number): number {
  if (curvature * from - topStrain >= strain) return from;
  return curvature * to - topStrain <= strain ? to : (strain + topStrain) / curvature;
}
