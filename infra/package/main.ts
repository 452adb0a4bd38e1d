// Builds dist/. With "code" it leaves out the types and the site.
import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { bundle, ROOT } from './bundle.ts';
import { emitTypes } from './types.ts';

const dist = join(ROOT, 'dist');

if (process.argv[2] !== 'code') {
  rmSync(dist, { recursive: true, force: true });
  emitTypes(join(dist, 'types'));
  cpSync(join(ROOT, 'web/dist'), join(dist, 'site'), { recursive: true, filter: (path) => !path.endsWith('.sources') });
}
await bundle(dist);
