import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { layOut, rangeCount } from '../../../shared/sweep/layout.ts';
import { readSweep } from '../../../shared/sweep/plan.ts';
import type { SweepSummary } from '../../../shared/sweep/result.ts';
import type { Row } from '../../../shared/sweep/rows.ts';
import { type RangeResult, rowsOf } from '../../../shared/sweep/run.ts';
import { summarise } from '../../../shared/sweep/summary/summary.ts';
import { emptyTally, mergeTallies } from '../../../shared/sweep/summary/tally.ts';
import { THREAD_LIMITS, threadFile } from './threads.ts';

export interface RunOptions {
  /** Defaults to one a core. */
  threads?: number;
  /** Where range-thread.ts, or its bundle, is. Defaults to beside this file. */
  workerFile?: string | URL;
  /** Stops the sweep, which then rejects with the signal's reason. */
  signal?: AbortSignal;
  onProgress?(completed: number, total: number): void;
  /** Gets the rows in case order. The sweep waits for it, so a slow disk does not fill the memory. */
  onRows?(rows: Row[]): unknown;
  /** Every row, also above a million cases. */
  allRows?: boolean;
}

/** A whole sweep on all cores, with no store, queue or port. Throws `InvalidRequest`. */
export async function runSweepOnCores(request: unknown, options: RunOptions = {}): Promise<SweepSummary> {
  const {
    threads = availableParallelism(),
    workerFile = threadFile('range-thread'),
    signal,
    onProgress,
    onRows,
  } = options;
  const read = readSweep(request);
  const plan = options.allRows ? { ...read, layout: layOut(read.cases, true) } : read;
  const { layout } = plan;
  const ranges = rangeCount(layout);
  signal?.throwIfAborted();

  let tally = emptyTally(plan);
  let next = 0;
  let written: Promise<void> = Promise.resolve();
  const write = async ({ chunks }: RangeResult) => {
    for (const chunk of chunks) await onRows?.(rowsOf(plan, chunk));
  };
  const keepBusy = async (worker: Worker) => {
    while (next < ranges) {
      const solved = once(worker, 'message', { signal }).then(([result]) => result as RangeResult);
      worker.postMessage(next++);
      const before = written;
      written = Promise.all([solved, before]).then(([result]) => write(result));
      // Whoever awaits it next gets the error.
      written.catch(() => undefined);
      const result = await solved;
      tally = mergeTallies(tally, result.tally);
      onProgress?.(tally.count, layout.total);
      if (onRows) await before;
    }
  };

  const workerData = { request: plan.request, layout, keepRows: onRows !== undefined };
  const start = () => new Worker(workerFile, { workerData, execArgv: [], resourceLimits: THREAD_LIMITS });
  const workers = Array.from({ length: Math.max(1, Math.min(threads, ranges)) }, start);
  try {
    await Promise.all(workers.map(keepBusy));
    await written;
    return summarise(plan, tally);
  } catch (error) {
    signal?.throwIfAborted();
    throw error;
  } finally {
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
}
