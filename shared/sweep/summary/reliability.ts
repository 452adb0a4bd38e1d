import type { Reliability } from '../result.ts';
import { normalQuantile } from '../samples/distributions.ts';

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

export function estimateReliability(failures: number, count: number): Omit<Reliability, 'modelError' | 'design'> {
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
