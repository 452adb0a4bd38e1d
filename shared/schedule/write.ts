import { type Cell, cellText } from '../files/cells.ts';
import { type Dialect, writeCsv } from '../files/csv.ts';
import { ENGINE_VERSION } from '../operations/version.ts';
import { UNIT_SYSTEMS } from '../units/units.ts';
import type { ScheduleAnswer } from './answer.ts';
import { type SheetToWrite, writeWorkbook } from './files/xlsx-write.ts';
import type { ScheduleFormat } from './options.ts';
import { resultCells, resultHeaders } from './results.ts';
import type { SolvedSchedule } from './solve.ts';
import { readMeasure } from './values.ts';

/** The user's columns, then the results. The first row is the header. */
function toTable(schedule: SolvedSchedule, format: 'csv' | 'xlsx'): Cell[][] {
  const { headers, kept, rows, context } = schedule;
  const numeric = new Map(context.inputs.flatMap((input) => (input.column.field ? [[input.index, input]] : [])));
  // An input that was read as a number is written as one: in CSV only where its sign would have made it text.
  const own = (cell: Cell, index: number): Cell => {
    const input = numeric.get(index);
    if (!input || typeof cell !== 'string' || !(format === 'csv' ? /^\s*-[\d.,]+\s*$/ : /^[-\d.,\s]+$/).test(cell))
      return cell;
    const read = readMeasure(cell, input, context.style);
    return 'cause' in read ? cell : read.value;
  };
  const systems = UNIT_SYSTEMS.filter((units) => rows.some(({ result }) => result?.units === units));
  return [
    [...kept.map((index) => headers[index] ?? ''), ...resultHeaders(systems.length > 0 ? systems : [context.units])],
    ...rows.map((row) => [...kept.map((index) => own(row.cells[index] ?? '', index)), ...resultCells(row)]),
  ];
}

export function toAnswer({ headers, kept, rows, sheet, summary, warnings }: SolvedSchedule): ScheduleAnswer {
  const plain = (cell: Cell | undefined) => (typeof cell === 'object' ? cellText(cell) : (cell ?? ''));
  return {
    engine: ENGINE_VERSION,
    sheet,
    columns: kept.map((index) => headers[index] ?? ''),
    summary,
    warnings,
    rows: rows.map((row) => ({ ...row, cells: kept.map((index) => plain(row.cells[index])) })),
  };
}

/** With a byte-order mark, without which Excel reads kN·m as kNÂ·m. */
export function csvFile(rows: readonly Cell[][], dialect: Dialect): Uint8Array<ArrayBuffer> {
  return new TextEncoder().encode(`\ufeff${writeCsv(rows, dialect)}`);
}

/** The answer as a file. */
export function writeSchedule(schedule: SolvedSchedule, format: ScheduleFormat): Uint8Array<ArrayBuffer> {
  if (format === 'json') return new TextEncoder().encode(JSON.stringify(toAnswer(schedule)));
  const rows = toTable(schedule, format);
  if (format === 'csv') return csvFile(rows, schedule.dialect);
  const notes = [`Calculated by Soffit ${ENGINE_VERSION}.`, ...schedule.warnings.map(({ message }) => message)];
  const sheets: SheetToWrite[] = [
    { name: 'Results', rows },
    { name: 'Notes', rows: ['Notes', ...notes].map((note) => [note]) },
  ];
  return writeWorkbook(sheets);
}
