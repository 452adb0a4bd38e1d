import { randomBytes } from 'node:crypto';
import { gunzipSync } from 'node:zlib';
import { readSheet } from 'read-excel-file/node';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { replyWith } from '../../functions/batch/reply.ts';
import { handler } from '../../functions/batch/run.ts';
import { toInvocation } from '../../infra/local/gateway.ts';
import { MEDIA_TYPES, scheduleAnswer } from '../../shared/schedule/index.ts';
import { beams, csv, SAMPLE, variedSchedule, xlsx } from '../schedule/support.ts';
import { startTestServer } from '../support/server.ts';

const LAMBDA_LIMIT = 6 * 2 ** 20;

let server: Awaited<ReturnType<typeof startTestServer>>;
beforeAll(async () => {
  server = await startTestServer();
});
afterAll(() => server.stop());

const post = (body, headers = {}, query = '') =>
  server.post(`/batch${query}`, body, { 'content-type': 'text/csv', ...headers });
const eventOf = (body, headers = {}) =>
  toInvocation({ method: 'POST', url: '/api/v1/batch', headers, body, address: '127.0.0.1' }).event;
const invoke = (event) => handler(event, { awsRequestId: 'test', getRemainingTimeInMillis: () => 60_000 });

test("JSON is the default, and a row's request gives its whole result", async () => {
  const { status, body } = await post(SAMPLE);
  expect(status).toBe(200);
  const [row] = scheduleAnswer.parse(body).rows;
  // Hatami and Rasheed's example.
  expect(row.result.required.thickness).toBeCloseTo(1.79, 2);
  expect((await server.post(`/${row.operation}`, row.request)).body).toMatchObject(row.result);
});

test('Accept chooses CSV or XLSX, whichever was sent', async () => {
  const text = await post(await xlsx(beams()), {
    accept: 'application/json;q=0.5, text/csv',
    'content-type': MEDIA_TYPES.xlsx,
  });
  expect(text.headers.get('content-type')).toBe('text/csv; charset=utf-8');
  expect(text.body).toMatch(/\r\nB1,hognestad,300,.*,analysis,incomplete,232\.6/);
  const workbook = await post(SAMPLE, { accept: MEDIA_TYPES.xlsx });
  expect(workbook.headers.get('content-disposition')).toContain('.xlsx');
  expect((await readSheet(workbook.bytes))[3][0]).toBe('Träger Süd');
});

test('options come in the query, and the encoding also in the content type', async () => {
  const file = Buffer.from(`${csv(beams({ Method: undefined, Name: '\xa3' }))}`.replace('²', '2'), 'latin1');
  const { body } = await post(file, { 'content-type': 'text/csv; charset=windows-1250' }, '?method=isis-canada');
  expect(body.rows).toMatchObject([{ name: 'Ł', result: { method: 'isis-canada' } }]);
});

test.each([
  [400, '', {}, '', 'empty'],
  [406, SAMPLE, { accept: 'text/html' }, '', 'Accept one of'],
  [413, Buffer.alloc(4 * 2 ** 20 + 1, 'a'), {}, '', '4 MB'],
  [413, variedSchedule(10_001), {}, '', '10,000 rows'],
  [415, SAMPLE, { 'content-type': 'multipart/form-data; boundary=x' }, '', '--data-binary'],
  [415, '{"method":"hognestad"}', { 'content-type': 'application/json' }, '', 'neither'],
  [422, csv(beams({ b: 300 })), {}, '', 'Row 1, column M'],
  [422, SAMPLE, {}, '?unit=US', 'Did you mean "units"'],
])('%i is a problem document (case %#)', async (status, file, headers, query, cause) => {
  const { body } = await post(file, headers, query);
  expect(body).toMatchObject({ status, errors: [{ message: expect.stringContaining(cause) }] });
});

test('text that API Gateway has spoilt is refused', async () => {
  const reply = await invoke({ ...eventOf(SAMPLE), isBase64Encoded: false, body: `${SAMPLE}`.replace('ä', '\ufffd') });
  expect(reply).toMatchObject({ statusCode: 400, body: expect.stringContaining('application/octet-stream') });
});

test('the template can be fetched and sent back', async () => {
  const template = await server.get('/batch/template?format=xlsx&units=US');
  const { body } = await post(template.bytes, { 'content-type': 'application/octet-stream' });
  expect(body.rows.map(({ result }) => result.units)).toEqual(['US', 'US']);
});

test("10,000 rows fit in Lambda's answer", async () => {
  const event = eventOf(variedSchedule(10_000), { 'accept-encoding': 'gzip' });
  // The deadline is put off, so that a busy machine does not cut the answer short.
  event.requestContext.timeEpoch += 600_000;
  const reply = await handler(event, { awsRequestId: 'test', getRemainingTimeInMillis: () => 600_000 });
  expect(JSON.stringify(reply).length).toBeLessThan(LAMBDA_LIMIT);
  const unpacked = gunzipSync(Buffer.from(reply.body, 'base64'));
  expect(unpacked.length).toBeGreaterThan(LAMBDA_LIMIT);
  expect(JSON.parse(`${unpacked}`).summary).toMatchObject({ total: 10_000, invalid: 0 });
}, 240_000);

test('an answer that cannot fit says what to do', () => {
  const large = randomBytes(4.6 * 2 ** 20);
  expect(() => replyWith(large, 'json', eventOf(SAMPLE))).toThrow('Accept-Encoding: gzip');
  expect(() => replyWith(large, 'json', eventOf(SAMPLE, { 'accept-encoding': 'gzip' }))).toThrow('soffit batch');
});
