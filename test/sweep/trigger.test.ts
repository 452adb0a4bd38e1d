import { SendMessageCommand } from '@aws-sdk/client-sqs';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { logger } from '../../functions/log.ts';
import { type LocalQueue, startQueue } from '../../infra/local/sweeps/queue.ts';
import { Trigger } from '../../infra/local/sweeps/trigger.ts';

let queue: LocalQueue;
beforeAll(async () => {
  logger.setLogLevel('SILENT');
  queue = await startQueue('test');
});
afterAll(() => queue.stop());

test('on one machine, sweeps take turns, and a message that fails or crashes its worker comes again', async () => {
  const QueueUrl = queue.env.SOFFIT_QUEUE_URL;
  expect(new URL(QueueUrl).hostname).toBe('127.0.0.1');
  for (const [sweep, from] of [
    ['big', 2],
    ['big', 0],
    ['big', 3],
    ['big', 1],
    ['small', 0],
  ])
    await queue.client.send(
      new SendMessageCommand({ QueueUrl, MessageBody: JSON.stringify({ sweep, from, to: from + 1 }) }),
    );
  const seen = [];
  void new Trigger(queue.client, QueueUrl, 1, async ({ Records: [{ body, attributes, messageId }] }) => {
    const { sweep, from } = JSON.parse(body);
    const name = `${sweep} ${from}, try ${attributes.ApproximateReceiveCount}`;
    seen.push(name);
    if (name === 'big 2, try 1') throw new Error('Crashed');
    return { batchItemFailures: name === 'big 3, try 1' ? [{ itemIdentifier: messageId }] : [] };
  }).poll();
  await vi.waitFor(() => expect(seen).toHaveLength(7), 30_000);
  expect(seen.slice(0, 2).sort()).toEqual(['big 0, try 1', 'small 0, try 1']);
  expect(seen.slice(2).sort()).toEqual([
    'big 1, try 1',
    'big 2, try 1',
    'big 2, try 2',
    'big 3, try 1',
    'big 3, try 2',
  ]);
});
