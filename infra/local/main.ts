// What `npm start` runs, once the bootstrap has found Node 24.
import { resolve } from 'node:path';
import { CannotStart } from './errors.ts';
import { DEFAULT_HOST, readPort, serve } from './serve.ts';

const root = resolve(import.meta.dirname, '../..');
const { PORT, HOST, SOFFIT_DATA } = process.env;

// Where the bootstrap is another process, this channel closes even if it is killed outright.
process.on('disconnect', () => process.exit(1));

try {
  await serve({
    port: readPort(PORT),
    host: HOST || DEFAULT_HOST,
    dataDir: SOFFIT_DATA ? resolve(SOFFIT_DATA) : resolve(root, '.soffit/data'),
    siteDir: resolve(root, 'web/dist'),
  });
  process.exit(0);
} catch (error) {
  console.error(error instanceof CannotStart ? error.message : error);
  process.exit(1);
}
