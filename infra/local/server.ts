import { once } from 'node:events';
import { createServer, type RequestListener, type Server } from 'node:http';
import { type AddressInfo, isIPv6 } from 'node:net';
import { resolve } from 'node:path';
import { keyHashes, LIMITS, type LimitName, limit } from '../../functions/limits.ts';
import { ROUTES } from '../../functions/routes.ts';
import { SECURITY_HEADERS } from '../site.ts';
import { DOWNLOAD_PATH, serveDownloads } from './downloads.ts';
import { CannotStart, codeOf } from './errors.ts';
import { serveFiles } from './files.ts';
import { gateway } from './gateway.ts';
import { ownPagesOnly } from './guard.ts';
import { LocalLambda } from './lambda.ts';
import { startStore } from './store.ts';
import { startSweeps } from './sweeps/index.ts';

/** How long requests under way may take to finish when the server stops. */
const GRACE_MS = 3000;

export interface ServerOptions {
  /** 0 takes any free port. */
  port: number;
  host: string;
  dataDir: string;
  siteDir: string;
  /** `SOFFIT_…` settings, over those of this process. */
  env?: Record<string, string>;
}

export interface RunningServer {
  url: string;
  /** The handlers' environment, with the addresses of the store and the queue. */
  env: Record<string, string>;
  stop(): Promise<void>;
}

/** Handlers see our own settings alone, so they never find the user's AWS account. */
function readSettings(overrides: Record<string, string> = {}): Record<string, string> {
  const own = Object.entries(process.env).filter(([name]) => /^(SOFFIT|POWERTOOLS)_/.test(name));
  const env: Record<string, string> = { POWERTOOLS_LOG_LEVEL: 'WARN', ...Object.fromEntries(own), ...overrides };
  try {
    for (const name of Object.keys(LIMITS)) limit(name as LimitName, env);
    keyHashes(env);
  } catch (cause) {
    throw cause instanceof RangeError ? new CannotStart(cause.message, { cause }) : cause;
  }
  if (env.SOFFIT_PUBLIC_URL && !/^https?:$/.test(URL.parse(env.SOFFIT_PUBLIC_URL)?.protocol ?? '')) {
    throw new CannotStart('SOFFIT_PUBLIC_URL must be an address such as https://soffit.example.org.');
  }
  return env;
}

async function listen(server: Server, port: number, host: string): Promise<string> {
  try {
    await once(server.listen(port, host), 'listening');
  } catch (cause) {
    const code = codeOf(cause);
    if (code === 'EADDRINUSE') {
      throw new CannotStart(`Port ${port} is already in use. Stop what is using it, or set PORT to another.`, {
        cause,
      });
    }
    throw new CannotStart(`Cannot listen on ${host}, port ${port} (${code}). Check HOST and PORT.`, { cause });
  }
  const shown = ['0.0.0.0', '::'].includes(host) ? 'localhost' : isIPv6(host) ? `[${host}]` : host;
  return `http://${shown}:${(server.address() as AddressInfo).port}`;
}

async function close(server: Server): Promise<void> {
  const idle = setInterval(() => server.closeIdleConnections(), 50);
  const late = setTimeout(() => server.closeAllConnections(), GRACE_MS);
  await new Promise((done) => server.close(done));
  clearInterval(idle);
  clearTimeout(late);
}

/** The site and the API on one port. It resolves when both answer. Throws `CannotStart` for what a user can mend. */
export async function startServer({
  port,
  host,
  dataDir,
  siteDir,
  env: overrides,
}: ServerOptions): Promise<RunningServer> {
  const env = readSettings(overrides);
  // The port is taken first, so that a busy one is reported at once. Early requests wait for the rest.
  const ready = Promise.withResolvers<RequestListener>();
  const server = createServer({ keepAliveTimeout: 65_000 }, async (request, response) => {
    try {
      response.setHeaders(new Map(Object.entries(SECURITY_HEADERS)));
      await (await ready.promise)(request, response);
    } catch (error) {
      if (!request.socket.destroyed) console.error(error);
      response.destroy();
    }
  });
  const url = await listen(server, port, host);

  const started: { stop(): Promise<void> }[] = [];
  const stopAll = async () => {
    await close(server);
    for (const part of started.reverse()) await part.stop();
  };
  try {
    const store = await startStore(resolve(dataDir));
    started.push(store);
    Object.assign(env, store.env);

    const sweeps = await startSweeps({ env });
    started.push(sweeps);
    Object.assign(env, sweeps.env);

    const lambda = new LocalLambda(env);
    started.push(lambda);
    await Promise.all(
      ROUTES.filter(({ name }) => ['design', 'health'].includes(name)).map((route) => lambda.invoke(route)),
    );

    const guard = ownPagesOnly(host, env);
    const api = gateway((target, event) => lambda.invoke(target, event), limit('requestsPerSecond', env), guard);
    const [files, downloads] = [serveFiles(siteDir), serveDownloads(env.SOFFIT_FILES as string, guard)];
    ready.resolve((request, response) => {
      const { url: path = '' } = request;
      return (/^\/api(\/|\?|$)/.test(path) ? api : DOWNLOAD_PATH.test(path) ? downloads : files)(request, response);
    });
  } catch (error) {
    server.closeAllConnections();
    await stopAll();
    throw error;
  }
  let stopped: Promise<void> | undefined;
  return { url, env, stop: () => (stopped ??= stopAll()) };
}
