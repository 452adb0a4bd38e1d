// What must hold at any size, and within AWS's limits, which the proxy enforces.
import { expect, test, vi } from 'vitest';
import { MOST_REPLY_BYTES } from '../../functions/http/endpoint.ts';
import { enqueue } from '../../functions/sweeps/queue.ts';
import { invoke } from '../functions/invoke.ts';
import { saveRequest } from '../functions/requests.ts';
import { awsError, sizeOf } from '../infra/aws-proxy.ts';
import { s3Error } from '../infra/s3.ts';
import { baseBeam, changed } from '../support/beams.ts';
import { OWNER, useCloud } from './cloud.ts';
import { fineStudy, fullGrid, study } from './examples.ts';

const cloud = useCloud();
const slow = (request) => ({ ...request, base: { ...request.base, method: 'eurocode' } });

test('a billion cases are accepted with one message, and their status is two reads', async () => {
  const { status, body } = await invoke('POST', '/sweeps', fineStudy(5000));
  expect([status, body.total]).toEqual([202, 1e9]);
  expect(cloud.proxy.calls.map(({ action }) => action)).toEqual(['PutItem', 'BatchWriteItem', 'SendMessageBatch']);
  cloud.proxy.calls.length = 0;
  expect(await cloud.status(body.id)).toMatchObject({ status: 'queued', completed: 0, rows: { sampled: true } });
  expect(cloud.proxy.calls.map(({ action }) => action)).toEqual(['GetItem', 'GetItem']);
});

test('the most ranges that a sweep can have are three hops away, in messages of a few bytes', async () => {
  const { base, ...grid } = slow(fineStudy(5000));
  await invoke('POST', '/sweeps', { ...grid, base: changed(base, { frp: { plyThickness: 0.1, maxPlies: 100 } }) });
  let [record] = await cloud.take();
  const spanOf = ({ body }) => JSON.parse(body).to - JSON.parse(body).from;
  const sizes = [spanOf(record)];
  while (sizes.at(-1) > 1) {
    await cloud.deliver(record);
    const children = await cloud.take();
    expect(children.reduce((sum, child) => sum + spanOf(child), 0)).toBe(spanOf(record));
    [record] = children;
    sizes.push(spanOf(record));
    expect(record.body.length).toBeLessThan(80);
  }
  expect(sizes).toEqual([15_259, 477, 15, 1]);
});

test('a long range is given up soon after its sweep is cancelled', async () => {
  const request = slow(fineStudy(5000));
  const id = await cloud.submit(request, { layout: { total: 1e9, stride: 2 ** 16, rangeSize: 2 ** 30 } });
  const working = cloud.deliver(...(await cloud.take()));
  await vi.waitFor(async () => expect((await cloud.status(id)).status).toBe('running'), 20_000);
  await invoke('POST', `/sweeps/${id}/cancel`, undefined, OWNER);
  expect(await working).toEqual([]);
});

test('the quota counts cost: it takes a hundred million quick designs, and not as many slow ones', async () => {
  vi.stubEnv('SOFFIT_CLIENT_SWEEP_WORK', '20000');
  const post = async (request) => (await invoke('POST', '/sweeps', request, { address: '192.0.2.7' })).status;
  expect([await post(slow(fineStudy(500))), await post(fineStudy(500))]).toEqual([429, 202]);
  // A million stored rows cost more than a hundred million cases that are only summed.
  expect([await post(fineStudy(5)), await post(study)]).toEqual([429, 202]);
});

test('a full sweep that is too dear is told the size that fits, and not to wait', async () => {
  vi.stubEnv('SOFFIT_CLIENT_SWEEP_WORK', '100000');
  const post = (count) =>
    invoke(
      'POST',
      '/sweeps',
      { ...fullGrid, axes: [{ path: 'member.span', from: 5000, to: 8000, count }] },
      { address: '192.0.2.8' },
    );
  const { status, headers, body } = await post(5e6);
  expect([status, headers['retry-after'], body.errors[0].path]).toEqual([429, undefined, 'axes']);
  const fits = Number(/Up to ([\d,]+) such cases would fit/.exec(body.detail)[1].replaceAll(',', ''));
  expect([(await post(Math.round(1.15 * fits))).status, (await post(fits)).status]).toEqual([429, 202]);
});

test('cancelling or deleting gives back what was not spent, once', async () => {
  vi.stubEnv('SOFFIT_CLIENT_SWEEP_WORK', '50000');
  const post = () => invoke('POST', '/sweeps', fineStudy(5), { address: '192.0.2.9' });
  const as = ({ deleteToken }) => ({ headers: { authorization: `Bearer ${deleteToken}` } });
  const first = (await post()).body;
  expect((await post()).status).toBe(429);
  await Promise.all([1, 2, 3].map(() => invoke('POST', `/sweeps/${first.id}/cancel`, undefined, as(first))));
  const second = (await post()).body;
  expect([second.total, (await post()).status]).toEqual([1e6, 429]);
  await invoke('DELETE', `/sweeps/${second.id}`, undefined, as(second));
  expect((await post()).status).toBe(202);
});

test('a million rows leave a new table room to save, and download as one file', async () => {
  const { id, deleteToken } = (await invoke('POST', '/sweeps', fineStudy(5))).body;
  // A new table takes 4,000 units a second. Here the whole sweep must fit in one second's worth.
  let units = 0;
  cloud.proxy.interfere = ({ service, action, input }) => {
    if (service !== 'dynamodb' || /Get/.test(action)) return;
    const items = input.RequestItems?.soffit.map(({ PutRequest }) => PutRequest?.Item);
    for (const item of items ?? [input.Item ?? input.ExpressionAttributeValues])
      units += Math.ceil(sizeOf(item) / 1024);
    return units > 4000 ? awsError(400, 'ProvisionedThroughputExceededException') : undefined;
  };
  expect((await invoke('GET', `/sweeps/${id}/download.csv`)).status).toBe(409);
  await cloud.drain();
  expect((await invoke('POST', '/results', saveRequest)).status).toBe(201);
  expect(units).toBeLessThan(2000);

  // While it is being written, the route sends the caller round again.
  let download = await cloud.download(id, '?units=true');
  while (!download.file) download = await cloud.download(id, download.headers.location.replace(/.*\.csv/, ''));
  const { status, lines, file } = download;
  expect([status, lines.length, file.parts.length > 20]).toEqual([302, 1_000_001, true]);
  expect(lines[0]).toContain('area (mm²)');
  expect(lines.findIndex((line, i) => i > 0 && !line.endsWith(`,${i - 1},`))).toBe(-1);
  expect(file.headers['cache-control']).toMatch(/s-maxage=300, stale-if-error=0/);
  await invoke('DELETE', `/sweeps/${id}`, undefined, { headers: { authorization: `Bearer ${deleteToken}` } });
  expect(await cloud.keysOf(id)).toEqual([`sweeps#deleted ${id}`]);
}, 180_000);

test('a file that cannot be finished is never served', async () => {
  const id = await cloud.submit(study);
  await cloud.drain();
  cloud.proxy.interfere = ({ action, input }) =>
    action === 'GetObject' && input.keys[0].endsWith('/2') ? s3Error(404, 'NoSuchKey') : undefined;
  await enqueue([{ sweep: id, units: false }]);
  expect(await cloud.deliver(...(await cloud.take()))).toHaveLength(1);
  expect((await cloud.keysOf(id)).filter((key) => key.startsWith('downloads'))).toEqual([]);
  cloud.proxy.interfere = undefined;
  expect((await cloud.download(id)).lines).toHaveLength(2593);
});

const layers = (area) => Array.from({ length: 20 }, (_, i) => ({ area: area + i / 7, depth: 350 - i / 3 }));
const variables = layers(60).map(({ area }, i) => ({
  path: `steel.layers.${i}.area`,
  distribution: 'normal',
  mean: area,
  cov: 0.1,
}));
const wide = { ...baseBeam, steel: { ...baseBeam.steel, layers: layers(60) }, loads: { liveMoment: 100 } };

test.each([
  ['twenty variables', { sampling: { count: 12_000, variables } }],
  [
    'long objects',
    {
      axes: [
        { path: 'steel.layers', values: [layers(50), layers(60)] },
        { path: 'frp.width', from: 100, to: 500, count: 2000 },
      ],
    },
  ],
])('with %s, items and answers fit, and the parts hold every row', async (_, cases) => {
  const { id, total } = (await invoke('POST', '/sweeps', { operation: 'analysis', base: wide, ...cases })).body;
  await cloud.drain();
  const { csvParts } = (await cloud.status(id)).rows;
  expect(csvParts).toBeGreaterThan(1);
  let lines = 0;
  for (let part = 1; part <= csvParts; part++) {
    const { status, body } = await invoke('GET', `/sweeps/${id}/rows.csv?part=${part}&header=false`);
    expect([status, JSON.stringify(body).length < MOST_REPLY_BYTES]).toEqual([200, true]);
    lines += body.split('\r\n').length - 1;
  }
  expect(lines).toBe(total);
  expect((await invoke('GET', `/sweeps/${id}/rows?limit=999999`)).status).toBe(200);
});
