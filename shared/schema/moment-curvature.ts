import * as z from 'zod/mini';
import { DEFAULT_TENSION_DECAY } from '../research/best-estimate/whole-beam.ts';
import { about, count, flag, input, optional, output } from '../units/fields.ts';
import { beamRequest } from './request.ts';
import { check, failureMode, resultHeading, step, warning } from './result.ts';

export { DEFAULT_TENSION_DECAY };
export const DEFAULT_POINTS = 100;

export const tensionDecay = () =>
  optional(
    input(
      'Decay of concrete tension',
      'number',
      0.2,
      2,
      `p in ft·(εt0/ε)^p, the mean tension between cracks. Defaults to ${DEFAULT_TENSION_DECAY}.`,
    ),
  );

export const steelHardening = (fallback: number) =>
  optional(input('Steel hardening', 'number', 0, 0.1, `The slope after yield, over Es. Defaults to ${fallback}.`));

export const momentCurvatureRequest = z.extend(beamRequest, {
  model: about(
    z.prefault(
      z.strictObject({
        points: optional(count('Points', 10, 1000, `On each curve. Defaults to ${DEFAULT_POINTS}.`)),
        concreteTension: flag(
          'Concrete carries tension up to cracking, and some between the cracks after it. Defaults to false.',
        ),
        tensionDecay: tensionDecay(),
        steelHardening: steelHardening(0),
      }),
      {},
    ),
    'With no options, the curve ends at the state that an analysis gives.',
  ),
});

const point = z.object({ curvature: output('Curvature', 'curvature'), moment: output('Moment', 'moment') });

const state = z.extend(point, {
  concreteStrain: output('Strain at the compressed face'),
  steelStrain: output('Strain in the layer farthest from it', 'number', '0 with no steel.'),
  frpStrain: output('FRP strain', 'number', '0 with no FRP.'),
});

const sectionCurve = z.object({
  curve: about(z.array(state), 'From no curvature to failure. It holds the yield and failure points exactly.'),
  cracking: optional(
    state,
    'Where the uncracked section cracks. It lies on the curve only with `concreteTension`. Left out if the section fails first.',
  ),
  yield: optional(state, 'Where the farthest layer of steel yields. Left out if it does not.'),
  failure: z.extend(state, { mode: failureMode }),
  idealisation: about(z.array(point), 'Straight lines from the origin through cracking and yield to failure.'),
  ductility: optional(output('Curvature at failure over that at yield', 'number', 'Left out with no yield.')),
});

/** The strengthened section's curve, with the bare one beside it. */
export const momentCurvatureResult = z.extend(resultHeading, {
  ...sectionCurve.shape,
  unstrengthened: optional(sectionCurve, 'The same without FRP. Left out if that carries no moment.'),
  capacity: about(
    z.object({ moment: output('Moment capacity', 'moment'), mode: failureMode }),
    "What an analysis gives: with every factor of the method, and none of this curve's options.",
  ),
  initialStrain: output('Initial strain at the FRP'),
  checks: about(z.array(check), 'Those that bear on where the curve ends. An analysis makes the rest.'),
  warnings: z.array(warning),
  steps: about(z.array(step), 'The working.'),
});

export type MomentCurvatureRequest = z.input<typeof momentCurvatureRequest>;
export type MomentCurvatureResult = z.infer<typeof momentCurvatureResult>;
