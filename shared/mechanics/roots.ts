export type Curve = (x: number) => number;

const MOST_STEPS = 200;

/**
 * The root between two points of opposite sign, by Chandrupatla's method: inverse quadratic steps where they are
 * safe, else bisection. It never leaves the bracket. `f` is last called at the root that it returns.
 */
export function findRoot(f: Curve, low: number, high: number, atLow = f(low), atHigh = f(high)): number {
  if (!(atLow * atHigh <= 0)) throw new RangeError(`No root is bracketed between ${low} and ${high}`);
  let a = low;
  let b = high;
  let fa = atLow;
  let fb = atHigh;
  let t = fa === fb ? 0 : fa / (fa - fb);
  const floor = 1e-15 * Math.abs(high - low);
  for (let step = 0; step < MOST_STEPS; step++) {
    const x = a + t * (b - a);
    const fx = f(x);
    if (fx === 0) return x;
    if (Number.isNaN(fx)) break;
    let c = a;
    let fc = fa;
    if (fx > 0 !== fa > 0) {
      c = b;
      fc = fb;
      b = a;
      fb = fa;
    }
    a = x;
    fa = fx;
    const least = (1e-13 * Math.abs(a) + floor) / Math.abs(b - a);
    if (least > 0.4) return a;
    const xi = (a - b) / (c - b);
    const phi = (fa - fb) / (fc - fb);
    const smooth = phi * phi < xi && (1 - phi) * (1 - phi) < 1 - xi;
    t = smooth ? (fa / (fb - fa)) * (fc / (fb - fc)) + ((c - a) / (b - a)) * (fa / (fc - fa)) * (fb / (fc - fb)) : 0.5;
    t = Math.min(1 - least, Math.max(least, t));
  }
  throw new RangeError(`The root between ${low} and ${high} did not converge`);
}

const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** Where a curve with one hump is highest, by golden section, to a millionth of the range. */
export function findPeak(f: Curve, low: number, high: number): number {
  let a = low;
  let b = high;
  let left = b - GOLDEN * (b - a);
  let right = a + GOLDEN * (b - a);
  let atLeft = f(left);
  let atRight = f(right);
  for (let step = 0; step < 29; step++) {
    if (atLeft < atRight) {
      a = left;
      left = right;
      atLeft = atRight;
      right = a + GOLDEN * (b - a);
      atRight = f(right);
    } else {
      b = right;
      right = left;
      atRight = atLeft;
      left = b - GOLDEN * (b - a);
      atLeft = f(left);
    }
  }
  return atLeft < atRight ? right : left;
}

/** The last point from `yes` towards `no` at which a condition still holds. */
export function findEdge(holds: (x: number) => boolean, yes: number, no: number): number {
  let inside = yes;
  let outside = no;
  for (let step = 0; step < 44; step++) {
    const middle = (inside + outside) / 2;
    if (holds(middle)) inside = middle;
    else outside = middle;
  }
  return inside;
}
