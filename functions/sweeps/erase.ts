import { chunkCount } from '../../shared/sweep/layout.ts';
import { deleteItems, KEYS, newItem, number, putItem } from './items.ts';
import { eraseFiles } from './row-files.ts';
import { SHARDS, type StoredSweep } from './store.ts';

/** The state goes first, which stops the workers. `format` says where its chunks are. */
export async function eraseSweep(id: string, chunks: number, format: number): Promise<void> {
  await deleteItems([KEYS.state(id), KEYS.record(id), KEYS.open(id)]);
  await eraseFiles(id, format === 1 ? 0 : chunks);
  await deleteItems([
    ...Array.from({ length: SHARDS }, (_, shard) => KEYS.tally(id, shard)),
    ...Array.from({ length: format === 1 ? chunks : 0 }, (_, chunk) => KEYS.rows(id, chunk)),
  ]);
}

/** It is listed, so that the pick-up erases it once more when no worker can still be writing. */
export async function deleteSweep(id: string, { layout, format }: StoredSweep): Promise<void> {
  const listed = { since: number(Date.now()), chunks: number(chunkCount(layout)), format: number(format) };
  await putItem(newItem(KEYS.deleted(id), listed));
  await eraseSweep(id, chunkCount(layout), format);
}
