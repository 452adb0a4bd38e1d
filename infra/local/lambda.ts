import type { Worker } from 'node:worker_threads';
import type { HttpEvent, Reply } from '../../functions/http/endpoint.ts';
import { Problem, retryAfter } from '../../functions/http/problem.ts';
import { LONGEST_ANSWER_SECONDS } from '../../functions/route.ts';
import type { Invocation, Outcome } from './handler-thread.ts';
import { startThread } from './threads.ts';

/** A busy thread takes nothing else, so this many slow requests can run before one has to wait. */
const SLOW_THREADS = 4;
const MOST_WAITING = 500;
const IDLE_MS = 60_000;

export interface Target {
  handler: string;
  slow?: boolean;
}

type Environment = Record<string, string>;

/** One worker thread. If it dies or overruns its time, its requests fail and the next one starts it afresh. */
class Thread {
  readonly #start: () => Worker;
  readonly #pending = new Map<number, (reply: Reply | Problem) => void>();
  #worker: Worker | undefined;
  #count = 0;

  constructor(env: Environment) {
    this.#start = () => startThread('handler-thread', { env, resourceLimits: { maxYoungGenerationSizeMb: 16 } });
  }

  #running(): Worker {
    if (this.#worker) return this.#worker;
    const worker = this.#start();
    worker.on('message', ({ id, reply }: Outcome) => this.#pending.get(id)?.(reply ?? crashed()));
    worker.on('error', (error) => console.error('A handler thread crashed:', error));
    worker.on('exit', () => this.#worker === worker && this.stop(crashed()));
    this.#worker = worker;
    return worker;
  }

  invoke(handler: string, event?: HttpEvent): Promise<Reply> {
    const id = this.#count++;
    const allowed = LONGEST_ANSWER_SECONDS * 1000;
    const overrun = () =>
      this.stop(new Problem(503, `The request took over ${LONGEST_ANSWER_SECONDS} s, and was stopped.`));
    return new Promise((resolve, reject) => {
      const timer = setTimeout(overrun, allowed);
      this.#pending.set(id, (reply) => {
        clearTimeout(timer);
        this.#pending.delete(id);
        if (reply instanceof Problem) reject(reply);
        else resolve(reply);
      });
      this.#running().postMessage({ id, handler, event, deadline: Date.now() + allowed } satisfies Invocation);
    });
  }

  async stop(reason = stopping()): Promise<void> {
    const worker = this.#worker;
    this.#worker = undefined;
    for (const settle of [...this.#pending.values()]) settle(reason);
    await worker?.terminate();
  }
}

const crashed = () => new Problem(500, "Soffit failed on this request. The server's output says where.");
const stopping = () => new Problem(503, 'The server is stopping.', retryAfter(5));

/**
 * Runs the handlers off the server's thread, which is left to HTTP and the store. Quick ones share one thread. Slow
 * ones take turns on a few others, so that a large batch holds up neither a design nor a page.
 */
export class LocalLambda {
  readonly #quick: Thread;
  readonly #slow: Thread[];
  /** The last used is on top, so further threads start only when they are needed. */
  readonly #free: Thread[];
  readonly #waiting: ((thread: Thread) => void)[] = [];
  #idle: NodeJS.Timeout | undefined;
  #stopped = false;

  constructor(env: Environment) {
    this.#quick = new Thread(env);
    this.#slow = Array.from({ length: SLOW_THREADS }, () => new Thread(env));
    this.#free = [...this.#slow];
  }

  /** Without an event, the handler is only loaded. Throws a `Problem` if there is no answer. */
  async invoke({ handler, slow }: Target, event?: HttpEvent): Promise<Reply> {
    if (this.#waiting.length >= MOST_WAITING && slow) throw new Problem(429, 'The server is busy.', retryAfter(5));
    const thread = slow
      ? (this.#free.pop() ?? (await new Promise<Thread>((take) => this.#waiting.push(take))))
      : this.#quick;
    try {
      if (this.#stopped) throw stopping();
      return await thread.invoke(handler, event);
    } finally {
      if (slow) this.#release(thread);
    }
  }

  #release(thread: Thread): void {
    const next = this.#waiting.shift();
    if (next) next(thread);
    else this.#free.push(thread);
    clearTimeout(this.#idle);
    this.#idle = setTimeout(() => Promise.all(this.#free.slice(0, -1).map((spare) => spare.stop())), IDLE_MS).unref();
  }

  async stop(): Promise<void> {
    this.#stopped = true;
    await Promise.all([this.#quick, ...this.#slow].map((thread) => thread.stop()));
  }
}
