import { type Cell, cellText, clean, filledWidth, isBlank, type Line } from '../files/cells.ts';
import { findUnit } from '../units/header-units.ts';
import { problemAt, UnusableSchedule } from './errors.ts';
import { FEWEST_KNOWN, findHeader, headerScore, pathOf, readHeading } from './header.ts';

const isNumber = (cell: Cell) => typeof cell === 'number' || (typeof cell === 'string' && /^\s*[\d.,]+\s*$/.test(cell));

const unitText = (cell: Cell | undefined) => clean(cellText(cell)).replace(/^[([](.*)[)\]]$/, '$1');

/** A row that would change how the rows below it are read. */
function isHeading({ cells }: Line): boolean {
  if (cells.some(isNumber)) return false;
  const units = cells.filter((cell) => findUnit(unitText(cell))?.system);
  return units.length >= FEWEST_KNOWN || headerScore(cells) >= FEWEST_KNOWN;
}

function withUnit(header: string, unit: string | undefined): string {
  const own = readHeading(header).unit;
  return !unit || (own && own === findUnit(unit)) ? header : `${header.trim()} (${unit})`;
}

/** The headers with what the row beneath adds, if that is a row of units, or of other names for the same columns. */
function continued(headers: readonly string[], below: Line | undefined): string[] | undefined {
  if (!below || below.cells.some(isNumber)) return undefined;
  // A header merged over two rows stands in both.
  const texts = headers.map((above, i) =>
    isBlank(below.cells[i]) || below.cells[i] === above ? '' : unitText(below.cells[i]),
  );
  const filled = texts.filter((text) => text !== '');
  if (filled.filter((text) => findUnit(text)).length > filled.length / 2)
    return headers.map((above, i) => withUnit(above, texts[i]));

  const lower = headers.map((_, i) => readHeading(texts[i] && below.cells[i]));
  const agrees = lower.every(({ key, unknownUnit }, i) => {
    const path = pathOf(key);
    return path === undefined || (path === pathOf(readHeading(headers[i]).key) && unknownUnit === undefined);
  });
  if (!agrees || headerScore(texts) < FEWEST_KNOWN) return undefined;
  return headers.map((above, i) => withUnit(above, lower[i]?.unit?.label));
}

/** A file's title, its header, which may take several rows, and its other rows without the header's repeats. */
export function splitAtHeader(lines: readonly Line[]) {
  const { position } = findHeader(lines);
  const header = lines[position];
  if (!header) {
    const cause =
      'No header was found. It is a row that names the columns, such as Method, Width, Height and Steel depth.';
    throw new UnusableSchedule('unreadable', lines.length === 0 ? 'The file is empty.' : cause);
  }
  let headers = header.cells.slice(0, filledWidth(header.cells)).map(cellText);
  let end = position + 1;
  for (let more = continued(headers, lines[end]); more; more = continued(headers, lines[++end])) headers = more;

  const text = ({ cells }: Line) => cells.slice(0, filledWidth(cells)).map(cellText).join('\n');
  const repeats = new Set(lines.slice(position, end).map(text));
  const body = lines.slice(end).filter((line) => !repeats.has(text(line)));
  const second = body.find(isHeading);
  if (second) {
    const cause = `This is a second header or row of units, unlike that in row ${header.row}. Give each table a sheet or a file of its own.`;
    throw new UnusableSchedule('invalid', [problemAt(second.row, undefined, cause)]);
  }
  return { title: lines.slice(0, position), header, headers, body };
}
