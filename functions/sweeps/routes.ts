import { sweepRequest } from '../../shared/sweep/request.ts';
import { sweepCreated, sweepRows, sweepStatus } from '../../shared/sweep/result.ts';
import type { BackgroundFunction, Route } from '../route.ts';
import { csvQuery, MOST_ATTEMPTS, PICK_UP_MINUTES, rowsQuery, WORKER_SECONDS } from './schema.ts';

export const SWEEP_ROUTES: readonly Route[] = [
  {
    name: 'createSweep',
    handler: 'sweeps/create',
    method: 'POST',
    path: '/sweeps',
    summary: 'Start a sweep: a grid of cases, or random samples',
    request: sweepRequest,
    response: { status: 202, description: 'It is stored and queued.', content: sweepCreated },
    bearer: 'key',
    table: ['PutItem', 'BatchWriteItem', 'UpdateItem'],
    queue: ['SendMessage'],
    slow: true,
  },
  {
    name: 'getSweep',
    handler: 'sweeps/status',
    method: 'GET',
    path: '/sweeps/{id}',
    summary: "A sweep's progress and summary",
    response: { status: 200, description: 'While it runs, the summary is of the cases so far.', content: sweepStatus },
    table: ['GetItem'],
  },
  {
    name: 'getSweepRows',
    handler: 'sweeps/rows',
    method: 'GET',
    path: '/sweeps/{id}/rows',
    summary: "A page of a sweep's rows",
    description: 'While the sweep runs, a page ends at the first row that is not ready, and may be empty.',
    query: rowsQuery,
    response: { status: 200, description: 'The rows, in case order.', content: sweepRows },
    table: ['GetItem', 'BatchGetItem'],
    slow: true,
  },
  {
    name: 'downloadSweepRows',
    handler: 'sweeps/csv',
    method: 'GET',
    path: '/sweeps/{id}/rows.csv',
    summary: "One part of a sweep's rows, as CSV",
    description: 'The status gives the number of parts. Each but the last has a `Link` header to the next.',
    query: csvQuery,
    response: { status: 200, description: 'The file.', content: { 'text/csv': 'file' } },
    problems: [409],
    table: ['GetItem', 'BatchGetItem'],
    slow: true,
  },
  {
    name: 'cancelSweep',
    handler: 'sweeps/cancel',
    method: 'POST',
    path: '/sweeps/{id}/cancel',
    summary: 'Stop a sweep, and keep what it has found',
    response: { status: 200, description: 'Its status. One that had ended stays as it was.', content: sweepStatus },
    bearer: 'deleteToken',
    table: ['GetItem', 'UpdateItem', 'DeleteItem'],
  },
  {
    name: 'deleteSweep',
    handler: 'sweeps/delete',
    method: 'DELETE',
    path: '/sweeps/{id}',
    summary: 'Stop a sweep, and delete it with its rows',
    response: { status: 204, description: 'It is deleted.' },
    bearer: 'deleteToken',
    table: ['GetItem', 'PutItem', 'BatchWriteItem'],
    timeoutSeconds: 29,
  },
];

export const SWEEP_BACKGROUND: readonly BackgroundFunction[] = [
  {
    name: 'sweepWorker',
    handler: 'sweeps/worker',
    trigger: { type: 'queue', batchSize: 2, maxConcurrency: 50, maxReceives: MOST_ATTEMPTS },
    table: ['GetItem', 'BatchGetItem', 'PutItem', 'BatchWriteItem', 'UpdateItem', 'DeleteItem'],
    queue: ['SendMessage', 'ChangeMessageVisibility'],
    // One whole core.
    memoryMb: 1769,
    timeoutSeconds: WORKER_SECONDS,
  },
  {
    name: 'sweepDeadLetters',
    handler: 'sweeps/dead-letters',
    trigger: { type: 'dead-letters' },
    table: ['GetItem', 'BatchGetItem', 'UpdateItem', 'DeleteItem'],
    timeoutSeconds: 30,
  },
  {
    name: 'sweepPickUp',
    handler: 'sweeps/pick-up',
    trigger: { type: 'schedule', minutes: PICK_UP_MINUTES },
    table: ['Query', 'GetItem', 'UpdateItem', 'DeleteItem', 'BatchWriteItem'],
    queue: ['SendMessage'],
    timeoutSeconds: 120,
  },
];
