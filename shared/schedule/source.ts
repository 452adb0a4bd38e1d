import type { Line } from '../files/cells.ts';
import { type Notice, quote, UnusableSchedule } from './errors.ts';
import { readCsv } from './files/csv-read.ts';
import { decodeText, startsWith } from './files/text.ts';
import { readWorkbook, type SheetContent } from './files/xlsx-read.ts';
import { findHeader, type Mapping, wordCount } from './header.ts';
import { type Limits, tooLarge } from './limits.ts';

/** A file's rows that hold something, whatever its format. */
export interface Source {
  lines: Line[];
  /** For CSV. */
  delimiter?: string;
  /** For a workbook. */
  sheet?: string;
  hiddenColumns?: SheetContent['hiddenColumns'];
  warnings: Notice[];
}

function fromWorkbook(bytes: Uint8Array, limits: Limits, mapping: Mapping, wanted?: string): Source {
  const sheets = readWorkbook(bytes, limits);
  const refuse = (cause: string, choices: { name: string }[]) => {
    const names = choices.map(({ name }) => name);
    const message = `${cause} Give the "sheet" option one of: ${names.slice(0, 50).map(quote).join(', ')}.`;
    return Object.assign(new UnusableSchedule('invalid', [{ path: 'sheet', message }]), { sheets: names });
  };
  const offered = sheets.filter(({ name, hidden }) =>
    wanted === undefined ? !hidden : name.trim().toLowerCase() === wanted.trim().toLowerCase(),
  );
  if (wanted !== undefined && offered.length === 0) throw refuse(`There is no sheet ${quote(wanted)}.`, sheets);
  const read = offered.map(({ name, read }) => ({ name, ...read() }));
  const headed = read.filter(({ lines }) => findHeader(lines, mapping).found);
  const filled = headed.filter(({ lines }) => lines.length > findHeader(lines, mapping).position + 1);
  if (filled.length > 1) throw refuse('More than one sheet holds a schedule.', filled);
  const chosen = filled[0] ?? headed[0] ?? read.find(({ lines, over }) => over || lines.length > 0);
  if (chosen?.over) throw tooLarge(chosen.over, limits);
  return { lines: chosen?.lines ?? [], sheet: chosen?.name, hiddenColumns: chosen?.hiddenColumns, warnings: [] };
}

/** Below 1: it chooses the delimiter only where no header is known, by the longest row of words. */
const likeness = (lines: readonly Line[]) => Math.max(0, ...lines.map(({ cells }) => wordCount(cells))) / 1e6;

function fromText(bytes: Uint8Array, limits: Limits, mapping: Mapping, encoding?: string): Source {
  const { text, assumed } = decodeText(bytes, encoding);
  if (text.slice(0, 100).includes('\0') || /^\s*(%PDF|<\?xml|<html|<!doctype|\{\s*"|\[\s*\{)/i.test(text.slice(0, 100)))
    throw new UnusableSchedule('unsupported', 'This is neither a CSV file nor an XLSX workbook.');
  const message =
    'The file is not UTF-8, so it was read as Windows-1252. If names look wrong, give the "encoding" option.';
  return {
    ...readCsv(text, (lines) => findHeader(lines, mapping).score + likeness(lines), limits),
    warnings: assumed ? [{ code: 'encoding-assumed', message }] : [],
  };
}

/** The format is told from the content, since names and media types are so often wrong. */
export function readSource(
  bytes: Uint8Array,
  limits: Limits,
  mapping: Mapping,
  options: { sheet?: string; encoding?: string },
): Source {
  if (bytes.length > limits.bytes) throw tooLarge('bytes', limits);
  if (startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0)) {
    const cause = 'This is an old XLS workbook, or one with a password. Save it as XLSX with no password, or as CSV.';
    throw new UnusableSchedule('unsupported', cause);
  }
  if (startsWith(bytes, 0x50, 0x4b, 3, 4)) return fromWorkbook(bytes, limits, mapping, options.sheet);
  return fromText(bytes, limits, mapping, options.encoding);
}
