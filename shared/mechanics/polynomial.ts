const MOST_STEPS = 12;

/** a·k⁴ + b·k³ + c·k² + d·k + e. Numbers pass in its fields, since passing them as arguments would allocate. */
export class Quartic {
  a = 0;
  b = 0;
  c = 0;
  d = 0;
  e = 0;
  k = 0;

  /** Moves k to the rising root near it, or to −1. Householder's third-order steps quadruple the correct digits. */
  refine(): void {
    const { a, b, c, d, e } = this;
    let { k } = this;
    for (let step = 0; step < MOST_STEPS; step++) {
      const square = k * k;
      const value = (a * square + (b * k + c)) * square + (d * k + e);
      const slope = (4 * a * k + 3 * b) * square + (2 * c * k + d);
      if (!(slope > 0)) break;
      const bend = value * (6 * a * square + (3 * b * k + c));
      const change =
        (value * (slope * slope - bend)) / (slope * (slope * slope - 2 * bend) + value * value * (4 * a * k + b));
      k -= change;
      if (Math.abs(change) < 1e-3 * k) {
        this.k = k;
        return;
      }
    }
    this.k = -1;
  }
}
