import type { Band, Outline } from './outline.ts';

/** Six-point Gauss–Legendre, on 0 to 1. */
const PLACES = [0.033765242898424, 0.169395306766868, 0.380690406958402].flatMap((place) => [place, 1 - place]);
const WEIGHTS = [0.085662246189585, 0.180380786524069, 0.233956967286346].flatMap((weight) => [weight, weight]);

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
      const start = Math.max(from, band.top);
      const half = (Math.min(to, band.bottom) - start) / 2;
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
      const force = 2 * half * (width * (a + c / 3) + (taper * b) / 3);
      this.force += force;
      this.moment += force * middle + 2 * half * half * ((width * b) / 3 + taper * (a / 3 + c / 5));
    }
  }

  /** Adds the stress `scale·ε^power`, exactly. The strain must be above 0, and rise with depth. */
  addPower(from: number, to: number, scale: number, power: number): void {
    for (const band of this.outline.bands) {
      const [start, end] = [Math.max(from, band.top), Math.min(to, band.bottom)];
      if (end <= start) continue;
      const first = this.top - this.slope * start;
      const span = Math.log1p((-this.slope * (end - start)) / first);
      // Over a short span the terms below would cancel, and the stress is all but straight.
      if (span < 0.01) {
        this.addCurve(start, end, (strain) => scale * strain ** power);
        continue;
      }
      // With r the strain over `first`, the depth is start + reach·(r − 1).
      const reach = first / -this.slope;
      const width = band.widthAt(start);
      const taper = ((band.widthAt(end) - width) * reach) / (end - start);
      const [one, two] = [powerIntegral(span, power + 1), powerIntegral(span, power + 2)];
      const bent = taper === 0 ? 0 : taper * (powerIntegral(span, power + 3) - 2 * two + one);
      const size = scale * first ** power * reach;
      const force = size * (width * one + taper * (two - one));
      this.force += force;
      this.moment += force * start + size * reach * (width * (two - one) + bent);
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
