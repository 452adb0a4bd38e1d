import { readNumber } from '../lib/number-text.ts';

type Reading = { values: number[]; error?: undefined } | { values?: undefined; error: string };

/** Numbers with spaces or semicolons between them. A comma parts two only before a space, so that 1,5 stays a decimal. */
export function readList(typed: string): Reading {
  const words = typed.split(/,?[\s;]+|,$/).filter(Boolean);
  const values: number[] = [];
  for (const word of words) {
    if (/^\d+,\d+$/.test(typed.trim()) && !word.startsWith('0,'))
      return {
        error: `${word} could be one value or two. Type ${word.replace(',', '.')}, or ${word.replace(',', ' ')}.`,
      };
    if (/,.*[,.]|\..*,/.test(word)) return { error: `Put a space between the values in "${word}".` };
    if (/^0\d/.test(word))
      return { error: `A space starts a new value, so "${word}" stands alone. Write thousands with no space.` };
    const { value, error } = readNumber(word);
    if (value === undefined) return { error: /^[\d,]+$/.test(word) && error ? error : `"${word}" is not a number.` };
    values.push(value);
  }
  return values.length > 0 ? { values } : { error: 'Enter at least one value.' };
}
