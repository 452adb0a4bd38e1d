import * as z from 'zod';
import { METHODS } from '../methods.ts';
import { axialForce, loads, MOST_POINTS, member, moment, shear, target } from '../model/request-loads.ts';
import { concrete, frp, section, steel } from '../model/request-section.ts';
import { choice, flag, input } from '../units/fields.ts';
import { UNIT_SYSTEMS } from '../units/units.ts';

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
  unitsConfirmed: flag('Says that the numbers which the check `likely-unit` queries are right as typed.'),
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
  operation: choice(['design', 'analysis'], 'Defaults to analysis where the FRP has a thickness, else design.'),
});

export type BeamRequest = z.input<typeof beamRequest>;
export type InteractionRequest = z.input<typeof interactionRequest>;
export type ComparisonRequest = z.input<typeof comparisonRequest>;
