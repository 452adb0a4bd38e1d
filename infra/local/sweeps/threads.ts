import { extname } from 'node:path';
import type { ResourceLimits } from 'node:worker_threads';

/** A thread's file in this folder. In a bundle, that file's own bundle lies beside this one. */
export const threadFile = (name: string) => new URL(`./${name}${extname(import.meta.url)}`, import.meta.url);

/** Cases leave little but short-lived numbers, so a small nursery keeps memory level at any size of sweep. */
export const SOLVER_LIMITS: ResourceLimits = { maxYoungGenerationSizeMb: 8 };
