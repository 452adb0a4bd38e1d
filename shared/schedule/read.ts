import { cellText, filledWidth, isBlank, isEmpty, type Line } from '../files/cells.ts';
import type { Dialect } from '../files/csv.ts';
import { parseShape } from '../schema/errors.ts';
import { findUnit, systemUnit, type WrittenUnit } from '../units/header-units.ts';
import type { Units } from '../units/units.ts';
import type { RowContext } from './draft.ts';
import { type Notice, nameColumn, problemAt, UnusableSchedule } from './errors.ts';
import { type Input, type Layout, readLayout } from './layout.ts';
import { LIMITS, type Limits, tooLarge } from './limits.ts';
import { provenMarks, readNumeral } from './numbers.ts';
import { type ScheduleOptions, scheduleOptions } from './options.ts';
import { findEarlierResults } from './results.ts';
import { readRow, type ScheduleRow } from './row.ts';
import { readSource } from './source.ts';
import { splitAtHeader } from './split.ts';
import type { UnitContext } from './values.ts';

export interface Schedule {
  headers: string[];
  /** The columns that the answer repeats: all but the results of an earlier run. */
  kept: number[];
  rows: ScheduleRow[];
  /** About the file as a whole. */
  warnings: Notice[];
  /** The sheet that was read, of a workbook. */
  sheet?: string;
  /** The file's own, so that a CSV answer opens in the spreadsheet that it came from. */
  dialect: Dialect;
  context: RowContext;
}

/** The system of the headers' units, and the units that a column without one might be in. */
function unitContext(inputs: readonly Input[], title: readonly Line[], asked: Units | undefined): UnitContext {
  const words = title.flatMap(({ cells }) => cells.map(cellText)).join(' ');
  const inTitle = (words.match(/\b(cm|inch|inches|ksi|psi|kips?)\b/gi) ?? []).flatMap((word) => findUnit(word) ?? []);
  const named = [...inputs.flatMap(({ unit }) => (unit?.system ? unit : [])), ...inTitle];
  const systems = new Set(named.map(({ system }) => system));
  const units = asked ?? (systems.size === 1 && systems.has('US') ? 'US' : 'SI');
  const other = units === 'SI' ? 'US' : 'SI';
  const quantities = ['length', 'area', 'stress', 'force', 'moment', 'lineLoad'] as const;
  const foreign: WrittenUnit[] = systems.has(other) ? quantities.map((each) => systemUnit(each, other)) : [];
  return { units, rivals: [...new Set(named), ...foreign].filter(({ system }) => !asked || system === asked) };
}

function* numberTexts(lines: readonly Line[], inputs: readonly Input[]): Generator<string> {
  const numeric = inputs.filter(({ column }) => column.field);
  for (const { cells } of lines)
    for (const { index } of numeric) if (typeof cells[index] === 'string') yield cells[index];
}

/** In CSV a cell too many or too few moves every value after it into another column. */
function checkWidth(
  line: Line,
  width: number,
  commonWidth: number | undefined,
  delimiter: string,
): Partial<ScheduleRow> {
  const { row, cells } = line;
  const counts = `${cells.length} cells and the header ${width}`;
  const surplus =
    filledWidth(cells) > width || (delimiter === ',' && cells.length > width && cells.length !== commonWidth);
  if (surplus) {
    const hint =
      delimiter === ',' ? 'A number or a name with a comma in it needs quotes.' : 'Give every column a header.';
    return {
      errors: [problemAt(row, undefined, `It has ${counts}, so its values may be in the wrong columns. ${hint}`)],
    };
  }
  if (cells.length >= width) return {};
  return { warnings: [{ code: 'short-row', message: `The row has ${counts}. The last were taken as empty.` }] };
}

function fileWarnings({ inputs, strays }: Layout, { units }: UnitContext, unitsStated: boolean): Notice[] {
  const warnings = strays.map((stray) => ({
    code: 'column-not-used',
    message: `The ${nameColumn(stray)} looks like an input, but is not one that Soffit knows. It was kept, and not used.`,
  }));
  const bare = inputs.flatMap(({ unit, column: { quantities } }) => (unit ? [] : quantities.slice(0, 1)));
  const labels = [...new Set(bare.map((quantity) => systemUnit(quantity, units).label))].filter(Boolean);
  if (labels.length > 0 && !unitsStated && !inputs.some(({ column }) => column.path === 'units'))
    warnings.push({ code: 'units-assumed', message: `Columns that name no unit were read in ${labels.join(', ')}.` });
  return warnings;
}

/**
 * Reads a CSV file or an XLSX workbook, one beam a row. Throws `UnusableSchedule` where no row can be read, and
 * `InvalidRequest` for a wrong option.
 */
export function readSchedule(bytes: Uint8Array, given: ScheduleOptions = {}, limits: Limits = LIMITS): Schedule {
  const options = parseShape(scheduleOptions, given);
  const { lines, delimiter, sheet, warnings } = readSource(bytes, limits, options);
  if (lines.some(({ cells }) => filledWidth(cells) > limits.columns)) throw tooLarge('columns', limits);
  const { title, header, headers: written, body } = splitAtHeader(lines);
  if (body.length > limits.rows) throw tooLarge('rows', limits);
  const width = body.reduce((most, { cells }) => Math.max(most, filledWidth(cells)), filledWidth(written));

  // Results of an earlier run give way to the new ones.
  const earlier = findEarlierResults(written);
  const kept = Array.from({ length: width }, (_, index) => index).filter((index) => !earlier.has(index));
  const all = Array.from({ length: width }, (_, index) => (earlier.has(index) ? '#' : (written[index] ?? '')));
  const layout = readLayout(all, header.row, options.method !== undefined);
  if (body.length === 0)
    throw new UnusableSchedule('invalid', `There is no beam below the header in row ${header.row}.`);

  const lengths = new Set(body.map(({ cells }) => cells.length));
  const commonWidth = lengths.size === 1 && body.length > 1 ? body[0]?.cells.length : undefined;
  const shapes = body.map((line) => (delimiter ? checkWidth(line, header.cells.length, commonWidth, delimiter) : {}));
  const aligned = body.filter((_, i) => !shapes[i]?.errors);
  for (const [index, text] of all.entries()) {
    const numeric = ({ cells }: Line) => !isBlank(cells[index]) && readNumeral(cellText(cells[index]))?.suffix === '';
    const afterFirstInput = index > (layout.inputs[0]?.index ?? 0);
    if (isEmpty(text) && afterFirstInput && aligned.some(numeric)) layout.strays.push({ index, header: '' });
  }

  const marks = options.decimal
    ? ([options.decimal === 'point' ? '.' : ','] as const)
    : provenMarks(numberTexts(aligned, layout.inputs));
  const decimal = marks.length === 1 ? marks[0] : undefined;
  const context: RowContext = {
    ...layout,
    ...unitContext(layout.inputs, title, options.units),
    style: { decimal, pointByDefault: marks.length === 0 && delimiter === ',' },
    method: options.method,
  };
  const rows = body.map((line, i): ScheduleRow => {
    const read = readRow(line, context);
    const { errors, warnings: short = [] } = shapes[i] ?? {};
    if (errors) return { row: read.row, name: read.name, cells: line.cells, errors, warnings: [] };
    return read.request ? { ...read, warnings: [...short, ...read.warnings] } : read;
  });
  return {
    headers: all,
    kept,
    rows,
    warnings: [...warnings, ...fileWarnings(layout, context, options.units !== undefined)],
    sheet,
    dialect: { delimiter: delimiter ?? ',', decimal: delimiter ? (decimal ?? (delimiter === ';' ? ',' : '.')) : '.' },
    context,
  };
}
