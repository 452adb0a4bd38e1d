import type { ComponentChildren } from 'preact';
import { useMemo, useRef, useState } from 'preact/hooks';
import type { SolvedSchedule } from '../../../shared/schedule/index.ts';
import { formatNumber, plural } from '../lib/format.ts';
import { type Choice, SelectField } from '../parts/fields.tsx';
import { Notice } from '../parts/Notice.tsx';
import type { Mending } from './Mend.tsx';
import { RowsTable } from './Row.tsx';
import { STANDINGS, type Standing, standingOf } from './standing.ts';

const PAGE_ROWS = 50;

interface Props {
  solved: Pick<SolvedSchedule, 'rows' | 'sheet' | 'warnings'>;
  mending?: Mending;
  /** What can be done with them all. */
  children?: ComponentChildren;
}

export function Results({ solved, mending, children }: Props) {
  const [only, setOnly] = useState('');
  const [page, setPage] = useState(0);
  const table = useRef<HTMLTableElement>(null);
  const groups = useMemo(() => Map.groupBy(solved.rows, standingOf), [solved]);
  const present = (Object.keys(STANDINGS) as Standing[]).filter((standing) => groups.has(standing));
  const tally = (standing: Standing) =>
    `${formatNumber(groups.get(standing)?.length ?? 0)}\u00a0${STANDINGS[standing].many}`;
  const rows = groups.get(only as Standing) ?? solved.rows;
  const [first, last] = [page * PAGE_ROWS, Math.min(rows.length, (page + 1) * PAGE_ROWS)];
  const turn = (pages: number) => {
    setPage(page + pages);
    table.current?.focus({ preventScroll: true });
    table.current?.scrollIntoView();
  };
  return (
    <div class="stack">
      <div class="tally">
        <h2 class="answer-words">
          <strong>
            {plural(solved.rows.length, 'row')}
            {solved.sheet && ` in “${solved.sheet}”`}.
          </strong>{' '}
          <span>
            {present.map(tally).join(', ')}
            {present.length > 0 && '.'}
          </span>
        </h2>
        <div class="row">{children}</div>
      </div>
      {solved.warnings
        .filter(({ code }) => code !== 'mapping-not-used')
        .map(({ message }, i) => (
          <Notice key={i} signal="caution">
            {message}
          </Notice>
        ))}
      <div class="tally">
        <p class="note">
          A beam's name opens it in the calculator, in a new tab, with its drawing, working and report.
        </p>
        {present.length > 1 && (
          <SelectField
            label="Show"
            value={only}
            choices={[['', 'Every row'], ...present.map((standing): Choice => [standing, `The ${tally(standing)}`])]}
            onChange={(standing) => {
              setOnly(standing);
              setPage(0);
            }}
          />
        )}
      </div>
      <RowsTable rows={rows.slice(first, last)} table={table} mending={mending} />
      {rows.length > PAGE_ROWS && (
        <div class="row">
          <button type="button" class="button" disabled={page === 0} onClick={() => turn(-1)}>
            Previous
          </button>
          <button type="button" class="button" disabled={last === rows.length} onClick={() => turn(1)}>
            Next
          </button>
          <span class="note" role="status">
            {formatNumber(first + 1)} to {formatNumber(last)} of {formatNumber(rows.length)}
          </span>
        </div>
      )}
    </div>
  );
}
