import { randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { Files } from './files.ts';

export function inFolder(root: string): Files {
  return {
    async put(key, content) {
      const path = join(root, key);
      const unfinished = `${path}.${randomUUID()}.part`;
      await mkdir(dirname(path), { recursive: true });
      try {
        await writeFile(unfinished, content);
        await rename(unfinished, path);
      } finally {
        await rm(unfinished, { force: true });
      }
    },
    get: (key) =>
      readFile(join(root, key)).catch((error) => {
        if (error.code === 'ENOENT') return undefined;
        throw error;
      }),
    has: async (key) => existsSync(join(root, key)),
    async remove([key]) {
      if (key) await rm(dirname(join(root, key)), { recursive: true, force: true, maxRetries: 5 });
    },
  };
}
