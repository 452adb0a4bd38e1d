import { beforeEach, expect, test, vi } from 'vitest';
import { endpoint, json, jsonEndpoint } from '../../functions/http/endpoint.ts';
import { acceptsGzip } from '../../functions/http/headers.ts';
import { invocation, lambdaContext, readReply } from './invoke.ts';

let logged = [];
beforeEach(() => {
  logged = [];
  const spies = [process.stdout, process.stderr].map((stream) =>
    vi.spyOn(stream, 'write').mockImplementation((line) => logged.push(JSON.parse(line))),
  );
  return () => spies.map((spy) => spy.mockRestore());
});

const call = async (handler, event, milliseconds?) => readReply(await handler(event, lambdaContext(milliseconds)));

test('a body is read whether or not the gateway encoded it', async () => {
  const echo = jsonEndpoint((input) => input);
  const { event } = invocation('POST', '/design', { title: 'Träger' });
  for (const sent of [event, { ...event, body: '{"title":"Träger"}', isBase64Encoded: false }]) {
    expect((await call(echo, sent)).body).toEqual({ title: 'Träger' });
  }
});

test('logs are JSON with the request id, and hold nothing that a user sent', async () => {
  const failing = jsonEndpoint((input) => {
    throw new TypeError(`Cannot use "${input.title}" from 192.0.2.77 (reading 'depth')\n    at ${input.title}`);
  });
  const options = { headers: { authorization: 'Bearer SECRET', 'user-agent': 'SECRET' }, address: '192.0.2.77' };
  const { event } = invocation('DELETE', '/results/SECRET?q=SECRET', { title: 'SECRET' }, options);
  const { status, body, headers } = await call(failing, event);
  const { requestId } = event.requestContext;
  expect([status, body.requestId, headers['x-request-id']]).toEqual([500, requestId, requestId]);
  expect(logged).toMatchObject([
    { level: 'ERROR', requestId, failure: { kind: 'TypeError', text: "Cannot use … from … (reading 'depth')…" } },
    { level: 'INFO', requestId, status: 500, route: 'DELETE /api/v1/results/{id}' },
  ]);
  expect(JSON.stringify([logged, body])).not.toMatch(/SECRET|192\.0\.2\.77/);
});

test("an answer over Lambda's 6 MB, counted as Lambda does, is compressed or refused", async () => {
  // 4.4 MB as JSON, but its quotes are escaped once more on the way out.
  const large = endpoint(() => json(Array(1.1e6).fill('a')));
  const ask = (encoding) =>
    call(large, invocation('GET', '/health', '', { headers: { 'accept-encoding': encoding } }).event);
  expect(await ask('identity')).toMatchObject({ status: 413, body: { detail: expect.stringMatching(/gzip/) } });
  expect((await ask('gzip')).body).toHaveLength(1.1e6);
});

test('a request that hangs gets a 503 before Lambda would end it', async () => {
  const hanging = endpoint(() => new Promise(() => {}));
  expect((await call(hanging, invocation('GET', '/health').event, 260)).status).toBe(503);
});

test('gzip is used only where it is accepted', () => {
  expect(['gzip', 'br, GZIP;q=0.5', 'gzip;q=0', 'gzip; q=0.0, br', 'br', undefined].map(acceptsGzip)).toEqual([
    true,
    true,
    false,
    false,
    false,
    false,
  ]);
});
