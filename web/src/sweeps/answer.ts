import { OUTPUTS, type Reliability, type SweepStatus, type SweepSummary } from '../../../shared/sweep/result.ts';
import { formatNumber, formatQuantity } from '../lib/format.ts';
import { choiceLabel } from '../lib/words.ts';
import type { Answer, Verdict } from '../results/answer.ts';
import { countsOf, OUTCOME_LOOKS } from './outcomes.ts';
import { basisOf, casesIn, counted, scopeOf } from './Plan.tsx';

type Words = Pick<Answer, 'headline' | 'sentence' | 'facts'>;

export const isOpen = ({ status }: SweepStatus) => status === 'queued' || status === 'running';

export const signed = (value: number) => value.toFixed(2).replace('-', '−');
/** A bound is rounded outwards, so that it still holds. */
export const down = (index: number) => signed(Math.floor(100 * index) / 100);
export const up = (index: number) => signed(Math.ceil(100 * index) / 100);

function reliabilityWords(reliability: Reliability, { count, units, warnings }: SweepSummary): Words {
  const { failures, probability, interval, index, bound, indexInterval, modelError, design } = reliability;
  const [chance, samples] = [(value: number) => formatNumber(value, 3), counted(count, 'sample')];
  const facts: Words['facts'] = [
    [
      'Model error',
      modelError.source === 'none'
        ? 'None'
        : `${choiceLabel(modelError.distribution)}, mean ${formatNumber(modelError.mean, 3)}, CoV ${formatNumber(modelError.cov, 3)}`,
    ],
  ];
  if (design) facts.push(['FRP as designed', formatQuantity(design.area, 'area', units)]);
  if (design?.verdict) facts.push(["That design's verdict", choiceLabel(design.verdict)]);
  if (bound && failures === 0)
    return {
      headline: `Reliability index β above ${down(index)}.`,
      sentence: `None of ${samples} fails, so this is only a bound: at 95% confidence, the probability of failure is below ${chance(interval.upper)}.`,
      facts,
    };
  if (bound)
    return {
      headline: `Reliability index β below ${up(index)}.`,
      sentence: `Every one of ${samples} fails, so this is only a bound, at 95% confidence.`,
      facts,
    };
  return {
    headline: `Reliability index β = ${signed(index)}.`,
    sentence: warnings.some(({ code }) => code === 'weighted-samples')
      ? `A probability of ${chance(probability)}, from ${counted(count, 'weighted sample')}.`
      : `${formatNumber(failures)} of ${samples} ${failures === 1 ? 'fails' : 'fail'}: a probability of ${chance(probability)}.`,
    facts: [
      ['β, 95% interval', `${down(indexInterval.lower ?? index)} to ${up(indexInterval.upper ?? index)}`],
      ['Probability, 95% interval', `${chance(interval.lower)} to ${chance(interval.upper)}`],
      ...facts,
    ],
  };
}

function gridWords({ request, summary }: SweepStatus): Words {
  const { count, infeasible, invalid, outputs, regression, units } = summary;
  const name = request.operation === 'design' ? 'area' : 'moment';
  const chief = outputs[name];
  const amount = (value: number) => formatQuantity(value, OUTPUTS[name].quantity, units);
  const unsolved = [
    infeasible > 0 && `${formatNumber(infeasible)} cannot be reached with the FRP.`,
    invalid > 0 && `${counted(invalid, 'is', 'are')} impossible as given.`,
  ].filter(Boolean);
  if (!chief)
    return { headline: `None of ${casesIn(request, count)} has an answer.`, sentence: unsolved.join(' '), facts: [] };
  const [[mode, most] = ['invalid', 0] as const] = countsOf(summary)
    .filter(([outcome]) => outcome in summary.modes)
    .toSorted((a, b) => b[1] - a[1]);
  const range =
    chief.min.value === chief.max.value
      ? amount(chief.max.value)
      : `${formatNumber(chief.min.value)} to ${amount(chief.max.value)}`;
  const facts: Words['facts'] = [
    ['Mean', amount(chief.mean)],
    ['Median', `About ${formatQuantity(chief.quantiles.p50, OUTPUTS[name].quantity, units, 3)}`],
    ['Commonest mode', `${OUTCOME_LOOKS[mode].name}, ${counted(most, 'case')}`],
  ];
  const { passed = 0, failed = 0, incomplete = 0 } = summary.verdicts ?? {};
  if (summary.verdicts)
    facts.unshift([
      'Verdicts',
      `${formatNumber(passed)} pass, ${formatNumber(failed)} fail, ${formatNumber(incomplete)} incomplete`,
    ]);
  if (regression) facts.push(['Regression', lineWords(regression)]);
  return {
    headline: name === 'area' ? `${range} of FRP.` : `Carries ${range}.`,
    sentence: [
      unsolved.length > 0
        ? `For ${formatNumber(chief.count)} of ${casesIn(request, count)}.`
        : `For ${casesIn(request, count)}.`,
      ...unsolved,
    ].join(' '),
    facts,
  };
}

export function lineWords({ slope, intercept }: { slope: number; intercept: number }): string {
  return `λ = ${formatNumber(slope, 5)} m ${intercept < 0 ? '−' : '+'} ${formatNumber(Math.abs(intercept), 5)}`;
}

/** A sweep that is done has passed nothing, so its sign is never the green one. */
function verdictOf({ status, completed, total, reason, request }: SweepStatus): Verdict {
  if (status === 'done') return { signal: 'info', title: 'Done', detail: scopeOf(request) };
  const part = `${formatNumber(completed)} of ${casesIn(request, total)}`;
  const skewed = request.sampling ? '' : ', which are no fair sample of the grid';
  const partial = completed > 0 ? `The figures cover only ${part}${skewed}.` : 'No case is finished.';
  if (status === 'failed') return { signal: 'failed', title: 'The sweep failed', detail: `${reason ?? ''} ${partial}` };
  return {
    signal: 'caution',
    title: { queued: 'Waiting to start', running: 'Running', cancelled: 'Cancelled' }[status],
    detail: partial,
  };
}

export function sweepAnswer(sweep: SweepStatus): Answer {
  const { request, summary, status, total } = sweep;
  const waiting: Words = {
    headline: `${casesIn(request, total)}.`,
    sentence: isOpen(sweep) ? 'The first figures will appear here.' : 'It ended with no figures.',
    facts: [],
  };
  const words =
    summary.count === 0
      ? waiting
      : summary.reliability
        ? reliabilityWords(summary.reliability, summary)
        : request.sampling
          ? { headline: 'No index can be trusted.', sentence: 'The weights of the samples are too uneven.', facts: [] }
          : gridWords(sweep);
  const partial = status !== 'done' && summary.count > 0;
  return {
    ...basisOf(request),
    ...words,
    headline: partial ? `So far: ${words.headline}` : words.headline,
    verdict: verdictOf(sweep),
  };
}
