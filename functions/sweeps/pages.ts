import { numberAxes } from '../../shared/sweep/grid/axes.ts';
import { chunkSize, rowCount } from '../../shared/sweep/layout.ts';
import { type Row, unpackRows } from '../../shared/sweep/rows.ts';
import { getItems, KEYS, unpack } from './items.ts';
import type { SweepRecord } from './store.ts';

/** Lambda's limit is 6 MB. */
const ANSWER_BYTES = 5.5 * 2 ** 20;
/** The longest that a number, a mode and a cause are written, with a comma. */
const LONGEST = { number: 26, mode: 22, cause: 300 };

/** A quotation mark is doubled in CSV, and each is escaped again in the function's answer. */
const writtenLength = (value: unknown) => JSON.stringify(value ?? null).replaceAll('"', '....').length + 5;

/** The most rows that surely fit one answer. */
export function rowsPerAnswer({ request, columns }: SweepRecord): number {
  const inputs = columns.indexOf('mode');
  let row = LONGEST.mode + Math.max(LONGEST.number * (columns.length - inputs - 1), LONGEST.cause + 5 * columns.length);
  for (let i = 0; i < inputs; i++) {
    const values = request.axes?.[i]?.values;
    row += values ? Math.max(...values.map(writtenLength)) : LONGEST.number;
  }
  return Math.max(1, Math.floor(ANSWER_BYTES / row));
}

export const csvParts = (record: SweepRecord) => Math.ceil(rowCount(record.layout) / rowsPerAnswer(record));

/**
 * Up to `count` rows from row `from`, and the row that comes next. Rows that are missing are passed over in a sweep
 * that has ended; in one that has not, they are still to come, so the page stops there.
 */
export async function readRows(
  id: string,
  { request, layout }: SweepRecord,
  from: number,
  count: number,
  ended: boolean,
): Promise<{ rows: Row[]; next: number }> {
  const [size, axes] = [chunkSize(layout), numberAxes(request.axes ?? [])];
  const to = Math.min(rowCount(layout), from + count);
  const first = Math.floor(from / size);
  const chunks = await getItems(
    Array.from({ length: Math.ceil(to / size) - first }, (_, i) => KEYS.rows(id, first + i)),
  );
  const rows: Row[] = [];
  for (const [i, chunk] of chunks.entries()) {
    const start = (first + i) * size;
    if (chunk) rows.push(...unpackRows(unpack(chunk.rows), axes).slice(Math.max(0, from - start), to - start));
    else if (!ended) return { rows, next: Math.max(from, start) };
  }
  return { rows, next: to };
}
