import { analyse } from '../operations/analyse.ts';
import { design } from '../operations/design.ts';
import { InvalidRequest } from '../schema/errors.ts';
import type { AnalysisResult, DesignResult } from '../schema/result.ts';
import { findMoreErrors } from './all-errors.ts';
import { rowResultOf, type Summary } from './answer.ts';
import { problemAt } from './errors.ts';
import type { OpenSchedule } from './read.ts';
import type { SolvedRow } from './results.ts';
import { locate, type ScheduleRow } from './row.ts';

export interface SolvedSchedule extends OpenSchedule {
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

export function solveRow(row: ScheduleRow, { context }: OpenSchedule): SolvedRow {
  if (!row.request) return row;
  try {
    const operation = row.operation === 'design' ? design : analyse;
    const result: AnalysisResult | DesignResult = operation(row.request, { steps: false });
    return { ...row, result: rowResultOf(result) };
  } catch (error) {
    if (error instanceof InvalidRequest) {
      const more = findMoreErrors(
        row.request,
        row.operation ?? 'analysis',
        error.errors.map(({ path }) => path),
      );
      return {
        ...row,
        errors: [...error.errors, ...more].map(({ path, message }) => locate(row, context, path, message)),
      };
    }
    const cause = `The calculation failed, through a fault in Soffit: ${error instanceof Error ? error.message : error}`;
    return { ...row, errors: [problemAt(row.row, undefined, cause)] };
  }
}

function notReached(row: ScheduleRow): SolvedRow {
  const cause =
    'Not calculated: the time for one request ran out. Send the rows from here again, or use "soffit batch".';
  return row.request ? { ...row, errors: [problemAt(row.row, undefined, cause)] } : row;
}

export const emptySummary = (): Summary => ({ total: 0, passed: 0, incomplete: 0, failed: 0, invalid: 0, skipped: 0 });

export function countRow(summary: Summary, row: SolvedRow): SolvedRow {
  summary.total++;
  summary[row.result?.verdict ?? (row.errors.length > 0 ? 'invalid' : 'skipped')]++;
  return row;
}

/** A row with an error has not been checked. */
export const verdictOfAll = ({ failed, incomplete, invalid, passed }: Summary) =>
  failed > 0 ? 'failed' : incomplete + invalid > 0 || passed === 0 ? 'incomplete' : 'passed';

/** Designs or analyses every row, and hands each on. One row's fault stops no other. */
export async function solveRows(
  schedule: OpenSchedule,
  take: (row: SolvedRow) => void,
  options: SolveOptions = {},
): Promise<Summary> {
  const { onProgress, signal, timeLimit = Infinity } = options;
  const start = performance.now();
  const summary = emptySummary();
  let rested = start;
  for (const row of schedule.read()) {
    const now = performance.now();
    take(countRow(summary, now - start >= timeLimit ? notReached(row) : solveRow(row, schedule)));
    if (now - rested < SLICE) continue;
    onProgress?.(summary.total, schedule.count);
    await new Promise((resume) => setTimeout(resume));
    signal?.throwIfAborted();
    rested = performance.now();
  }
  return summary;
}

export async function solveSchedule(schedule: OpenSchedule, options?: SolveOptions): Promise<SolvedSchedule> {
  const rows: SolvedRow[] = [];
  return { ...schedule, rows, summary: await solveRows(schedule, (row) => rows.push(row), options) };
}
