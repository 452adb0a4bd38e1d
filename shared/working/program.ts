import { type Formula, parseFormula } from './formula.ts';

/** A name that is neither a function's nor `pi`, and is not the exponent of a number. */
export const SYMBOL = /(?<![\w.])(?!pi\b)[A-Za-z]\w*\b(?!\()/g;

const PAIRED = ['+', '-', '*', '/', '^', 'min', 'max'];
const FUNCTIONS: Record<string, (input: number) => number> = {
  sqrt: Math.sqrt,
  abs: Math.abs,
  exp: Math.exp,
  ln: Math.log,
  sin: Math.sin,
  cos: Math.cos,
};
const SINGLE = [(input: number) => -input, ...Object.values(FUNCTIONS)];
/** The codes below these are places in `PAIRED`, and those above in `SINGLE`. */
const NUMBER = PAIRED.length;
const TERM = NUMBER + 1;
const NEGATIVE = TERM + 1;

const MOST_REMEMBERED = 4000;
const programs = new Map<string, Program>();

/** A formula in postfix order. A design evaluates the same formulas over and over, so each is read once. */
export class Program {
  /** The text before, between and after its symbols. */
  readonly pieces: readonly string[];
  private readonly text: string;
  private readonly codes: number[] = [];
  private readonly numbers: number[] = [];
  private readonly stack: Float64Array;

  static of(text: string): Program {
    let program = programs.get(text);
    if (!program) {
      if (programs.size >= MOST_REMEMBERED) programs.clear();
      program = new Program(text);
      programs.set(text, program);
    }
    return program;
  }

  private constructor(text: string) {
    this.text = text;
    this.pieces = text.split(SYMBOL);
    this.add(parseFormula(text));
    this.stack = new Float64Array(this.codes.length);
  }

  /** `terms` has one for each symbol, in the order of the text. */
  run(terms: readonly { value: number }[]): number {
    if (terms.length !== this.pieces.length - 1) throw new ReferenceError(`A symbol of ${this.text} has no term`);
    const { codes, numbers, stack } = this;
    let top = -1;
    for (let i = 0, number = 0, term = 0; i < codes.length; i++) {
      const code = codes[i] as number;
      if (code === TERM) stack[++top] = (terms[term++] as { value: number }).value;
      else if (code === NUMBER) stack[++top] = numbers[number++] as number;
      else if (code >= NEGATIVE)
        stack[top] = (SINGLE[code - NEGATIVE] as (input: number) => number)(stack[top] as number);
      else {
        top--;
        stack[top] = operate(code, stack[top] as number, stack[top + 1] as number);
      }
    }
    return stack[0] as number;
  }

  private add(formula: Formula): void {
    const { codes } = this;
    if (formula.kind === 'symbol') codes.push(TERM);
    else if (formula.kind === 'number') {
      codes.push(NUMBER);
      this.numbers.push(formula.value);
    } else if (formula.kind === 'negative') {
      this.add(formula.of);
      codes.push(NEGATIVE);
    } else {
      const [name, inputs] =
        formula.kind === 'call' ? [formula.name, formula.inputs] : [formula.operator, [formula.left, formula.right]];
      const single = inputs.length === 1 ? FUNCTIONS[name] : undefined;
      if (!single && !PAIRED.includes(name)) throw new SyntaxError(`A formula cannot use ${name}`);
      for (const [i, input] of inputs.entries()) {
        this.add(input);
        if (i > 0) codes.push(PAIRED.indexOf(name));
      }
      if (single) codes.push(NEGATIVE + SINGLE.indexOf(single));
    }
  }
}

function operate(code: number, left: number, right: number): number {
  switch (PAIRED[code]) {
    case '+':
      return left + right;
    case '-':
      return left - right;
    case '*':
      return left * right;
    case '/':
      return left / right;
    case '^':
      return left ** right;
    case 'min':
      return Math.min(left, right);
    default:
      return Math.max(left, right);
  }
}
