import { rmSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { ownPagesOnly } from '../../infra/local/guard.ts';
import { LocalLambda } from '../../infra/local/lambda.ts';
import { SECURITY_HEADERS } from '../../infra/site.ts';
import { invocation } from '../functions/invoke.ts';
import { designRequest, saveRequest, schedule, smallSweep } from '../functions/requests.ts';
import { scratchFolder, startTestServer, type TestServer } from '../support/server.ts';
import { PAGES, writeSite } from './site.ts';

const folder = scratchFolder();
let server: TestServer;
beforeAll(async () => {
  writeFileSync(join(folder, 'outside.txt'), 'private');
  server = await startTestServer({ siteDir: writeSite(join(folder, 'site')) });
});
afterAll(async () => {
  await server.stop();
  rmSync(folder, { recursive: true });
});

test.each(PAGES)('%s gives %i, %s, with the security headers', async (path, status, file) => {
  const response = await fetch(`${server.url}${path}?query=1`);
  expect([response.status, await response.text()]).toEqual([status, file]);
  expect(Object.fromEntries(response.headers)).toMatchObject(SECURITY_HEADERS);
});

test('hashed files are compressed and kept for good, and pages are checked each time', async () => {
  const script = await fetch(`${server.url}/_astro/app.1a2b.js`);
  expect(Object.fromEntries(script.headers)).toMatchObject({
    'content-type': 'text/javascript; charset=utf-8',
    'content-encoding': 'gzip',
    'cache-control': expect.stringContaining('immutable'),
  });
  const { headers } = await fetch(server.url);
  expect(headers.get('cache-control')).toBe('no-cache');
  expect((await fetch(server.url, { headers: { 'if-none-match': headers.get('etag') } })).status).toBe(304);
});

test('a second instance has its own store, rate limit and public address', async () => {
  const other = await startTestServer({
    env: { SOFFIT_REQUESTS_PER_SECOND: '1', SOFFIT_PUBLIC_URL: 'https://soffit.test' },
  });
  try {
    const { id, url } = (await other.post('/results', saveRequest)).body;
    expect(url).toBe(`https://soffit.test/r/${id}`);
    expect((await server.get(`/results/${id}`)).status).toBe(404);
    const answers = await Promise.all(Array.from({ length: 60 }, () => other.get('/health')));
    const refused = answers.filter(({ status }) => status === 429);
    expect(refused.length).toBeGreaterThan(20);
    expect(refused[0].headers.get('retry-after')).toBe('1');
  } finally {
    await other.stop();
  }
});

test('a setting that cannot be read stops the start, and is named', async () => {
  const dataDir = join(folder, 'unused');
  await expect(startTestServer({ dataDir, env: { SOFFIT_CLIENT_SAVES: 'ten' } })).rejects.toThrow(
    /SOFFIT_CLIENT_SAVES must be/,
  );
  await expect(startTestServer({ dataDir: join(folder, 'outside.txt') })).rejects.toThrow(/cannot be opened/);
});

test('a large batch holds up no design', async () => {
  const [header, row] = schedule.split('\n');
  let busy = true;
  const batch = server
    .post('/batch', `${header}\n${`${row}\n`.repeat(5000)}`, { 'content-type': 'text/csv', accept: 'text/csv' })
    .finally(() => {
      busy = false;
    });
  for (let i = 0; i < 10; i++) expect((await server.post('/design', designRequest)).status).toBe(200);
  expect(busy).toBe(true);
  expect((await batch).status).toBe(200);
});

test('a calculation that overruns is stopped with a 503, and the next one is answered', async () => {
  const lambda = new LocalLambda(server.env);
  const { target, event } = invocation('POST', '/design', designRequest);
  vi.useFakeTimers({ toFake: ['setTimeout'] });
  const overrun = lambda.invoke(target, event);
  vi.advanceTimersByTime(29_000).useRealTimers();
  await expect(overrun).rejects.toMatchObject({ status: 503 });
  expect((await lambda.invoke(target, event)).statusCode).toBe(200);
  await lambda.stop();
});

/** `fetch` would set these headers itself. */
const statusOf = (url, method, headers, body = undefined) =>
  new Promise((resolve, reject) => {
    const sent = request(url, { method, headers: { 'content-type': 'application/json', ...headers } }, (response) => {
      resolve(response.resume().statusCode);
    });
    sent.on('error', reject).end(JSON.stringify(body));
  });

describe("another site's page", () => {
  const call = (method, path, headers, body?) => statusOf(`${server.url}/api/v1${path}`, method, headers, body);

  test.each([
    [{ origin: 'https://other.test' }],
    [{ origin: 'http://127.0.0.1:1' }],
    [{ origin: 'null' }],
    [{ 'sec-fetch-site': 'cross-site', 'sec-fetch-mode': 'no-cors' }],
    [{ host: 'borrowed.test', origin: 'http://borrowed.test' }],
    [{ host: 'localhost.borrowed.test' }],
  ])('may calculate, and reaches no store: %j', async (headers) => {
    const { id } = (await server.post('/results', saveRequest)).body;
    expect(await call('POST', '/design', headers, designRequest)).toBe(200);
    const refused = await Promise.all([
      call('POST', '/results', headers, saveRequest),
      call('POST', '/sweeps', headers, smallSweep),
      call('GET', `/results/${id}`, headers),
      call('GET', `/sweeps/${id}/download.csv`, headers),
      statusOf(`${server.url}/downloads/${id}/sweep.csv`, 'GET', headers),
    ]);
    expect(refused).toEqual(Array(5).fill(403));
  });

  test("finds the store's and the queue's own ports shut", async () => {
    const headers = {
      'x-amz-target': 'DynamoDB_20120810.ListTables',
      authorization: 'AWS4-HMAC-SHA256 Credential=local/, SignedHeaders=host, Signature=any',
    };
    for (const url of [server.env.AWS_ENDPOINT_URL_DYNAMODB, server.env.AWS_ENDPOINT_URL_SQS])
      for (const method of ['POST', 'OPTIONS', 'GET']) expect(await statusOf(url, method, headers)).toBe(403);
  });

  test('is told apart from the site, a link that is followed, and an origin that is trusted', async () => {
    const host = `localhost:${new URL(server.url).port}`;
    expect(await call('POST', '/results', { host, origin: `http://${host}` }, saveRequest)).toBe(201);
    const followed = { 'sec-fetch-site': 'cross-site', 'sec-fetch-mode': 'navigate' };
    expect(await call('GET', `/results/${'0'.repeat(32)}`, followed)).toBe(404);
    const guard = ownPagesOnly('127.0.0.1', {
      SOFFIT_PUBLIC_URL: 'https://soffit.test',
      SOFFIT_TRUSTED_ORIGINS: 'https://office.test',
    });
    for (const origin of ['https://soffit.test', 'https://office.test'])
      for (const asked of ['soffit.test', '[::1]:4321']) expect(() => guard({ host: asked, origin })).not.toThrow();
  });
});
