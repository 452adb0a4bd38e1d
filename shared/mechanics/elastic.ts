import { Resultant } from './resultant.ts';
import { findRoot } from './roots.ts';
import type { CrossSection, Section } from './section.ts';
import type { SteelLayer } from './steel.ts';

export function crackingMoment(section: CrossSection, tensileStrength: number): number {
  const { height, centroid, inertia } = section.outline;
  return ((tensileStrength - section.grossStress(height, 0)) * inertia) / (height - centroid);
}

const STRAIN_PAST_ANY_PRESTRAIN = 0.1;

/** A section in service: linear materials with no factors, and no concrete in tension. */
export class CrackedSection {
  concreteModulus = 0;
  frpModulus = 0;
  /** Whether compressed bars take the place of concrete, as in the Eurocode procedure. */
  barsDisplaceConcrete = false;

  /** Of the last solve. */
  topStrain = 0;
  curvature = 0;
  /** Of a section with no prestress. The second moment is transformed to concrete, about the neutral axis. */
  neutralAxisDepth = 0;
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
    this.topStrain = this.curvature * depth;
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
    this.topStrain = this.curvature * depth;
    this.frpWorks = true;
  }

  /** The gross section, with any prestress. */
  bendWhole(moment: number): void {
    const { section, concreteModulus } = this;
    this.topStrain = -section.grossStress(0, moment) / concreteModulus;
    this.curvature = (moment - section.prestressMoment) / (concreteModulus * section.outline.inertia);
  }

  /** With tendons and an area of FRP. Cracks close where the prestress overcomes the moment, and the section is then whole. */
  bendPrestressed(moment: number, frpArea: number): void {
    const { section, concrete, concreteModulus } = this;
    if (moment <= crackingMoment(section, 0)) {
      this.bendWhole(moment);
      return;
    }
    let carried = 0;
    const compression = (topStrain: number) => {
      this.topStrain = topStrain;
      concrete.strain(topStrain, this.curvature);
      concrete.addQuadratic(0, topStrain / this.curvature, 0, concreteModulus, 0);
      const frp = frpArea * this.frpModulus * Math.max(0, this.strainAt(section.frpDepth) - section.initialStrain);
      let force = concrete.force - frp;
      carried = frp * section.frpDepth - concrete.moment;
      for (const layer of section.layers) {
        const strain = this.strainAt(layer.depth) + section.prestrainOf(layer, concreteModulus);
        force -= layer.area * layer.elasticModulus * strain;
        carried += layer.area * layer.elasticModulus * strain * layer.depth;
      }
      return force;
    };
    const excess = (curvature: number) => {
      this.curvature = curvature;
      findRoot(compression, 0, curvature * section.height + STRAIN_PAST_ANY_PRESTRAIN);
      return carried - moment;
    };
    // Tendons near the compressed face crack the other one with no moment at all.
    const step =
      Math.max(moment, section.prestress * section.height * 1e-3) / (concreteModulus * section.outline.inertia);
    let [low, high] = [1e-9 * step, step];
    if (excess(low) >= 0) return;
    while (excess(high) < 0) [low, high] = [high, 4 * high];
    findRoot(excess, low, high);
  }

  /** The greatest of any layer's stress over its yield strength. */
  get yieldShare(): number {
    let share = 0;
    for (const layer of this.section.layers) {
      const strain = this.strainAt(layer.depth) + this.section.prestrainOf(layer, this.concreteModulus);
      share = Math.max(share, (layer.elasticModulus * strain) / layer.yieldStrength);
    }
    return share;
  }

  /** Tension positive. */
  strainAt(depth: number): number {
    return this.curvature * depth - this.topStrain;
  }

  /** In a band of one width the first moment is a quadratic, so two guesses at the band and the compressed bars settle it. */
  private bareDepth(): number {
    const { outline, layers, steelDepth } = this.section;
    let guess = 0.25 * steelDepth;
    for (let tries = 0; tries < 3; tries++) {
      let width = 0;
      let area = 0;
      let moment = 0;
      let last = outline.first;
      for (const band of outline.bands) {
        if (band.top >= guess) break;
        last = band;
        if (band.topWidth !== band.bottomWidth) return findRoot(this.firstMoment, 0, outline.height);
        area += (width - band.topWidth) * band.top;
        moment += ((width - band.topWidth) * band.top * band.top) / 2;
        width = band.topWidth;
      }
      for (const layer of layers) {
        const transformed = this.modularRatio(layer, guess) * layer.area;
        area += transformed;
        moment += transformed * layer.depth;
      }
      const depth = (2 * moment) / (area + Math.sqrt(area * area + 2 * width * moment));
      if (depth === guess || (!this.barsDisplaceConcrete && depth > last.top && depth <= last.bottom)) return depth;
      guess = depth;
    }
    return findRoot(this.firstMoment, 0, outline.height);
  }

  private modularRatio({ depth, elasticModulus }: SteelLayer, neutralAxis: number): number {
    return elasticModulus / this.concreteModulus - (this.barsDisplaceConcrete && depth < neutralAxis ? 1 : 0);
  }

  /** Of the concrete and steel about a neutral axis at x, compression positive. */
  private readonly firstMoment = (x: number): number => {
    let sum = this.compressed(x).force;
    for (const layer of this.section.layers) sum += this.modularRatio(layer, x) * layer.area * (x - layer.depth);
    return sum;
  };

  private secondMoment(x: number): number {
    const concrete = this.compressed(x);
    let sum = concrete.force * x - concrete.moment;
    for (const layer of this.section.layers) sum += this.modularRatio(layer, x) * layer.area * (x - layer.depth) ** 2;
    return sum;
  }

  /** The concrete above x, stressed by its distance from there. */
  private compressed(x: number): Resultant {
    this.concrete.strain(x, 1);
    this.concrete.addQuadratic(0, x, 0, 1, 0);
    return this.concrete;
  }
}
