import { Resultant } from './resultant.ts';
import { findRoot } from './roots.ts';
import type { CrossSection, Section } from './section.ts';

export function crackingMoment({ outline }: CrossSection, tensileStrength: number): number {
  return (tensileStrength * outline.inertia) / (outline.height - outline.centroid);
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
  private readonly concrete: Resultant;

  constructor(section: Section) {
    this.section = section;
    this.concrete = new Resultant(section.outline);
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
    const { frpArea, frpDepth, initialStrain, layers } = this.section;
    let bareDepth = 0;
    if (layers.length > 0) {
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

  /** In a band of one width the first moment is a quadratic, so two guesses at the band and the compressed bars settle it. */
  private bareDepth(): number {
    const { outline, layers, steelDepth } = this.section;
    let guess = 0.25 * steelDepth;
    for (let tries = 0; tries < 3; tries++) {
      let width = 0;
      let area = 0;
      let moment = 0;
      for (const band of outline.bands) {
        if (band.top >= guess) break;
        if (band.topWidth !== band.bottomWidth) return findRoot(this.firstMoment, 0, outline.height);
        area += (width - band.topWidth) * band.top;
        moment += ((width - band.topWidth) * band.top * band.top) / 2;
        width = band.topWidth;
      }
      for (const layer of layers) {
        const transformed = this.modularRatio(layer.depth, guess) * layer.area;
        area += transformed;
        moment += transformed * layer.depth;
      }
      const depth = (2 * moment) / (area + Math.sqrt(area * area + 2 * width * moment));
      if (depth === guess) return depth;
      guess = depth;
    }
    return findRoot(this.firstMoment, 0, outline.height);
  }

  private modularRatio(depth: number, neutralAxis: number): number {
    return this.steelModulus / this.concreteModulus - (this.barsDisplaceConcrete && depth < neutralAxis ? 1 : 0);
  }

  /** Of the concrete and steel about a neutral axis at x, compression positive. */
  private readonly firstMoment = (x: number): number => {
    let sum = this.compressed(x).force;
    for (const { area, depth } of this.section.layers) sum += this.modularRatio(depth, x) * area * (x - depth);
    return sum;
  };

  private secondMoment(x: number): number {
    const concrete = this.compressed(x);
    let sum = concrete.force * x - concrete.moment;
    for (const { area, depth } of this.section.layers)
      sum += this.modularRatio(depth, x) * area * (x - depth) * (x - depth);
    return sum;
  }

  /** The concrete above x, stressed by its distance from there. */
  private compressed(x: number): Resultant {
    this.concrete.strain(x, 1);
    this.concrete.addQuadratic(0, x, 0, 1, 0);
    return this.concrete;
  }
}
