import type { FailureMode, Section } from './section.ts';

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

  /** Whether the layer farthest from the compressed face has yielded in tension, give or take rounding. */
  steelYields(section: Section): boolean {
    return (
      section.layerCount > 0 &&
      this.strainAt(section.steelDepth) * section.steelModulus >= section.yieldStress * (1 - 1e-9)
    );
  }

  impose(section: Section, topStrain: number, curvature: number): void {
    this.topStrain = topStrain;
    this.curvature = curvature;
    this.concreteForce = 0;
    this.concreteMoment = 0;
    if (topStrain > 0) {
      const depth = topStrain / curvature;
      this.addConcrete(section, section.faceWidth, 0, section.faceDepth, depth);
      if (depth > section.faceDepth)
        this.addConcrete(section, section.restWidth, section.faceDepth, section.height, depth);
    }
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
      this.axialForce * section.centroid - this.concreteMoment + this.steelMoment + this.frpForce * this.frpCentre;
  }

  /** Integrates the stress exactly over one band of constant width. */
  private addConcrete(section: Section, width: number, from: number, to: number, neutralAxis: number): void {
    if (section.shape === 'block') {
      this.addUniform(section.blockStress * width, from, Math.min(to, section.blockDepthRatio * neutralAxis));
      return;
    }
    const end = Math.min(to, neutralAxis);
    const { peakStrain } = section;
    // Above this strain the plateau holds the peak stress, and the parabola has fallen to nothing.
    const turn = section.shape === 'plateau' ? peakStrain : 2 * peakStrain;
    let start = from;
    if (this.topStrain > turn) {
      start = Math.max(from, Math.min(end, (this.topStrain - turn) / this.curvature));
      if (section.shape === 'plateau') this.addUniform(section.peakStress * width, from, start);
    }
    const half = (end - start) / 2;
    if (half <= 0) return;
    const middle = start + half;
    const r = (this.topStrain - this.curvature * middle) / peakStrain;
    const spread = (this.curvature * half) / peakStrain;
    const full = 2 * half * width * section.peakStress;
    const force = full * (r * (2 - r) - (spread * spread) / 3);
    this.concreteForce += force;
    this.concreteMoment += force * middle - (full * 2 * (1 - r) * spread * half) / 3;
  }

  private addUniform(forcePerDepth: number, from: number, to: number): void {
    if (to <= from) return;
    this.concreteForce += forcePerDepth * (to - from);
    this.concreteMoment += (forcePerDepth * (to * to - from * from)) / 2;
  }

  private strainSteel(section: Section): void {
    let total = 0;
    let moment = 0;
    for (let i = 0; i < section.layerCount; i++) {
      const { area, depth } = section.layer(i);
      const force = area * steelStress(section, this.strainAt(depth));
      total += force;
      moment += force * depth;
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
    this.frpPull *= strains / strain;
    this.frpCentre = moment / strains;
  }
}

/** Elastic, then perfectly plastic. Tension positive. */
export function steelStress(section: Section, strain: number): number {
  return Math.max(-section.yieldStress, Math.min(section.yieldStress, section.steelModulus * strain));
}
