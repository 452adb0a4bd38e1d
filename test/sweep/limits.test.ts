// What must hold at any size, and within AWS's limits, which the proxy enforces.
import { expect, test, vi } from 'vitest';
import { MOST_REPLY_BYTES } from '../../functions/http/endpoint.ts';
import { invoke } from '../functions/invoke.ts';
import { baseBeam } from '../support/beams.ts';
import { OWNER, useCloud } from './cloud.ts';
import { fineStudy, study } from './examples.ts';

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
  await invoke(
    'POST',
    '/sweeps',
    slow({ ...fineStudy(5000), axes: [...fineStudy(5000).axes, { path: 'frp.plyThickness', values: [1] }] }),
  );
  let [record] = await cloud.take();
  const sizeOf = ({ body }) => JSON.parse(body).to - JSON.parse(body).from;
  const sizes = [sizeOf(record)];
  while (sizes.at(-1) > 1) {
    await cloud.deliver(record);
    const children = await cloud.take();
    expect(children.reduce((sum, child) => sum + sizeOf(child), 0)).toBe(sizeOf(record));
    [record] = children;
    sizes.push(sizeOf(record));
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

test('the quota counts cost: it takes ten million quick designs, and not as many slow ones', async () => {
  vi.stubEnv('SOFFIT_CLIENT_SWEEP_WORK', '50000');
  const post = async (request) => (await invoke('POST', '/sweeps', request, { address: '192.0.2.7' })).status;
  expect([await post(slow(fineStudy(50))), await post(fineStudy(50))]).toEqual([429, 202]);
  // A million stored rows cost more than ten million cases that are only summed.
  expect([await post(fineStudy(5)), await post(study)]).toEqual([429, 202]);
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
