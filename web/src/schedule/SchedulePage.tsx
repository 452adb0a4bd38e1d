import { useCallback, useState } from 'preact/hooks';
import { METHODS } from '../../../shared/methods.ts';
import { type ScheduleOptions, scheduleTemplate } from '../../../shared/schedule/index.ts';
import { API } from '../lib/api.ts';
import { type Choice, SelectField } from '../parts/fields.tsx';
import { Notice } from '../parts/Notice.tsx';
import { DropZone } from './DropZone.tsx';
import { Results } from './Results.tsx';
import { type Job, useSchedule } from './useSchedule.ts';

const AS_FILE: Choice = ['', 'As the file says'];
const ENCODINGS: Choice[] = [
  ['windows-1252', 'Western European'],
  ['windows-1250', 'Central European'],
  ['windows-1251', 'Cyrillic'],
  ['windows-1253', 'Greek'],
  ['windows-1254', 'Turkish'],
  ['windows-1257', 'Baltic'],
  ['gb18030', 'Chinese'],
  ['shift_jis', 'Japanese'],
  ['euc-kr', 'Korean'],
];
const MOST_ERRORS = 20;

function Options({
  options,
  sheets,
  onChange,
}: {
  options: ScheduleOptions;
  sheets?: string[];
  onChange(options: ScheduleOptions): void;
}) {
  const option = (name: keyof ScheduleOptions, label: string, help: string, choices: Choice[]) => (
    <SelectField
      name={name}
      label={label}
      help={help}
      value={options[name] ?? ''}
      choices={choices}
      onChange={(value) => onChange({ ...options, [name]: value || undefined })}
    />
  );
  return (
    <div class="options">
      {sheets &&
        option(
          'sheet',
          'Sheet',
          'The one to read',
          sheets.map((sheet) => [sheet, sheet]),
        )}
      {option('method', 'Method', 'For rows that name none', [
        AS_FILE,
        ...METHODS.map(({ id, title }): Choice => [id, title]),
      ])}
      {option('units', 'Units', 'For results and bare columns', [AS_FILE, ['SI', 'SI'], ['US', 'US']])}
      {option('decimal', 'Decimal', 'Settles a number like 1,355', [AS_FILE, ['point', 'Point'], ['comma', 'Comma']])}
      {option('encoding', 'Encoding', 'If letters come out wrong', [AS_FILE, ...ENCODINGS])}
    </div>
  );
}

function Beginning({ guide, onFile }: { guide?: string; onFile(file: File): void }) {
  return (
    <div class="columns">
      <div class="block">
        <h2>Bring your own sheet</h2>
        <p class="muted">
          Give each beam a row, under headers in words or the usual symbols (b, h, d, As, fc), with their units. A row
          with a target or loads is designed, and one with an FRP thickness is analysed. Your other columns are kept.{' '}
          {guide && <a href={guide}>Every column is in the manual.</a>}
        </p>
        <div>
          <button
            type="button"
            class="button"
            onClick={() => onFile(new File([scheduleTemplate('csv', 'SI')], 'example.csv'))}
          >
            Try an example
          </button>
        </div>
      </div>
      <div class="block">
        <h2>Or start from the template</h2>
        <p class="muted">It has every column, and example rows to overwrite. Leave empty what you do not need.</p>
        <div class="row">
          {(['SI', 'US'] as const).flatMap((units) =>
            (['xlsx', 'csv'] as const).map((format) => (
              <a
                key={units + format}
                class="button"
                href={`${API}/batch/template?format=${format}&units=${units}`}
                download
              >
                <span class="unseen">Template: </span>
                {format.toUpperCase()}, {units}
              </a>
            )),
          )}
        </div>
      </div>
    </div>
  );
}

export function SchedulePage({ guide }: { guide?: string }) {
  const [job, setJob] = useState<Job>();
  // What settled a doubt in one file would be a guess in another. A mended file keeps it.
  const open = useCallback(
    (file: File) => setJob((last) => ({ file, options: last?.file.name === file.name ? last.options : {} })),
    [],
  );
  const { progress, solved, errors, sheets } = useSchedule(job);
  const chosenSheet = job?.options.sheet === undefined ? undefined : [job.options.sheet];
  return (
    <div class="stack schedule">
      <div class="stack">
        <div class="page-head">
          <div>
            <h1>Schedule</h1>
            <p class="note">A spreadsheet of beams in, and the same rows back with their results.</p>
          </div>
        </div>
        <DropZone name={job?.file.name} onFile={open} />
        {job && (
          <Options
            options={job.options}
            sheets={sheets ?? chosenSheet}
            onChange={(options) => setJob({ ...job, options })}
          />
        )}
        {progress !== undefined && (
          <label class="progress">
            <span class="note">Calculating…</span>
            <progress value={progress} />
          </label>
        )}
        {errors && (
          <Notice signal="failed" role="alert">
            <strong>No row of this file could be read.</strong>
            {errors.slice(0, MOST_ERRORS).map((message, i) => (
              <p key={i}>{message}</p>
            ))}
            {errors.length > MOST_ERRORS && <p>And {errors.length - MOST_ERRORS} more.</p>}
          </Notice>
        )}
        <p class="unseen" role="status">
          {solved && `${job?.file.name} is calculated. The results follow.`}
        </p>
      </div>
      {solved && job && <Results solved={solved} name={job.file.name} />}
      <Beginning guide={guide} onFile={open} />
    </div>
  );
}
