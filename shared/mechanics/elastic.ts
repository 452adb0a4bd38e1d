import { findRoot } from './roots.ts';
import type { Section } from './section.ts';

const cube = (x: number) => x * x * x;

/** Second moment of the gross concrete section about its centroid. */
export function grossInertia(section: Section): number {
  const { height, faceDepth, centroid } = section;
  const step = cube(centroid - faceDepth);
  return (section.faceWidth * (cube(centroid) - step) + section.restWidth * (step - cube(centroid - height))) / 3;
}

export function crackingMoment(section: Section, tensileStrength: number): number {
  return (tensileStrength * grossInertia(section)) / (section.height - section.centroid);
}

/** A section in service: linear materials with no factors, and no concrete in tension. */
export class CrackedSection {
  concreteModulus = 0;
  steelModulus = 0;
  frpModulus = 0;
  /** Whether compressed bars take the place of concrete, as in the Eurocode procedure. */
  barsDisplaceConcrete = false;

  /** Of the last solve. */
  neutralAxisDepth = 0;
  curvature = 0;
  /** Transformed to concrete, about the neutral axis. */
  inertia = 0;
  frpWorks = false;

  private readonly section: Section;

  constructor(section: Section) {
    this.section = section;
  }

  /** Without FRP. The section needs some steel. */
  bendBare(moment: number): void {
    const depth = this.bareDepth();
    this.neutralAxisDepth = depth;
    this.inertia = this.secondMoment(depth);
    this.curvature = moment / (this.concreteModulus * this.inertia);
    this.frpWorks = false;
  }

  /** With the FRP at the face, which joins in once the initial strain is passed. Side plies are left out. */
  bend(moment: number): void {
    const { frpArea, frpDepth, initialStrain, layerCount } = this.section;
    let bareDepth = 0;
    if (layerCount > 0) {
      this.bendBare(moment);
      if (frpArea === 0 || this.strainAt(frpDepth) <= initialStrain * (1 + 1e-9)) return;
      bareDepth = this.neutralAxisDepth;
    }
    const frp = (frpArea * this.frpModulus) / this.concreteModulus;
    // Moments about the FRP give the curvature; the forces must then balance.
    const aboutFrp = (x: number) => this.secondMoment(x) + this.firstMoment(x) * (frpDepth - x);
    const locked = initialStrain === 0 ? 0 : (initialStrain * this.concreteModulus) / moment;
    const depth = findRoot(
      (x) => this.firstMoment(x) - frp * (frpDepth - x - locked * aboutFrp(x)),
      bareDepth,
      this.section.height,
    );
    this.neutralAxisDepth = depth;
    this.curvature = moment / (this.concreteModulus * aboutFrp(depth));
    this.inertia = this.secondMoment(depth) + frp * (frpDepth - depth) ** 2;
    this.frpWorks = true;
  }

  /** Tension positive. */
  strainAt(depth: number): number {
    return this.curvature * (depth - this.neutralAxisDepth);
  }

  /** The first moment is a quadratic for each band and each set of compressed bars, so two guesses settle it as a rule. */
  private bareDepth(): number {
    const { section } = this;
    let guess = 0.25 * section.steelDepth;
    for (let tries = 0; tries < 3; tries++) {
      const overhang = guess > section.faceDepth ? section.faceWidth - section.restWidth : 0;
      let area = overhang * section.faceDepth;
      let moment = (area * section.faceDepth) / 2;
      for (let i = 0; i < section.layerCount; i++) {
        const layer = section.layer(i);
        const transformed = this.modularRatio(layer.depth, guess) * layer.area;
        area += transformed;
        moment += transformed * layer.depth;
      }
      const depth = (2 * moment) / (area + Math.sqrt(area * area + 2 * (section.faceWidth - overhang) * moment));
      if (depth === guess) return depth;
      guess = depth;
    }
    return findRoot(this.firstMoment, 0, section.height);
  }

  private modularRatio(depth: number, neutralAxis: number): number {
    return this.steelModulus / this.concreteModulus - (this.barsDisplaceConcrete && depth < neutralAxis ? 1 : 0);
  }

  /** Of the concrete and steel about a neutral axis at x, compression positive. */
  private readonly firstMoment = (x: number): number => {
    const { section } = this;
    const below = Math.max(0, x - section.faceDepth);
    let sum = (section.faceWidth * x * x - (section.faceWidth - section.restWidth) * below * below) / 2;
    for (let i = 0; i < section.layerCount; i++) {
      const { area, depth } = section.layer(i);
      sum += this.modularRatio(depth, x) * area * (x - depth);
    }
    return sum;
  };

  private secondMoment(x: number): number {
    const { section } = this;
    const below = Math.max(0, x - section.faceDepth);
    let sum = (section.faceWidth * x * x * x - (section.faceWidth - section.restWidth) * below * below * below) / 3;
    for (let i = 0; i < section.layerCount; i++) {
      const { area, depth } = section.layer(i);
      sum += this.modularRatio(depth, x) * area * (x - depth) * (x - depth);
    }
    return sum;
  }
}
