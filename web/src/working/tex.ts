import { type Formula, parseFormula } from '../../../shared/working/formula.ts';

const GREEK = new Set(
  'alpha beta gamma delta zeta eta theta kappa lambda mu nu xi rho sigma tau phi chi psi omega Gamma Delta Theta Lambda Sigma Phi Psi Omega'.split(
    ' ',
  ),
);

/** A fraction or a root cannot break across lines, so one wider than this many letters is set in line. It fits a phone. */
const WIDEST = 27;
const SUM = 1;
const PRODUCT = 2;
const POWER = 3;
const ATOM = 4;

interface Typeset {
  tex: string;
  /** In letters, roughly. */
  width: number;
  binds: number;
  tall?: boolean;
  /** It holds a symbol, so it can stand as a factor with no sign before it. */
  named?: boolean;
  /** It ends in a slash and a divisor, and `a/b c` could be read as a/(b c). */
  slashed?: boolean;
}

function letters(word: string, font: string): string {
  if (word === 'eps') return '\\varepsilon';
  if (word === 'fprime') return "f'";
  if (/^phi[A-Z]$/.test(word)) return `\\phi ${word.slice(3)}`;
  if (GREEK.has(word)) return `\\${word}`;
  return font === 'mathit' && word.length === 1 ? word : `\\${font}{${word}}`;
}

function symbolTex(symbol: string): string {
  const [base = '', ...subscripts] = symbol.replace(/\W/g, '').split('_');
  const main = letters(base, 'mathit');
  return subscripts.length > 0 ? `${main}_{${subscripts.map((part) => letters(part, 'mathrm')).join(',')}}` : main;
}

function numberSet(text: string): Typeset {
  if (text === 'pi') return { tex: '\\pi', width: 1, binds: ATOM };
  const [mantissa, power] = text.split('e');
  if (power === undefined) return { tex: text, width: text.length, binds: ATOM };
  return { tex: `${mantissa}{\\times}10^{${Number(power)}}`, width: text.length + 3, binds: PRODUCT };
}

/** Brackets of a fixed size, since a line may break between those and not between `\left` and `\right`. */
function bracket({ tex, width, tall, named }: Typeset, [open, close] = ['(', ')']): Typeset {
  return {
    tex: tall ? `\\biggl${open}${tex}\\biggr${close}` : `\\mathopen${open}${tex}\\mathclose${close}`,
    width: width + 1.6,
    binds: ATOM,
    tall,
    named,
  };
}

const within = (part: Typeset, binds: number) => (part.binds < binds ? bracket(part) : part);

function join(left: Typeset, sign: string, right: Typeset, binds: number): Typeset {
  return {
    tex: `${left.tex} ${sign} ${right.tex}`,
    width: left.width + right.width + (sign.startsWith('\\,') ? 0.4 : 2.4),
    binds,
    tall: left.tall || right.tall,
    named: left.named || right.named,
  };
}

function raise(base: Typeset, power: Formula): Typeset {
  const [under, over] = [within(base, ATOM), set(power, true)];
  return {
    tex: `${under.tex}^{${over.tex}}`,
    width: under.width + 0.7 * over.width,
    binds: POWER,
    tall: under.tall,
    named: under.named,
  };
}

function operationSet({ operator, left, right }: Formula & { kind: 'operation' }, inline: boolean): Typeset {
  if (operator === '^') return raise(set(left, inline), right);
  if (operator === '/' && !inline) {
    const [over, under] = [set(left, true), set(right, true)];
    const width = Math.max(over.width, under.width);
    if (width <= WIDEST)
      return {
        tex: `\\dfrac{${over.tex}}{${under.tex}}`,
        width: width + 0.5,
        binds: POWER,
        tall: true,
        named: over.named || under.named,
      };
  }
  const [first, second] = [set(left, inline), set(right, inline)];
  const signed = second.tex.startsWith('-') ? bracket(second) : second;
  if (operator === '+') return join(first, '+', signed, SUM);
  if (operator === '-') return join(first, '-', within(signed, PRODUCT), SUM);
  if (operator === '/')
    return { ...join(within(first, PRODUCT), '/\\allowbreak', within(signed, POWER), PRODUCT), slashed: true };
  const [before, after] = [first.slashed ? bracket(first) : within(first, PRODUCT), within(signed, PRODUCT)];
  const product = join(before, after.named && !/^\d/.test(after.tex) ? '\\,\\allowbreak' : '\\times', after, PRODUCT);
  return { ...product, slashed: after.slashed };
}

function callSet({ name, inputs }: Formula & { kind: 'call' }, inline: boolean): Typeset {
  const list = inputs
    .map((input) => set(input, inline))
    .reduce((all, next) => join(all, ',\\ \\allowbreak', next, SUM));
  if (name === 'abs') return bracket(list, ['|', '|']);
  if (name === 'sqrt') {
    if (list.width <= WIDEST)
      return { ...list, tex: `\\sqrt{${list.tex}}`, width: list.width + 2, binds: POWER, slashed: false };
    return raise(bracket(list), { kind: 'number', value: 0.5, text: '1/2' });
  }
  const held = bracket(list);
  return {
    ...held,
    tex: `\\operatorname{${name.replace(/\W/g, '')}}${held.tex}`,
    width: held.width + name.length,
    binds: POWER,
  };
}

function set(formula: Formula, inline: boolean): Typeset {
  switch (formula.kind) {
    case 'number':
      return numberSet(formula.text);
    case 'symbol':
      return {
        tex: symbolTex(formula.name),
        width: 1.4 + 0.7 * (formula.name.split('_')[1]?.length ?? 0),
        binds: ATOM,
        named: true,
      };
    case 'negative': {
      const of = within(set(formula.of, inline), PRODUCT);
      return { ...of, tex: `-${of.tex}`, width: of.width + 1.5, binds: PRODUCT };
    }
    case 'operation':
      return operationSet(formula, inline);
    case 'call':
      return callSet(formula, inline);
  }
}

/** A step's `formula` or `numbers` as TeX that can break across lines. */
export function formulaTex(text: string): string {
  return set(parseFormula(text), false).tex;
}
