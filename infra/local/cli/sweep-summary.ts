import { OUTPUTS, type OutputName, type Reliability, type SweepSummary } from '../../../shared/sweep/result.ts';
import { rounded, UNITS } from '../../../shared/units/units.ts';
import { section, table, thousands, wrap } from './terminal.ts';

const MOST_CAUSES = 5;

const figure = (value: number) => String(rounded(value, 4));
const chance = (value: number) => value.toExponential(2);

function pointRows({ designPoint = {}, sensitivities }: Reliability): string[][] {
  const rows = Object.entries(sensitivities ?? {})
    .toSorted((a, b) => b[1] - a[1])
    .map(([path, share]) => [path, figure(designPoint[path] ?? 0), `${(100 * share).toFixed(1)} %`]);
  return rows.length > 0 ? [['', 'value', 'share'], ...rows] : [];
}

function reliabilityRows({ failures, probability, interval, index, bound, modelError }: Reliability): string[][] {
  const none = bound && failures === 0;
  const { source, distribution, mean, cov } = modelError;
  return [
    ['Failures', thousands(failures)],
    ['Probability of failure', `${none ? 'below ' : ''}${chance(probability)}`],
    ['95 % interval', `${chance(interval.lower)} to ${chance(interval.upper)}`],
    ['Reliability index', `${bound ? (none ? 'above ' : 'below ') : ''}${index.toFixed(2)}`],
    ['Model error', source === 'none' ? 'none' : `${distribution}, mean ${figure(mean)}, cov ${figure(cov)}`],
  ];
}

export function describeSweep(summary: SweepSummary, title: string | undefined): string {
  const { count, modes, infeasible, invalid, outputs, regression, reliability, causes, warnings, units } = summary;
  const outcomes = Object.entries({ ...modes, infeasible, invalid }).flatMap(([outcome, cases]) =>
    cases > 0 ? [[outcome, thousands(cases), `${((100 * cases) / count).toFixed(1)} %`]] : [],
  );
  const statistics = Object.entries(outputs).map(([name, { mean, min, max, quantiles }]) => {
    const { label, quantity } = OUTPUTS[name as OutputName];
    const unit = UNITS[units][quantity].label;
    return [
      unit ? `${label} (${unit})` : label,
      ...[mean, min.value, quantiles.p5, quantiles.p50, quantiles.p95, max.value].map(figure),
    ];
  });
  const line = regression && [
    ['Slope', regression.slope.toFixed(4)],
    ['Intercept', regression.intercept.toFixed(4)],
    ['R²', regression.r2.toFixed(4)],
    ['Cases', thousands(regression.count)],
  ];
  const heads = ['', 'mean', 'least', '5 %', 'median', '95 %', 'most'];
  return [
    `${title ?? 'Sweep'}: ${thousands(count)} cases`,
    ...section('Outcomes', table(outcomes)),
    ...section('Verdicts', table(Object.entries(summary.verdicts ?? {}).map(([name, n]) => [name, thousands(n)]))),
    ...section('Outputs', statistics.length > 0 ? table([heads, ...statistics]) : []),
    ...section('Regression of λ on the moment ratio, over the ruptures', table(line ?? [])),
    ...section('Reliability', table(reliability ? reliabilityRows(reliability) : [])),
    ...section('Design point', table(reliability ? pointRows(reliability) : [])),
    ...section(
      'Why cases were invalid',
      causes
        .slice(0, MOST_CAUSES)
        .map((cause) => wrap(`${thousands(cause.count)} × ${cause.path}: ${cause.message}`, '  ')),
    ),
    ...section(
      'Warnings',
      warnings.map(({ message }) => wrap(message, '  ')),
    ),
  ].join('\n');
}
