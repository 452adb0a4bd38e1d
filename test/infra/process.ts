import { spawn } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { apiClient } from '../support/server.ts';

export const MAIN = fileURLToPath(new URL('../../infra/local/main.ts', import.meta.url));

/** Starts a server as a process. `ended` waits for every process that shares its output, so for orphans too. */
export function launch(env, { command = [process.execPath, MAIN], ...options } = {}) {
  const [program, ...args] = command;
  const child = spawn(program, args, { env: { ...process.env, HOST: '127.0.0.1', PORT: '0', ...env }, ...options });
  let output = '';
  const address = Promise.withResolvers();
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (chunk) => {
      output += chunk;
      const url = /running at (\S+)\n/.exec(output)?.[1];
      if (url) address.resolve({ url, port: new URL(url).port, ...apiClient(url) });
    });
  }
  const ended = new Promise((resolve) => child.on('close', (code) => resolve({ code, output })));
  const ready = () => Promise.race([address.promise, ended.then(() => Promise.reject(new Error(output)))]);
  return { child, ended, ready, output: () => output };
}
