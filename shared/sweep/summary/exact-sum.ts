/**
 * Sums that come out the same in any order. Each term is cut into whole multiples of these weights. Whole numbers
 * below 2⁵³ add with no rounding, which allows 2²¹ terms: the blocks of two billion cases.
 */
const WEIGHTS = [2 ** 64, 2 ** 32, 1, 2 ** -32, 2 ** -64];
const PARTS = WEIGHTS.length;

/** A row of such sums. Two rows merge by adding them element by element. */
export type ExactSums = number[];

export const exactSums = (count: number): ExactSums => zeros(count * PARTS);
export const zeros = (count: number): number[] => new Array<number>(count).fill(0);

export function addExactly(sums: ExactSums, index: number, term: number): void {
  let rest = term;
  for (let part = 0; part < PARTS && rest !== 0; part++) {
    const weight = WEIGHTS[part] as number;
    const whole = Math.trunc(rest / weight);
    sums[index * PARTS + part] = (sums[index * PARTS + part] as number) + whole;
    rest -= whole * weight;
  }
}

export function sumAt(sums: ExactSums, index: number): number {
  return WEIGHTS.reduceRight((total, weight, part) => total + weight * (sums[index * PARTS + part] as number), 0);
}

export function addEach(a: readonly number[], b: readonly number[]): number[] {
  return a.map((value, i) => value + (b[i] as number));
}
