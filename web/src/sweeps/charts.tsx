import { useState } from 'preact/hooks';
import type { Json } from '../../../shared/schema/paths.ts';
import { unitOf } from '../../../shared/sweep/paths.ts';
import {
  type Effect,
  OUTPUTS,
  type OutputName,
  type Regression,
  type Statistics,
  type SweepSummary,
} from '../../../shared/sweep/result.ts';
import { UNITS } from '../../../shared/units/units.ts';
import { formatNumber, formatPercent, formatQuantity, plural } from '../lib/format.ts';
import { Chart, type Point, type Series } from '../parts/Chart.tsx';
import { DataTable } from '../parts/Figure.tsx';
import { Fold } from '../parts/Fold.tsx';
import { SelectField } from '../parts/fields.tsx';
import { Histogram } from '../parts/Histogram.tsx';
import { lineWords } from './answer.ts';
import { headingOf, inputName, levelWords } from './inputs.ts';

const axisOf = (name: OutputName, { units }: SweepSummary) => ({
  label: OUTPUTS[name].label,
  unit: UNITS[units][OUTPUTS[name].quantity].label,
});
export const outputHeading = (name: OutputName, summary: SweepSummary) =>
  Object.values(axisOf(name, summary)).filter(Boolean).join(', ');
export const outputsOf = ({ outputs }: SweepSummary) => Object.entries(outputs) as [OutputName, Statistics][];

export function Scatter({ regression }: { regression: Regression }) {
  const { slope, intercept, r2, count, points, worstUnsafe } = regression;
  const ratios = points.map(({ momentRatio }) => momentRatio);
  const ends = points.length > 0 ? [Math.min(...ratios), Math.max(...ratios)] : [];
  const caption = [
    `${lineWords(regression)}, with R² = ${r2.toFixed(4)}, over ${plural(count, 'case')} of rupture${points.length < count ? `, of which ${formatNumber(points.length)} are drawn` : ''}.`,
    worstUnsafe &&
      `At worst the line gives ${formatPercent(-worstUnsafe.error, 1)} too little FRP, so never design with it.`,
    "λ is the FRP's force over the steel's, and m the moment over that with no FRP at the same strain.",
  ];
  return (
    <Chart
      title="Force ratio against moment ratio"
      caption={caption.filter(Boolean).join(' ')}
      x={OUTPUTS.momentRatio}
      y={OUTPUTS.lambda}
      height={320}
      series={[
        {
          name: 'Cases of rupture',
          kind: 'dots',
          tone: 1,
          points: points.map(({ momentRatio, lambda }): Point => [momentRatio, lambda]),
        },
        {
          name: 'Regression line',
          tone: 2,
          dash: '',
          points: ends.map((ratio): Point => [ratio, slope * ratio + intercept]),
        },
      ]}
      table={() => ({
        columns: ['Case', OUTPUTS.momentRatio.label, OUTPUTS.lambda.label, 'λ on the line'],
        rows: points.map((point) => [
          point.case,
          point.momentRatio,
          point.lambda,
          slope * point.momentRatio + intercept,
        ]),
      })}
    />
  );
}

/** Opens on the first of `wanted` that varies. */
export function OutputHistogram({
  summary,
  wanted,
  label,
}: {
  summary: SweepSummary;
  wanted: OutputName[];
  label: string;
}) {
  const [chosen, choose] = useState<string>();
  const varying = outputsOf(summary).filter(([, { min, max }]) => max.value - min.value > 1e-9 * Math.abs(max.value));
  const shown = [chosen, ...wanted].map((name) => varying.find(([each]) => each === name)).find(Boolean);
  if (!shown) return null;
  const [name, { histogram, mean, standardDeviation }] = shown;
  const amount = (value: number) => formatQuantity(value, OUTPUTS[name].quantity, summary.units);
  return (
    <div class="stack chosen">
      <SelectField
        label={label}
        value={name}
        choices={varying.map(([each]) => [each, OUTPUTS[each].label])}
        onChange={choose}
      />
      <Histogram
        title={`${label}: ${OUTPUTS[name].label}`}
        caption={`Mean ${amount(mean)}, deviation ${amount(standardDeviation)}.`}
        x={axisOf(name, summary)}
        noun={summary.reliability ? 'Samples' : 'Cases'}
        bins={histogram}
        limit={name === 'margin' ? { at: 0, label: 'Fails below this' } : undefined}
      />
    </div>
  );
}

function levelTable({ path, output, levels }: Effect, summary: SweepSummary, base: Json) {
  const sampled = summary.reliability !== undefined;
  return {
    columns: [
      headingOf(path, base),
      `Mean: ${outputHeading(output, summary)}`,
      'Cases',
      sampled ? 'Failures' : 'With no answer',
    ],
    rows: levels.map((level) => [
      levelWords(path, level, base),
      level.mean,
      level.count,
      level.failures ?? level.infeasible + level.invalid,
    ]),
  };
}

/** The chief output along one axis of numbers. */
export function Trend({ summary, base }: { summary: SweepSummary; base: Json }) {
  const [chosen, choose] = useState<string>();
  const numeric = summary.effects
    .filter(({ levels }) => levels.length > 1 && levels.every(({ from }) => typeof from === 'number'))
    .toSorted((a, b) => (b.share ?? 0) - (a.share ?? 0));
  const effect = numeric.find(({ path }) => path === chosen) ?? numeric[0];
  if (!effect) return null;
  const { path, output, levels } = effect;
  const means = levels
    .flatMap(({ from, to = from, mean, infeasible, invalid }) =>
      mean === undefined
        ? []
        : { at: [(Number(from) + Number(to)) / 2, mean] as Point, whole: infeasible + invalid === 0 },
    )
    .sort((a, b) => a.at[0] - b.at[0]);
  // The hardest cases are those that drop out, so such a mean is too low to be joined to the rest.
  const [whole = [], partial = []] = [true, false].map((kind) =>
    means.filter((each) => each.whole === kind).map(({ at }) => at),
  );
  const series: Series[] = [
    { name: 'Every case has an answer', tone: 1, points: whole },
    { name: 'Every case has an answer', tone: 1, kind: 'dots', points: whole },
    { name: 'Some have none, and are left out', tone: 2, kind: 'dots', points: partial },
  ];
  return (
    <div class="stack chosen">
      <SelectField
        label="Trend"
        value={path}
        choices={numeric.map((each) => [each.path, inputName(each.path)])}
        onChange={choose}
      />
      <Chart
        title={`Trend: ${inputName(path)}`}
        caption={
          whole.length > 0
            ? 'The mean over the cases at each value.'
            : 'The mean at each value, without the cases that have no answer.'
        }
        x={{ label: inputName(path), unit: unitOf(path, base) }}
        y={axisOf(output, summary)}
        height={240}
        series={series.filter(({ points }) => points.length > 0)}
        table={() => levelTable(effect, summary, base)}
      />
    </div>
  );
}

export function Levels({ summary, base }: { summary: SweepSummary; base: Json }) {
  return (
    <div class="block">
      <h2>By each input</h2>
      {summary.effects.map((effect) => (
        <Fold key={effect.path} summary={inputName(effect.path)}>
          <DataTable label={`By ${inputName(effect.path)}`} {...levelTable(effect, summary, base)} />
        </Fold>
      ))}
    </div>
  );
}
