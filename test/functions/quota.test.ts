import { createHash } from 'node:crypto';
import { beforeEach, expect, test, vi } from 'vitest';
import { clientOf } from '../../functions/http/caller.ts';
import { admitSave, admitSweep } from '../../functions/quota.ts';
import { invocation, invoke, useStore } from './invoke.ts';
import { saveRequest } from './requests.ts';

const the = useStore();
const DAY = 86_400_000;

// Each test has a day, and so the quotas, to itself. It is an hour before midnight.
let day = 20_000;
beforeEach(() => {
  day += 2;
  vi.useFakeTimers({ toFake: ['Date'], now: day * DAY + 23 * 3_600_000 });
});

const save = (options?) => invoke('POST', '/results', saveRequest, options);
const from = (address, headers = {}) => invocation('POST', '/sweeps', {}, { address, headers }).event;
const statusOf = (promise) =>
  promise.then(
    () => 'admitted',
    (problem) => problem.status,
  );
const times = (count, call) => Promise.all(Array.from({ length: count }, (_, i) => call(i)));
const sweep = (cases, work = 500) => ({ cases, work, path: 'axes', fitting: () => 1 });

test('with nothing configured, nothing is counted and no key is needed', async () => {
  const before = the.proxy.calls.length;
  await admitSave(from('192.0.2.1'), 1e9);
  await admitSweep(from('192.0.2.1', { authorization: 'Bearer anything' }), sweep(1e9, 1e6));
  expect(the.proxy.calls.length).toBe(before);
});

test('40 saves at once against a quota of 7 store exactly 7, until the next day', async () => {
  vi.stubEnv('SOFFIT_CLIENT_SAVES', '7');
  const before = the.proxy.calls.length;
  const answers = await times(40, () => save());
  expect(answers.filter(({ status }) => status === 201)).toHaveLength(7);
  const refused = answers.filter(({ status }) => status === 429);
  expect(refused.map(({ headers }) => headers['retry-after'])).toEqual(Array(33).fill('3600'));
  const calls = the.proxy.calls.slice(before);
  expect(calls.filter(({ action }) => action === 'PutItem')).toHaveLength(7);
  expect(JSON.stringify(calls)).not.toContain('192.0.2.1');
  expect((await save({ address: '192.0.2.2' })).status).toBe(201);
  vi.setSystemTime((day + 1) * DAY);
  expect((await save()).status).toBe(201);
});

test("many clients at once never pass the service's ceiling, and one refused client cannot drain it", async () => {
  vi.stubEnv('SOFFIT_CLIENT_SAVES', '2');
  vi.stubEnv('SOFFIT_SERVICE_SAVES', '12');
  await times(30, () => statusOf(admitSave(from('192.0.2.200'), 1)));
  const statuses = await times(60, (i) => statusOf(admitSave(from(`192.0.2.${i % 20}`), 1)));
  expect(statuses.filter((status) => status === 'admitted')).toHaveLength(10);
  expect(statuses.filter((status) => status === 429)).toHaveLength(50);
});

test("what the service refuses, and an invalid request, are not taken from the client's quota", async () => {
  vi.stubEnv('SOFFIT_CLIENT_SAVES', '3');
  vi.stubEnv('SOFFIT_SERVICE_SAVES', '3');
  await admitSave(from('192.0.2.9'), 1);
  expect(await statusOf(admitSave(from('192.0.2.1'), 3 * 16_384))).toBe(429);
  expect((await invoke('POST', '/results', { operation: 'design', request: {} })).status).toBe(422);
  expect(await statusOf(admitSave(from('192.0.2.1'), 2 * 16_384))).toBe('admitted');
});

test('sweeps are counted by cost, not by cases', async () => {
  vi.stubEnv('SOFFIT_CLIENT_SWEEP_WORK', '10000');
  const admit = (size) => statusOf(admitSweep(from('192.0.2.1'), size));
  expect(await admit(sweep(10, 10_001))).toBe(429);
  const statuses = await times(20, () => admit(sweep(1e6, 3000)));
  expect(statuses.filter((status) => status === 'admitted')).toHaveLength(3);
});

test('over a million cases need a key, which has a quota of its own', async () => {
  vi.stubEnv('SOFFIT_KEYLESS_CASES', '1000000');
  vi.stubEnv('SOFFIT_KEY_SWEEP_WORK', '600');
  const hash = createHash('sha256').update('the-key').digest('hex');
  vi.stubEnv('SOFFIT_KEY_HASHES', `${'0'.repeat(64)}, ${hash}`);
  const admit = (cases, key?) =>
    statusOf(admitSweep(from('192.0.2.1', key && { authorization: `Bearer ${key}` }), sweep(cases)));
  expect(await admit(1e6)).toBe('admitted');
  expect(await admit(1e6 + 1)).toBe(429);
  expect(await admit(1e9, hash)).toBe(403);
  expect(await admit(1e9, 'the-key')).toBe('admitted');
  expect(await admit(1e9, 'the-key')).toBe(429);
});

test('an address in a header counts only with the secret that CloudFront adds', () => {
  const claims = {
    'x-forwarded-for': '198.51.100.1',
    'cloudfront-viewer-address': '198.51.100.2:1',
    'x-soffit-address': '198.51.100.3',
  };
  const client = (secret) => clientOf(from('192.0.2.1', { ...claims, 'x-soffit-edge': secret }));
  expect(client('')).toBe('192.0.2.1');
  vi.stubEnv('SOFFIT_EDGE_SECRET', 'right');
  expect([undefined, '', 'wrong', 'right'].map(client)).toEqual([
    '192.0.2.1',
    '192.0.2.1',
    '192.0.2.1',
    '198.51.100.3',
  ]);
});

test('an IPv6 client is its /56', () => {
  const clients = [
    '2001:db8:0:101::1',
    '2001:0DB8:0000:01ff:a:b:c:d',
    '2001:db8::1aa:0:0:0:9',
    '2001:db8::1',
    '::ffff:192.0.2.1',
  ];
  const [same, other] = ['2001:db8:0:100', '2001:db8:0:0'];
  expect(clients.map((address) => clientOf(from(address)))).toEqual([same, same, same, other, '192.0.2.1']);
});
