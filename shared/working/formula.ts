import jsep from 'jsep';

jsep.addBinaryOp('^', 11, true);

/** The working's formulas: numbers, symbols, + - * / ^, `pi` and the functions below. */
export type Formula =
  | { kind: 'number'; value: number; text: string }
  | { kind: 'symbol'; name: string }
  | { kind: 'negative'; of: Formula }
  | { kind: 'operation'; operator: string; left: Formula; right: Formula }
  | { kind: 'call'; name: string; inputs: Formula[] };

const FUNCTIONS: Record<string, (...inputs: number[]) => number> = {
  sqrt: Math.sqrt,
  min: Math.min,
  max: Math.max,
  abs: Math.abs,
  exp: Math.exp,
  ln: Math.log,
  sin: Math.sin,
  cos: Math.cos,
};

const MOST_REMEMBERED = 4000;
const parsed = new Map<string, Formula>();

export function parseFormula(text: string): Formula {
  let formula = parsed.get(text);
  if (!formula) {
    if (parsed.size >= MOST_REMEMBERED) parsed.clear();
    formula = fromSyntax(jsep(text));
    parsed.set(text, formula);
  }
  return formula;
}

function fromSyntax(expression: jsep.Expression): Formula {
  const node = expression as jsep.CoreExpression;
  switch (node.type) {
    case 'Literal':
      return { kind: 'number', value: Number(node.value), text: node.raw };
    case 'Identifier':
      return node.name === 'pi' ? { kind: 'number', value: Math.PI, text: 'pi' } : { kind: 'symbol', name: node.name };
    case 'UnaryExpression':
      return { kind: 'negative', of: fromSyntax(node.argument) };
    case 'BinaryExpression':
      return { kind: 'operation', operator: node.operator, left: fromSyntax(node.left), right: fromSyntax(node.right) };
    case 'CallExpression':
      return { kind: 'call', name: String(node.callee.name), inputs: node.arguments.map(fromSyntax) };
    default:
      throw new SyntaxError(`A formula cannot hold a ${node.type}`);
  }
}

export function evaluate(formula: Formula, valueFor: (symbol: string) => number): number {
  switch (formula.kind) {
    case 'number':
      return formula.value;
    case 'symbol':
      return valueFor(formula.name);
    case 'negative':
      return -evaluate(formula.of, valueFor);
    case 'operation':
      return operate(formula.operator, evaluate(formula.left, valueFor), evaluate(formula.right, valueFor));
    case 'call': {
      const apply = FUNCTIONS[formula.name];
      if (!apply) throw new SyntaxError(`A formula cannot call ${formula.name}`);
      const { inputs } = formula;
      if (inputs.length === 1) return apply(evaluate(inputs[0] as Formula, valueFor));
      return apply(...inputs.map((input) => evaluate(input, valueFor)));
    }
  }
}

function operate(operator: string, left: number, right: number): number {
  switch (operator) {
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
    default:
      throw new SyntaxError(`A formula cannot use ${operator}`);
  }
}
