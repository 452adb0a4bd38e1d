export type Reading = { value?: number; error?: undefined } | { value?: undefined; error: string };

const PLAIN = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const SPACED_THOUSANDS = /^[+-]?[1-9]\d{0,2}(\s\d{3})+([.,]\d*)?$/;
const COMMA_THOUSANDS = /^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/;
const POINT_THOUSANDS = /^[+-]?[1-9]\d{0,2}(\.\d{3})+,\d*$/;
const EITHER = /^[+-]?[1-9]\d{0,2},\d{3}$/;

/** What a person typed. Empty has no value. A comma is a decimal mark, except where it could also mark thousands. */
export function readNumber(typed: string): Reading {
  let text = typed.trim().replace('−', '-');
  if (text === '') return {};
  if (EITHER.test(text))
    return { error: `${text} could be ${text.replace(',', '')} or ${text.replace(',', '.')}. Type the one you mean.` };
  if (SPACED_THOUSANDS.test(text)) text = text.replace(/\s/g, '');
  else if (COMMA_THOUSANDS.test(text)) text = text.replaceAll(',', '');
  else if (POINT_THOUSANDS.test(text)) text = text.replaceAll('.', '');
  text = text.replace(',', '.');
  const value = Number(text);
  return PLAIN.test(text) && Number.isFinite(value) ? { value } : { error: 'Enter a number.' };
}

/** A number that came through a change of units keeps its digits, but a field shows six. */
export function shorten(text: string): string {
  return /^-?\d+\.\d{6,}$/.test(text) ? String(Number(Number(text).toPrecision(6))) : text;
}
