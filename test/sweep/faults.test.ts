// Whatever goes wrong, a sweep must end with the very summary and rows of a run on one thread with no store.
import { describe, expect, test, vi } from 'vitest';
import { handler as deadLetters } from '../../functions/sweeps/dead-letters.ts';
import { handler as pickUp } from '../../functions/sweeps/pick-up.ts';
import { MOST_ATTEMPTS } from '../../functions/sweeps/schema.ts';
import { findSweepPreset } from '../../shared/sweep/presets.ts';
import { mix } from '../../shared/sweep/random.ts';
import { invoke } from '../functions/invoke.ts';
import { awsError } from '../infra/aws-proxy.ts';
import { s3Error } from '../infra/s3.ts';
import { OWNER, useCloud } from './cloud.ts';
import { allRows, fullGrid, mixedGrid, study, sweepWithRows } from './examples.ts';

const cloud = useCloud();
const get = (path) => invoke('GET', path);
const preset = findSweepPreset('reliability').request;
const weighted = { ...preset, sampling: { ...preset.sampling, method: 'importance', count: 3000 } };
const undisturbed = new Map([mixedGrid, study, fullGrid, weighted].map((request) => [request, sweepWithRows(request)]));
const isWrite = ({ action }) => /Put|Update|Delete|Write|Send/.test(action);
const writesRows = ({ action, input }, chunk) => action === 'PutObject' && input.keys[0].endsWith(`/${chunk}`);
/** The SDK does not try again after this one. */
const refused = ({ service } = {}) => (service === 's3' ? s3Error : awsError)(400, 'AccessDeniedException');
const attempt = (record, count) => ({ ...record, attributes: { ApproximateReceiveCount: `${count}` } });
const later = (minutes) => vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + minutes * 60_000 });

async function expectUndisturbed(id, request) {
  const { summary, rows } = undisturbed.get(request);
  cloud.proxy.interfere = undefined;
  const status = await cloud.status(id);
  expect([status.status, status.completed]).toEqual(['done', summary.count]);
  expect(status.summary).toEqual(summary);
  expect(JSON.stringify(await allRows(get, id)) === JSON.stringify(rows)).toBe(true);
}

test('duplicate and reordered messages, many at once', async () => {
  const id = await cloud.submit(mixedGrid);
  for (let records = await cloud.take(); records.length > 0; records = await cloud.take()) {
    const twice = [...records, ...records].map((record, i) => [mix(i), record]).sort(([a], [b]) => a - b);
    expect((await Promise.all(twice.map(([, record]) => cloud.deliver(record)))).flat()).toEqual([]);
  }
  // More writes than ranges shows that workers did collide.
  expect(cloud.proxy.calls.filter(({ input }) => input.Item?.tally).length).toBeGreaterThan(10);
  await expectUndisturbed(id, mixedGrid);
});

test.each([
  ['a grid', study],
  ['a full sweep', fullGrid],
])('a worker that dies before any one of its writes, which is just after the one before: %s', async (_, request) => {
  const diedAt = new Set();
  for (let fatal = 1, died = true; died; fatal++) {
    const id = await cloud.submit(request);
    let [writes, dead] = [0, false];
    died = false;
    cloud.proxy.interfere = (call) => {
      if (isWrite(call) && ++writes === fatal) {
        [dead, died] = [true, true];
        diedAt.add(call.action);
      }
      return dead ? refused(call) : undefined;
    };
    for (let records = await cloud.take(); records.length > 0; records = await cloud.take()) {
      for (const record of records) {
        const failed = await cloud.deliver(record);
        expect(failed).toEqual(dead ? [record.messageId] : []);
        dead = false;
        if (failed.length > 0) expect(await cloud.deliver(attempt(record, 2))).toEqual([]);
      }
    }
    await expectUndisturbed(id, request);
  }
  expect([...diedAt].sort()).toEqual(['DeleteItem', 'PutItem', 'PutObject', 'SendMessageBatch', 'UpdateItem']);
});

test.each([
  ['a full sweep', fullGrid],
  ['weighted samples', weighted],
])('every message twice, last first: %s', async (_, request) => {
  const id = await cloud.submit(request);
  const records = (await cloud.fanOut()).toReversed();
  expect(records.length).toBe(3);
  expect((await Promise.all([...records, ...records].map((record) => cloud.deliver(record)))).flat()).toEqual([]);
  await expectUndisturbed(id, request);
});

test('writes that are made but never answered, which the SDK repeats', async () => {
  const id = await cloud.submit(study);
  let writes = 0;
  cloud.proxy.interfere = (call, forward) =>
    isWrite(call) && writes++ % 2 === 0 ? forward().then(() => 'drop') : undefined;
  await cloud.drain();
  expect(writes).toBeGreaterThan(16);
  await expectUndisturbed(id, study);
});

test('throttling that outlasts the SDK, and batches that are left unprocessed', async () => {
  const id = await cloud.submit(study);
  const seen = {};
  cloud.proxy.interfere = ({ action, input }) => {
    seen[action] = (seen[action] ?? 0) + 1;
    const answer = (body) => ({ status: 200, body: JSON.stringify(body) });
    if (action === 'PutItem' && seen[action] <= 4) return awsError(400, 'ProvisionedThroughputExceededException');
    if (seen[action] % 2 === 0) return undefined;
    if (action === 'PutObject') return s3Error(503, 'SlowDown');
    if (action === 'BatchGetItem') return answer({ Responses: {}, UnprocessedKeys: input.RequestItems });
    if (action === 'SendMessageBatch')
      return answer({
        Successful: [],
        Failed: input.Entries.map(({ Id }) => ({ Id, Code: 'InternalError', SenderFault: false })),
      });
  };
  await cloud.drain();
  expect(seen).toMatchObject({ PutItem: 7, PutObject: 6, SendMessageBatch: 2 });
  await expectUndisturbed(id, study);
});

test('of a batch, only the message that failed is reported, and asked for again soon', async () => {
  const id = await cloud.submit(study);
  const records = await cloud.fanOut();
  cloud.proxy.interfere = (call) => (writesRows(call, 1) ? refused(call) : undefined);
  const unreadable = { ...records[0], messageId: 'unreadable', body: '{' };
  expect(await cloud.deliver(unreadable, ...records)).toEqual(['unreadable', records[1].messageId]);
  const changes = cloud.proxy.calls.filter(({ action }) => action === 'ChangeMessageVisibility');
  expect(changes.map(({ input }) => input)).toMatchObject([
    { ReceiptHandle: records[1].receiptHandle, VisibilityTimeout: 1 },
  ]);
  cloud.proxy.interfere = undefined;
  await cloud.deliver(records[1]);
  await expectUndisturbed(id, study);
});

describe('a sweep is failed, with the reason,', () => {
  test('by a range that keeps failing', async () => {
    const id = await cloud.submit(study);
    const [first, second] = await cloud.fanOut();
    await cloud.deliver(first);
    cloud.proxy.interfere = (call) => (writesRows(call, 1) ? refused(call) : undefined);
    for (let count = 1; count <= MOST_ATTEMPTS; count++) {
      expect((await cloud.status(id)).status).toBe('running');
      expect(await cloud.deliver(attempt(second, count))).toHaveLength(1);
    }
    await deadLetters({ Records: [second] });
    expect(await cloud.status(id)).toMatchObject({
      status: 'failed',
      reason: 'Cases 1024 to 2047 failed 5 times. The store or the queue answered AccessDeniedException.',
      completed: 1024,
      summary: { count: 1024 },
    });
  });

  test('by a dead letter, but not if a duplicate did its work', async () => {
    const id = await cloud.submit(study);
    const [first, , last] = await cloud.fanOut();
    await cloud.deliver(first);
    await deadLetters({ Records: [first, { ...first, body: 'unreadable' }] });
    expect((await cloud.status(id)).status).toBe('running');
    expect(await deadLetters({ Records: [last] })).toEqual({ batchItemFailures: [] });
    expect(await cloud.status(id)).toMatchObject({
      status: 'failed',
      reason: expect.stringMatching(/^Cases 2048 to 2591 .* crashed/),
    });
  });

  test('by tallies that cannot be read', async () => {
    const id = await cloud.submit(study);
    cloud.proxy.interfere = ({ action }) => (action === 'BatchGetItem' ? refused() : undefined);
    await cloud.deliver(attempt((await cloud.take())[0], MOST_ATTEMPTS));
    expect(await cloud.status(id)).toMatchObject({
      status: 'failed',
      reason: expect.stringMatching(/^Cases 0 to 2591/),
    });
  });

  test('by a change of engine', async () => {
    const id = await cloud.submit(study, { engine: '0.0.1' });
    await cloud.drain();
    expect(await cloud.status(id)).toMatchObject({
      status: 'failed',
      reason: expect.stringContaining('changed from 0.0.1'),
    });
  });
});

test('lost messages are picked up once the sweep has stalled, and only what is left is queued', async () => {
  const id = await cloud.submit(study);
  await cloud.deliver((await cloud.fanOut())[1]);
  const ours = async () => (await cloud.take()).filter(({ body }) => body.includes(id));
  await pickUp();
  expect(await ours()).toEqual([]);
  later(20);
  await pickUp();
  await cloud.deliver(...(await ours()));
  const left = await ours();
  expect(left.map(({ body }) => JSON.parse(body).from)).toEqual([0, 2]);
  await cloud.deliver(...left);
  await expectUndisturbed(id, study);
  expect(await cloud.keysOf(id)).not.toContain(`sweeps#open ${id}`);
});

test('a sweep that could not be queued is accepted, and picked up', async () => {
  cloud.proxy.interfere = ({ service }) => (service === 'sqs' ? refused() : undefined);
  const { status, body } = await invoke('POST', '/sweeps', study);
  expect([status, (await cloud.status(body.id)).status, await cloud.take()]).toEqual([202, 'queued', []]);
  cloud.proxy.interfere = undefined;
  later(2);
  await pickUp();
  await cloud.drain();
  await expectUndisturbed(body.id, study);
});

test('a summary that comes late does not take the progress back', async () => {
  const id = await cloud.submit(mixedGrid);
  const [first, second] = await cloud.fanOut();
  cloud.proxy.interfere = async ({ action }) => {
    if (action !== 'UpdateItem') return;
    cloud.proxy.interfere = undefined;
    later(1);
    await cloud.deliver(second);
  };
  await cloud.deliver(first);
  expect(await cloud.status(id)).toMatchObject({ status: 'running', completed: 2048, summary: { count: 2048 } });
});

test('while it runs, rows stop at the first gap; once cancelled, nothing changes and the gaps are passed over', async () => {
  const id = await cloud.submit(study);
  const [first, second, last] = await cloud.fanOut();
  await cloud.deliver(last, first);
  const page = (await get(`/sweeps/${id}/rows?limit=5000`)).body;
  expect([page.rows.length, page.cursor]).toEqual([1024, '1024']);
  expect((await get(`/sweeps/${id}/rows?cursor=1024`)).body).toMatchObject({ rows: [], cursor: '1024' });
  expect((await get(`/sweeps/${id}/rows.csv`)).status).toBe(409);

  const cancelled = (await invoke('POST', `/sweeps/${id}/cancel`, undefined, OWNER)).body;
  expect(cancelled.status).toBe('cancelled');
  expect(await cloud.deliver(second)).toEqual([]);
  expect(await cloud.status(id)).toEqual(cancelled);
  const cases = (await allRows(get, id, 700)).map((row) => row.case);
  expect(cases).toEqual([...Array(2592).keys()].filter((number) => number < 1024 || number >= 2048));
});

test("a cancelled sweep's figures agree, though a worker stores and counts a range as it is cancelled", async () => {
  const id = await cloud.submit(mixedGrid);
  const [first, second, third] = await cloud.fanOut();
  await cloud.deliver(first, third);
  cloud.proxy.interfere = async ({ action }) => {
    if (action !== 'PutObject') return;
    cloud.proxy.interfere = undefined;
    await invoke('POST', `/sweeps/${id}/cancel`, undefined, OWNER);
  };
  await cloud.deliver(second);
  expect(await cloud.keysOf(id)).toContain(`rows/rows/${id}/1`);
  const { completed, summary, rows } = await cloud.status(id);
  const parts = (await get(`/sweeps/${id}/rows.csv?header=false`)).body.trimEnd().split('\r\n');
  const { lines, headers } = await cloud.download(id);
  const counts = [
    completed,
    summary.count,
    rows.count,
    (await allRows(get, id)).length,
    parts.length,
    lines.length - 1,
  ];
  expect(counts).toEqual(Array(6).fill(2048));
  expect(headers.location).toMatch(/-partial\.csv$/);
});

test('what a worker writes while its sweep is being deleted is cleared up, and brings nothing back', async () => {
  const id = await cloud.submit(study);
  const [first, second, last] = await cloud.fanOut();
  await cloud.deliver(first);
  cloud.proxy.interfere = async (call) => {
    if (!writesRows(call, 1)) return;
    cloud.proxy.interfere = undefined;
    expect((await invoke('DELETE', `/sweeps/${id}`, undefined, OWNER)).status).toBe(204);
  };
  expect(await cloud.deliver(second, last)).toEqual([]);
  expect((await get(`/sweeps/${id}`)).status).toBe(404);
  expect(await cloud.keysOf(id)).toContain(`rows/rows/${id}/1`);
  later(5);
  await pickUp();
  expect(await cloud.keysOf(id)).toEqual([]);
});
