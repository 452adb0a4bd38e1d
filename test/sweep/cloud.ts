import { setTimeout } from 'node:timers/promises';
import { ScanCommand } from '@aws-sdk/client-dynamodb';
import { DeleteMessageBatchCommand, ReceiveMessageCommand } from '@aws-sdk/client-sqs';
import { afterAll, afterEach, beforeAll, beforeEach, expect, vi } from 'vitest';
import { logger } from '../../functions/log.ts';
import { enqueue } from '../../functions/sweeps/queue.ts';
import { newSweepItems, putSweep } from '../../functions/sweeps/store.ts';
import { wholeSpan } from '../../functions/sweeps/tallies.ts';
import { handler as worker } from '../../functions/sweeps/worker.ts';
import { hashToken, newId } from '../../functions/tokens.ts';
import { type LocalStore, startStore } from '../../infra/local/store.ts';
import { type LocalQueue, startQueue } from '../../infra/local/sweeps/queue.ts';
import { toRecord } from '../../infra/local/sweeps/trigger.ts';
import { ENGINE_VERSION } from '../../shared/operations/version.ts';
import { BLOCK, SMALL_BLOCK } from '../../shared/sweep/layout.ts';
import { readSweep } from '../../shared/sweep/plan.ts';
import { summarise } from '../../shared/sweep/summary/summary.ts';
import { emptyTally } from '../../shared/sweep/summary/tally.ts';
import { invoke } from '../functions/invoke.ts';
import { startAwsProxy } from '../infra/aws-proxy.ts';

export const OWNER = { headers: { authorization: 'Bearer token' } };

/** The handlers in this thread, with a store and a queue behind a proxy that can fail. The test delivers the messages. */
export function useCloud() {
  let store: LocalStore;
  let queue: LocalQueue;
  const cloud = {
    proxy: undefined,

    /** As the API would, but in ranges of one block, so that a small sweep has many. */
    async submit(request, changes = {}) {
      const [plan, id] = [readSweep(request), newId()];
      const layout = { ...plan.layout, rangeSize: plan.full ? SMALL_BLOCK : BLOCK };
      const record = {
        request: plan.request,
        layout,
        columns: plan.columns,
        engine: ENGINE_VERSION,
        createdAt: '',
        ...changes,
      };
      await putSweep(id, newSweepItems(id, record, summarise(plan, emptyTally(plan)), hashToken('token')));
      await enqueue([wholeSpan(id, layout)]);
      return id;
    },

    /** Empties the queue. The records come in the order of their ranges. */
    async take() {
      const QueueUrl = queue.env.SOFFIT_QUEUE_URL;
      const records = [];
      for (;;) {
        const receive = { QueueUrl, MaxNumberOfMessages: 10, MessageSystemAttributeNames: ['All'] };
        const { Messages = [] } = await queue.client.send(new ReceiveMessageCommand(receive));
        if (Messages.length === 0) return records.sort((a, b) => JSON.parse(a.body).from - JSON.parse(b.body).from);
        const Entries = Messages.map(({ ReceiptHandle }, i) => ({ Id: `${i}`, ReceiptHandle }));
        await queue.client.send(new DeleteMessageBatchCommand({ QueueUrl, Entries }));
        records.push(...Messages.map(toRecord));
      }
    },

    /** Returns the ids of those that failed. */
    async deliver(...Records) {
      return (await worker({ Records })).batchItemFailures.map(({ itemIdentifier }) => itemIdentifier);
    },

    /** Takes a new sweep as far as one message for each range. */
    async fanOut() {
      await cloud.deliver(...(await cloud.take()));
      return cloud.take();
    },

    async drain() {
      for (let records = await cloud.take(); records.length > 0; records = await cloud.take())
        expect(await cloud.deliver(...records)).toEqual([]);
    },

    /** As `curl -L` would, with the worker running meanwhile. */
    async download(id, query = '') {
      let answer: Awaited<ReturnType<typeof invoke>>;
      const asking = invoke('GET', `/sweeps/${id}/download.csv${query}`).then((reply) => (answer = reply));
      while (!answer) await Promise.all([cloud.drain(), setTimeout(20)]);
      await asking;
      const file = cloud.proxy.s3.objects.get(`downloads${answer.headers.location}`);
      return { ...answer, file, lines: file && `${file.body}`.trimEnd().split('\r\n') };
    },

    status: async (id) => (await invoke('GET', `/sweeps/${id}`)).body,

    async keysOf(id) {
      const pages = [];
      do {
        const scan = { TableName: store.env.SOFFIT_TABLE, ProjectionExpression: 'pk, sk' };
        pages.push(
          await store.client.send(new ScanCommand({ ...scan, ExclusiveStartKey: pages.at(-1)?.LastEvaluatedKey })),
        );
      } while (pages.at(-1).LastEvaluatedKey);
      const items = pages.flatMap(({ Items }) => Items.map(({ pk, sk }) => `${pk.S} ${sk.S}`));
      return [...items, ...cloud.proxy.s3.objects.keys()].filter((key) => key.includes(id));
    },
  };

  beforeAll(async () => {
    logger.setLogLevel('SILENT');
    store = await startStore();
    const { SOFFIT_FILES, ...env } = store.env;
    const key = env.AWS_ACCESS_KEY_ID;
    queue = await startQueue(key);
    cloud.proxy = await startAwsProxy({ dynamodb: env.AWS_ENDPOINT_URL, sqs: queue.env.AWS_ENDPOINT_URL_SQS, key });
    const { url } = cloud.proxy;
    Object.assign(process.env, env, queue.env, { SOFFIT_ROWS_BUCKET: 'rows', SOFFIT_DOWNLOADS_BUCKET: 'downloads' });
    for (const service of ['', '_DYNAMODB', '_SQS']) process.env[`AWS_ENDPOINT_URL${service}`] = url;
  });
  beforeEach(async () => {
    await cloud.take();
    cloud.proxy.calls.length = 0;
  });
  afterEach(() => {
    cloud.proxy.interfere = undefined;
    vi.useRealTimers();
    vi.unstubAllEnvs();
    expect(cloud.proxy.broken).toEqual([]);
  });
  afterAll(() => Promise.all([cloud.proxy.stop(), queue.stop(), store.stop()]));
  return cloud;
}
