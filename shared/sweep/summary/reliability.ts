import type { Reliability } from '../result.ts';
import { placeOf } from '../samples/design-points.ts';
import { normalQuantile } from '../samples/distributions.ts';
import type { Importance } from '../samples/importance.ts';
import type { Sampling } from '../samples/plan.ts';
import { sumAt } from './exact-sum.ts';
import type { Tally } from './tally.ts';

/** Of the standard normal, for 95 % between two ends. */
const Z = 1.959963984540054;

/** Wilson's score interval for a proportion, which unlike the usual one holds with few failures or none. */
export function wilsonInterval(failures: number, count: number): Reliability['interval'] {
  const middle = failures + (Z * Z) / 2;
  const half = Z * Math.sqrt((failures * (count - failures)) / count + (Z * Z) / 4);
  const end = (value: number) => value / (count + Z * Z);
  return { lower: failures === 0 ? 0 : end(middle - half), upper: failures === count ? 1 : end(middle + half) };
}

const indexOf = (probability: number) => 0 - normalQuantile(probability);

type Estimate = Omit<Reliability, 'modelError'>;

function estimateReliability(failures: number, count: number): Estimate {
  const interval = wilsonInterval(failures, count);
  const [none, all] = [failures === 0, failures === count];
  const probability = none ? interval.upper : failures / count;
  return {
    failures,
    probability,
    interval,
    index: indexOf(all ? interval.lower : probability),
    bound: none || all,
    indexInterval: {
      ...(!all && { lower: indexOf(interval.upper) }),
      ...(!none && { upper: indexOf(interval.lower) }),
    },
  };
}

/** Weights are trusted while they count for as much as so many equal failures, and none is more than this share of all. */
const TRUSTED = { failures: 15, heaviest: 0.15 };

/** Nothing, if the weights are too uneven. The samples are stratified, so their variance is that between neighbours. */
function estimateWeighted({ scale }: Importance, { weights, heaviest, failures, count }: Tally): Estimate | undefined {
  const [sum = 0, squares = 0, steps = 0] = [0, 1, 2].map((place) => sumAt(weights, place));
  const probability = (scale * sum) / count;
  if (!(sum * sum > TRUSTED.failures * squares && heaviest < TRUSTED.heaviest * sum)) return undefined;
  // The heaviest counts once more, since weights are skewed and a run that lacks a heavy one looks too sure.
  const spread = Math.exp((Z * Math.sqrt(steps + heaviest ** 2)) / sum);
  const interval = { lower: probability / spread, upper: probability * spread };
  if (interval.upper >= 1) return undefined;
  const indexInterval = { lower: indexOf(interval.upper), upper: indexOf(interval.lower) };
  return { failures, probability, interval, index: indexOf(probability), bound: false, indexInterval };
}

function describePoints({ variables }: Sampling, { points, shares }: Importance): Partial<Reliability> {
  if (points.length === 0) return {};
  const byPath = (value: (place: number) => number) =>
    Object.fromEntries(variables.map(({ path }, j) => [path, value(j)]));
  const designPoints = points.map((point, k) => ({
    index: point.index,
    share: shares[k] as number,
    mode: point.mode,
    values: byPath((j) => variables[j]?.distribution.atNormal(placeOf(point)[j] as number) as number),
  }));
  const sensitivities = byPath((j) =>
    points.reduce((sum, { direction }, k) => sum + (shares[k] as number) * (direction[j] as number) ** 2, 0),
  );
  return { designPoint: designPoints[0]?.values, sensitivities, designPoints };
}

/** Nothing, if there is no sample yet or no figure to trust. */
export function describeReliability(sampling: Sampling, tally: Tally): Reliability | undefined {
  const { importance, modelError, design } = sampling;
  if (tally.count === 0) return undefined;
  const estimate = importance?.weighted
    ? estimateWeighted(importance, tally)
    : estimateReliability(tally.failures, tally.count);
  return (
    estimate && {
      ...estimate,
      ...(importance && { ...describePoints(sampling, importance), analyses: importance.analyses + tally.count }),
      modelError,
      ...(design && { design }),
    }
  );
}
