import { extname } from 'node:path';
import type { ResourceLimits } from 'node:worker_threads';

/** A thread's file in this folder. In a bundle, that file's own bundle lies beside this one. */
export const threadFile = (name: string) => new URL(`./${name}${extname(import.meta.url)}`, import.meta.url);

/** These threads keep a few megabytes. With small limits V8 collects early, and memory stays level in a long sweep. */
export const THREAD_LIMITS: ResourceLimits = { maxYoungGenerationSizeMb: 24, maxOldGenerationSizeMb: 256 };
