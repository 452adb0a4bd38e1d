import { gunzipSync, gzipSync } from 'node:zlib';
import type { Chunk } from '../../shared/sweep/rows.ts';
import { DOWNLOADS, type Files } from '../store/files.ts';
import { inFolder } from '../store/folder.ts';
import { getItems, KEYS, unpack } from './items.ts';

export async function files(): Promise<Files> {
  const folder = process.env.SOFFIT_FILES;
  return folder ? inFolder(folder) : (await import('../store/buckets.ts')).inBuckets;
}

const chunkKey = (id: string, chunk: number) => `rows/${id}/${chunk}`;

export const downloadKey = (id: string, partial: boolean, units: boolean) =>
  `${DOWNLOADS}/${id}/sweep-${id.slice(0, 8)}${partial ? '-partial' : ''}${units ? '-units' : ''}.csv`;

export async function putChunks(id: string, chunks: readonly Chunk[]): Promise<void> {
  const store = await files();
  await Promise.all(chunks.map(({ index, bytes }) => store.put(chunkKey(id, index), gzipSync(bytes, { level: 1 }))));
}

/** A sweep of format 1 has its rows in the table. */
export async function getChunks(id: string, format: number, chunks: number[]): Promise<(Uint8Array | undefined)[]> {
  if (format === 1)
    return (await getItems(chunks.map((chunk) => KEYS.rows(id, chunk)))).map((item) => item && unpack(item.rows));
  const store = await files();
  const packed = await Promise.all(chunks.map((chunk) => store.get(chunkKey(id, chunk))));
  return packed.map((bytes) => bytes && gunzipSync(bytes));
}

export async function eraseFiles(id: string, chunks: number): Promise<void> {
  const store = await files();
  await store.remove([false, true].flatMap((partial) => [false, true].map((units) => downloadKey(id, partial, units))));
  await store.remove(Array.from({ length: chunks }, (_, chunk) => chunkKey(id, chunk)));
}
