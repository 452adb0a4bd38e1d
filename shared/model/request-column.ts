import * as z from 'zod/mini';
import { about, choice, count, input, optional } from '../units/fields.ts';
import { FIBRES } from './products.ts';
import { force } from './request-loads.ts';
import { EXPOSURES, frpModulus, frpStrain, frpStrength, plyThickness, productId } from './request-section.ts';

export const MOST_JACKET_PLIES = 20;

export const jacket = about(
  z.strictObject({
    product: optional(
      productId,
      'A sheet. It supplies the fibre, ply, modulus, strength and rupture strain that are not given.',
    ),
    fibre: optional(z.enum(FIBRES)),
    modulus: frpModulus(),
    strength: frpStrength(),
    ruptureStrain: frpStrain('Rupture strain', 'As listed.'),
    plyThickness: optional(plyThickness()),
    exposure: choice(EXPOSURES, "Required by the methods that need the FRP's."),
    plies: optional(count('Plies of jacket', 0, MOST_JACKET_PLIES, 'Leave it out to have the jacket sized.')),
  }),
  'A continuous sheet all round a rectangle or a circle, with its fibres across the column.',
);

export const column = z.strictObject({
  ties: choice(['tied', 'spiral'], 'Defaults to tied.'),
  effectiveLength: optional(input('Effective length', 'length', 200, 100_000, 'k·l, about the weaker axis.')),
  deadForce: optional(force('Dead axial force', 'Unfactored.')),
  liveForce: optional(force('Live axial force', 'Unfactored.')),
});
