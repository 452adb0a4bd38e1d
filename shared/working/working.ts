import { evaluate, parseFormula } from './formula.ts';
import type { Amount, Phrase, Quantity, Warning } from './quantity.ts';

/** `input` is the user's, `default` the method's, `solved` a root that later steps confirm, `derived` a formula. */
export type StepKind = 'input' | 'default' | 'solved' | 'derived';

export interface Step extends Amount {
  kind: StepKind;
  topic: string;
  symbol: string;
  title: string;
  formula: string;
  clause: string;
  /** The symbols of the formula as they stood. */
  inputs: Map<string, Amount>;
}

export interface Check {
  id: string;
  title: string;
  status: 'passed' | 'failed' | 'not-checked';
  clause: string;
  /** Whether other FRP on the tension face could put it right. */
  mendable: boolean;
  /** The FRP was cut to meet it, so passing it narrowly governs nothing. */
  metByCutting?: boolean;
  /** It holds a material to a least value, so passing it narrowly governs nothing either. */
  threshold?: boolean;
  /** What it cannot pass without: all of the factored `demand`, or both the dead and the live `loads`. */
  needs?: 'demand' | 'loads';
  demand?: number;
  limit?: number;
  quantity: Quantity;
  /** When failed, what would help. When not checked, what is lacking. */
  message?: Phrase;
}

export type CheckHeading = Pick<Check, 'id' | 'title' | 'clause' | 'mendable' | 'metByCutting' | 'threshold' | 'needs'>;

/** A design meets its target to rounding, and that must pass. */
const ROUNDING = 1e-9;

/**
 * The record of a calculation, in N and mm. A formula names the symbols of earlier steps, so a checker finds each
 * one defined. Symbols read `base_subscript`, with Greek letters spelt out: `f_c`, `eps_bi`, `M_Rd`.
 */
export class Working {
  readonly steps: Step[] = [];
  readonly checks: Check[] = [];
  readonly warnings: Warning[] = [];
  private readonly symbols: Map<string, Amount>;
  private heading = '';

  /** A trial may carry on from the symbols of another working, which it leaves as they are. */
  constructor(earlier?: Working) {
    this.symbols = new Map(earlier?.symbols);
  }

  /** Heads the steps that follow. */
  topic(heading: string): void {
    this.heading = heading;
  }

  has(symbol: string): boolean {
    return this.symbols.has(symbol);
  }

  value(symbol: string): number {
    return this.amount(symbol).value;
  }

  input(symbol: string, title: string, value: number, quantity: Quantity): number {
    return this.record('input', symbol, title, symbol, value, quantity, 'Given');
  }

  /** The user's value if there is one, else the default: a number or a formula. */
  inputOr(
    symbol: string,
    title: string,
    given: number | undefined,
    fallback: number | string,
    quantity: Quantity,
    clause: string,
  ): number {
    if (given !== undefined) return this.input(symbol, title, given, quantity);
    if (typeof fallback === 'number') return this.record('default', symbol, title, symbol, fallback, quantity, clause);
    return this.record('default', symbol, title, fallback, undefined, quantity, clause);
  }

  /** A value that no formula gives directly. `how` says what it satisfies. */
  solved(symbol: string, title: string, value: number, quantity: Quantity, how: string): number {
    return this.record('solved', symbol, title, symbol, value, quantity, how);
  }

  /** Works the formula out, so that it is written once. */
  derive(symbol: string, title: string, formula: string, quantity: Quantity, clause: string): number {
    return this.record('derived', symbol, title, formula, undefined, quantity, clause);
  }

  /** Prints the solver's own value beside the formula that gives it. The tests hold the two together. */
  confirm(symbol: string, title: string, formula: string, value: number, quantity: Quantity, clause: string): number {
    return this.record('derived', symbol, title, formula, value, quantity, clause);
  }

  /** Checks that the symbol `demand` does not pass the symbol `limit`. `remedy` is shown if it does. */
  check(heading: CheckHeading, demand: string, limit: string, remedy: Phrase): boolean {
    const { value, quantity } = this.amount(demand);
    const most = this.value(limit);
    const passed = value <= most + ROUNDING * Math.abs(most);
    const status = passed ? 'passed' : 'failed';
    this.checks.push({
      ...heading,
      status,
      demand: value,
      limit: most,
      quantity,
      message: passed ? undefined : remedy,
    });
    return passed;
  }

  pass(heading: CheckHeading): void {
    this.checks.push({ ...heading, status: 'passed', quantity: 'number' });
  }

  /** Takes back each pass of a check that needed what is lacking. A failure on the loads given stands. */
  withhold(lacking: (check: Check) => Phrase | undefined): void {
    this.checks.forEach((check, i) => {
      const message = check.status === 'passed' && lacking(check);
      if (message) this.checks[i] = { ...check, status: 'not-checked', demand: undefined, limit: undefined, message };
    });
  }

  /** A failure with no two numbers to compare. */
  fail(heading: CheckHeading, remedy: Phrase): void {
    this.checks.push({ ...heading, status: 'failed', quantity: 'number', message: remedy });
  }

  skip(heading: CheckHeading, lacks: string | Phrase): void {
    this.checks.push({
      ...heading,
      status: 'not-checked',
      quantity: 'number',
      message: typeof lacks === 'string' ? [lacks] : lacks,
    });
  }

  warn(code: string, message: Phrase): void {
    this.warnings.push({ code, message });
  }

  private amount(symbol: string): Amount {
    const known = this.symbols.get(symbol);
    if (!known) throw new ReferenceError(`The working has no step for ${symbol}`);
    return known;
  }

  private record(
    kind: StepKind,
    symbol: string,
    title: string,
    formula: string,
    known: number | undefined,
    quantity: Quantity,
    clause: string,
  ): number {
    const inputs = new Map<string, Amount>();
    let value = known ?? 0;
    if (formula !== symbol) {
      const worked = evaluate(parseFormula(formula), (name) => {
        const input = this.amount(name);
        inputs.set(name, input);
        return input.value;
      });
      value = known ?? worked;
    }
    if (!Number.isFinite(value)) throw new RangeError(`${title}: ${formula} is not a finite number`);
    const step = { kind, topic: this.heading, symbol, title, formula, value, quantity, clause, inputs };
    this.steps.push(step);
    this.symbols.set(symbol, step);
    return value;
  }
}
