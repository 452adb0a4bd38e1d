import { paginateQuery } from '@aws-sdk/client-dynamodb';
import { describeError, logger } from '../log.ts';
import { dynamo, tableName } from '../store/table.ts';
import { eraseSweep } from './erase.ts';
import { type Item, KEYS } from './items.ts';
import { enqueue } from './queue.ts';
import { WORKER_SECONDS } from './schema.ts';
import { findRecord, findState, isOpen, unlist, updateState } from './store.ts';
import { wholeSpan } from './tallies.ts';

/** In ms with no progress. A running sweep is given longer than the queue takes to bring back a dead worker's message. */
const STALLED = { queued: 60_000, running: 8 * WORKER_SECONDS * 1000 };
/** In ms: by now no function that started before can still be running. */
const SETTLED = 2 * WORKER_SECONDS * 1000;

/** Calls `visit` for each sweep of a list, with the time since it was listed. One that fails does not stop the rest. */
async function eachListed(list: 'open' | 'deleted', visit: (id: string, age: number, item: Item) => Promise<void>) {
  const query = {
    TableName: tableName(),
    KeyConditionExpression: 'pk = :list',
    ExpressionAttributeValues: { ':list': KEYS[list]('').pk },
    ConsistentRead: true,
  };
  for await (const { Items = [] } of paginateQuery({ client: dynamo() }, query)) {
    for (const item of Items) {
      await visit(item.sk?.S ?? '', Date.now() - Number(item.since?.N), item).catch((error) =>
        logger.error('not picked up', { failure: describeError(error) }),
      );
    }
  }
}

/** Queues stalled sweeps again, and clears up after deleted ones. `all` takes every open sweep, as after a lost queue. */
export async function pickUp({ all }: { all: boolean }): Promise<void> {
  await eachListed('open', async (id, age, item) => {
    const [record, state] = await Promise.all([findRecord(id), findState(id)]);
    if (!record || !state) {
      if (age > SETTLED) await eraseSweep(id, 0, Number(item.format?.N));
    } else if (!isOpen(state)) await unlist(KEYS.open(id));
    else if (all || Date.now() - state.updatedAt > (state.status === 'queued' ? STALLED.queued : STALLED.running)) {
      await enqueue([wholeSpan(id, record.layout)]);
      await updateState(id, {});
    }
  });
  await eachListed('deleted', async (id, age, item) => {
    if (age <= SETTLED) return;
    await eraseSweep(id, Number(item.chunks?.N), Number(item.format?.N));
    await unlist(KEYS.deleted(id));
  });
}

export const handler = () => pickUp({ all: false });
