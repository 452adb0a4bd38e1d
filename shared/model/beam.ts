import type * as z from 'zod/mini';
import type { Fibre } from './products.ts';
import type { column, jacket } from './request-column.ts';
import { type loads, type member, type SCHEMES, SUPPORT_WIDTH, type shear, type target } from './request-loads.ts';
import type { concrete, DEBONDING_MODELS, frp, layer, section, steel, tendons } from './request-section.ts';

export type Layer = z.output<typeof layer>;
export type Shape = z.output<typeof section>;
export type Member = z.output<typeof member>;
export type DebondingModel = (typeof DEBONDING_MODELS)[number];

/** With a product's values filled in. */
export type Frp = z.output<typeof frp> & { fibre: Fibre; modulus: number; strength: number };
export type ShearWrap = NonNullable<z.output<typeof shear>['wrap']> & { plyThickness: number };

export type Scheme = (typeof SCHEMES)[number];
export type Jacket = z.output<typeof jacket> & Pick<Frp, 'fibre' | 'modulus' | 'strength'> & { plyThickness: number };

export const SCHEME_NAMES: Record<Scheme, string> = {
  u: 'U-wraps',
  'two-sides': 'side plies',
  full: 'wraps all round',
};

/** A request in N and mm, with the request's own paths, so that a sweep can change one field in place. */
export interface Beam {
  method: string;
  purpose: 'design' | 'analysis';
  bending: 'sagging' | 'hogging';
  /** A slab has the width of one metre, or one foot. */
  section: Shape;
  concrete: z.output<typeof concrete>;
  steel: z.output<typeof steel> & { layers: Layer[] };
  tendons?: z.output<typeof tendons>;
  frp: Frp;
  loads: z.output<typeof loads>;
  target?: z.output<typeof target>;
  factors: Record<string, number | undefined>;
  member?: Member;
  shear?: Omit<z.output<typeof shear>, 'wrap'> & { wrap?: ShearWrap };
  /** For a section of a whole member: where it is, and the span that it is in. Its `target` is then the envelope's moment. */
  place?: { at: number; span: number; overhang: boolean; uniform: boolean; supportWidth?: number };
  jacket?: Jacket;
  column?: z.output<typeof column>;
  /** By path, where each number came from that was not given as it stands. */
  sources?: Record<string, string | undefined>;
}

export const STEEL_MODULUS = 200_000;
/** Lengths that came through a change of units may differ by rounding, and must still fit. */
export const FIT = 1 + 1e-9;

/** From a support's centre line to its face. A cantilever's free end has none. */
export function supportFace({ support, supportWidth = SUPPORT_WIDTH }: Member): number {
  return support === 'cantilever' ? 0 : supportWidth / 2;
}
