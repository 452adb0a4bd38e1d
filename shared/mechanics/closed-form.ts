import type { Section } from './section.ts';
import type { SectionState } from './state.ts';

/** Past this multiple of the peak strain, a parabola's mean stress falls and the polynomials gain a second root. */
export const FULLEST_PARABOLA = 1.5;

const MOST_GUESSES = 4;
const MOST_STEPS = 12;

/**
 * The neutral axis of a rectangular compression zone under a parabola, as the root of a polynomial in k = c/h.
 * The polynomial depends on which layers yield, so each solve guesses that, solves, and looks again. It answers
 * false when it cannot vouch for the root, and the caller then uses the safeguarded solver.
 */
export class ClosedForm {
  private readonly section: Section;
  private readonly state: SectionState;

  /** Steel, compression positive: `yielded + unit·(slope·k − offset)`, with `unit` the curvature times h. */
  private yielded = 0;
  private slope = 0;
  private offset = 0;
  /** How many layers yield in tension, and how many in compression. */
  private pattern = 0;

  private k = 0;

  constructor(section: Section, state: SectionState) {
    this.section = section;
    this.state = state;
  }

  get applies(): boolean {
    const { section } = this;
    return (
      section.shape === 'parabola' &&
      section.wrapShare === 0 &&
      section.crushingStrain <= FULLEST_PARABOLA * section.peakStrain
    );
  }

  /** The state at failure in pure bending. */
  analyse(): boolean {
    const { section } = this;
    if (!section.hasFrp) return this.crushingAnalysis(0);
    if (this.ruptureAnalysis()) return true;
    return section.balancedDepth <= section.faceDepth && this.crushingAnalysis(section.frpArea);
  }

  /** The state at failure that carries `moment`, with whichever area of FRP balances it. */
  design(moment: number): boolean {
    const { section } = this;
    if (this.ruptureDesign(moment)) return true;
    return section.balancedDepth <= section.faceDepth && this.crushingDesign(moment);
  }

  /** Force equilibrium with the FRP at its limit: a cubic. */
  private ruptureAnalysis(): boolean {
    const { section } = this;
    const e = section.strainAtLimit;
    const rho = e / section.peakStrain;
    const concrete = section.peakStress * section.faceWidth * section.frpDepth * rho;
    const frp = section.frpArea * section.frpModulus * section.frpLimit;
    this.guessLayers(false);
    for (let guess = 0; guess < MOST_GUESSES; guess++) {
      const demand = frp - this.yielded;
      const slope = this.slope * e;
      const offset = this.offset * e;
      this.solve(
        0,
        -concrete * (1 + rho / 3),
        concrete - demand - slope,
        2 * demand + slope + offset,
        -demand - offset,
      );
      if (!this.beforeCrushing()) return false;
      if (this.layersHold(e / (1 - this.k), false)) return this.settleAtLimit();
    }
    return false;
  }

  /** Moments about the FRP at its limit: the quartic. */
  private ruptureDesign(moment: number): boolean {
    const { section } = this;
    const e = section.strainAtLimit;
    const rho = e / section.peakStrain;
    const concrete = section.peakStress * section.faceWidth * section.frpDepth * rho;
    const quartic = (concrete * (4 + rho)) / 12;
    this.guessLayers(true);
    for (let guess = 0; guess < MOST_GUESSES; guess++) {
      const demand = moment / section.frpDepth - this.yielded;
      const slope = this.slope * e;
      const offset = this.offset * e;
      this.solve(quartic, -4 * quartic, concrete - demand - slope, 2 * demand + slope + offset, -demand - offset);
      if (!this.beforeCrushing()) return false;
      if (this.layersHold(e / (1 - this.k), true)) return this.settleAtLimit();
    }
    return false;
  }

  /** Force equilibrium at the crushing strain: a quadratic. */
  private crushingAnalysis(frpArea: number): boolean {
    const { section } = this;
    const { crushingStrain } = section;
    const r = crushingStrain / section.peakStrain;
    const concrete = section.peakStress * section.faceWidth * section.frpDepth * r * (1 - r / 3);
    const frp = frpArea * section.frpModulus;
    this.guessLayers(false);
    for (let guess = 0; guess < MOST_GUESSES; guess++) {
      const linear = this.yielded + crushingStrain * (this.slope + frp) + frp * section.initialStrain;
      const constant = crushingStrain * (this.offset + frp);
      this.k = (Math.sqrt(linear * linear + 4 * concrete * constant) - linear) / (2 * concrete);
      if (!(this.k > 0)) return false;
      if (this.layersHold(crushingStrain / this.k, false)) return this.settleAtCrushing();
    }
    return false;
  }

  /** Moments about the FRP at the crushing strain: a quadratic where all the steel yields, else a cubic. */
  private crushingDesign(moment: number): boolean {
    const { section } = this;
    const { crushingStrain } = section;
    const r = crushingStrain / section.peakStrain;
    const full = section.peakStress * section.faceWidth * section.frpDepth * r;
    const force = full * (1 - r / 3);
    const lever = full * (1 / 3 - r / 12);
    this.guessLayers(true);
    for (let guess = 0; guess < MOST_GUESSES; guess++) {
      const demand = moment / section.frpDepth - this.yielded - crushingStrain * this.slope;
      if (this.slope === 0) this.k = (2 * demand) / (force + Math.sqrt(force * force - 4 * lever * demand));
      else this.solve(0, -lever, force, -demand, -crushingStrain * this.offset);
      if (!(this.k > 0 && this.k < 1)) return false;
      if (this.layersHold(crushingStrain / this.k, true)) return this.settleAtCrushing();
    }
    return false;
  }

  /** Sets k to the rising root of a·k⁴ + b·k³ + c·k² + d·k + e, by Halley's method from the root of its last three terms. */
  private solve(a: number, b: number, c: number, d: number, e: number): void {
    let k = (-2 * e) / (d + Math.sqrt(d * d - 4 * c * e));
    for (let step = 0; step < MOST_STEPS; step++) {
      const square = k * k;
      const value = (a * square + b * k + c) * square + (d * k + e);
      const slope = (4 * a * k + 3 * b) * square + (2 * c * k + d);
      const change = (value * slope) / (slope * slope - value * (6 * a * square + (3 * b * k + c)));
      k -= change;
      if (!(slope > 0)) break;
      // The error is now of the order of the cube of the change.
      if (Math.abs(change) < 2e-5 * k) {
        this.k = k;
        return;
      }
    }
    this.k = -1;
  }

  private beforeCrushing(): boolean {
    const { section, k } = this;
    return k > 0 && k * (section.crushingStrain + section.strainAtLimit) <= section.crushingStrain;
  }

  /** As a rule the lower steel yields and the upper steel does not. */
  private guessLayers(aboutFrp: boolean): void {
    this.sortLayers(0.25, 4 * this.section.yieldStrain, aboutFrp);
  }

  /** Whether the layers are as the polynomial assumed. If not, it is set up anew for what they are. */
  private layersHold(unit: number, aboutFrp: boolean): boolean {
    const assumed = this.pattern;
    this.sortLayers(this.k, unit, aboutFrp);
    return this.pattern === assumed;
  }

  private sortLayers(k: number, unit: number, aboutFrp: boolean): void {
    const { section } = this;
    const { steelModulus, yieldStress } = section;
    const perDepth = 1 / section.frpDepth;
    let yielded = 0;
    let slope = 0;
    let offset = 0;
    let pattern = 0;
    for (let i = 0; i < section.layerCount; i++) {
      const layer = section.layer(i);
      const delta = layer.depth * perDepth;
      const area = aboutFrp ? layer.area * (1 - delta) : layer.area;
      const stress = steelModulus * unit * (k - delta);
      // Layers change state in order of depth, so a count of each state tells patterns apart.
      if (stress <= -yieldStress) {
        yielded -= area;
        pattern += 1;
      } else if (stress >= yieldStress) {
        yielded += area;
        pattern += 32;
      } else {
        slope += area;
        offset += area * delta;
      }
    }
    this.yielded = yielded * yieldStress;
    this.slope = slope * steelModulus;
    this.offset = offset * steelModulus;
    this.pattern = pattern;
  }

  private settleAtLimit(): boolean {
    const { section, state } = this;
    const depth = this.k * section.frpDepth;
    if (depth > section.faceDepth) return false;
    const curvature = section.strainAtLimit / (section.frpDepth - depth);
    state.impose(section, curvature * depth, curvature);
    state.mode = section.limitMode;
    return true;
  }

  private settleAtCrushing(): boolean {
    const { section, state } = this;
    const depth = this.k * section.frpDepth;
    if (depth > section.faceDepth) return false;
    state.impose(section, section.crushingStrain, section.crushingStrain / depth);
    state.mode = 'concrete-crushing';
    if (!section.hasFrp) return true;
    return state.frpStrain > 0 && state.frpStrain < section.frpLimit;
  }
}
