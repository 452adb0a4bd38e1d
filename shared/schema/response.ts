import * as z from 'zod/mini';
import { DEFAULT_HARDENING } from '../research/best-estimate/whole-beam.ts';
import { about, count, flag, input, list, optional, output } from '../units/fields.ts';
import { steelHardening, tensionDecay } from './moment-curvature.ts';
import { beamRequest } from './request.ts';
import { check, failureMode, resultHeading, step, verdict, warning } from './result.ts';

export { DEFAULT_HARDENING };
export const DEFAULT_SEGMENTS = 160;
const MOST_PROFILES = 10;

/** It needs a `member`. Strengths are taken as means, with no factors, whatever the method. */
export const responseRequest = z.extend(beamRequest, {
  model: z.prefault(
    z.strictObject({
      segments: optional(count('Segments', 40, 640, `Along the FRP. Defaults to ${DEFAULT_SEGMENTS}.`)),
      concreteTension: flag(
        'Concrete carries tension up to cracking, and some between the cracks after it. Defaults to true.',
      ),
      tensionDecay: tensionDecay(),
      tensionModulusRatio: optional(input('Modulus in tension', 'number', 0.25, 1, 'Over Ec. Defaults to 1.')),
      steelHardening: steelHardening(DEFAULT_HARDENING),
    }),
    {},
  ),
  bond: about(
    z.prefault(
      z.strictObject({
        peakStress: optional(input('Peak bond stress', 'stress', 0.1, 1000)),
        peakSlip: optional(input('Slip at the peak bond stress', 'length', 1e-4, 10)),
        ultimateSlip: optional(input('Slip at which the bond is lost', 'length', 1e-3, 100)),
      }),
      {},
    ),
    'A bilinear law. What is left out follows from the concrete, by Lu et al. (2005).',
  ),
  profileLoads: optional(
    list(input('Profile load', 'force', 1e-3, 1e9, 'The total on the member.'), 0, MOST_PROFILES),
    'Loads at which to give the state along the span. Defaults to a quarter, a half and three quarters of the way from bonding to failure.',
  ),
});

const point = z.object({
  load: output('Load', 'force', 'The total.'),
  moment: output('Greatest moment', 'moment'),
  deflection: output('Greatest deflection', 'length'),
});

const position = (label: string) => output(label, 'length', "From the left support, or a cantilever's fixed end.");

const failure = z.extend(point, {
  mode: failureMode,
  position: position('Where it starts'),
  description: about(z.string(), 'How it fails, in a sentence.'),
});

const beamCurve = z.object({
  failure,
  curve: about(z.array(point), 'From no load to failure.'),
  cracking: optional(point, 'At the first crack. Left out if there is none, or with no concrete tension.'),
  yield: optional(point, 'Where the tension steel first yields. Left out if it does not.'),
});

const profile = z.extend(point, {
  stations: about(
    z.array(
      z.object({
        position: position('Position'),
        frpStrain: output('FRP strain', 'number', 'The mean between cracks.'),
        slip: output('Slip', 'length', 'Of the FRP over the concrete, positive towards the right.'),
        bondStress: output('Bond stress', 'stress', 'With the sign of the slip.'),
        deflection: output('Deflection', 'length'),
      }),
    ),
    'From one end of the FRP to the other.',
  ),
});

export const responseResult = z.extend(resultHeading, {
  verdict,
  ...beamCurve.shape,
  bonding: optional(point, 'The preload, at which the FRP joins in. Left out with none.'),
  profiles: about(z.array(profile), 'By rising load. The last is at failure. Empty with no FRP.'),
  unstrengthened: about(beamCurve, 'The same beam without FRP.'),
  strengthRatio: output('Failure load over that without FRP'),
  deflectionRatio: output('Deflection at failure over that without FRP'),
  bond: optional(
    z.object({
      peakStress: output('Peak bond stress', 'stress'),
      peakSlip: output('Slip at the peak', 'length'),
      ultimateSlip: output('Slip at which the bond is lost', 'length'),
      fractureEnergy: output('Fracture energy', 'stiffness'),
      jointStrength: output('Pull that a long joint carries', 'force'),
    }),
    'The law that was used. Left out with no FRP.',
  ),
  checks: z.array(check),
  warnings: z.array(warning),
  steps: about(z.array(step), 'The working.'),
});

export type ResponseRequest = z.input<typeof responseRequest>;
export type ResponseResult = z.infer<typeof responseResult>;
