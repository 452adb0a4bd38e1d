import * as z from 'zod';
import { scheduleAnswer } from '../../shared/schedule/answer.ts';
import { MEDIA_TYPES, scheduleOptions } from '../../shared/schedule/options.ts';
import { units } from '../../shared/schema/request.ts';
import { LONGEST_ANSWER_SECONDS, type Route } from '../route.ts';

export const templateQuery = z.strictObject({
  format: z.enum(['csv', 'xlsx']).default('csv'),
  units: z._default(units, 'SI'),
});

const files = { [MEDIA_TYPES.csv]: 'file', [MEDIA_TYPES.xlsx]: 'file' } as const;

export const BATCH_ROUTES: readonly Route[] = [
  {
    name: 'batch',
    handler: 'batch/run',
    method: 'POST',
    path: '/batch',
    summary: 'A schedule of beams, one a row',
    description:
      'The body is a CSV file or an XLSX workbook of up to 4 MB and 10,000 rows. `Accept` chooses JSON, CSV or XLSX back. A row that cannot be used gets its errors, and the others their results. For a large schedule, send `Accept-Encoding: gzip`.',
    query: scheduleOptions,
    request: { ...files, 'application/octet-stream': 'file' },
    response: {
      status: 200,
      description: "The file's own rows, in order, with their results.",
      content: { [MEDIA_TYPES.json]: scheduleAnswer, ...files },
    },
    problems: [406],
    slow: true,
    // A whole core.
    memoryMb: 1769,
    timeoutSeconds: LONGEST_ANSWER_SECONDS,
  },
  {
    name: 'batchTemplate',
    handler: 'batch/template',
    method: 'GET',
    path: '/batch/template',
    summary: 'A schedule with every column, to fill in',
    query: templateQuery,
    response: { status: 200, description: 'The template.', content: files },
  },
];
