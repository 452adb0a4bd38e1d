export const MOST_LAYERS = 20;

export const FAILURE_MODES = ['frp-rupture', 'frp-debonding', 'concrete-crushing', 'cover-peeling'] as const;

export type FailureMode = (typeof FAILURE_MODES)[number];
export type FrpMode = Exclude<FailureMode, 'concrete-crushing'>;

/** `parabola` falls past its peak, `plateau` stays at it, and `block` is the rectangle that codes use at crushing. */
export type ConcreteShape = 'parabola' | 'plateau' | 'block';

export class SteelLayer {
  area = 0;
  depth = 0;
}

/**
 * A section as the solver sees it, in N and mm, with depths from the compressed face and any material factors
 * already applied. It is filled in place, so that a sweep allocates nothing for a case.
 */
export class Section {
  height = 0;
  /** The concrete is two bands: `faceWidth` from the compressed face down to `faceDepth`, then `restWidth`. */
  faceWidth = 0;
  faceDepth = 0;
  restWidth = 0;
  /** Of the gross concrete section. Moments are taken about it. */
  centroid = 0;

  shape: ConcreteShape = 'parabola';
  peakStress = 0;
  peakStrain = 0.002;
  crushingStrain = 0.003;
  blockStress = 0;
  /** β1: the block's depth over the neutral axis depth. */
  blockDepthRatio = 0.85;
  /** Once all of the section is compressed, the strains turn towards a uniform `peakStrain`. */
  pivots = false;

  readonly layers = Array.from({ length: MOST_LAYERS }, () => new SteelLayer());
  layerCount = 0;
  /** Of the layer farthest from the compressed face; 0 with no steel. */
  steelDepth = 0;
  steelModulus = 0;
  yieldStress = 0;

  /** False for the bare section. True with no area gives the state at which a trace of FRP would fail. */
  hasFrp = false;
  /** At `frpDepth`, without any side plies. */
  frpArea = 0;
  frpDepth = 0;
  frpModulus = 0;
  frpLimit = 0;
  limitMode: FrpMode = 'frp-rupture';
  /** The section's strain at the FRP while it was bonded. */
  initialStrain = 0;
  wrapHeight = 0;
  /** Area of the side plies over `frpArea`. */
  wrapShare = 0;
  /** The same area again on the compressed face, as on a column. */
  frpOnBothFaces = false;

  setOutline(height: number, faceWidth: number, faceDepth: number, restWidth: number): void {
    this.height = height;
    this.faceWidth = faceWidth;
    this.faceDepth = faceDepth;
    this.restWidth = restWidth;
    const face = faceWidth * faceDepth;
    const rest = restWidth * (height - faceDepth);
    this.centroid = rest === 0 ? height / 2 : faceDepth / 2 + (rest * height) / (2 * (face + rest));
  }

  clearSteel(): void {
    this.layerCount = 0;
    this.steelDepth = 0;
  }

  addSteel(area: number, depth: number): void {
    if (area === 0) return;
    const layer = this.layer(this.layerCount++);
    layer.area = area;
    layer.depth = depth;
    if (depth > this.steelDepth) this.steelDepth = depth;
  }

  layer(index: number): SteelLayer {
    return this.layers[index] as SteelLayer;
  }

  /** The layers in use. It allocates, so the solver loops over `layer` instead. */
  get steel(): SteelLayer[] {
    return this.layers.slice(0, this.layerCount);
  }

  get grossArea(): number {
    return this.faceWidth * this.faceDepth + this.restWidth * (this.height - this.faceDepth);
  }

  get steelArea(): number {
    let sum = 0;
    for (let i = 0; i < this.layerCount; i++) sum += this.layer(i).area;
    return sum;
  }

  get yieldStrain(): number {
    return this.yieldStress / this.steelModulus;
  }

  /** The section's strain at the FRP when the FRP reaches its limit. */
  get strainAtLimit(): number {
    return this.frpLimit + this.initialStrain;
  }

  /** The neutral axis at which the FRP reaches its limit just as the concrete crushes. */
  get balancedDepth(): number {
    return (this.frpDepth * this.crushingStrain) / (this.crushingStrain + this.strainAtLimit);
  }
}

/** Of the layers in the tension half. */
export function tensionSteelArea(section: Section): number {
  let sum = 0;
  for (let i = 0; i < section.layerCount; i++) {
    const { area, depth } = section.layer(i);
    if (depth > section.height / 2) sum += area;
  }
  return sum;
}
