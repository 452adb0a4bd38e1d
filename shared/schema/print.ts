import { formatPhrase, fromBase, KIP_INCH, rounded, UNITS, type Units } from '../units/units.ts';
import { evaluate, parseFormula } from '../working/formula.ts';
import type { Quantity, Warning } from '../working/quantity.ts';
import { termNamed } from '../working/terms.ts';
import { type Check, renamed, type Step } from '../working/working.ts';
import type { PrintedCheck, PrintedStep } from './result.ts';

const FEWEST_DIGITS = 5;
const MOST_DIGITS = 15;
/** How near the printed numbers come to the value. Differences of near numbers get more digits. */
const AGREEMENT = 1e-4;

/** Multiplies by a factor between units, in the form that a person would write. */
function times(factor: number): string {
  if (Math.abs(factor - 1) < 1e-12) return '';
  const [sign, size] = factor > 1 ? ['*', factor] : ['/', 1 / factor];
  const power = Math.log10(size);
  return sign + (Math.abs(power - Math.round(power)) < 1e-12 ? `10^${Math.round(power)}` : Number(size.toPrecision(9)));
}

function printNumber(value: number, digits: number): string {
  const short = rounded(value, digits);
  return Math.abs(short) >= 1e7 ? short.toExponential().replace('+', '') : String(short);
}

/** The formula with its numbers in the user's units. An empirical formula holds in N and mm alone, so there they are converted. */
function printNumbers(step: Step, units: Units): string {
  const formula = parseFormula(step.formula);
  const worked = (valueFor: (value: number, quantity: Quantity) => number) =>
    evaluate(formula, (name) => {
      const { value, quantity } = termNamed(step.inputs, name);
      return valueFor(value, quantity);
    });
  const exact = worked((value) => value);
  const near = (value: number, tolerance: number) => Math.abs(value - exact) <= tolerance * Math.abs(exact);
  // A constant with a unit can hide behind a min or a max, so the formula is also tried in units far larger and smaller.
  const soundIn = (size: (quantity: Quantity) => number) =>
    near(worked((value, quantity) => value / size(quantity)) * size(step.quantity), 1e-7);
  const inKips = units === 'US' && [1, 4, -4].every((power) => soundIn((quantity) => KIP_INCH[quantity] ** power));
  const factor = (quantity: Quantity) => UNITS[units][quantity].size / (inKips ? KIP_INCH[quantity] : 1);

  let digits = FEWEST_DIGITS;
  const asPrinted = (value: number, quantity: Quantity) =>
    rounded(fromBase(value, quantity, units), digits) * UNITS[units][quantity].size;
  while (digits < MOST_DIGITS && !near(worked(asPrinted), AGREEMENT)) digits++;

  const numbers = renamed(step.formula, (name) => {
    const input = step.inputs.find(({ symbol }) => symbol === name);
    if (!input) return name;
    const [text, change] = [
      printNumber(fromBase(input.value, input.quantity, units), digits),
      times(factor(input.quantity)),
    ];
    return change || input.value < 0 || text.includes('e') ? `(${text}${change})` : text;
  });
  const back = times(1 / factor(step.quantity));
  return back ? `(${numbers})${back}` : numbers;
}

export function printStep(step: Step, units: Units): PrintedStep {
  const { topic, kind, symbol, title, formula, quantity, clause } = step;
  const value = fromBase(step.value, quantity, units) + 0;
  const plain = formula === symbol || step.inputs[0]?.symbol === formula;
  const numbers = plain ? printNumber(value, FEWEST_DIGITS + 1) : printNumbers(step, units);
  return { topic, kind, symbol, title, formula, numbers, value, unit: UNITS[units][quantity].label, clause };
}

export function utilisation({ demand, limit }: Check): number | undefined {
  return demand !== undefined && limit !== undefined && limit > 0 ? demand / limit : undefined;
}

export function printCheck(check: Check, units: Units): PrintedCheck {
  const { id, title, status, clause, quantity, message } = check;
  const inUnits = (value?: number) => (value === undefined ? undefined : fromBase(value, quantity, units));
  return {
    id,
    title,
    status,
    demand: inUnits(check.demand),
    limit: inUnits(check.limit),
    unit: UNITS[units][quantity].label,
    utilisation: utilisation(check),
    clause,
    message: message && formatPhrase(message, units),
  };
}

export function printWarning({ code, message }: Warning, units: Units): { code: string; message: string } {
  return { code, message: formatPhrase(message, units) };
}
