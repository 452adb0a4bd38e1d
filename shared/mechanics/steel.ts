/** A layer of bars or of bonded tendons. Filled in place, like its section. */
export class SteelLayer {
  area = 0;
  depth = 0;
  /** Both are 0 where the bars are not known. */
  count = 0;
  diameter = 0;
  /** As given, and as the section at failure takes them. */
  yieldStrength = 0;
  elasticModulus = 0;
  yieldStress = 0;
  modulus = 0;

  /** A tendon's effective stress and its tensile strength; 0 for bars. */
  prestress = 0;
  strength = 0;
  /** Its strain where the concrete beside it has none. */
  prestrain = 0;
  /** In place of elastic, then perfectly plastic: the stress at a strain in tension. */
  curve: ((strain: number, layer: SteelLayer) => number) | undefined = undefined;
  breakingStrain = Number.POSITIVE_INFINITY;

  /** The section's strain at which it yields in tension. */
  get yieldStrain(): number {
    return this.yieldStress / this.modulus - this.prestrain;
  }

  /** Under the section's strain at its depth. Tension positive. */
  stressAt(sectionStrain: number): number {
    const strain = sectionStrain + this.prestrain;
    if (this.curve !== undefined && strain > 0) return this.curve(strain, this);
    const { yieldStress } = this;
    const stress = this.modulus * strain;
    return stress > yieldStress ? yieldStress : stress < -yieldStress ? -yieldStress : stress;
  }
}
