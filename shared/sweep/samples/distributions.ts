import type { Variable } from '../request.ts';

const EULER = 0.5772156649015329;
const TAIL = 0.02425;

/** The standard normal value below which lies a share `p`, within 1.2e-9 of itself. Acklam's rational approximation. */
export function normalQuantile(p: number): number {
  if (p < TAIL) return lowerTail(p);
  if (p > 1 - TAIL) return -lowerTail(1 - p);
  const q = p - 0.5;
  const r = q * q;
  const above = ((-39.69683028665376 * r + 220.9460984245205) * r - 275.9285104469687) * r + 138.357751867269;
  const below = ((-54.47609879822406 * r + 161.5858368580409) * r - 155.6989798598866) * r + 66.80131188771972;
  return (((above * r - 30.66479806614716) * r + 2.506628277459239) * q) / ((below * r - 13.28068155288572) * r + 1);
}

function lowerTail(p: number): number {
  const q = Math.sqrt(-2 * Math.log(p));
  const above = ((-0.007784894002430293 * q - 0.3223964580411365) * q - 2.400758277161838) * q - 2.549732539343734;
  const below = ((0.007784695709041462 * q + 0.3224671290700398) * q + 2.445134137142996) * q + 3.754408661907416;
  return ((above * q + 4.374664141464968) * q + 2.938163982698783) / (below * q + 1);
}

/** The share of the standard normal that lies above `u`, to full precision far into the tail. */
export function normalTail(u: number): number {
  if (u < 0) return 1 - normalTail(-u);
  const density = Math.exp((-u * u) / 2) / Math.sqrt(2 * Math.PI);
  let sum = u;
  if (u < 3) {
    for (let term = u, n = 3; term > 1e-17 * sum; n += 2) {
      term *= (u * u) / n;
      sum += term;
    }
    return 0.5 - density * sum;
  }
  // Laplace's continued fraction.
  for (let n = 60; n > 0; n--) sum = u + n / sum;
  return density / sum;
}

/** A variable's distribution, by the mean and scatter of the value itself. */
export class Distribution {
  readonly kind: Variable['distribution'];
  readonly mean: number;
  readonly deviation: number;
  private readonly location: number;
  private readonly scale: number;

  constructor({ distribution, min = 0, max = 0, mean = (min + max) / 2, cov }: Omit<Variable, 'path'>) {
    const deviation = cov === undefined ? (max - min) / Math.sqrt(12) : cov * Math.abs(mean);
    const logVariance = Math.log1p((deviation / mean) ** 2);
    const gumbelScale = (deviation * Math.sqrt(6)) / Math.PI;
    const parameters: Record<Variable['distribution'], [number, number]> = {
      normal: [mean, deviation],
      lognormal: [mean * Math.exp(-logVariance / 2), Math.sqrt(logVariance)],
      gumbel: [mean - EULER * gumbelScale, gumbelScale],
      uniform: [mean - Math.sqrt(3) * deviation, Math.sqrt(12) * deviation],
    };
    this.kind = distribution;
    this.mean = mean;
    this.deviation = deviation;
    [this.location, this.scale] = parameters[distribution];
  }

  /** Turns each share into its quantile, in place. */
  quantiles(shares: Float64Array, count: number): void {
    const { kind, location, scale } = this;
    if (kind === 'gumbel') for (let i = 0; i < count; i++) shares[i] = -Math.log(-Math.log(shares[i] as number));
    else if (kind !== 'uniform') for (let i = 0; i < count; i++) shares[i] = normalQuantile(shares[i] as number);
    if (kind === 'lognormal')
      for (let i = 0; i < count; i++) shares[i] = location * Math.exp(scale * (shares[i] as number));
    else for (let i = 0; i < count; i++) shares[i] = location + scale * (shares[i] as number);
  }

  /** The value that is as rare as `u` is in the standard normal. */
  atNormal(u: number): number {
    const { kind, location, scale } = this;
    if (kind === 'normal') return location + scale * u;
    if (kind === 'lognormal') return location * Math.exp(scale * u);
    if (kind === 'uniform') return location + scale * normalTail(-u);
    return location - scale * Math.log(u > 0 ? -Math.log1p(-normalTail(u)) : -Math.log(normalTail(-u)));
  }

  /** The value below which lies a share `p`. */
  quantile(p: number): number {
    const one = Float64Array.of(p);
    this.quantiles(one, 1);
    return one[0] as number;
  }
}
