import { writeFileSync } from 'node:fs';
import { extname } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import type { Summary } from '../../../shared/schedule/answer.ts';
import { NO_LIMITS, scheduleOptions, scheduleTemplate } from '../../../shared/schedule/index.ts';
import { SCHEDULE_FORMATS, type ScheduleFormat } from '../../../shared/schedule/options.ts';
import { type OpenSchedule, openSchedule } from '../../../shared/schedule/read.ts';
import type { SolvedRow } from '../../../shared/schedule/results.ts';
import { solveRows } from '../../../shared/schedule/solve.ts';
import { answerWriter } from '../../../shared/schedule/write.ts';
import { parseShape } from '../../../shared/schema/errors.ts';
import { FLAG, readArguments, VALUE } from './arguments.ts';
import { BadInput, EXIT, exitFor } from './exit.ts';
import { readInput, readJsonInput, withOutput } from './files.ts';
import { tell, thousands, withProgress } from './terminal.ts';

const OPTIONS = {
  output: { ...VALUE, short: 'o' },
  format: VALUE,
  json: FLAG,
  strict: FLAG,
  template: FLAG,
  method: VALUE,
  product: VALUE,
  exposure: VALUE,
  units: VALUE,
  decimal: VALUE,
  sheet: VALUE,
  encoding: VALUE,
  columns: VALUE,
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

function report({ warnings }: OpenSchedule, errors: readonly string[], count: number, summary: Summary): void {
  for (const { message } of warnings) tell(`Warning: ${message}`);
  for (const message of errors) tell(message);
  if (count > MOST_ERRORS_SHOWN) tell(`…and ${thousands(count - MOST_ERRORS_SHOWN)} more, each in its row.`);
  const { total, passed, incomplete, failed, invalid, skipped } = summary;
  const counts = Object.entries({ passed, incomplete, failed, 'with errors': invalid, 'with no input': skipped });
  const parts = counts.flatMap(([label, count]) => (count > 0 ? `${thousands(count)} ${label}` : []));
  tell(`${thousands(total)} ${total === 1 ? 'row' : 'rows'}: ${parts.join(', ')}.`);
}

/** Lends `produce` a way to write to the file, or else to standard output. */
async function deliver<Result>(
  { output, input, format }: { output?: string; input?: string; format: ScheduleFormat },
  produce: (write: (bytes: Uint8Array) => void) => Result | Promise<Result>,
): Promise<Result> {
  if (output !== undefined)
    return withOutput(output, input, (descriptor) => produce((bytes) => writeFileSync(descriptor, bytes)));
  // The mark is for Excel. In a pipe it would spoil the first header.
  let skipped = format === 'csv' ? BYTE_ORDER_MARK : 0;
  const result = await produce((bytes) => {
    process.stdout.write(bytes.subarray(skipped));
    skipped = 0;
  });
  if (format === 'json') process.stdout.write('\n');
  return result;
}

export async function runBatch(args: string[]): Promise<number> {
  const { options, file } = readArguments(args, OPTIONS);
  const { output, format: _, json, strict, template, columns, ...given } = options;
  const format = chooseFormat(options);
  const mapping =
    columns === undefined || /^\s*\{/.test(columns) ? columns : JSON.stringify(await readJsonInput(columns));
  const reading = parseShape(scheduleOptions, { ...given, columns: mapping });
  const place = { output, input: file, format };

  if (template) {
    if (format === 'json') throw new BadInput('The template is CSV or XLSX.');
    if (file !== undefined) throw new BadInput(`--template reads no file. To write one, give --output ${file}.`);
    await deliver(place, (write) => write(scheduleTemplate(format, reading.units)));
    return EXIT.ok;
  }

  // Left to itself, V8 lets a large file's garbage grow to several times what is held.
  setFlagsFromString('--heap-growing-percent=25');
  const schedule = openSchedule(await readInput(file), reading, NO_LIMITS);
  const shown: string[] = [];
  let errors = 0;
  const summary = await deliver(place, async (write) => {
    const writer = answerWriter(schedule, format, write);
    const take = (row: SolvedRow) => {
      writer.add(row);
      for (const { message } of row.errors) if (errors++ < MOST_ERRORS_SHOWN) shown.push(message);
    };
    const counts = await withProgress('rows', (onProgress) => solveRows(schedule, take, { onProgress }));
    writer.end(counts);
    return counts;
  });
  report(schedule, shown, errors, summary);
  const { invalid, failed, incomplete } = summary;
  return invalid > 0
    ? EXIT.badInput
    : exitFor(failed > 0 ? 'failed' : incomplete > 0 ? 'incomplete' : 'passed', strict);
}
