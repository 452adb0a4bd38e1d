import { Resultant } from './resultant.ts';
import type { FailureMode, Section } from './section.ts';
import type { SteelLayer } from './steel.ts';

/** The strains and forces of a section under one plane of strain. Filled in place, like `Section`. */
export class SectionState {
  /** At the compressed face, compression positive. */
  topStrain = 0;
  curvature = 0;
  mode: FailureMode = 'concrete-crushing';

  concreteForce = 0;
  /** Of the concrete's force, about the compressed face. */
  concreteMoment = 0;
  /** Of all the layers together, tension positive. */
  steelForce = 0;
  steelMoment = 0;
  /** At the FRP's own depth, less the initial strain. */
  frpStrain = 0;
  /** The force of all the FRP for each mm² of `Section.frpArea`. */
  frpPull = 0;
  /** Where that force acts. */
  frpCentre = 0;
  frpForce = 0;

  /** Compression positive. */
  axialForce = 0;
  /** About the gross section's centroid. */
  moment = 0;

  private readonly concrete: Resultant;

  constructor({ outline }: Section) {
    this.concrete = new Resultant(outline);
  }

  get neutralAxisDepth(): number {
    return this.topStrain / this.curvature;
  }

  get concreteCentre(): number {
    return this.concreteForce > 0 ? this.concreteMoment / this.concreteForce : 0;
  }

  /** Concrete and steel about the FRP's force: what the section carries with whichever area balances them. */
  get momentAboutFrp(): number {
    return (this.concreteForce - this.steelForce) * this.frpCentre - this.concreteMoment + this.steelMoment;
  }

  /** The `Section.frpArea` that balances the concrete and the steel. */
  get balancingArea(): number {
    return (this.concreteForce - this.steelForce) / this.frpPull;
  }

  /** Tension positive. */
  strainAt(depth: number): number {
    return this.curvature * depth - this.topStrain;
  }

  /** In the outer layer, with any prestrain; 0 with no steel. */
  steelStrain({ layers, outer }: Section): number {
    return layers.length > 0 ? this.strainAt(outer.depth) + outer.prestrain : 0;
  }

  /** Whether that layer has yielded in tension, give or take rounding. */
  steelYields(section: Section): boolean {
    const { layers, outer } = section;
    return layers.length > 0 && this.steelStrain(section) * outer.modulus >= outer.yieldStress * (1 - 1e-9);
  }

  /** Of the tendon nearest to breaking, with 1 at that. */
  breakingShare({ layers }: Section): number {
    let share = 0;
    for (const { breakingStrain, prestrain, depth } of layers)
      share = Math.max(share, (this.strainAt(depth) + prestrain) / breakingStrain);
    return share;
  }

  impose(section: Section, topStrain: number, curvature: number): void {
    this.topStrain = topStrain;
    this.curvature = curvature;
    const concrete = this.concrete;
    concrete.strain(topStrain, curvature);
    if (topStrain > 0) this.compress(section, topStrain / curvature);
    this.concreteForce = concrete.force;
    this.concreteMoment = concrete.moment;
    this.strainReinforcement(section);
  }

  /** Completes a state whose strains and concrete force are set. */
  strainReinforcement(section: Section): void {
    this.strainSteel(section);
    this.strainFrp(section);
    this.sum(section);
  }

  /** Totals the forces. Call it again after a change of `Section.frpArea` alone. */
  sum(section: Section): void {
    this.frpForce = this.frpPull * section.frpArea;
    this.axialForce = this.concreteForce - this.steelForce - this.frpForce;
    this.moment =
      this.axialForce * section.outline.centroid -
      this.concreteMoment +
      this.steelMoment +
      this.frpForce * this.frpCentre;
  }

  private compress(section: Section, neutralAxis: number): void {
    const { law, peakStress, peakStrain, blockStress, blockDepthRatio } = section;
    const { concrete } = this;
    if (law === 'block') {
      concrete.addQuadratic(0, blockDepthRatio * neutralAxis, blockStress, 0, 0);
      return;
    }
    // Above this strain the plateau holds the peak stress, and the parabola has fallen to nothing.
    const turn = law === 'plateau' ? peakStrain : 2 * peakStrain;
    const start = this.topStrain > turn ? (this.topStrain - turn) / this.curvature : 0;
    if (section.exponent !== 2) {
      concrete.strain(1 - this.topStrain / peakStrain, -this.curvature / peakStrain);
      concrete.addPower(start, neutralAxis, -peakStress, section.exponent);
      concrete.addQuadratic(0, neutralAxis, peakStress, 0, 0);
      return;
    }
    if (law === 'plateau') concrete.addQuadratic(0, start, peakStress, 0, 0);
    const slope = peakStress / peakStrain;
    concrete.addQuadratic(start, neutralAxis, 0, 2 * slope, -slope / peakStrain);
  }

  private strainSteel({ layers }: Section): void {
    let total = 0;
    let moment = 0;
    for (let i = 0; i < layers.length; i++) {
      const layer = layers[i] as SteelLayer;
      const force = layer.area * layer.stressAt(this.strainAt(layer.depth));
      total += force;
      moment += force * layer.depth;
    }
    this.steelForce = total;
    this.steelMoment = moment;
  }

  private strainFrp(section: Section): void {
    const strain = section.hasFrp ? this.strainAt(section.frpDepth) - section.initialStrain : 0;
    this.frpCentre = section.frpDepth;
    this.frpStrain = strain > 0 ? Math.min(strain, section.frpLimit) : 0;
    this.frpPull = section.frpModulus * this.frpStrain;
    if (strain > 0 && (section.wrapShare > 0 || section.frpOnBothFaces)) this.addOtherPlies(section, strain);
  }

  /** The side plies of a U-wrap, and the ply on the far face. Neither carries compression. */
  private addOtherPlies(section: Section, strain: number): void {
    let strains = strain;
    let moment = strain * section.frpDepth;
    if (section.wrapShare > 0) {
      const height = Math.min(section.wrapHeight, strain / this.curvature);
      const upper = strain - this.curvature * height;
      const side = (section.wrapShare * (height / section.wrapHeight) * (strain + upper)) / 2;
      strains += side;
      moment += side * (section.frpDepth - (height * (strain + 2 * upper)) / (3 * (strain + upper)));
    }
    if (section.frpOnBothFaces) strains += Math.max(0, -this.topStrain - section.initialStrain);
    if (strains === strain) return;
    this.frpPull *= strains / strain;
    this.frpCentre = moment / strains;
  }
}
