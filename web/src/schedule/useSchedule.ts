import { useEffect, useState } from 'preact/hooks';
import {
  LIMITS,
  readSchedule,
  type ScheduleOptions,
  type SolvedSchedule,
  solveSchedule,
  UnusableSchedule,
} from '../../../shared/schedule/index.ts';
import { tooLarge } from '../../../shared/schedule/limits.ts';

export interface Job {
  file: File;
  options: ScheduleOptions;
}

export interface Work {
  /** The share of the rows that are done. */
  progress?: number;
  solved?: SolvedSchedule;
  errors?: string[];
  /** To choose from, where a workbook holds several schedules. */
  sheets?: string[];
}

/** A browser refuses to read a file again once it has been saved anew, so each is read once. */
const contents = new WeakMap<File, Promise<ArrayBuffer>>();

async function bytesOf(file: File): Promise<Uint8Array> {
  if (file.size > LIMITS.bytes) throw tooLarge('bytes', LIMITS);
  const content = contents.get(file) ?? file.arrayBuffer();
  contents.set(file, content);
  try {
    return new Uint8Array(await content);
  } catch (cause) {
    throw new UnusableSchedule('unreadable', 'The browser could not open it. Choose one file, not a folder.', {
      cause,
    });
  }
}

/** Solves the job in the background. What it returns is never of an earlier job. */
export function useSchedule(job: Job | undefined): Work {
  const [state, setState] = useState<Work & { job?: Job }>({});
  useEffect(() => {
    if (!job) return;
    const stopping = new AbortController();
    const { signal } = stopping;
    const report = (work: Work) =>
      signal.aborted ||
      setState((last) => ({ job, sheets: last.job?.file === job.file ? last.sheets : undefined, ...work }));
    bytesOf(job.file)
      .then((bytes) =>
        solveSchedule(readSchedule(bytes, job.options), {
          signal,
          onProgress: (done, total) => report({ progress: done / total }),
        }),
      )
      .then(
        (solved) => report({ solved }),
        (error) =>
          report(
            error instanceof UnusableSchedule
              ? { errors: error.errors.map(({ message }) => message), ...(error.sheets && { sheets: error.sheets }) }
              : { errors: [`Soffit failed on this file, and the fault is ours. ${error}`] },
          ),
      );
    return () => stopping.abort();
  }, [job]);
  if (!job) return {};
  return state.job === job ? state : { progress: 0, sheets: state.job?.file === job.file ? state.sheets : undefined };
}
