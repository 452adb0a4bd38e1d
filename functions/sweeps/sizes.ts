import { casesOfRange, rangeCount, rowCount } from '../../shared/sweep/layout.ts';
import type { State, SweepRecord } from './store.ts';

/** Lambda's limit is 6 MB. */
const ANSWER_BYTES = 5.5 * 2 ** 20;
/** The longest that a number, a mode and a cause are written, with a comma. */
const LONGEST = { number: 26, mode: 22, cause: 300 };

/** A quotation mark is doubled in CSV, and each is escaped again in the function's answer. */
const writtenLength = (value: unknown) => JSON.stringify(value ?? null).replaceAll('"', '....').length + 5;

/** In bytes: the longest that a row can be written. */
export function longestRow({ request, columns }: Pick<SweepRecord, 'request' | 'columns'>): number {
  const inputs = columns.indexOf('mode');
  let row = LONGEST.mode + Math.max(LONGEST.number * (columns.length - inputs - 1), LONGEST.cause + 5 * columns.length);
  for (let i = 0; i < inputs; i++) {
    const values = request.axes?.[i]?.values;
    row += values ? Math.max(...values.map(writtenLength)) : LONGEST.number;
  }
  return row;
}

/** The most rows that surely fit one answer. */
export const rowsPerAnswer = (record: SweepRecord) => Math.max(1, Math.floor(ANSWER_BYTES / longestRow(record)));

export const csvParts = (record: SweepRecord) => Math.ceil(rowCount(record.layout) / rowsPerAnswer(record));

/** Those that it has, or will have once it is done. One that ended early has those that its summary covers. */
export function storedRows({ layout }: SweepRecord, state: State): number {
  if (!['cancelled', 'failed'].includes(state.status) || !state.covers) return rowCount(layout);
  let rows = 0;
  for (let range = 0; range < rangeCount(layout); range++) {
    const { from, to } = casesOfRange(layout, range);
    if (state.covers(range)) rows += Math.ceil((to - from) / layout.stride);
  }
  return rows;
}
