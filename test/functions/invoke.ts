import { gunzipSync } from 'node:zlib';
import { afterAll, afterEach, beforeAll, vi } from 'vitest';
import { logger } from '../../functions/log.ts';
import { toInvocation } from '../../infra/local/gateway.ts';
import { startStore } from '../../infra/local/store.ts';
import { startAwsProxy } from '../infra/aws-proxy.ts';

/** The event that API Gateway would send, and the function that it would go to. */
export function invocation(method, path, body?, { headers = {}, address = '192.0.2.1' } = {}) {
  const text = typeof body === 'string' ? body : (JSON.stringify(body) ?? '');
  headers = { host: 'soffit.test', 'content-type': 'application/json', ...headers };
  return toInvocation({ method, url: `/api/v1${path}`, headers, body: Buffer.from(text), address });
}

export function readReply({ statusCode, headers, body = '', isBase64Encoded }) {
  const bytes = Buffer.from(body, isBase64Encoded ? 'base64' : 'utf8');
  const text = `${headers['content-encoding'] ? gunzipSync(bytes) : bytes}`;
  return { status: statusCode, headers, body: /json/.test(headers['content-type']) ? JSON.parse(text) : text };
}

export const lambdaContext = (milliseconds = 29_000) => ({
  awsRequestId: 'lambda-1',
  getRemainingTimeInMillis: () => milliseconds,
});

/** Calls a handler in this thread. */
export async function invoke(...request) {
  const { target, event } = invocation(...request);
  const { handler } = await import(/* @vite-ignore */ `${import.meta.dirname}/../../functions/${target.handler}.ts`);
  return readReply(await handler(event, lambdaContext()));
}

/** Gives the handlers of this test file a store in memory, behind a proxy that can be made to fail. */
export function useStore() {
  const the = { store: undefined, proxy: undefined };
  beforeAll(async () => {
    logger.setLogLevel('SILENT');
    the.store = await startStore();
    the.proxy = await startAwsProxy({ dynamodb: the.store.env.AWS_ENDPOINT_URL, key: the.store.env.AWS_ACCESS_KEY_ID });
    const { url } = the.proxy;
    Object.assign(process.env, the.store.env, {
      AWS_ENDPOINT_URL: url,
      AWS_ENDPOINT_URL_DYNAMODB: url,
      SOFFIT_QUEUE_URL: `${url}/000000000000/work`,
    });
  });
  afterEach(() => {
    the.proxy.interfere = undefined;
    vi.unstubAllEnvs();
    vi.useRealTimers();
  });
  afterAll(async () => {
    await the.proxy.stop();
    await the.store.stop();
  });
  return the;
}
