import Papa from 'papaparse';
import { type Cell, cellText } from './cells.ts';

export type DecimalMark = '.' | ',';

export interface Dialect {
  delimiter: string;
  decimal: DecimalMark;
}

/** What a spreadsheet would run as a formula. */
export const FORMULA_START = /^(\s*[=+\-@＝＋－＠]|[\t\r])/;

function csvText(cell: Cell, decimal: DecimalMark): string {
  if (typeof cell === 'number') return String(cell).replace('.', decimal);
  const text = cellText(cell);
  return FORMULA_START.test(text) ? `'${text}` : text;
}

export function writeCsv(rows: readonly Cell[][], { delimiter, decimal }: Dialect): string {
  const text = Papa.unparse(
    rows.map((cells) => cells.map((cell) => csvText(cell, decimal))),
    // A spreadsheet set to another delimiter must not find a formula inside a cell either.
    { delimiter, newline: '\r\n', quotes: (value: string) => /[,;\t|] *[=+\-@]/.test(value) },
  );
  return `${text}\r\n`;
}

/** Rows, or a list holding the columns' names, as lines of CSV. An object is written as JSON, and text stays text. */
export function csvLines(rows: readonly (readonly unknown[])[]): string {
  const toCell = (value: unknown) =>
    typeof value === 'number' || typeof value === 'string' ? value : value == null ? '' : JSON.stringify(value);
  const cells = rows.map((row) => row.map(toCell));
  return rows.length === 0 ? '' : writeCsv(cells, { delimiter: ',', decimal: '.' });
}
