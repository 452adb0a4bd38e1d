import { DeleteItemCommand, UpdateItemCommand } from '@aws-sdk/client-dynamodb';
import type { Layout } from '../../shared/sweep/layout.ts';
import type { ParsedSweep } from '../../shared/sweep/request.ts';
import type { SweepState, SweepSummary } from '../../shared/sweep/result.ts';
import { Problem } from '../http/problem.ts';
import type { Charge } from '../quota.ts';
import { dynamo, tableName } from '../store/table.ts';
import { notFound } from '../tokens.ts';
import {
  conditionally,
  getItem,
  type Item,
  KEYS,
  newItem,
  number,
  pack,
  patiently,
  putItem,
  putItems,
  unpack,
  unpackJson,
} from './items.ts';

/** A sweep's ranges are dealt over this many tallies, so that workers seldom want the same one. */
export const SHARDS = 8;

/** All that reading a sweep needs, so that a later engine does not have to accept its request. */
export interface SweepRecord {
  request: ParsedSweep;
  layout: Layout;
  columns: string[];
  engine: string;
  createdAt: string;
  /** What it took from the quotas, if they are on. */
  charge?: Charge;
}

export type StoredSweep = SweepRecord & { tokenHash: string; format: number };

export interface State {
  status: SweepState;
  completed: number;
  /** In ms since 1970: when it last made progress, or was queued. */
  updatedAt: number;
  reason: string | undefined;
  finishedAt: string | undefined;
  summary(): SweepSummary;
  /** Whether the summary covers a range. Format 1 does not say. */
  covers?(range: number): boolean;
}

export const isOpen = (state: State | undefined): state is State =>
  state?.status === 'queued' || state?.status === 'running';

/** Throws a 409. */
export function requireEnded(state: State): void {
  if (isOpen(state)) throw new Problem(409, 'The sweep is still running. Download it when it has ended, or cancel it.');
}

/** A bit for each range. */
export function packRanges(ranges: readonly number[]): { B: Uint8Array } {
  const bits = new Uint8Array((ranges.reduce((most, range) => Math.max(most, range), 0) >> 3) + 1);
  for (const range of ranges) (bits[range >> 3] as number) |= 1 << (range & 7);
  return pack(bits);
}

/** The record and the first state of a new sweep. */
export function newSweepItems(id: string, record: SweepRecord, summary: SweepSummary, tokenHash: string): Item[] {
  return [
    newItem(KEYS.record(id), { body: pack(JSON.stringify(record)), tokenHash: { S: tokenHash } }),
    newItem(KEYS.state(id), {
      status: { S: 'queued' },
      completed: number(0),
      updatedAt: number(Date.now()),
      summary: pack(JSON.stringify(summary)),
      covered: packRanges([]),
    }),
  ];
}

/** It is listed as open first, so that whatever is stored of it can be found again. */
export async function putSweep(id: string, items: Item[]): Promise<void> {
  await putItem(newItem(KEYS.open(id), { since: number(Date.now()) }));
  await putItems(items);
}

export async function findRecord(id: string): Promise<StoredSweep | undefined> {
  const item = await getItem(KEYS.record(id));
  return (
    item && {
      ...unpackJson<SweepRecord>(item.body),
      tokenHash: item.tokenHash?.S ?? '',
      format: Number(item.format?.N),
    }
  );
}

export async function findState(id: string): Promise<State | undefined> {
  const item = await getItem(KEYS.state(id));
  const bits = item?.covered && unpack(item.covered);
  return (
    item && {
      status: item.status?.S as SweepState,
      completed: Number(item.completed?.N),
      updatedAt: Number(item.updatedAt?.N),
      reason: item.reason?.S,
      finishedAt: item.finishedAt?.S,
      summary: () => unpackJson(item.summary),
      covers: bits && ((range) => (((bits[range >> 3] ?? 0) >> (range & 7)) & 1) === 1),
    }
  );
}

/** Throws a 404. */
export async function getSweep(id: string): Promise<{ record: StoredSweep; state: State }> {
  const [record, state] = await Promise.all([findRecord(id), findState(id)]);
  if (!record || !state) throw notFound('sweep');
  return { record, state };
}

/** Changes the state of a sweep that is still open, and never takes `completed` back. False if it changed nothing. */
export function updateState(id: string, changes: Item): Promise<boolean> {
  const all = Object.entries({ ...changes, updatedAt: number(Date.now()) });
  const update = new UpdateItemCommand({
    TableName: tableName(),
    Key: KEYS.state(id),
    UpdateExpression: `SET ${all.map(([name]) => `#${name} = :${name}`).join(', ')}`,
    ConditionExpression: `#status IN (:queued, :running)${changes.completed ? ' AND #completed <= :completed' : ''}`,
    ExpressionAttributeNames: { '#status': 'status', ...Object.fromEntries(all.map(([name]) => [`#${name}`, name])) },
    ExpressionAttributeValues: {
      ':queued': { S: 'queued' },
      ':running': { S: 'running' },
      ...Object.fromEntries(all.map(([name, value]) => [`:${name}`, value])),
    },
  });
  return conditionally(() => dynamo().send(update));
}

export async function unlist(Key: Item): Promise<void> {
  await patiently(() => dynamo().send(new DeleteItemCommand({ TableName: tableName(), Key })));
}

/** The first ending stands. True if this was it. */
export async function endSweep(
  id: string,
  status: 'done' | 'failed' | 'cancelled',
  changes: Item = {},
): Promise<boolean> {
  const ended = await updateState(id, {
    ...changes,
    status: { S: status },
    finishedAt: { S: new Date().toISOString() },
  });
  await unlist(KEYS.open(id));
  return ended;
}

export const failSweep = (id: string, reason: string) => endSweep(id, 'failed', { reason: { S: reason } });
