import jsep from 'jsep';

jsep.addBinaryOp('^', 11, true);

/** The working's formulas: numbers, symbols, + - * / ^, `pi` and the functions below. */
export type Formula =
  | { kind: 'number'; value: number; text: string }
  | { kind: 'symbol'; name: string }
  | { kind: 'negative'; of: Formula }
  | { kind: 'operation'; operator: string; left: Formula; right: Formula }
  | { kind: 'call'; name: string; inputs: Formula[] };

export const parseFormula = (text: string): Formula => fromSyntax(jsep(text));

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
