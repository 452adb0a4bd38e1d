// These tests run in order: the last two judge the calls that the others made.
import { rmSync } from 'node:fs';
import { PutItemCommand, ScanCommand } from '@aws-sdk/client-dynamodb';
import { afterAll, expect, test } from 'vitest';
import { BACKGROUND } from '../../functions/routes.ts';
import { OPERATIONS } from '../../shared/operations/table.ts';
import { findSweepPreset } from '../../shared/sweep/presets.ts';
import { designRequest, REQUESTS, saveRequest, schedule, smallSweep } from '../functions/requests.ts';
import { scratchFolder } from '../support/server.ts';
import { awsError } from './aws-proxy.ts';
import { deploy, iamAction } from './deployed.ts';
import { synthesize } from './synth.ts';

const folder = scratchFolder();
const stack = synthesize(folder);
const aws = await deploy(stack);
afterAll(async () => {
  await aws.stop();
  rmSync(folder, { recursive: true });
});

const bearer = (token) => ({ headers: { authorization: `Bearer ${token}` } });
const startSweep = async (request = smallSweep) => (await aws.call('POST', '/sweeps', request)).body;
const statusOf = async ({ id }) => (await aws.call('GET', `/sweeps/${id}`)).body;
const itemsOf = async ({ id }) => {
  const { Items } = await aws.store.client.send(new ScanCommand({ TableName: 'soffit' }));
  return Items.filter(({ pk, sk }) => (pk.S + sk.S).includes(id));
};

/** As if a day had passed. */
async function age(sweep) {
  for (const Item of await itemsOf(sweep)) {
    for (const time of [Item.since, Item.updatedAt]) if (time) time.N = String(time.N - 86_400_000);
    await aws.store.client.send(new PutItemCommand({ TableName: 'soffit', Item }));
  }
}

test("design, save, read and delete Hatami and Rasheed's example", async () => {
  const design = await aws.call('POST', '/design', designRequest);
  expect(design.body.required.area).toBeCloseTo(537.2, 1);
  const { id, url, deleteToken } = (await aws.call('POST', '/results', saveRequest)).body;
  expect(url).toBe(`https://soffit.test/r/${id}`);
  expect((await aws.call('GET', `/results/${id}`)).body.result).toEqual(design.body);
  expect((await aws.call('DELETE', `/results/${id}`, '', bearer(deleteToken))).status).toBe(204);
});

test('every other calculation, and the routes that need no store', async () => {
  for (const [name, { path, run }] of Object.entries(OPERATIONS)) {
    const [request] = REQUESTS[name];
    expect((await aws.call('POST', path, request)).body).toEqual(JSON.parse(JSON.stringify(run(request))));
  }
  const csv = { headers: { 'content-type': 'text/csv', accept: 'text/csv' } };
  expect((await aws.call('POST', '/batch', schedule, csv)).body).toMatch(/537\.[12]/);
  for (const path of ['/health', '/openapi.json', '/batch/template?format=xlsx'])
    expect((await aws.call('GET', path)).status).toBe(200);
  expect((await aws.call('GET', '/nothing')).status).toBe(404);
});

test("a whole sweep gives the figures of Hatami's study", async () => {
  const sweep = await startSweep(findSweepPreset('flat-study').request);
  expect(await aws.deliver('sweepWorker')).toBe(0);
  const { status, summary } = await statusOf(sweep);
  expect([status, summary.modes['frp-rupture']]).toEqual(['done', 1300]);
  expect(summary.regression.slope).toBeCloseTo(0.9544, 4);
  expect((await aws.call('GET', `/sweeps/${sweep.id}/rows?limit=7`)).body.rows).toHaveLength(7);
  expect((await aws.call('GET', `/sweeps/${sweep.id}/rows.csv`)).body.trim().split('\n')).toHaveLength(2593);
  expect((await aws.call('DELETE', `/sweeps/${sweep.id}`, '', bearer(sweep.deleteToken))).status).toBe(204);
  await age(sweep);
  await aws.invoke('sweepPickUp', {});
  expect(await itemsOf(sweep)).toEqual([]);
});

test('a sweep of many ranges whose messages are lost is picked up again', async () => {
  const sweep = await startSweep({
    ...smallSweep,
    axes: [{ path: 'target.moment', from: 180, to: 260, count: 70_000 }],
  });
  aws.fault = ({ service }) => (service === 'dynamodb' ? awsError(400, 'ResourceNotFoundException') : undefined);
  expect(await aws.deliver('sweepWorker')).toBe(1);
  aws.fault = undefined;
  await age(sweep);
  await aws.invoke('sweepPickUp', {});
  expect(await aws.deliver('sweepWorker')).toBe(0);
  expect(await statusOf(sweep)).toMatchObject({ status: 'done', completed: 70_000 });
});

test('a dead letter fails its sweep', async () => {
  const sweep = await startSweep();
  await aws.deliver('sweepDeadLetters');
  expect((await statusOf(sweep)).status).toBe('failed');
});

test("a million cases fit a day's quota and can be cancelled, and more are refused without a key", async () => {
  const { id, deleteToken } = await startSweep({
    ...smallSweep,
    axes: [{ path: 'target.moment', from: 180, to: 260, count: 1e6 }],
  });
  expect((await aws.call('POST', `/sweeps/${id}/cancel`, '', bearer(deleteToken))).body.status).toBe('cancelled');
  const refused = await aws.call('POST', '/sweeps', findSweepPreset('reliability').request);
  expect(refused).toMatchObject({ status: 429, headers: { 'retry-after': expect.stringMatching(/^\d+$/) } });
});

test("no call broke a limit of AWS's, and every read was consistent", () => {
  expect(aws.proxy.broken).toEqual([]);
  const reads = aws.proxy.calls.filter(({ action }) => ['GetItem', 'BatchGetItem', 'Query'].includes(action));
  expect(new Set(reads.map(({ input }) => (input.RequestItems?.soffit ?? input).ConsistentRead))).toEqual(
    new Set([true]),
  );
});

test('each policy holds the calls that its function made, and no others', () => {
  expect(aws.denied).toEqual([]);
  // Lambda itself reads the queue with the function's role.
  const ofTrigger = /^sqs:(ReceiveMessage|DeleteMessage|GetQueue|ChangeMessageVisibility)/;
  for (const [name, { actions }] of Object.entries(stack.functions)) {
    const readsQueue = BACKGROUND.some((each) => each.name === name && each.trigger.type !== 'schedule');
    const made = aws.proxy.calls.filter(({ caller }) => caller === name).map(iamAction);
    const unused = actions.filter(
      (action) => !made.includes(action) && !action.startsWith('logs:') && !(readsQueue && ofTrigger.test(action)),
    );
    expect(unused, name).toEqual([]);
  }
});
