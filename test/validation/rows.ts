import { existsSync, readFileSync, statSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import Papa from 'papaparse';

/** A folder or a file that cannot be used. The commands print it with no stack. */
export class UnusableData extends Error {}

function decode(file) {
  const bytes = readFileSync(file);
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return new TextDecoder('utf-16le').decode(bytes);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return new TextDecoder('utf-16be').decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    throw new UnusableData(`${basename(file)} is not in UTF-8. Save it as CSV UTF-8.`);
  }
}

/** The rows of a CSV file. A cell that is missing or not a number stops the run, with its row and column named. */
export function readRows(file) {
  const { data, errors, meta } = Papa.parse(decode(file).replace(/\r\n?/g, '\n'), {
    header: true,
    skipEmptyLines: 'greedy',
    transformHeader: (name) => name.trim().toLowerCase(),
    transform: (cell) => cell.trim(),
  });
  const stop = (row, why) => {
    throw new UnusableData(`${basename(file)}, row ${row + 2}: ${why}`);
  };
  if (data.length === 0) throw new UnusableData(`${basename(file)} has no rows.`);
  if (errors.length > 0) stop(errors[0].row ?? 0, `${errors[0].message}.`);
  return data.map((cells, row) => {
    const text = (column) => cells[column.toLowerCase()] ?? stop(-1, `there is no column ${column}.`);
    const optional = (column) => {
      const cell = meta.delimiter === ',' ? text(column) : text(column).replace(',', '.');
      if (cell === '') return undefined;
      if (meta.delimiter !== ',' && /^[1-9]\d{0,2}[.,]000$/.test(text(column)))
        stop(row, `${column} is "${text(column)}", which may be in thousands. Write it with no separator.`);
      return /^(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(cell)
        ? Number(cell)
        : stop(row, `${column} is "${cell}", not a number.`);
    };
    const number = (column) => optional(column) ?? stop(row, `${column} is empty.`);
    const positive = (column) => number(column) || stop(row, `${column} is 0.`);
    const choice = (column, options) =>
      Object.hasOwn(options, text(column))
        ? options[text(column)]
        : stop(row, `${column} is "${text(column)}", not one of ${Object.keys(options).join(', ')}.`);
    const name = (column) => text(column) || stop(row, `${column} is empty.`);
    return { text, name, optional, number, positive, choice };
  });
}

/** Runs a command on the folder that its argument names, from where the user stands. */
export function runOnFolder(usage, command) {
  const [name, ...rest] = process.argv.slice(2);
  try {
    if (rest.length > 0 || name?.startsWith('-')) throw new UnusableData(`Usage: ${usage}`);
    const folder = name === undefined ? undefined : resolve(process.env.INIT_CWD ?? '.', name);
    if (folder && !(statSync(folder, { throwIfNoEntry: false })?.isDirectory() && existsSync(`${folder}/beams.csv`)))
      throw new UnusableData(`${folder} is not a folder that holds beams.csv.`);
    command(folder);
  } catch (error) {
    if (!(error instanceof UnusableData)) throw error;
    console.error(error.message);
    process.exitCode = 2;
  }
}
