import type { CrossSection } from '../mechanics/section.ts';
import type { Beam, Frp } from './beam.ts';
import { MOST_BARS, MOST_PLIES } from './request-section.ts';

export interface Plies {
  kind: 'plies';
  /** Of all the plies, and of all the strips. */
  thickness: number;
  width: number;
}

export interface Bars {
  kind: 'bars';
  count: number;
  barArea: number;
}

/** FRP on the surface, or in grooves. */
export type FrpAmount = Plies | Bars;

/** The one number that a search varies: a thickness, or a count of bars. 0 is the bare section. */
export const sizeOf = (frp: FrpAmount) => (frp.kind === 'plies' ? frp.thickness : frp.count);

/** The size that the request gives. */
export function givenSize({ frp }: Beam): number | undefined {
  return frp.nearSurface ? frp.nearSurface.count : frp.thickness;
}

/** Where every search ends. FRP as thick as the section is high is far past anything that is built. */
export function greatestSize({ frp }: Beam, section: CrossSection): number {
  return frp.nearSurface ? MOST_BARS : section.height;
}

/** Bonded, or in a design available. */
export function frpWidth({ frp, purpose }: Beam, section: CrossSection): number {
  if (frp.width !== undefined) return frp.width;
  return purpose === 'analysis' && frp.stripWidth !== undefined ? (frp.strips ?? 1) * frp.stripWidth : section.webWidth;
}

/** Strips seldom cover a whole face, so an analysis that takes them to is only a guess. */
export function widthIsUnknown({ frp, purpose }: Beam): boolean {
  if (purpose === 'design' || frp.nearSurface || frp.width !== undefined || frp.stripWidth !== undefined) return false;
  return frp.form === 'strip' || frp.strips !== undefined;
}

/** How many strips an analysis has side by side, if it says. */
export function stripCount({ frp }: Beam): number | undefined {
  if (frp.strips !== undefined || frp.stripWidth === undefined) return frp.strips;
  return Math.max(1, Math.floor(((frp.width ?? 0) * (1 + 1e-6)) / frp.stripWidth));
}

/** The soffit's plies, or those up the sides where they are thicker. The thickest debond first. */
export function thickestPlies({ frp }: Beam, thickness: number): number {
  return frp.wrap === undefined ? thickness : thickness / Math.min(1, frp.wrap.thicknessRatio ?? 1);
}

/** The plies that make a thickness. A tenth of one is rounding. */
export function plyCount({ frp }: Beam, thickness: number): number {
  return frp.plyThickness === undefined ? 1 : Math.max(1, Math.ceil(thickness / frp.plyThickness - 0.1));
}

/** With no form or product, FRP is a sheet. */
export const pliesAllowed = ({ frp }: Beam) => frp.maxPlies ?? MOST_PLIES[frp.form ?? 'sheet'];

/** That a design may stack. */
export function mostPlies(beam: Beam, { height }: CrossSection): number {
  return Math.min(pliesAllowed(beam), Math.floor(height / (beam.frp.plyThickness ?? height)));
}

/** Of a near-surface bar: as given, unless no bar that thin has its area. */
export function barDiameter({ frp }: Beam, barArea: number): number {
  const [round, diameter = 0] = [Math.sqrt((4 * barArea) / Math.PI), frp.nearSurface?.diameter];
  return 1.05 * diameter >= round ? diameter : round;
}

/** With no factors: strength over modulus, or the listed strain if that is lower. */
export function ruptureStrain(frp: Frp): number {
  const strain = frp.strength / frp.modulus;
  return frp.ruptureStrain !== undefined && frp.ruptureStrain < strain ? frp.ruptureStrain : strain;
}
