import { METHODS } from '../../../shared/methods.ts';
import { valueCount } from '../../../shared/sweep/grid/axes.ts';
import { rowCount } from '../../../shared/sweep/layout.ts';
import type { SweepPlan } from '../../../shared/sweep/plan.ts';
import type { Axis, ParsedSweep } from '../../../shared/sweep/request.ts';
import { formatNumber, plural } from '../lib/format.ts';
import { choiceLabel } from '../lib/words.ts';
import { DataTable, type TableData } from '../parts/Figure.tsx';
import { type Answer, NOT_FOR_DESIGN } from '../results/answer.ts';
import { headingOf, valueWords } from './inputs.ts';

const MOST_LISTED = 16;

/** In full, where `formatNumber` would turn to powers of ten. */
export const counted = (count: number, one: string, many = `${one}s`) =>
  count < 1e9 ? plural(count, one, many) : `${formatNumber(count / 1e6)} million ${many}`;

export function casesIn({ sampling, operation }: ParsedSweep, count: number): string {
  return sampling
    ? counted(count, 'sample')
    : operation === 'design'
      ? counted(count, 'design')
      : counted(count, 'analysis', 'analyses');
}

/** The methods that a sweep runs, and whether its numbers are design values. */
export function basisOf({ base, axes = [], sampling }: ParsedSweep): Pick<Answer, 'context' | 'notForDesign'> {
  const ids = axes.find(({ path }) => path === 'method')?.values ?? [base.method];
  const methods = METHODS.filter(({ id }) => ids.includes(id));
  const titles = methods.map(({ title }) => title).join(', ');
  if (sampling) return { context: `${titles} · with no safety factors` };
  const caveats = new Set(methods.map(({ basis }) => NOT_FOR_DESIGN[basis]));
  return { context: titles, notForDesign: caveats.size > 1 ? 'Not all are design values' : [...caveats][0] };
}

export function scopeOf({ sampling, operation, detail }: ParsedSweep): string {
  if (sampling)
    return 'A sample fails when its bending capacity, times the model error, is below its dead plus live moment. No other failure is counted.';
  if (detail === 'full') return `Each case is the whole ${operation}, with its checks and its own verdict.`;
  const found =
    operation === 'design'
      ? 'the least FRP for the moment, before it is laid out in whole strips'
      : 'the capacity in bending';
  return `This sweep finds ${found}. It makes no other check: open a case in the calculator for those.`;
}

function axisWords({ path, values, from = 0, to = 0 }: Axis, { base }: ParsedSweep): string {
  if (!values) return `${formatNumber(from, 6)} to ${formatNumber(to, 6)}, in even steps`;
  const words = values.slice(0, MOST_LISTED).map((value) => valueWords(path, value, base));
  return [...words, ...(values.length > MOST_LISTED ? ['…'] : [])].join(
    values.some((value) => typeof value === 'object') ? '; ' : ', ',
  );
}

function variedTable(request: ParsedSweep): TableData {
  const { base, axes = [], sampling } = request;
  if (!sampling)
    return {
      columns: ['Input', 'Values', 'Count'],
      rows: axes.map((axis) => [headingOf(axis.path, base), axisWords(axis, request), valueCount(axis)]),
    };
  return {
    columns: ['Input', 'Distribution', 'Mean', 'CoV'],
    rows: sampling.variables.map(({ path, distribution, mean, cov, min, max = 0 }) => [
      headingOf(path, base),
      choiceLabel(distribution) + (min === undefined ? '' : `, ${formatNumber(min)} to ${formatNumber(max)}`),
      mean,
      cov,
    ]),
  };
}

export function WhatVaries({ request }: { request: ParsedSweep }) {
  return (
    <div class="block">
      <h2>What varies</h2>
      <DataTable label="What varies" {...variedTable(request)} />
    </div>
  );
}

function duration(seconds: number): string {
  if (seconds < 1) return 'Under a second';
  const [size, unit] = seconds < 90 ? [1, 'second'] : seconds < 5400 ? [60, 'minute'] : [3600, 'hour'];
  return `About ${plural(Number(Math.round(seconds / size).toPrecision(2)), unit)}`;
}

/** A sweep's size, before it is run. */
export function planAnswer({ request, layout, cost }: SweepPlan): Answer {
  const { axes = [], sampling } = request;
  const counts = axes.map((axis) => formatNumber(valueCount(axis)));
  const grid = axes.length > 1 ? `Every combination of ${counts.join(' × ')} values.` : 'One for each value.';
  return {
    ...basisOf(request),
    headline: `${casesIn(request, layout.total)}.`,
    sentence: sampling
      ? `Each draws ${plural(sampling.variables.length, 'input')} at random, from seed ${sampling.seed}.`
      : grid,
    verdict: { signal: 'info', title: 'Not run yet', detail: scopeOf(request) },
    facts: [
      ['Work for one core', duration(cost / 1e6)],
      [
        'Rows to download',
        layout.stride > 1 ? `An even sample of ${formatNumber(rowCount(layout))}` : `All ${formatNumber(layout.total)}`,
      ],
    ],
  };
}
