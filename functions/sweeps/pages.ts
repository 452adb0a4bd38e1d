import { numberAxes } from '../../shared/sweep/grid/axes.ts';
import { chunkSize, rowCount } from '../../shared/sweep/layout.ts';
import { type Row, unpackRows } from '../../shared/sweep/rows.ts';
import { getChunks } from './row-files.ts';
import { isOpen, type State, type StoredSweep } from './store.ts';

/**
 * Up to `count` rows from row `from`, and the row that comes next. While a sweep runs, the page stops at a row that is
 * still to come. Once it has ended, its rows are those that its summary covers, and the rest are passed over.
 */
export async function readRows(
  id: string,
  { record: { request, layout, format }, state }: { record: StoredSweep; state: State },
  from: number,
  count: number,
): Promise<{ rows: Row[]; next: number }> {
  const [size, axes, { covers }, open] = [chunkSize(layout), numberAxes(request.axes ?? []), state, isOpen(state)];
  const to = Math.min(rowCount(layout), from + count);
  const first = Math.floor(from / size);
  const wanted = Array.from({ length: Math.ceil(to / size) - first }, (_, i) => first + i).filter(
    (chunk) => open || !covers || covers(Math.floor((chunk * size * layout.stride) / layout.rangeSize)),
  );
  const rows: Row[] = [];
  for (const [i, bytes] of (await getChunks(id, format, wanted)).entries()) {
    const start = (wanted[i] as number) * size;
    if (bytes) rows.push(...unpackRows(bytes, axes).slice(Math.max(0, from - start), to - start));
    else if (open) return { rows, next: Math.max(from, start) };
    else if (covers) throw new Error('Rows that were counted are missing from the store.');
  }
  return { rows, next: to };
}
