import * as z from 'zod';
import { DEFAULT_TENSION_DECAY } from '../research/best-estimate/whole-beam.ts';
import { count, flag, input, output } from '../units/fields.ts';
import { beamRequest } from './request.ts';
import { check, failureMode, resultHeading, step, warning } from './result.ts';

export { DEFAULT_TENSION_DECAY };
export const DEFAULT_POINTS = 100;

export const tensionDecay = () =>
  input(
    'Decay of concrete tension',
    'number',
    0.2,
    2,
    `p in ft·(εt0/ε)^p, the mean tension between cracks. Defaults to ${DEFAULT_TENSION_DECAY}.`,
  ).optional();

export const steelHardening = (fallback: number) =>
  input('Steel hardening', 'number', 0, 0.1, `The slope after yield, over Es. Defaults to ${fallback}.`).optional();

export const momentCurvatureRequest = beamRequest.extend({
  model: z
    .strictObject({
      points: count('Points', 10, 1000, `On each curve. Defaults to ${DEFAULT_POINTS}.`).optional(),
      concreteTension: flag(
        'Concrete carries tension up to cracking, and some between the cracks after it. Defaults to false.',
      ),
      tensionDecay: tensionDecay(),
      steelHardening: steelHardening(0),
    })
    .prefault({})
    .describe('With no options, the curve ends at the state that an analysis gives.'),
});

const point = z.object({ curvature: output('Curvature', 'curvature'), moment: output('Moment', 'moment') });

const state = point.extend({
  concreteStrain: output('Strain at the compressed face'),
  steelStrain: output('Strain in the layer farthest from it', 'number', '0 with no steel.'),
  frpStrain: output('FRP strain', 'number', '0 with no FRP.'),
});

const sectionCurve = z.object({
  curve: z.array(state).describe('From no curvature to failure. It holds the yield and failure points exactly.'),
  cracking: state
    .optional()
    .describe(
      'Where the uncracked section cracks. It lies on the curve only with `concreteTension`. Left out if the section fails first.',
    ),
  yield: state.optional().describe('Where the farthest layer of steel yields. Left out if it does not.'),
  failure: state.extend({ mode: failureMode }),
  idealisation: z.array(point).describe('Straight lines from the origin through cracking and yield to failure.'),
  ductility: output('Curvature at failure over that at yield', 'number', 'Left out with no yield.').optional(),
});

/** The strengthened section's curve, with the bare one beside it. */
export const momentCurvatureResult = resultHeading.extend({
  ...sectionCurve.shape,
  unstrengthened: sectionCurve.optional().describe('The same without FRP. Left out if that carries no moment.'),
  capacity: z
    .object({ moment: output('Moment capacity', 'moment'), mode: failureMode })
    .describe("What an analysis gives: with every factor of the method, and none of this curve's options."),
  initialStrain: output('Initial strain at the FRP'),
  checks: z.array(check).describe('Those that bear on where the curve ends. An analysis makes the rest.'),
  warnings: z.array(warning),
  steps: z.array(step).describe('The working.'),
});

export type MomentCurvatureRequest = z.input<typeof momentCurvatureRequest>;
export type MomentCurvatureResult = z.infer<typeof momentCurvatureResult>;
