/**
 * A sweep's items. Those that many workers write at once each have a partition to themselves.
 *
 *   sweep#<id>              record   the request and its layout; never changed
 *   sweep#<id>              state    the status, the latest summary, and the ranges that it covers
 *   sweep#<id>#tally#<n>    tally    the merged tally of some of its ranges, and which those are
 *   sweep#<id>#rows#<n>     rows     a chunk of packed rows, in format 1 alone. Format 2 keeps them as files
 *   sweeps#open             <id>     it may be unfinished
 *   sweeps#deleted          <id>     a worker may have written to it since it was deleted
 */
import { setTimeout } from 'node:timers/promises';
import { gunzipSync, gzipSync } from 'node:zlib';
import {
  type AttributeValue,
  BatchGetItemCommand,
  BatchWriteItemCommand,
  GetItemCommand,
  PutItemCommand,
  type WriteRequest,
} from '@aws-sdk/client-dynamodb';
import { Problem } from '../http/problem.ts';
import { itemKey, MOST_PAYLOAD_BYTES } from '../store/layout.ts';
import { dynamo, tableName } from '../store/table.ts';

export type Item = Record<string, AttributeValue>;

const FORMAT = 2;
const BATCH = { writes: 25, reads: 100 };
/** Tries in a row that get nowhere. The pauses between them add up to about five seconds. */
const MOST_TRIES = 10;
const THROTTLED = ['ProvisionedThroughputExceededException', 'ThrottlingException', 'RequestLimitExceeded'];

export const KEYS = {
  record: (id: string) => itemKey(`sweep#${id}`, 'record'),
  state: (id: string) => itemKey(`sweep#${id}`, 'state'),
  tally: (id: string, shard: number) => itemKey(`sweep#${id}#tally#${shard}`, 'tally'),
  rows: (id: string, chunk: number) => itemKey(`sweep#${id}#rows#${chunk}`, 'rows'),
  open: (id: string) => itemKey('sweeps#open', id),
  deleted: (id: string) => itemKey('sweeps#deleted', id),
};

export const number = (value: number) => ({ N: String(value) });
export const newItem = (key: Item, attributes: Item): Item => ({ ...key, format: number(FORMAT), ...attributes });

function checkFormat(item: Item): Item {
  if (Number(item.format?.N) <= FORMAT) return item;
  throw new Problem(503, 'This sweep was stored by a later release of Soffit. Open it with that release.');
}

export function pack(content: string | Uint8Array): { B: Uint8Array } {
  const packed = gzipSync(content, { level: 1 });
  if (packed.length <= MOST_PAYLOAD_BYTES) return { B: packed };
  throw new Problem(
    413,
    `A part of this sweep takes ${Math.ceil(packed.length / 1024)} KB, more than the store holds.`,
  );
}

export const unpack = (value: AttributeValue | undefined): Buffer => gunzipSync(value?.B ?? new Uint8Array());
export const unpackJson = <Value>(value: AttributeValue | undefined): Value => JSON.parse(unpack(value).toString());

/** Longer with each try, and at random, so that workers that collided do not collide again. */
export const pause = (tries: number) => setTimeout(Math.min(2000, 20 * 2 ** tries) * Math.random());

/** Waits out throttling for longer than the SDK does, since giving up would throw a solved range away. */
export async function patiently<Value>(send: () => Promise<Value>): Promise<Value> {
  for (let tries = 1; ; tries++) {
    try {
      return await send();
    } catch (error) {
      if (tries === MOST_TRIES || !(error instanceof Error && THROTTLED.includes(error.name))) throw error;
      await pause(tries);
    }
  }
}

/** False if the write's condition did not hold. */
export async function conditionally(send: () => Promise<unknown>): Promise<boolean> {
  try {
    await patiently(send);
    return true;
  } catch (error) {
    if (error instanceof Error && error.name === 'ConditionalCheckFailedException') return false;
    throw error;
  }
}

/** Sends work in batches, and again whatever `send` answers was left undone. */
export async function untilProcessed<Work>(
  all: Work[],
  size: number,
  send: (batch: Work[]) => Promise<Work[]>,
): Promise<void> {
  for (let start = 0; start < all.length; start += size) {
    let batch = all.slice(start, start + size);
    for (let tries = 0; batch.length > 0; ) {
      const left = await patiently(() => send(batch));
      tries = left.length < batch.length ? 0 : tries + 1;
      if (tries === MOST_TRIES) throw new Problem(503, 'The store keeps leaving requests unprocessed.');
      if (left.length > 0) await pause(tries);
      batch = left;
    }
  }
}

/** Every read is consistent: the last worker to finish must see what all the others wrote. */
export async function getItem(Key: Item): Promise<Item | undefined> {
  const read = new GetItemCommand({ TableName: tableName(), Key, ConsistentRead: true });
  const { Item } = await patiently(() => dynamo().send(read));
  return Item && checkFormat(Item);
}

/** In the order of their keys. With `only`, they hold that attribute alone. */
export async function getItems(keys: Item[], only?: string): Promise<(Item | undefined)[]> {
  const found = new Map<string | undefined, Item>();
  const projection = only && {
    ProjectionExpression: 'pk, #format, #only',
    ExpressionAttributeNames: { '#format': 'format', '#only': only },
  };
  await untilProcessed(keys, BATCH.reads, async (Keys) => {
    const RequestItems = { [tableName()]: { Keys, ConsistentRead: true, ...projection } };
    const { Responses, UnprocessedKeys } = await dynamo().send(new BatchGetItemCommand({ RequestItems }));
    for (const item of Responses?.[tableName()] ?? []) found.set(item.pk?.S, checkFormat(item));
    return UnprocessedKeys?.[tableName()]?.Keys ?? [];
  });
  return keys.map((key) => found.get(key.pk?.S));
}

export async function putItem(Item: Item): Promise<void> {
  await patiently(() => dynamo().send(new PutItemCommand({ TableName: tableName(), Item })));
}

function writeAll(writes: WriteRequest[]): Promise<void> {
  return untilProcessed(writes, BATCH.writes, async (batch) => {
    const write = new BatchWriteItemCommand({ RequestItems: { [tableName()]: batch } });
    return (await dynamo().send(write)).UnprocessedItems?.[tableName()] ?? [];
  });
}

export const putItems = (items: Item[]) => writeAll(items.map((Item) => ({ PutRequest: { Item } })));
export const deleteItems = (keys: Item[]) => writeAll(keys.map((Key) => ({ DeleteRequest: { Key } })));
