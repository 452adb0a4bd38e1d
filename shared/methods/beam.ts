import type { Support } from '../mechanics/statics.ts';

export const FIBRES = ['carbon', 'glass', 'aramid'] as const;
export const EXPOSURES = ['interior', 'exterior', 'aggressive'] as const;
export const LOADING_TYPES = ['uniform', 'three-point', 'four-point', 'end-point', 'points'] as const;
export const DEBONDING_MODELS = [
  'none',
  'aci-2002',
  'aci-2017',
  'triantafillou',
  'said-wu',
  'teng-2003',
  'soffit',
] as const;

export type Fibre = (typeof FIBRES)[number];
export type Exposure = (typeof EXPOSURES)[number];
export type DebondingModel = (typeof DEBONDING_MODELS)[number];

/** A request in N and mm, with the request's own paths, so that a sweep can change one field in place. */
export interface Beam {
  method: string;
  bending: 'sagging' | 'hogging';
  section: {
    shape: 'rectangle' | 'tee';
    width: number;
    height: number;
    flangeWidth?: number;
    flangeThickness?: number;
  };
  concrete: { strength: number; modulus?: number; tensileStrength?: number; peakStrain?: number };
  steel: { yieldStrength: number; modulus?: number; layers: Layer[] };
  frp: Frp;
  loads: Loads;
  target?: { moment?: number; ratio?: number; over?: 'bare' | 'frp-limit' };
  factors: Record<string, number | undefined>;
  member?: Member;
  shear?: Shear;
}

export interface Layer {
  /** From the top face, in hogging too. */
  depth: number;
  area?: number;
  ratio?: number;
  count?: number;
  diameter?: number;
}

export interface Frp {
  product?: string;
  fibre: Fibre;
  form?: 'strip' | 'sheet';
  modulus: number;
  strength: number;
  ruptureStrain?: number;
  strainLimit?: number;
  width?: number;
  thickness?: number;
  plyThickness?: number;
  stripWidth?: number;
  maxPlies?: number;
  anchored?: boolean;
  exposure?: Exposure;
  debondingModel?: DebondingModel;
  bothFaces?: boolean;
  wrap?: { height: number; thicknessRatio?: number };
  nearSurface?: { barArea: number; depth: number; count?: number; diameter?: number; maxCount?: number };
}

export interface Loads {
  initialMoment?: number;
  initialStrain?: number;
  axialForce?: number;
  deadMoment?: number;
  liveMoment?: number;
  sustained?: boolean;
}

export interface Member {
  span: number;
  support?: Support;
  frpEndDistance?: number;
  loading: {
    type: (typeof LOADING_TYPES)[number];
    shearSpan?: number;
    points?: { position: number; share?: number }[];
    uniformShare?: number;
  };
  /** N/mm under uniform loading; else N, the total. */
  deadLoad?: number;
  liveLoad?: number;
  pointLoads?: { position: number; dead?: number; live?: number }[];
}

export interface Shear {
  force?: number;
  stirrups?: { area: number; spacing: number; yieldStrength?: number };
  steelResistance?: number;
  wrap?: ShearWrap;
}

export interface ShearWrap {
  scheme?: 'u' | 'two-sides' | 'full';
  plyThickness: number;
  plies?: number;
  width?: number;
  spacing?: number;
  depth?: number;
  angle?: number;
  fibre?: Fibre;
  modulus?: number;
  strength?: number;
  ruptureStrain?: number;
}

export const STEEL_MODULUS = 200_000;
export const DEFAULT_MOST_PLIES = 20;
export const MOST_BARS = 100;
/** Lengths that came through a change of units may differ by rounding, and must still fit. */
export const FIT = 1 + 1e-9;

/** A depth from the top face, as a depth from the compressed face, or back. */
export function fromCompressedFace(beam: Beam, depth: number): number {
  return beam.bending === 'hogging' ? beam.section.height - depth : depth;
}

/** From the compressed face to the layer farthest from it. */
export function farthestDepth(beam: Beam): number {
  let farthest = 0;
  for (const layer of beam.steel.layers) farthest = Math.max(farthest, fromCompressedFace(beam, layer.depth));
  return farthest;
}

export function layerArea(beam: Beam, layer: Layer): number {
  if (layer.area !== undefined) return layer.area;
  if (layer.ratio !== undefined) return layer.ratio * beam.section.width * farthestDepth(beam);
  return ((layer.count ?? 0) * Math.PI * (layer.diameter ?? 0) ** 2) / 4;
}

/** Of the face that the FRP is bonded to. */
export function tensionFaceWidth({ bending, section }: Beam): number {
  return bending === 'hogging' ? (section.flangeWidth ?? section.width) : section.width;
}

/**
 * An amount of FRP is a width and a thickness. Near-surface bars fit the same pair: the area of one bar stands for
 * the width, and their count for the thickness.
 */
export function frpWidth({ frp, section }: Beam): number {
  return frp.nearSurface?.barArea ?? frp.width ?? section.width;
}

export function frpThickness({ frp }: Beam): number | undefined {
  return frp.nearSurface ? frp.nearSurface.count : frp.thickness;
}

/** Where every search ends. FRP as thick as the section is high is far past anything that is built. */
export function thickestFrp({ frp, section }: Beam): number {
  return frp.nearSurface ? MOST_BARS : section.height;
}

export function mostPlies({ frp, section }: Beam): number {
  return Math.min(
    frp.maxPlies ?? DEFAULT_MOST_PLIES,
    Math.floor(section.height / (frp.plyThickness ?? section.height)),
  );
}

/** With no factors: strength over modulus, or the listed strain if that is lower. */
export function ruptureStrain(frp: Frp): number {
  const strain = frp.strength / frp.modulus;
  return frp.ruptureStrain !== undefined && frp.ruptureStrain < strain ? frp.ruptureStrain : strain;
}
