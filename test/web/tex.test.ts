import { renderToString } from 'katex';
import { expect, test } from 'vitest';
import { ANALYSIS_EXAMPLES, DESIGN_EXAMPLES } from '../../shared/operations/examples.ts';
import { OPERATIONS } from '../../shared/operations/table.ts';
import { convertRequest } from '../../shared/schema/convert.ts';
import { FLOOR_BEAM, STRENGTHENED_FLOOR_BEAM, TESTED_BEAMS } from '../../web/src/calculator/openings.ts';
import { formulaTex } from '../../web/src/working/tex.ts';
import { changed } from '../support/beams.ts';

const inBothUnits = (examples) => examples.flatMap(({ request }) => [request, convertRequest(request, 'US')]);
const steps = [
  ...inBothUnits([FLOOR_BEAM, ...DESIGN_EXAMPLES]).map((request) => OPERATIONS.design.run(request)),
  ...inBothUnits(ANALYSIS_EXAMPLES).map((request) => OPERATIONS.analysis.run(request)),
  ...OPERATIONS.comparison
    .run(changed(STRENGTHENED_FLOOR_BEAM.request, { frp: { exposure: 'interior' } }))
    .methods.map(({ result }) => result),
  OPERATIONS.response.run(TESTED_BEAMS[0].request),
].flatMap((result) => result.steps);

/** Works typeset numbers out as a checker would read them, with JavaScript's own rules of precedence. */
function readAloud(tex) {
  let text = tex
    .replace(/\\allowbreak|\\math(open|close)|\\bigg[lr]|\\ /g, '')
    .replace(/\{\\times\}|\\times/g, '*')
    .replace(/\\operatorname\{(\w+)\}/g, (_, name) => `Math.${name === 'ln' ? 'log' : name}`)
    .replace(/\|([^|]*)\|/g, 'Math.abs($1)')
    .replaceAll('\\pi', 'Math.PI');
  for (let before = ''; before !== text; ) {
    before = text;
    text = text
      .replace(/\^\{([^{}]*)\}/g, '**($1)')
      .replace(/\\sqrt\{([^{}]*)\}/g, 'Math.sqrt($1)')
      .replace(/\\dfrac\{([^{}]*)\}\{([^{}]*)\}/g, '(($1)/($2))');
  }
  return new Function(`return ${text.replace(/(^|[(,]\s*)-/g, (_, before) => `${before}0-`)}`)();
}

test("each step's typeset numbers give its value", () => {
  expect(steps.length).toBeGreaterThan(2000);
  for (const { numbers, value, title } of steps) {
    expect(Math.abs(readAloud(formulaTex(numbers)) - value), `${title}: ${numbers}`).toBeLessThanOrEqual(
      2e-4 * Math.abs(value) + 1e-12,
    );
  }
});

test('KaTeX sets every symbol and formula', () => {
  for (const text of new Set(steps.flatMap((step) => [step.symbol, step.formula]))) {
    expect(() => renderToString(formulaTex(text), { strict: 'error' }), text).not.toThrow();
  }
});

test.each([
  ['eps_bi', '\\varepsilon_{\\mathrm{bi}}'],
  ['a - (b - c)', 'a - \\mathopen(b - c\\mathclose)'],
  ['(a/b)^2', '\\biggl(\\dfrac{a}{b}\\biggr)^{2}'],
  ['2*3', '2 \\times 3'],
  ['a*2', 'a \\times 2'],
  ['1/(a*(b/c)*d)', '\\dfrac{1}{\\mathopen(a \\,\\allowbreak b /\\allowbreak c\\mathclose) \\,\\allowbreak d}'],
])('%s is set so that it cannot be misread', (formula, tex) => {
  expect(formulaTex(formula)).toBe(tex);
});
