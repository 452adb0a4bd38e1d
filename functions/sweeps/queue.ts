import { ChangeMessageVisibilityCommand, SendMessageBatchCommand, SQSClient } from '@aws-sdk/client-sqs';
import { CLIENT_OPTIONS, watchForOutages } from '../outage.ts';
import { untilProcessed } from './items.ts';
import { type Join, retryDelay, type Span } from './schema.ts';

const BATCH = 10;

let client: SQSClient | undefined;

function sqs(): SQSClient {
  client ??= watchForOutages(new SQSClient({ ...CLIENT_OPTIONS, useQueueUrlAsEndpoint: false }));
  return client;
}

function queueUrl(): string {
  const url = process.env.SOFFIT_QUEUE_URL;
  if (!url) throw new Error('SOFFIT_QUEUE_URL is not set.');
  return url;
}

export function enqueue(messages: (Span | Join)[]): Promise<void> {
  return untilProcessed(messages, BATCH, async (batch) => {
    // On a standard queue, groups take turns: a large sweep does not hold up a small one.
    const Entries = batch.map((message, i) => ({
      Id: `${i}`,
      MessageBody: JSON.stringify(message),
      MessageGroupId: message.sweep,
    }));
    const { Failed = [] } = await sqs().send(new SendMessageBatchCommand({ QueueUrl: queueUrl(), Entries }));
    return batch.filter((_, i) => Failed.some(({ Id }) => Id === `${i}`));
  });
}

/** Brings a message that failed back sooner than the queue's own timeout would. */
export async function retrySoon(ReceiptHandle: string, attempts: number): Promise<void> {
  const change = { QueueUrl: queueUrl(), ReceiptHandle, VisibilityTimeout: retryDelay(attempts) };
  await sqs().send(new ChangeMessageVisibilityCommand(change));
}
