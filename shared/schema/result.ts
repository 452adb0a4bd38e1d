import * as z from 'zod';
import { FAILURE_MODES } from '../mechanics/section.ts';
import { output } from '../units/fields.ts';
import { fieldError } from './errors.ts';
import { methodId, units } from './request.ts';

export const failureMode = z.enum(FAILURE_MODES);

export const step = z.object({
  topic: z.string().describe('The heading that the step stands under.'),
  kind: z.enum(['input', 'default', 'solved', 'derived']).describe('`solved` is a root, which later steps confirm.'),
  symbol: z.string().describe('As `base_subscript`, with Greek letters spelt out: `eps_bi`.'),
  title: z.string(),
  formula: z
    .string()
    .describe(
      'In earlier symbols, with + - * / ^, pi, sqrt, min, max, abs, exp, ln, sin and cos. The symbol itself where there is no formula.',
    ),
  numbers: z
    .string()
    .describe(
      "The formula with its numbers in the request's units, and the factors between units. It evaluates to `value`.",
    ),
  value: z.number(),
  unit: z.string(),
  clause: z.string(),
});

export const check = z.object({
  id: z.string(),
  title: z.string(),
  status: z.enum(['passed', 'failed', 'not-checked']),
  demand: z.number().optional(),
  limit: z.number().optional(),
  unit: z.string(),
  utilisation: z.number().optional().describe('Demand over limit.'),
  clause: z.string(),
  message: z.string().optional().describe('When failed, what would help. When not checked, the input that is lacking.'),
});

export const warning = z.object({ code: z.string(), message: z.string() });

export const verdict = z
  .enum(['passed', 'failed', 'incomplete'])
  .describe('`failed` if a check fails or a design is not feasible; else `incomplete` if one was not made.');

/** What every result opens with. */
export const resultHeading = z.object({
  engine: z.string().describe('The version that computed it.'),
  units,
  method: methodId,
  basis: z.enum(['nominal', 'design', 'mean']).describe('Only `design` is a design value.'),
});

const capacity = z.object({
  moment: output('Moment capacity', 'moment', 'With every factor of the method applied.'),
  mode: failureMode,
  neutralAxisDepth: output('Neutral axis depth', 'length', 'From the compressed face.'),
  curvature: output('Curvature', 'curvature'),
  concreteStrain: output('Strain at the compressed face'),
  steelStrain: output('Strain in the layer farthest from it', 'number', '0 with no steel.'),
  frpStrain: output('FRP strain', 'number', '0 with no FRP.'),
  frpStrainLimit: output('Limit strain of the FRP'),
  steelYields: z.boolean(),
  strengthReduction: output('φ, where the method has one; else 1'),
  interval: z
    .object({ lower: output('Lower', 'moment'), upper: output('Upper', 'moment') })
    .optional()
    .describe('Holds nine tests in ten.'),
  forces: z
    .object({
      concrete: z.object({ force: output('Compression', 'force'), depth: output('Depth', 'length') }),
      steel: z.array(
        z.object({ force: output('Tension', 'force'), depth: output('Depth', 'length'), strain: output('Strain') }),
      ),
      frp: z.object({ force: output('Tension', 'force'), depth: output('Depth', 'length') }),
    })
    .describe('At failure, with depths from the compressed face.'),
});

const frpAmount = z.object({
  area: output('Area', 'area', 'With any side plies.'),
  thickness: output('Thickness at the soffit', 'length', '0 for near-surface bars.'),
  width: output('Width', 'length', '0 for near-surface bars.'),
});

const cut = z.object({
  start: output('Start', 'length', "Negative behind a cantilever's fixed end."),
  end: output('End', 'length'),
  length: output('Length', 'length'),
});

const approximation = z.object({
  name: z.enum(['regression', 'regression-combined', 'cubic', 'stress-block']),
  area: output('Area that it gives, in a design', 'area').optional(),
  moment: output('Moment that it gives, in an analysis', 'moment').optional(),
  neutralAxisDepth: output('Neutral axis depth', 'length').optional(),
  error: output('Shortcut over exact, less 1'),
  unsafe: z.boolean().describe('It gives too little FRP, or too much moment.'),
});

const wraps = z.object({
  scheme: z.enum(['u', 'two-sides', 'full']),
  plies: output('Plies').optional(),
  thickness: output('Thickness', 'length'),
  width: output('Width', 'length', 'Equal to the spacing for a continuous sheet.'),
  spacing: output('Spacing', 'length'),
  depth: output('dfv', 'length'),
  effectiveStrain: output('Effective strain'),
  contribution: output('Vf', 'force'),
  resistance: output('φVn with these wraps', 'force'),
  counted: z.boolean().describe('False for wraps that are only proposed: the shear check does not count them.'),
});

export const analysisResult = resultHeading.extend({
  verdict,
  capacity,
  unstrengthened: z.object({
    moment: output('Capacity without FRP', 'moment'),
    momentAtFrpLimit: output('Moment at which a trace of FRP would fail', 'moment'),
  }),
  initialStrain: output('Initial strain at the FRP'),
  demand: output('Moment to carry', 'moment', 'The larger of the target and the factored loads.').optional(),
  frp: frpAmount.describe('What the capacity and the checks are for.'),
  limits: z
    .object({
      balancedArea: output(
        'Area above which the concrete crushes first',
        'area',
        'Left out if there is no such area.',
      ).optional(),
      largestDuctileArea: output(
        'Area above which the steel does not yield',
        'area',
        'Left out if it always does.',
      ).optional(),
    })
    .describe('Over the full width of FRP that the request gives.'),
  governingCheck: z
    .string()
    .optional()
    .describe('The id of the failed check that is worst, or else of the one with the highest utilisation.'),
  checks: z.array(check),
  warnings: z.array(warning),
  approximations: z.array(approximation).describe("The papers' shortcuts, where they apply. Never design with one."),
  diagram: z
    .array(
      z.object({
        position: output('Position', 'length'),
        moment: output('Moment', 'moment'),
        shear: output('Size of the shear', 'force'),
      }),
    )
    .optional()
    .describe('The factored envelope along a member.'),
  cutoffs: z
    .array(cut)
    .optional()
    .describe('Where the FRP runs along a member: the ply against the concrete, then each one outside it.'),
  frpEnd: z
    .object({
      distance: output("From the support, or a cantilever's tip", 'length'),
      shear: output('Factored shear there', 'force'),
      moment: output('Factored moment there', 'moment'),
      shearShortfall: output('Shear to be strengthened for there', 'force'),
    })
    .optional()
    .describe('At the end of the FRP with the greater shear.'),
  shear: z
    .object({
      demand: output('Factored shear', 'force'),
      resistance: output('Shear resistance', 'force'),
      shortfall: output('Shortfall', 'force'),
      wraps: wraps.optional(),
    })
    .optional(),
  service: z
    .object({
      concreteStress: output('Concrete stress', 'stress'),
      steelStress: output('Steel stress', 'stress'),
      frpStress: output('FRP stress', 'stress'),
      deflection: output('Long-term deflection', 'length').optional(),
      crackWidth: output('Crack width', 'length').optional(),
    })
    .optional()
    .describe('Stresses are under the dead and the whole live load.'),
  steps: z.array(step).describe('The working.'),
});

const layout = frpAmount.extend({
  strips: output('Strips side by side, or near-surface bars'),
  plies: output('Plies in each'),
  stripWidth: output('Width of one strip', 'length'),
  spacing: output('Between their centres', 'length', "The face's width over their number."),
  plyThickness: output('Thickness of one ply', 'length'),
  length: output('Length of the longest ply', 'length').optional(),
  totalLength: output('Length of strip to order', 'length', 'All plies of all strips.').optional(),
  moment: output('Moment capacity', 'moment'),
  governingCheck: z.string().optional(),
  utilisation: output('Of the governing check').optional(),
});

export const designResult = analysisResult.extend({
  feasible: z
    .boolean()
    .describe(
      "Whether FRP can reach the moment with the steel yielding. If not, the capacity and checks are the bare section's.",
    ),
  reason: z.string().optional().describe('Why it is not feasible.'),
  maximumMoment: output('The most that can be reached, if not feasible', 'moment').optional(),
  required: frpAmount
    .optional()
    .describe('The least FRP that reaches the moment, before it is rounded up to a layout.'),
  layout: layout.optional().describe("Whole strips and plies. The capacity and checks are then the layout's."),
  alternatives: z.array(layout).optional().describe('The next layouts that pass.'),
  advice: z.string().optional().describe('When no FRP passes: the check that stops it, and what would help.'),
});

const interactionPoint = z.object({
  axialForce: output('Axial force', 'force'),
  moment: output('Moment', 'moment'),
  mode: failureMode,
});

export const interactionResult = resultHeading.extend({
  verdict,
  strengthened: z.array(interactionPoint).describe('From pure tension to pure compression, with every factor applied.'),
  unstrengthened: z.array(interactionPoint),
  loadPoints: z.array(
    z.object({
      axialForce: output('Axial force', 'force'),
      moment: output('Moment', 'moment'),
      designMoment: output("The moment checked, with any least eccentricity of the method's", 'moment'),
      capacity: output(
        'Moment capacity under this force',
        'moment',
        'Left out if the force is outside the diagram.',
      ).optional(),
      unstrengthenedCapacity: output('The same without FRP', 'moment').optional(),
      status: check.shape.status,
    }),
  ),
  checks: z.array(check),
  warnings: z.array(warning),
  steps: z.array(step),
});

export const comparisonResult = z.object({
  engine: z.string(),
  units,
  operation: z.enum(['design', 'analysis']),
  verdict: verdict.describe(
    "The worst of the design codes' verdicts. A code that cannot take the beam leaves it `incomplete`.",
  ),
  methods: z.array(
    z.object({
      method: methodId,
      title: z.string(),
      result: z.union([designResult, analysisResult]).optional(),
      errors: z.array(fieldError).optional().describe('Why this method cannot take the beam.'),
      notUsed: z.array(z.string()).describe('Fields of the request that belong to other methods.'),
    }),
  ),
});

export type PrintedStep = z.infer<typeof step>;
export type PrintedCheck = z.infer<typeof check>;
export type AnalysisResult = z.infer<typeof analysisResult>;
export type DesignResult = z.infer<typeof designResult>;
export type InteractionResult = z.infer<typeof interactionResult>;
export type ComparisonResult = z.infer<typeof comparisonResult>;
