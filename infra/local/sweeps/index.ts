import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { CannotStart } from '../errors.ts';
import { THREAD_LIMITS, threadFile } from './threads.ts';

export interface LocalSweeps {
  /** What a handler needs to reach the queue. */
  env: Record<string, string>;
  stop(): Promise<void>;
}

function readThreads({ SOFFIT_SWEEP_THREADS: text }: Record<string, string>): number {
  if (!text) return availableParallelism();
  if (/^[1-9]\d{0,2}$/.test(text)) return Number(text);
  throw new CannotStart(`SOFFIT_SWEEP_THREADS must be a whole number from 1 to 999, not "${text}".`);
}

/** The queue and its workers, all off this thread. `env` is the store's. Unfinished sweeps are queued again. */
export async function startSweeps({ env }: { env: Record<string, string> }): Promise<LocalSweeps> {
  const thread = new Worker(threadFile('queue-thread'), {
    env,
    execArgv: [],
    workerData: readThreads(env),
    resourceLimits: THREAD_LIMITS,
  });
  const [own] = await once(thread, 'message');
  thread.on('error', (error) =>
    console.error('The queue of sweeps crashed. Restart Soffit to go on with them.', error),
  );
  return {
    env: own,
    // Work may be cut off anywhere: what was not counted is done again after the next start.
    stop: async () => void (await thread.terminate()),
  };
}
