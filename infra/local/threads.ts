import { extname } from 'node:path';
import { Worker, type WorkerOptions } from 'node:worker_threads';

/** Starts a file of this folder in a worker thread. In a bundle, that file's own bundle must lie beside this one. */
export function startThread(name: string, options: WorkerOptions): Worker {
  return new Worker(new URL(`./${name}${extname(import.meta.url)}`, import.meta.url), { execArgv: [], ...options });
}
