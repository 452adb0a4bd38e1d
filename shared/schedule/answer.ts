import * as z from 'zod';
import { fieldError } from '../schema/errors.ts';
import { beamRequest } from '../schema/request.ts';
import { type AnalysisResult, check, type DesignResult, designResult, warning } from '../schema/result.ts';

const { capacity, unstrengthened, feasible, layout } = designResult.shape;

/** The part of a result that a schedule keeps. The names are those of the whole result. */
const rowResult = designResult
  .pick({
    units: true,
    method: true,
    basis: true,
    verdict: true,
    demand: true,
    frp: true,
    governingCheck: true,
    warnings: true,
    reason: true,
    maximumMoment: true,
    required: true,
    advice: true,
  })
  .extend({
    feasible: feasible.optional(),
    capacity: capacity.pick({ moment: true, mode: true, neutralAxisDepth: true, steelYields: true, interval: true }),
    unstrengthened: unstrengthened.pick({ moment: true }),
    layout: layout
      .unwrap()
      .pick({
        strips: true,
        plies: true,
        width: true,
        thickness: true,
        stripWidth: true,
        plyThickness: true,
        length: true,
        totalLength: true,
      })
      .optional(),
    checks: z.array(check.pick({ id: true, title: true, status: true, utilisation: true })),
  });

export type RowResult = z.infer<typeof rowResult>;

export function rowResultOf(result: AnalysisResult | DesignResult): RowResult {
  return rowResult.parse(result);
}

const summary = z
  .object({
    total: z.number(),
    passed: z.number(),
    incomplete: z.number(),
    failed: z.number(),
    invalid: z.number().describe('Rows with errors.'),
    skipped: z.number().describe('Rows with no input, such as subheadings.'),
  })
  .describe('Counts of rows. The last five add up to the first.');

export type Summary = z.infer<typeof summary>;

export const scheduleAnswer = z.object({
  engine: z.string(),
  sheet: z.string().optional().describe('The sheet that was read, of a workbook.'),
  columns: z.array(z.string()).describe("The file's own headers."),
  summary,
  warnings: z.array(warning).describe('About the file as a whole.'),
  rows: z.array(
    z.object({
      row: z.number().describe('As the spreadsheet numbers it.'),
      name: z.string(),
      cells: z.array(z.union([z.string(), z.number(), z.boolean()])).describe("The file's own, one for each column."),
      operation: z.enum(['design', 'analysis']).optional(),
      request: beamRequest.optional().describe('What the row was read as. Send it to its operation for the working.'),
      result: rowResult.optional().describe('Left out where the row has errors or no input.'),
      errors: z.array(
        fieldError.extend({
          row: z.number().optional(),
          column: z.string().optional().describe("The spreadsheet's letter."),
          header: z.string().optional(),
        }),
      ),
      warnings: z.array(warning).describe("About how the row was read. The engine's are in the result."),
    }),
  ),
});

export type ScheduleAnswer = z.input<typeof scheduleAnswer>;
