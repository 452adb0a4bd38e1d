/** The standard normal value with 5 % above it. */
const Z_95 = 1.6448536269514722;

/** The factors on a prediction between which nine tests in ten fall. */
export function intervalFactors({ mean, cov }: { mean: number; cov: number }): { lower: number; upper: number } {
  const spread = Math.sqrt(Math.log1p(cov * cov));
  const median = mean / Math.sqrt(1 + cov * cov);
  return { lower: median * Math.exp(-Z_95 * spread), upper: median * Math.exp(Z_95 * spread) };
}
