// The schedule in hand. The browser keeps it, so that a reload loses nothing.

import { del, get, set } from 'idb-keyval';
import type { ScheduleOptions } from '../../../shared/schedule/index.ts';
import type { Edits } from '../../../shared/schedule/read.ts';

export interface Job {
  name: string;
  bytes: Uint8Array;
  options: ScheduleOptions;
  edits: Edits;
}

const KEY = 'soffit.schedule';
const FORMAT = 1;

/** A browser may refuse. The schedule then lasts as long as its page. */
export async function keepJob(job: Job | undefined): Promise<void> {
  try {
    await (job ? set(KEY, { format: FORMAT, job }) : del(KEY));
  } catch {}
}

export async function recallJob(): Promise<Job | undefined> {
  try {
    const kept = await get<{ format: number; job: Job }>(KEY);
    return kept?.format === FORMAT ? kept.job : undefined;
  } catch {
    return undefined;
  }
}
