import { PutItemCommand } from '@aws-sdk/client-dynamodb';
import { type Layout, rangeCount } from '../../shared/sweep/layout.ts';
import type { SweepPlan } from '../../shared/sweep/plan.ts';
import { summarise } from '../../shared/sweep/summary/summary.ts';
import { emptyTally, mergeTallies, type Tally } from '../../shared/sweep/summary/tally.ts';
import { dynamo, tableName } from '../store/table.ts';
import {
  conditionally,
  getItem,
  getItems,
  type Item,
  KEYS,
  newItem,
  number,
  pack,
  pause,
  unpackJson,
} from './items.ts';
import type { Span } from './schema.ts';
import { endSweep, packRanges, SHARDS, updateState } from './store.ts';

const MOST_COLLISIONS = 30;

const rangesIn = (item: Item | undefined): number[] => (item ? unpackJson(item.ranges) : []);

function shardKeys({ sweep, from, to }: Span): Item[] {
  return Array.from({ length: Math.min(SHARDS, to - from) }, (_, i) => KEYS.tally(sweep, (from + i) % SHARDS));
}

export const wholeSpan = (sweep: string, layout: Layout): Span => ({ sweep, from: 0, to: rangeCount(layout) });

/** The ranges of a span that have not been counted. */
export async function uncounted(span: Span): Promise<number[]> {
  const counted = new Set((await getItems(shardKeys(span), 'ranges')).flatMap(rangesIn));
  return Array.from({ length: span.to - span.from }, (_, i) => span.from + i).filter((range) => !counted.has(range));
}

/**
 * Counts a range exactly once, with no transaction. Its tally and its number go into one item in one write, on the
 * condition that nobody has written since that item was read. Answers whether the shard then holds all its ranges.
 */
export async function countRange(id: string, layout: Layout, range: number, tally: Tally): Promise<boolean> {
  const shard = range % SHARDS;
  const due = Math.ceil((rangeCount(layout) - shard) / SHARDS);
  for (let collisions = 0; collisions < MOST_COLLISIONS; collisions++) {
    const old = await getItem(KEYS.tally(id, shard));
    const ranges = rangesIn(old);
    if (ranges.includes(range)) return ranges.length === due;
    const put = new PutItemCommand({
      TableName: tableName(),
      Item: newItem(KEYS.tally(id, shard), {
        version: number(ranges.length + 1),
        ranges: pack(JSON.stringify([...ranges, range])),
        tally: pack(JSON.stringify(old ? mergeTallies(unpackJson(old.tally), tally) : tally)),
      }),
      ConditionExpression: old ? '#version = :read' : 'attribute_not_exists(#version)',
      ExpressionAttributeNames: { '#version': 'version' },
      ExpressionAttributeValues: old && { ':read': number(ranges.length) },
    });
    if (await conditionally(() => dynamo().send(put))) return ranges.length + 1 === due;
    await pause(Math.min(collisions, 4));
  }
  throw new Error('Other workers kept writing the same tally first.');
}

/** Stores the summary of all that is counted, so that reading the status merges nothing. With every case, it is done. */
export async function publish(id: string, plan: SweepPlan): Promise<void> {
  const shards = await getItems(shardKeys(wholeSpan(id, plan.layout)));
  const tally = shards.reduce(
    (sum, item) => (item ? mergeTallies(sum, unpackJson(item.tally)) : sum),
    emptyTally(plan),
  );
  const progress = {
    completed: number(tally.count),
    summary: pack(JSON.stringify(summarise(plan, tally))),
    covered: packRanges(shards.flatMap(rangesIn)),
  };
  if (tally.count === plan.layout.total) await endSweep(id, 'done', progress);
  else await updateState(id, { ...progress, status: { S: 'running' } });
}
