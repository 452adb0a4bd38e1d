import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { exitWithNpm } from '../launcher.mjs';
import { DEFAULT_HOST, readPort, serve } from '../serve.ts';
import { readArguments, VALUE } from './arguments.ts';
import { BadInput, EXIT } from './exit.ts';

export async function runServe(args: string[]): Promise<number> {
  const { options, file } = readArguments(args, { port: VALUE, host: VALUE, data: VALUE });
  if (file !== undefined) throw new BadInput(`serve reads no file. For a port, give --port ${file}.`);
  const { PORT, HOST, SOFFIT_DATA } = process.env;
  const packaged = resolve(import.meta.dirname, '../site');
  exitWithNpm();
  await serve({
    port: readPort(options.port ?? PORT),
    host: options.host || HOST || DEFAULT_HOST,
    dataDir: resolve(options.data || SOFFIT_DATA || '.soffit/data'),
    siteDir: existsSync(packaged) ? packaged : resolve(import.meta.dirname, '../../../web/dist'),
  });
  return process.exit(EXIT.ok);
}
