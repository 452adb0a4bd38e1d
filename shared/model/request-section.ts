import * as z from 'zod';
import { MOST_LAYERS } from '../mechanics/section.ts';
import { choice, count, field, flag, input } from '../units/fields.ts';
import { FIBRES, PRODUCTS } from './products.ts';

export const EXPOSURES = ['interior', 'exterior', 'aggressive'] as const;
export const DEBONDING_MODELS = [
  'none',
  'aci-2002',
  'aci-2017',
  'triantafillou',
  'said-wu',
  'teng-2003',
  'soffit',
] as const;
export const MOST_PLIES = { strip: 3, sheet: 5 };
export const MOST_BARS = 100;

export const section = z.strictObject({
  shape: z.enum(['rectangle', 'tee']),
  width: input('Width', 'length', 20, 20_000, "Of a tee, the web's."),
  height: input('Height', 'length', 30, 10_000),
  flangeWidth: input('Flange width', 'length', 20, 20_000, 'The effective width. The flange is at the top.').optional(),
  flangeThickness: input('Flange thickness', 'length', 5, 10_000).optional(),
});

export const concrete = z.strictObject({
  strength: field(
    { label: 'Concrete strength', quantity: 'stress', min: 5, max: 200, within: 'for any concrete' },
    'On cylinders: fck for `eurocode`, the mean for `best-estimate`.',
  ),
  modulus: input('Concrete modulus', 'stress', 5000, 80_000, "Defaults to the method's.").optional(),
  tensileStrength: input(
    'Concrete tensile strength',
    'stress',
    0.3,
    15,
    'The cracking stress; fctm for `eurocode`.',
  ).optional(),
  peakStrain: input('Strain at peak stress', 'number', 0.0015, 0.003).optional(),
  pullOffStrength: input('Pull-off strength', 'stress', 0.1, 15, 'Of the prepared surface, by test.').optional(),
  cracked: flag(
    'Whether the section has cracked before the FRP is bonded, whatever acts on it then. The design codes default to true.',
  ),
});

export const layer = z.strictObject({
  depth: input('Steel depth', 'length', 5, 10_000, 'From the top face, in hogging too.'),
  area: field({ label: 'Steel area', quantity: 'area', min: 1, max: 1e6, orZero: true }).optional(),
  ratio: field(
    { label: 'Steel ratio', quantity: 'number', min: 1e-6, max: 0.1, orZero: true },
    "Of the web's width times the distance from the compressed face to the farthest layer.",
  ).optional(),
  count: input('Number of bars', 'number', 0, 1000, 'Need not be whole, for a width of slab.').optional(),
  diameter: input('Bar diameter', 'length', 2, 80).optional(),
});

export const steelStrength = (label: string) =>
  field({ label, quantity: 'stress', min: 100, max: 2000, within: 'for any reinforcing steel' });

export const steel = z.strictObject({
  yieldStrength: steelStrength('Steel yield strength'),
  modulus: input('Steel modulus', 'stress', 100_000, 300_000, 'Defaults to 200 000 MPa.').optional(),
  layers: z.array(layer).max(MOST_LAYERS),
});

export const frpModulus = () =>
  field({ label: 'FRP modulus', quantity: 'stress', min: 3000, max: 1e6, within: 'for any FRP' }).optional();
export const frpStrength = () =>
  field({ label: 'FRP strength', quantity: 'stress', min: 20, max: 10_000, within: 'for any FRP' }).optional();
export const frpStrain = (label: string, help: string) => input(label, 'number', 0.0002, 0.1, help).optional();
export const plyThickness = () => input('Ply thickness', 'length', 0.02, 20);

export const productId = z.enum(PRODUCTS.map((product) => product.id));

export const frp = z.strictObject({
  product: productId
    .optional()
    .describe(
      'A preset. It supplies the fibre, form, modulus, strength, rupture strain, ply and strip widths that are not given.',
    ),
  fibre: choice(FIBRES, 'Required by the methods that read it, unless a `product` is given.'),
  form: choice(
    ['strip', 'sheet'],
    'A factory-made strip, or a sheet laid up wet. Defaults to a sheet. It sets the most plies, and γf in `eurocode`.',
  ),
  modulus: frpModulus(),
  strength: frpStrength(),
  ruptureStrain: frpStrain('Rupture strain', 'As listed. It can only lower strength over modulus.'),
  strainLimit: frpStrain('Strain limit', "It can only lower the method's own limit."),
  width: input(
    'FRP width',
    'length',
    1,
    20_000,
    "Of all the strips together, or in a design available. Defaults to the web's.",
  ).optional(),
  thickness: field(
    { label: 'FRP thickness', quantity: 'length', min: 1e-9, max: 10_000, orZero: true },
    'Of all plies together, for analysis.',
  ).optional(),
  plyThickness: plyThickness().optional(),
  stripWidth: input(
    'Strip width',
    'length',
    5,
    20_000,
    'Without it, each ply is one piece of the full width.',
  ).optional(),
  strips: count(
    'Number of strips',
    1,
    500,
    'Side by side, for analysis. With a `stripWidth` and no `width`, it defaults to 1.',
  ).optional(),
  maxPlies: count(
    'Most plies',
    1,
    100,
    `That may be stacked. Defaults to ${MOST_PLIES.strip} strips or ${MOST_PLIES.sheet} sheets.`,
  ).optional(),
  anchored: flag('Mechanically anchored. `eurocode` then takes 0.008 in place of the debonding strain.'),
  exposure: choice(EXPOSURES, 'Required by `aci-440.2r-17`.'),
  debondingModel: choice(DEBONDING_MODELS, 'For the methods that offer a choice.'),
  bothFaces: flag('The same FRP on the opposite face too, as on a column. The default of an interaction diagram.'),
  wrap: z
    .strictObject({
      height: input('Wrap height', 'length', 1, 10_000, 'Up each side.'),
      thicknessRatio: input(
        'Thickness ratio',
        'number',
        0.1,
        100,
        "The soffit's thickness over the sides'. Defaults to 1.",
      ).optional(),
    })
    .optional(),
  nearSurface: z
    .strictObject({
      barArea: input('Bar area', 'area', 2, 2000, 'Of one bar or strip.'),
      depth: input('Bar depth', 'length', 1, 10_000, 'From the top face.'),
      count: count('Number of bars', 0, MOST_BARS, 'For analysis.').optional(),
      diameter: input(
        'Bar diameter',
        'length',
        2,
        50,
        'For the development length. Defaults to a round bar of that area.',
      ).optional(),
      maxCount: count('Most bars', 1, MOST_BARS, 'That a design may use. Defaults to as many as fit.').optional(),
    })
    .optional()
    .describe('Bars or strips set in grooves, in place of FRP on the surface.'),
});
