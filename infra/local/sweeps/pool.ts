import { Worker } from 'node:worker_threads';
import type { SQSBatchResponse, SQSEvent } from 'aws-lambda';
import { THREAD_LIMITS, threadFile } from './threads.ts';

const IDLE_MS = 60_000;

/** A thread that runs the worker's handler. It starts when needed, afresh if it died, and ends when long idle. */
class SweepThread {
  readonly #pending = new Map<number, PromiseWithResolvers<SQSBatchResponse>>();
  #worker: Worker | undefined;
  #idle: NodeJS.Timeout | undefined;
  #count = 0;

  get load(): number {
    return this.#pending.size;
  }

  async invoke(event: SQSEvent): Promise<SQSBatchResponse> {
    const [id, answer] = [this.#count++, Promise.withResolvers<SQSBatchResponse>()];
    clearTimeout(this.#idle);
    this.#pending.set(id, answer);
    this.#worker ??= this.#start();
    this.#worker.postMessage({ id, event });
    try {
      return await answer.promise;
    } finally {
      this.#pending.delete(id);
      if (this.load === 0) this.#idle = setTimeout(() => this.#stop(), IDLE_MS);
    }
  }

  #start(): Worker {
    const worker = new Worker(threadFile('sweep-thread'), { execArgv: [], resourceLimits: THREAD_LIMITS });
    worker.on('message', ({ id, response }) => this.#pending.get(id)?.resolve(response));
    worker.on('error', (error) => console.error('A sweep worker crashed:', error));
    worker.on('exit', () => this.#worker === worker && this.#stop());
    return worker;
  }

  #stop(): void {
    void this.#worker?.terminate();
    this.#worker = undefined;
    for (const { reject } of this.#pending.values()) reject(new Error('The worker ended.'));
  }
}

/** Gives each event to the thread that has least to do. */
export function threadPool(size: number): (event: SQSEvent) => Promise<SQSBatchResponse> {
  const threads = Array.from({ length: size }, () => new SweepThread());
  return (event) => threads.reduce((best, thread) => (thread.load < best.load ? thread : best)).invoke(event);
}
