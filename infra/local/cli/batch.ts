import { writeFileSync } from 'node:fs';
import { extname } from 'node:path';
import {
  NO_LIMITS,
  readSchedule,
  type SolvedSchedule,
  scheduleOptions,
  scheduleTemplate,
  solveSchedule,
  writeSchedule,
} from '../../../shared/schedule/index.ts';
import { SCHEDULE_FORMATS, type ScheduleFormat } from '../../../shared/schedule/options.ts';
import { parseShape } from '../../../shared/schema/errors.ts';
import { FLAG, readArguments, VALUE } from './arguments.ts';
import { BadInput, EXIT, exitFor } from './exit.ts';
import { readInput, withOutput } from './files.ts';
import { tell, thousands, withProgress } from './terminal.ts';

const OPTIONS = {
  output: { ...VALUE, short: 'o' },
  format: VALUE,
  json: FLAG,
  strict: FLAG,
  template: FLAG,
  method: VALUE,
  units: VALUE,
  decimal: VALUE,
  sheet: VALUE,
  encoding: VALUE,
} as const;

const MOST_ERRORS_SHOWN = 20;
const BYTE_ORDER_MARK = 3;

function chooseFormat({ format, json, output }: { format?: string; json?: boolean; output?: string }): ScheduleFormat {
  if (json && format !== undefined && format !== 'json') throw new BadInput('Give --json or --format, not both.');
  const asked = json ? 'json' : (format ?? (extname(output ?? '').slice(1) || 'csv'));
  const chosen = SCHEDULE_FORMATS.find((each) => each === asked.toLowerCase());
  if (!chosen)
    throw new BadInput(`Soffit writes ${SCHEDULE_FORMATS.join(', ')}, not ${asked}. Choose one with --format.`);
  if (chosen === 'xlsx' && output === undefined && process.stdout.isTTY)
    throw new BadInput('A workbook cannot be shown in a terminal. Give --output FILE.xlsx.');
  return chosen;
}

function report({ warnings, rows, summary }: SolvedSchedule): void {
  for (const { message } of warnings) tell(`Warning: ${message}`);
  const errors = rows.flatMap((row) => row.errors);
  for (const { message } of errors.slice(0, MOST_ERRORS_SHOWN)) tell(message);
  if (errors.length > MOST_ERRORS_SHOWN)
    tell(`…and ${thousands(errors.length - MOST_ERRORS_SHOWN)} more, each in its row.`);
  const { total, passed, incomplete, failed, invalid, skipped } = summary;
  const counts = Object.entries({ passed, incomplete, failed, 'with errors': invalid, 'with no input': skipped });
  const parts = counts.flatMap(([label, count]) => (count > 0 ? `${thousands(count)} ${label}` : []));
  tell(`${thousands(total)} ${total === 1 ? 'row' : 'rows'}: ${parts.join(', ')}.`);
}

export async function runBatch(args: string[]): Promise<number> {
  const { options, file } = readArguments(args, OPTIONS);
  const { output, format: _, json, strict, template, ...given } = options;
  const format = chooseFormat(options);
  const reading = parseShape(scheduleOptions, given);
  const deliver = async (bytes: Uint8Array) => {
    if (output !== undefined) await withOutput(output, file, (descriptor) => writeFileSync(descriptor, bytes));
    // The mark is for Excel. In a pipe it would spoil the first header.
    else if (format === 'csv') process.stdout.write(bytes.subarray(BYTE_ORDER_MARK));
    else process.stdout.write(format === 'json' ? Buffer.concat([bytes, Buffer.from('\n')]) : bytes);
  };

  if (template) {
    if (format === 'json') throw new BadInput('The template is CSV or XLSX.');
    if (file !== undefined) throw new BadInput(`--template reads no file. To write one, give --output ${file}.`);
    await deliver(scheduleTemplate(format, reading.units));
    return EXIT.ok;
  }
  const schedule = readSchedule(await readInput(file), reading, NO_LIMITS);
  const solved = await withProgress('rows', (onProgress) => solveSchedule(schedule, { onProgress }));
  await deliver(writeSchedule(solved, format));
  report(solved);
  const { invalid, failed, incomplete } = solved.summary;
  return invalid > 0
    ? EXIT.badInput
    : exitFor(failed > 0 ? 'failed' : incomplete > 0 ? 'incomplete' : 'passed', strict);
}
