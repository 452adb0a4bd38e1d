import * as z from 'zod';
import { MOST_LAYERS } from '../mechanics/section.ts';
import { DEBONDING_MODELS, DEFAULT_MOST_PLIES, EXPOSURES, FIBRES, LOADING_TYPES, MOST_BARS } from '../methods/beam.ts';
import { METHODS } from '../methods/list.ts';
import { PRODUCTS } from '../methods/products.ts';
import { count, field, input } from './fields.ts';
import { UNIT_SYSTEMS } from './units.ts';

const MOST_MOMENT = 1e12;
const MOST_FORCE = 1e9;
const MOST_POINTS = 50;
const LONGEST_SPAN = 100_000;

const section = z.strictObject({
  shape: z.enum(['rectangle', 'tee']),
  width: input('Width', 'length', 20, 20_000, "Of a tee, the web's."),
  height: input('Height', 'length', 30, 10_000),
  flangeWidth: input('Flange width', 'length', 20, 20_000, 'The effective width. The flange is at the top.').optional(),
  flangeThickness: input('Flange thickness', 'length', 5, 10_000).optional(),
});

const concrete = z.strictObject({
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
});

const layer = z.strictObject({
  depth: input('Steel depth', 'length', 5, 10_000, 'From the top face, in hogging too.'),
  area: field({ label: 'Steel area', quantity: 'area', min: 1, max: 1e6, orZero: true }).optional(),
  ratio: field(
    { label: 'Steel ratio', quantity: 'number', min: 1e-6, max: 0.1, orZero: true },
    "Of the web's width times the distance from the compressed face to the farthest layer.",
  ).optional(),
  count: input('Number of bars', 'number', 0, 1000, 'Need not be whole, for a width of slab.').optional(),
  diameter: input('Bar diameter', 'length', 2, 80).optional(),
});

const steelStrength = (label: string) =>
  field({ label, quantity: 'stress', min: 100, max: 2000, within: 'for any reinforcing steel' });

const steel = z.strictObject({
  yieldStrength: steelStrength('Steel yield strength'),
  modulus: input('Steel modulus', 'stress', 100_000, 300_000, 'Defaults to 200 000 MPa.').optional(),
  layers: z.array(layer).max(MOST_LAYERS),
});

const frpModulus = () =>
  field({ label: 'FRP modulus', quantity: 'stress', min: 3000, max: 1e6, within: 'for any FRP' }).optional();
const frpStrength = () =>
  field({ label: 'FRP strength', quantity: 'stress', min: 20, max: 10_000, within: 'for any FRP' }).optional();
const frpStrain = (label: string, help: string) => input(label, 'number', 0.0002, 0.1, help).optional();
const plyThickness = () => input('Ply thickness', 'length', 0.02, 20);

const frp = z.strictObject({
  product: z
    .enum(PRODUCTS.map((product) => product.id))
    .optional()
    .describe(
      'A preset. It supplies the fibre, form, modulus, strength, rupture strain, ply and strip widths that are not given.',
    ),
  fibre: z.enum(FIBRES).optional().describe('Required, like `modulus` and `strength`, unless a `product` is given.'),
  form: z
    .enum(['strip', 'sheet'])
    .optional()
    .describe('A factory-made strip, or a sheet laid up wet. It sets γf in `eurocode`.'),
  modulus: frpModulus(),
  strength: frpStrength(),
  ruptureStrain: frpStrain('Rupture strain', 'As listed. It can only lower strength over modulus.'),
  strainLimit: frpStrain('Strain limit', "It can only lower the method's own limit."),
  width: input('FRP width', 'length', 1, 20_000, "Bonded, or in a design available. Defaults to the web's.").optional(),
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
  maxPlies: count('Most plies', 1, 100, `That a layout may stack. Defaults to ${DEFAULT_MOST_PLIES}.`).optional(),
  anchored: z
    .boolean()
    .optional()
    .describe('Mechanically anchored. `eurocode` then takes 0.008 in place of the debonding strain.'),
  exposure: z.enum(EXPOSURES).optional().describe('Required by `aci-440.2r-17`.'),
  debondingModel: z.enum(DEBONDING_MODELS).optional().describe('For the methods that offer a choice.'),
  bothFaces: z
    .boolean()
    .optional()
    .describe('The same FRP on the opposite face too, as on a column. The default of an interaction diagram.'),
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
      maxCount: count('Most bars', 1, MOST_BARS, 'That a design may use. Defaults to grooves 50 mm apart.').optional(),
    })
    .optional()
    .describe('Bars or strips set in grooves, in place of FRP on the surface.'),
});

const moment = (label: string, help?: string) =>
  field({ label, quantity: 'moment', min: 1, max: MOST_MOMENT, orZero: true }, help);
const force = (label: string, help?: string) =>
  field({ label, quantity: 'force', min: 1e-3, max: MOST_FORCE, orZero: true }, help);
const axialForce = () => input('Axial force', 'force', -MOST_FORCE, MOST_FORCE, 'Factored, compression positive.');

const loads = z.strictObject({
  initialMoment: moment('Initial moment', 'Acting while the FRP is bonded. Defaults to the dead moment.').optional(),
  initialStrain: input('Initial strain', 'number', 0, 0.005, 'At the FRP while it is bonded.').optional(),
  axialForce: axialForce().optional(),
  deadMoment: moment('Dead moment', 'Unfactored, with self-weight.').optional(),
  liveMoment: moment('Live moment', 'Unfactored.').optional(),
  sustained: z.boolean().optional().describe('The live load stays on for long periods, as in a store or a library.'),
});

const target = z.strictObject({
  moment: input('Target moment', 'moment', 1, MOST_MOMENT, 'Already factored.').optional(),
  ratio: input('Target ratio', 'number', 0.01, 100).optional(),
  over: z
    .enum(['bare', 'frp-limit'])
    .optional()
    .describe("What the ratio is of: the bare capacity, or the papers' moment at the FRP's limit with no FRP."),
});

const factors = z
  .strictObject(
    Object.fromEntries(
      METHODS.flatMap((method) => Object.entries(method.factors)).map(
        ([name, { label, quantity = 'number', min, max }]) => {
          const defaults = METHODS.filter((method) => name in method.factors).map(
            (method) => `\`${method.id}\` (${method.factors[name]?.default ?? 'worked out'})`,
          );
          return [name, input(label, quantity, min, max, `For ${defaults.join(', ')}.`).optional()];
        },
      ),
    ),
  )
  .describe("Overrides the method's defaults.");

const position = () =>
  input('Load position', 'length', 1, LONGEST_SPAN, "From the left support, or from a cantilever's fixed end.");

const loadingType = z.object({ loading: z.object({ type: z.string() }) });

const memberLoad = (label: string) =>
  field(
    {
      label,
      quantity: (holder) =>
        (loadingType.safeParse(holder).data?.loading.type ?? 'uniform') === 'uniform' ? 'lineLoad' : 'force',
      min: 1e-6,
      max: MOST_FORCE,
      orZero: true,
    },
    'Unfactored, with self-weight. Under uniform loading it is in kN/m or kip/ft; under any other it is the total, in kN or kip.',
  ).optional();

const member = z.strictObject({
  span: input('Span', 'length', 200, LONGEST_SPAN),
  support: z
    .enum(['simple', 'cantilever'])
    .optional()
    .describe('Defaults to simple. A cantilever needs `"bending": "hogging"`.'),
  frpEndDistance: input(
    'FRP end distance',
    'length',
    0,
    LONGEST_SPAN,
    "From each support, or from a cantilever's tip. Without it, the codes work it out.",
  ).optional(),
  loading: z.strictObject({
    type: z.enum(LOADING_TYPES).describe("`end-point` is one load at a cantilever's tip."),
    shearSpan: input(
      'Shear span',
      'length',
      10,
      LONGEST_SPAN,
      'From each support to its load, for `four-point`.',
    ).optional(),
    points: z
      .array(
        z.strictObject({
          position: position(),
          share: input('Share of the load', 'number', 1e-6, 1e6, 'Relative to the others. Defaults to 1.').optional(),
        }),
      )
      .min(1)
      .max(MOST_POINTS)
      .optional(),
    uniformShare: input(
      'Uniform share',
      'number',
      0,
      1e6,
      'The share that is spread over the span, beside the points.',
    ).optional(),
  }),
  deadLoad: memberLoad('Dead load'),
  liveLoad: memberLoad('Live load'),
  pointLoads: z
    .array(
      z.strictObject({
        position: position(),
        dead: force('Dead point load').optional(),
        live: force('Live point load').optional(),
      }),
    )
    .min(1)
    .max(MOST_POINTS)
    .optional()
    .describe('Further unfactored loads, on top of `deadLoad` and `liveLoad`.'),
});

const shear = z.strictObject({
  force: force(
    'Shear force',
    "Factored. With a member, the greater of this and the member's own is checked.",
  ).optional(),
  stirrups: z
    .strictObject({
      area: input('Stirrup area', 'area', 1, 1e5, 'Of all the legs of one stirrup.'),
      spacing: input('Stirrup spacing', 'length', 20, 2000),
      yieldStrength: steelStrength('Stirrup yield strength').optional(),
    })
    .optional(),
  steelResistance: force(
    'Shear resistance of the stirrups',
    'Vs or VRd,s, in place of `stirrups`. 0 says that there are none.',
  ).optional(),
  wrap: z
    .strictObject({
      scheme: z.enum(['u', 'two-sides', 'full']).optional().describe('Defaults to `u`.'),
      plyThickness: plyThickness(),
      plies: count('Plies of wrap', 1, 20, 'Leave it out to have the wraps sized.').optional(),
      width: input('Wrap width', 'length', 10, 5000, 'Leave it out for a continuous sheet.').optional(),
      spacing: input('Wrap spacing', 'length', 10, 5000, 'Centre to centre.').optional(),
      depth: input(
        'Wrap depth',
        'length',
        20,
        10_000,
        "dfv, from the tension steel. Defaults to the steel's depth less any flange.",
      ).optional(),
      angle: input('Wrap angle', 'number', 45, 90, "In degrees to the member's axis. Defaults to 90.").optional(),
      fibre: z.enum(FIBRES).optional(),
      modulus: frpModulus(),
      strength: frpStrength(),
      ruptureStrain: frpStrain('Rupture strain', 'As listed.'),
    })
    .optional()
    .describe("FRP for shear, under `aci-440.2r-17`. Its material defaults to the bending FRP's."),
});

export const methodId = z.enum(METHODS.map((method) => method.id));
export const units = z
  .enum(UNIT_SYSTEMS)
  .describe('SI: mm, mm², MPa, kN, kN·m, kN/m. US: in, in², ksi, kip, kip·ft, kip/ft.');

/** Design and analysis take the same request. A design needs a target or loads, and an analysis a thickness. */
export const beamRequest = z.strictObject({
  units: units.default('SI'),
  method: methodId,
  bending: z
    .enum(['sagging', 'hogging'])
    .default('sagging')
    .describe('Hogging puts the FRP on the top face. Moments stay positive.'),
  section,
  concrete,
  steel,
  frp,
  loads: loads.prefault({}),
  target: target.optional(),
  factors: factors.prefault({}),
  member: member.optional(),
  shear: shear.optional(),
});

export const interactionRequest = beamRequest.extend({
  loadPoints: z
    .array(z.strictObject({ axialForce: axialForce(), moment: moment('Moment', 'Factored.') }))
    .max(MOST_POINTS)
    .optional()
    .describe('Factored loads to check against the diagram.'),
});

export const comparisonRequest = beamRequest.extend({
  method: methodId.optional().describe('Not used: every method is run.'),
  operation: z
    .enum(['design', 'analysis'])
    .optional()
    .describe('Defaults to analysis where the FRP has a thickness, else design.'),
});

export type BeamRequest = z.input<typeof beamRequest>;
export type InteractionRequest = z.input<typeof interactionRequest>;
export type ComparisonRequest = z.input<typeof comparisonRequest>;
