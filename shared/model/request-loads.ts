import * as z from 'zod';
import { choice, count, field, flag, input } from '../units/fields.ts';
import { FIBRES } from './products.ts';
import { frpModulus, frpStrain, frpStrength, plyThickness, productId, steelStrength } from './request-section.ts';

const LOAD_CATEGORIES = ['residential', 'office', 'assembly', 'shopping', 'storage'] as const;
const LOADING_TYPES = ['uniform', 'three-point', 'four-point', 'end-point', 'points'] as const;
/** In mm. */
export const SUPPORT_WIDTH = 300;
const MOST_MOMENT = 1e12;
const MOST_FORCE = 1e9;
export const MOST_POINTS = 50;
const LONGEST_SPAN = 100_000;

export const moment = (label: string, help?: string) =>
  field({ label, quantity: 'moment', min: 1, max: MOST_MOMENT, orZero: true }, help);
const force = (label: string, help?: string) =>
  field({ label, quantity: 'force', min: 1e-3, max: MOST_FORCE, orZero: true }, help);
export const axialForce = () =>
  input('Axial force', 'force', -MOST_FORCE, MOST_FORCE, 'Factored, compression positive.');

export const loads = z.strictObject({
  initialMoment: moment('Initial moment', 'Acting while the FRP is bonded. Defaults to the dead moment.').optional(),
  initialStrain: input('Initial strain', 'number', 0, 0.005, 'At the FRP while it is bonded.').optional(),
  axialForce: axialForce().optional(),
  deadMoment: moment('Dead moment', 'Unfactored, with self-weight.').optional(),
  liveMoment: moment('Live moment', 'Unfactored.').optional(),
  sustained: flag('The live load stays on for long periods, as in a store or a library.'),
  category: choice(LOAD_CATEGORIES, 'The use of the floor, which sets ψ1 and ψ2. Defaults to residential.'),
});

export const target = z.strictObject({
  moment: input('Target moment', 'moment', 1, MOST_MOMENT, 'Already factored.').optional(),
  ratio: input('Target ratio', 'number', 0.01, 100).optional(),
  over: choice(
    ['bare', 'frp-limit'],
    "What the ratio is of: the bare capacity, or the papers' moment at the FRP's limit with no FRP.",
  ),
});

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
    'Unfactored. Under uniform loading it is in kN/m or kip/ft; under any other it is the total, in kN or kip.',
  ).optional();

export const member = z.strictObject({
  span: input('Span', 'length', 200, LONGEST_SPAN),
  support: choice(['simple', 'cantilever'], 'Defaults to simple. A cantilever needs `"bending": "hogging"`.'),
  frpEndDistance: input(
    'FRP end distance',
    'length',
    0,
    LONGEST_SPAN,
    "From each support, or from a cantilever's tip. Without it, the codes work it out.",
  ).optional(),
  supportWidth: input(
    'Support width',
    'length',
    0,
    10_000,
    `The FRP stops at its face. Defaults to ${SUPPORT_WIDTH} mm.`,
  ).optional(),
  backspan: input(
    'Back span',
    'length',
    0,
    LONGEST_SPAN,
    "The length that FRP can be bonded over behind a cantilever's fixed end.",
  ).optional(),
  selfWeight: flag("Adds the section's own weight, at 25 kN/m³, to the dead load."),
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

export const shear = z.strictObject({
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
      scheme: choice(['u', 'two-sides', 'full'], 'Defaults to `u`.'),
      product: productId
        .optional()
        .describe('A sheet. It supplies the fibre, ply, modulus, strength and rupture strain that are not given.'),
      plyThickness: plyThickness().optional(),
      plies: count('Plies of wrap', 1, 20, 'Leave it out to have the wraps sized.').optional(),
      width: input('Wrap width', 'length', 10, 5000, 'Leave it out for a continuous sheet.').optional(),
      spacing: input('Wrap spacing', 'length', 10, 5000, 'Centre to centre.').optional(),
      depth: input(
        'Wrap depth',
        'length',
        20,
        10_000,
        'dfv, from the tension steel. It stops at any flange, which is also its default.',
      ).optional(),
      angle: input('Wrap angle', 'number', 45, 90, "In degrees to the member's axis. Defaults to 90.").optional(),
      fibre: z.enum(FIBRES).optional(),
      modulus: frpModulus(),
      strength: frpStrength(),
      ruptureStrain: frpStrain('Rupture strain', 'As listed.'),
    })
    .optional()
    .describe(
      "FRP for shear, under `aci-440.2r-17`. Its material defaults to the bending FRP's, if that is a sheet of the same fibre.",
    ),
});
