import { readNumber } from './number-text.ts';

export const ENVELOPE_COLUMNS = {
  at: 'length',
  maxMoment: 'moment',
  minMoment: 'moment',
  shear: 'force',
  deadMoment: 'moment',
  liveMoment: 'moment',
} as const;

type Row = Partial<Record<keyof typeof ENVELOPE_COLUMNS, number>>;
const NAMES = Object.keys(ENVELOPE_COLUMNS) as (keyof Row)[];

export const writeEnvelope = (rows: readonly Row[]) =>
  rows
    .map((row) =>
      NAMES.map((name) => row[name] ?? '')
        .join('\t')
        .trimEnd(),
    )
    .join('\n');

/** A table as it is pasted from a spreadsheet or a CSV file. Lines of words before the first row are its heading. */
export function readEnvelope(text: string): { rows: Row[]; error?: string } {
  const rows: Row[] = [];
  for (const [i, line] of text.split(/\r?\n/).entries()) {
    if (!line.trim() || (rows.length === 0 && /^\W*[^\W\d]/.test(line))) continue;
    const cells = line
      .trim()
      .split(/[\t;]/.test(line) ? /[\t;]/ : /,\s|^\S*,\S*$/.test(line.trim()) ? ',' : /\s+/)
      .map(readNumber);
    const wrong = cells.findIndex(({ value, error }, column) => error || (value === undefined && column < 4));
    if (wrong >= 0)
      return { rows, error: `Line ${i + 1}, column ${wrong + 1}: ${cells[wrong]?.error ?? 'Enter a number.'}` };
    if (cells.length < 4 || cells.length > 6)
      return {
        rows,
        error: `Line ${i + 1} has ${cells.length} numbers. Give the position, the greatest and the least moment, and the shear; then any dead and live moment.`,
      };
    rows.push(Object.fromEntries(cells.map(({ value }, column) => [NAMES[column], value])));
  }
  return { rows };
}
