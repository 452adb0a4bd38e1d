import { renderToString } from 'katex';
import 'katex/dist/katex.min.css';
import { formulaTex } from './tex.ts';

const MOST_REMEMBERED = 2000;
const remembered = new Map<string, string | undefined>();

/** A formula as HTML, which KaTeX has escaped. Undefined for one that this release cannot read. */
export function typeset(formula: string): string | undefined {
  if (!remembered.has(formula)) {
    if (remembered.size >= MOST_REMEMBERED) remembered.clear();
    try {
      remembered.set(formula, renderToString(formulaTex(formula)));
    } catch {
      remembered.set(formula, undefined);
    }
  }
  return remembered.get(formula);
}

/** A browser fetches a font when it first meets it, which on paper is too late. */
export function loadFonts(): Promise<unknown> {
  const faces = [
    '1em KaTeX_Main',
    'italic 1em KaTeX_Main',
    'italic 1em KaTeX_Math',
    '1em KaTeX_Size1',
    '1em KaTeX_Size2',
    '1em KaTeX_Size3',
    '1em "IBM Plex Mono"',
  ];
  return Promise.allSettled([...faces.map((face) => document.fonts.load(face)), document.fonts.load('1em Inter', 'ε')]);
}
