import type { Support } from '../mechanics/statics.ts';

export const FIBRES = ['carbon', 'glass', 'aramid'] as const;
export const EXPOSURES = ['interior', 'exterior', 'aggressive'] as const;
export const LOAD_CATEGORIES = ['residential', 'office', 'assembly', 'shopping', 'storage'] as const;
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
  purpose: 'design' | 'analysis';
  bending: 'sagging' | 'hogging';
  section: {
    shape: 'rectangle' | 'tee';
    width: number;
    height: number;
    flangeWidth?: number;
    flangeThickness?: number;
  };
  concrete: {
    strength: number;
    modulus?: number;
    tensileStrength?: number;
    peakStrain?: number;
    pullOffStrength?: number;
    cracked?: boolean;
  };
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
  strips?: number;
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
  category?: (typeof LOAD_CATEGORIES)[number];
}

export interface Member {
  span: number;
  support?: Support;
  frpEndDistance?: number;
  supportWidth?: number;
  backspan?: number;
  selfWeight?: boolean;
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
  product?: string;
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
export const MOST_PLIES = { strip: 3, sheet: 5 };
/** In mm. */
export const SUPPORT_WIDTH = 300;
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
export function frpWidth({ frp, section, purpose }: Beam): number {
  const given = frp.nearSurface?.barArea ?? frp.width;
  if (given !== undefined) return given;
  return purpose === 'analysis' && frp.stripWidth !== undefined ? (frp.strips ?? 1) * frp.stripWidth : section.width;
}

/** How many strips an analysis has side by side, if it says. */
export function stripCount({ frp }: Beam): number | undefined {
  if (frp.strips !== undefined || frp.stripWidth === undefined) return frp.strips;
  return Math.max(1, Math.floor(((frp.width ?? 0) * (1 + 1e-6)) / frp.stripWidth));
}

/** With no form or product, FRP is a sheet. */
export function isStrip({ frp }: Beam): boolean {
  return frp.form === 'strip';
}

/** The soffit's plies, or those up the sides where they are thicker. The thickest debond first. */
export function thickestPlies({ frp }: Beam, thickness: number): number {
  return frp.wrap === undefined ? thickness : thickness / Math.min(1, frp.wrap.thicknessRatio ?? 1);
}

/** The plies that make a thickness. A tenth of one is rounding. */
export function plyCount({ frp }: Beam, thickness: number): number {
  return frp.plyThickness === undefined ? 1 : Math.max(1, Math.ceil(thickness / frp.plyThickness - 0.1));
}

/** Of a near-surface bar: as given, unless no bar that thin has its area. */
export function barDiameter({ barArea, diameter = 0 }: NonNullable<Frp['nearSurface']>): number {
  const round = Math.sqrt((4 * barArea) / Math.PI);
  return 1.05 * diameter >= round ? diameter : round;
}

/** From a support's centre line to its face. A cantilever's free end has none. */
export function supportFace({ support, supportWidth = SUPPORT_WIDTH }: Member): number {
  return support === 'cantilever' ? 0 : supportWidth / 2;
}

/** A rectangle at least four times as wide as it is high. */
export function isSlab({ section }: Beam): boolean {
  return section.shape === 'rectangle' && section.width * FIT >= 4 * section.height;
}

export function frpThickness({ frp }: Beam): number | undefined {
  return frp.nearSurface ? frp.nearSurface.count : frp.thickness;
}

/** Where every search ends. FRP as thick as the section is high is far past anything that is built. */
export function thickestFrp({ frp, section }: Beam): number {
  return frp.nearSurface ? MOST_BARS : section.height;
}

export function pliesAllowed(beam: Beam): number {
  return beam.frp.maxPlies ?? (isStrip(beam) ? MOST_PLIES.strip : MOST_PLIES.sheet);
}

/** That a design may stack. */
export function mostPlies(beam: Beam): number {
  const { frp, section } = beam;
  return Math.min(pliesAllowed(beam), Math.floor(section.height / (frp.plyThickness ?? section.height)));
}

/** With no factors: strength over modulus, or the listed strain if that is lower. */
export function ruptureStrain(frp: Frp): number {
  const strain = frp.strength / frp.modulus;
  return frp.ruptureStrain !== undefined && frp.ruptureStrain < strain ? frp.ruptureStrain : strain;
}
