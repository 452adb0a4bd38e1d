import type { Band, Outline } from './outline.ts';

/** Six-point Gauss–Legendre, on 0 to 1. */
const PLACES = [0.033765242898424, 0.169395306766868, 0.380690406958402].flatMap((place) => [place, 1 - place]);
const WEIGHTS = [0.085662246189585, 0.180380786524069, 0.233956967286346].flatMap((weight) => [weight, weight]);

const THIRD = 1 / 3;

/** ∫ r^(power − 1) dr from 1 to e^`span`, with no trouble at power 0. */
const powerIntegral = (span: number, power: number) => (power === 0 ? span : Math.expm1(power * span) / power);

/** Integrates stress over an outline, between two depths, under a plane of strain. Every law of concrete comes here. */
export class Resultant {
  force = 0;
  /** About the compressed face. */
  moment = 0;
  private readonly outline: Outline;
  /** The strain is `top − slope·depth`, in whatever measure the law takes. */
  private top = 0;
  private slope = 0;

  constructor(outline: Outline) {
    this.outline = outline;
  }

  /** Starts again from nothing. */
  strain(top: number, slope: number): void {
    this.top = top;
    this.slope = slope;
    this.force = 0;
    this.moment = 0;
  }

  /** Adds the stress `constant + linear·ε + square·ε²`, exactly. */
  addQuadratic(from: number, to: number, constant: number, linear: number, square: number): void {
    const { bands } = this.outline;
    for (let i = 0; i < bands.length; i++) {
      const band = bands[i] as Band;
      if (band.top >= to) return;
      // Plain comparisons, as Math.max is slower for its care of NaN and −0.
      const start = from > band.top ? from : band.top;
      const half = ((to < band.bottom ? to : band.bottom) - start) / 2;
      if (half <= 0) continue;
      // Across the slice, from −1 to 1, the stress is a + b·t + c·t² and the width is width + taper·t.
      const middle = start + half;
      const strain = this.top - this.slope * middle;
      const spread = this.slope * half;
      const a = constant + strain * (linear + square * strain);
      const b = -spread * (linear + 2 * square * strain);
      const c = square * spread * spread;
      const width = band.widthAt(middle);
      const taper = width - band.widthAt(start);
      const force = 2 * half * (width * (a + c * THIRD) + taper * b * THIRD);
      this.force += force;
      this.moment += force * middle + 2 * half * half * (width * b * THIRD + taper * (a * THIRD + 0.2 * c));
    }
  }

  /** Adds the stress `scale·ε^power`, exactly. The strain must rise with depth, and start from 0 only if the power is positive. */
  addPower(from: number, to: number, scale: number, power: number): void {
    for (const band of this.outline.bands) {
      const [start, end] = [Math.max(from, band.top), Math.min(to, band.bottom)];
      const last = this.top - this.slope * end;
      if (end <= start || last <= 0) continue;
      const span = Math.log1p(Math.max(-1, (this.slope * (end - start)) / last));
      // Over a short span the terms below would cancel, and the stress is all but straight.
      if (span > -0.01) {
        this.addCurve(start, end, (strain) => scale * strain ** power);
        continue;
      }
      // With r the strain over `last`, the depth is end + reach·(r − 1).
      const reach = last / -this.slope;
      const width = band.widthAt(end);
      const taper = ((width - band.widthAt(start)) * reach) / (end - start);
      const [one, two] = [powerIntegral(span, power + 1), powerIntegral(span, power + 2)];
      const bent = taper === 0 ? 0 : taper * (powerIntegral(span, power + 3) - 2 * two + one);
      const size = -scale * last ** power * reach;
      const force = size * (width * one + taper * (two - one));
      this.force += force;
      this.moment += force * end + size * reach * (width * (two - one) + bent);
    }
  }

  /** Adds a smooth stress that has no integral in closed form. */
  addCurve(from: number, to: number, stress: (strain: number) => number): void {
    for (const band of this.outline.bands) {
      const start = Math.max(from, band.top);
      const depth = Math.min(to, band.bottom) - start;
      for (let i = 0; depth > 0 && i < PLACES.length; i++) {
        const y = start + depth * (PLACES[i] as number);
        const force = band.widthAt(y) * depth * (WEIGHTS[i] as number) * stress(this.top - this.slope * y);
        this.force += force;
        this.moment += force * y;
      }
    }
  }
}
