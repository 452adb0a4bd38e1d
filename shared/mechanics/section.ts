import { Outline } from './outline.ts';

export const MOST_LAYERS = 20;

export const FAILURE_MODES = ['frp-rupture', 'frp-debonding', 'concrete-crushing', 'cover-peeling'] as const;

export type FailureMode = (typeof FAILURE_MODES)[number];
export type FrpMode = Exclude<FailureMode, 'concrete-crushing'>;

/** `parabola` falls past its peak, `plateau` stays at it, and `block` is the rectangle that codes use at crushing. */
export type ConcreteLaw = 'parabola' | 'plateau' | 'block';

export class SteelLayer {
  area = 0;
  depth = 0;
  /** Both are 0 where the bars are not known. */
  count = 0;
  diameter = 0;
}

/**
 * A section as the solver sees it, in N and mm, with depths from the compressed face and any material factors
 * already applied. It is filled in place, so that a sweep allocates nothing for a case.
 */
export class Section {
  readonly outline = new Outline();
  /** That carries the shear. */
  webWidth = 0;

  law: ConcreteLaw = 'parabola';
  peakStress = 0;
  peakStrain = 0.002;
  crushingStrain = 0.003;
  blockStress = 0;
  /** β1: the block's depth over the neutral axis depth. */
  blockDepthRatio = 0.85;
  /** Once all of the section is compressed, the strains turn towards a uniform `peakStrain`. */
  pivots = false;

  readonly layers: SteelLayer[] = [];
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

  private drawn = 0;

  /** Add each layer, then `closeSteel`. One with no area is left out. */
  addSteel(area: number, depth: number, count: number, diameter: number): void {
    if (area === 0) return;
    if (this.drawn === this.layers.length) this.layers.push(new SteelLayer());
    const layer = this.layers[this.drawn++] as SteelLayer;
    layer.area = area;
    layer.depth = depth;
    layer.count = count;
    layer.diameter = diameter;
  }

  closeSteel(): void {
    const { layers } = this;
    if (layers.length > this.drawn) layers.length = this.drawn;
    this.drawn = 0;
    this.steelDepth = 0;
    for (let i = 0; i < layers.length; i++)
      this.steelDepth = Math.max(this.steelDepth, (layers[i] as SteelLayer).depth);
  }

  get height(): number {
    return this.outline.height;
  }

  get steelArea(): number {
    let sum = 0;
    for (const { area } of this.layers) sum += area;
    return sum;
  }

  /** Tension steel is what lies in the half of the section away from the compressed face. */
  inTension(depth: number): boolean {
    return depth > this.height / 2;
  }

  get tensionSteelArea(): number {
    let sum = 0;
    for (const { area, depth } of this.layers) if (this.inTension(depth)) sum += area;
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

/** The part of a section that stays as it is, whatever FRP is tried on it. */
export type CrossSection = Readonly<
  Omit<
    Section,
    'law' | 'hasFrp' | 'frpArea' | 'frpLimit' | 'limitMode' | 'wrapShare' | 'strainAtLimit' | 'balancedDepth'
  >
>;
