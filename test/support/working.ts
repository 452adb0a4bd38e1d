import { expect } from 'vitest';

const FUNCTIONS = ['sqrt', 'min', 'max', 'abs', 'exp', 'sin', 'cos'];

/** Evaluates printed numbers with JavaScript's own parser, not the engine's. */
function calculate(numbers) {
  const code = numbers.replaceAll('^', '**');
  return new Function(...FUNCTIONS, 'ln', 'pi', `return ${code};`)(
    ...FUNCTIONS.map((name) => Math[name]),
    Math.log,
    Math.PI,
  );
}

/** Each step's printed numbers give its printed value, and each symbol in a formula was defined before. */
export function expectStepsToHold(steps) {
  expect(steps.length).toBeGreaterThan(0);
  const defined = new Set([...FUNCTIONS, 'ln', 'pi']);
  const wrong = [];
  // A difference of near numbers is judged against the size of its kind in the same working.
  const largest = new Map();
  for (const { unit, value } of steps) largest.set(unit, Math.max(largest.get(unit) ?? 0, Math.abs(value)));
  for (const step of steps) {
    const names = step.formula === step.symbol ? [] : (step.formula.match(/(?<![\w.])[A-Za-z]\w*/g) ?? []);
    const noise = step.unit === '' ? 1e-12 : 1e-9 * largest.get(step.unit);
    const worked = calculate(step.numbers);
    const holds = Math.abs(worked - step.value) <= 2e-4 * Math.abs(step.value) + noise;
    if (!holds || !step.clause || !step.title || names.some((name) => !defined.has(name)))
      wrong.push({ ...step, worked });
    defined.add(step.symbol);
  }
  expect(wrong).toEqual([]);
}

export const stepOf = (result, symbol) => result.steps.findLast((step) => step.symbol === symbol).value;
export const checkOf = (result, id) => result.checks.find((check) => check.id === id);
export const statuses = (result) => Object.fromEntries(result.checks.map((check) => [check.id, check.status]));

/** Matches a number within a relative tolerance: by default the 0.5 % that published examples are held to. */
export function within(expected, tolerance = 0.005) {
  return expect.toSatisfy((value) => Math.abs(value / expected - 1) <= tolerance, `within ${tolerance} of ${expected}`);
}

export const warningsOf = (result) => result.warnings.map(({ code }) => code);

/** The paths that a result names as not used. */
export function unusedIn({ warnings }) {
  const lists = warnings.filter(({ code }) => code === 'input-not-used').map(({ message }) => message.split(': ')[1]);
  return lists.flatMap((list) => list.split(/\.(?: |$)/)[0].split(', '));
}

/** The codes of the warnings on this beam, without those on what the method covers and reads. */
export const cautionsOf = (result) =>
  warningsOf(result).filter((code) => !['not-covered', 'input-not-used'].includes(code));
