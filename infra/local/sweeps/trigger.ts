import { setTimeout } from 'node:timers/promises';
import {
  ChangeMessageVisibilityCommand,
  DeleteMessageCommand,
  type Message,
  ReceiveMessageCommand,
  type SQSClient,
} from '@aws-sdk/client-sqs';
import type { SQSBatchResponse, SQSEvent, SQSRecord } from 'aws-lambda';
import { describeError, logger } from '../../../functions/log.ts';
import { readSpan, retryDelay } from '../../../functions/sweeps/schema.ts';

/** A message waits here for its turn, hidden from the queue for as long as SQS allows. */
const HIDDEN_SECONDS = 12 * 3600;

export type Invoke = (event: SQSEvent) => Promise<SQSBatchResponse>;

interface Group {
  /** The next to go is last. */
  waiting: { record: SQSRecord; place: number }[];
  running: number;
  /** When it last had a turn. */
  turn: number;
}

export function toRecord({ MessageId, ReceiptHandle, Body, Attributes }: Message): SQSRecord {
  const record = { messageId: MessageId, receiptHandle: ReceiptHandle, body: Body, attributes: Attributes };
  return record as SQSRecord;
}

/**
 * Does for a queue what Lambda's trigger does: hands its messages to a handler, deletes those that were handled and
 * lets the rest come again. Sweeps take turns, as the groups of an SQS fair queue do.
 */
export class Trigger {
  readonly #client: SQSClient;
  readonly #url: string;
  readonly #invoke: Invoke;
  readonly #groups = new Map<string, Group>();
  #free: number;
  #turns = 0;

  constructor(client: SQSClient, url: string, concurrency: number, invoke: Invoke) {
    this.#client = client;
    this.#url = url;
    this.#free = concurrency;
    this.#invoke = invoke;
  }

  /** Runs until its thread ends. */
  async poll(): Promise<never> {
    setInterval(() => this.#keepHidden(), (HIDDEN_SECONDS * 1000) / 2);
    const receive = new ReceiveMessageCommand({
      QueueUrl: this.#url,
      MaxNumberOfMessages: 10,
      WaitTimeSeconds: 20,
      VisibilityTimeout: HIDDEN_SECONDS,
      MessageSystemAttributeNames: ['ApproximateReceiveCount'],
    });
    for (;;) {
      try {
        for (const message of (await this.#client.send(receive)).Messages ?? []) this.#add(toRecord(message));
        this.#startMore();
      } catch (error) {
        logger.error('not received', { failure: describeError(error) });
        await setTimeout(1000);
      }
    }
  }

  /** Within a sweep the earliest cases go first, so that its first rows are soon there. */
  #add(record: SQSRecord): void {
    const { sweep = '', from: place = 0 } = readSpan(record.body) ?? {};
    const group = this.#groups.get(sweep) ?? { waiting: [], running: 0, turn: 0 };
    group.waiting.splice(group.waiting.findLastIndex((other) => other.place > place) + 1, 0, { record, place });
    this.#groups.set(sweep, group);
  }

  #startMore(): void {
    while (this.#free > 0) {
      const ready = [...this.#groups].filter(([, { waiting }]) => waiting.length > 0);
      const [name, group] = ready.sort(([, a], [, b]) => a.running - b.running || a.turn - b.turn)[0] ?? [];
      const next = group?.waiting.pop();
      if (name === undefined || !group || !next) return;
      this.#free--;
      group.running++;
      group.turn = ++this.#turns;
      void this.#handle(next.record).then(() => {
        this.#free++;
        if (--group.running === 0 && group.waiting.length === 0) this.#groups.delete(name);
        this.#startMore();
      });
    }
  }

  async #handle(record: SQSRecord): Promise<void> {
    const handled = await this.#invoke({ Records: [record] }).then(
      ({ batchItemFailures }) => batchItemFailures.length === 0,
      () => false,
    );
    if (!handled) return this.#hide(record, retryDelay(Number(record.attributes.ApproximateReceiveCount)));
    const remove = new DeleteMessageCommand({ QueueUrl: this.#url, ReceiptHandle: record.receiptHandle });
    this.#client.send(remove).catch((error) => logger.warn('not deleted', { failure: describeError(error) }));
  }

  async #hide({ receiptHandle: ReceiptHandle }: SQSRecord, VisibilityTimeout: number): Promise<void> {
    const change = new ChangeMessageVisibilityCommand({ QueueUrl: this.#url, ReceiptHandle, VisibilityTimeout });
    // It fails where the message has already come again.
    await this.#client.send(change).catch(() => undefined);
  }

  /** A slow sweep can outlast the longest timeout, and coming again would count as a failure. */
  async #keepHidden(): Promise<void> {
    for (const { record } of [...this.#groups.values()].flatMap(({ waiting }) => waiting))
      await this.#hide(record, HIDDEN_SECONDS);
  }
}
