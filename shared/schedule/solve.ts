import { analyse } from '../operations/analyse.ts';
import { design } from '../operations/design.ts';
import { InvalidRequest } from '../schema/errors.ts';
import type { AnalysisResult, DesignResult } from '../schema/result.ts';
import { rowResultOf, type Summary } from './answer.ts';
import { problemAt } from './errors.ts';
import type { Schedule } from './read.ts';
import type { SolvedRow } from './results.ts';
import { locate, type ScheduleRow } from './row.ts';

export interface SolvedSchedule extends Schedule {
  rows: SolvedRow[];
  summary: Summary;
}

export interface SolveOptions {
  /** Called every so often, with the number of rows that are done. */
  onProgress?: (done: number, total: number) => void;
  /** Stops the work: the promise is rejected with the signal's reason. */
  signal?: AbortSignal;
  /** In ms. Rows that are not reached in this time get an error that says so. */
  timeLimit?: number;
}

/** How long the work holds the thread, in ms, so that a page or a server stays alive beside it. */
const SLICE = 30;

function solveRow(row: ScheduleRow, { context }: Schedule): SolvedRow {
  if (!row.request) return row;
  try {
    const operation = row.operation === 'design' ? design : analyse;
    const result: AnalysisResult | DesignResult = operation(row.request, { steps: false });
    return { ...row, result: rowResultOf(result) };
  } catch (error) {
    if (error instanceof InvalidRequest)
      return { ...row, errors: error.errors.map(({ path, message }) => locate(row, context, path, message)) };
    const cause = `The calculation failed, through a fault in Soffit: ${error instanceof Error ? error.message : error}`;
    return { ...row, errors: [problemAt(row.row, undefined, cause)] };
  }
}

function notReached(row: ScheduleRow): SolvedRow {
  const cause =
    'Not calculated: the time for one request ran out. Send the rows from here again, or use "soffit batch".';
  return row.request ? { ...row, errors: [problemAt(row.row, undefined, cause)] } : row;
}

function summarise(rows: readonly SolvedRow[]): Summary {
  const summary = { total: rows.length, passed: 0, incomplete: 0, failed: 0, invalid: 0, skipped: 0 };
  for (const { result, errors } of rows) summary[result?.verdict ?? (errors.length > 0 ? 'invalid' : 'skipped')]++;
  return summary;
}

/** Designs or analyses every row. One row's fault stops no other. */
export async function solveSchedule(schedule: Schedule, options: SolveOptions = {}): Promise<SolvedSchedule> {
  const { onProgress, signal, timeLimit = Infinity } = options;
  const start = performance.now();
  const rows: SolvedRow[] = [];
  let rested = start;
  for (const row of schedule.rows) {
    const now = performance.now();
    rows.push(now - start >= timeLimit ? notReached(row) : solveRow(row, schedule));
    if (now - rested < SLICE) continue;
    onProgress?.(rows.length, schedule.rows.length);
    await new Promise((resume) => setTimeout(resume));
    signal?.throwIfAborted();
    rested = performance.now();
  }
  return { ...schedule, rows, summary: summarise(rows) };
}
