import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type ServerOptions, startServer } from '../../infra/local/server.ts';

export const SITE_DIR = fileURLToPath(new URL('../../web/dist', import.meta.url));

export function scratchFolder() {
  return mkdtempSync(join(tmpdir(), 'soffit-test-'));
}

/** Calls the API at `url`. A body that is not text or bytes is sent as JSON, and JSON that comes back is parsed. */
export function apiClient(url: string) {
  async function call(method: string, path: string, body?, headers = {}) {
    const raw = body === undefined || typeof body === 'string' || body instanceof Uint8Array;
    const response = await fetch(`${url}/api/v1${path}`, {
      method,
      headers: { ...(body === undefined ? {} : { 'content-type': 'application/json' }), ...headers },
      body: raw ? body : JSON.stringify(body),
    });
    const bytes = Buffer.from(await response.arrayBuffer());
    const isJson = bytes.length > 0 && /json/.test(response.headers.get('content-type') ?? '');
    return {
      status: response.status,
      headers: response.headers,
      bytes,
      body: isJson ? JSON.parse(`${bytes}`) : `${bytes}`,
    };
  }
  return {
    call,
    get: (path: string, headers = {}) => call('GET', path, undefined, headers),
    post: (path: string, body, headers = {}) => call('POST', path, body, headers),
    delete: (path: string, token?: string) =>
      call('DELETE', path, undefined, token ? { authorization: `Bearer ${token}` } : {}),
  };
}

/** The real local server on a free port. Unless a `dataDir` is given, it has a store of its own that `stop` removes. */
export async function startTestServer(options: Partial<ServerOptions> = {}) {
  const dataDir = options.dataDir ?? scratchFolder();
  const env = { SOFFIT_DEBUG: '1', ...options.env };
  const server = await startServer({ port: 0, host: '127.0.0.1', siteDir: SITE_DIR, ...options, dataDir, env });
  return {
    ...server,
    ...apiClient(server.url),
    dataDir,
    async stop() {
      await server.stop();
      if (!options.dataDir) rmSync(dataDir, { recursive: true, force: true });
    },
  };
}

export type TestServer = Awaited<ReturnType<typeof startTestServer>>;
