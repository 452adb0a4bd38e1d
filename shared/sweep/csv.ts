import { writeCsv } from '../schedule/files/csv.ts';

function toCell(value: unknown): string | number {
  if (typeof value === 'number' || typeof value === 'string') return value;
  return value === null || value === undefined ? '' : JSON.stringify(value);
}

/** Rows, or a list holding the columns' names, as lines of CSV. An object is written as JSON, and text stays text. */
export function csvLines(rows: readonly (readonly unknown[])[]): string {
  const cells = rows.map((row) => row.map(toCell));
  return rows.length === 0 ? '' : writeCsv(cells, { delimiter: ',', decimal: '.' });
}
