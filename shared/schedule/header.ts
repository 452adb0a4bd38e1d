import { type Cell, cellText, clean, type Line } from '../files/cells.ts';
import { findUnit, type WrittenUnit } from '../units/header-units.ts';
import { FRP_OR_FLANGE, TWO_MEANINGS } from './column-names.ts';
import { COLUMN_BY_NAME, nameKey } from './columns.ts';
import { HEADER_SEARCH_ROWS } from './limits.ts';

/** The user's word on what some headers mean. */
export interface Mapping {
  /** A header that Soffit knows in place of this one, or `#` for no input. Nothing, where the user has not said. */
  meaningOf(header: string): string | undefined;
  /** The headers that it speaks of, and that are not among these. */
  lacking(headers: readonly string[]): string[];
}

/** A header taken apart. */
export interface Heading {
  /** Without its unit. */
  name: string;
  key: string;
  unit?: WrittenUnit;
  /** What stood where a unit would, and is none. */
  unknownUnit?: string;
  /** Of a moment whose header has a sign, or a word for one. */
  face?: 'hogging' | 'sagging';
}

const LONGEST_HEADER = 120;
export const FEWEST_KNOWN = 3;

/** A dash between a name and its unit is no sign. */
const SIGNS = [
  [
    'hogging',
    /^[-−–]|[-−–⁻]ve\b|(?<=[\w([])[-−–⁻](?=[ ([)\]]|$)|(?<= )[-−–](?= ?[([]|$)|[ ,_]*(?<![a-z])(hog(ging)?|neg(ative)?|support|top)(?![a-z])\.?|(?<=^M\w{0,2})(hog|neg)\b/i,
  ],
  [
    'sagging',
    /\+(ve\b)?|⁺|[ ,_]*(?<![a-z])(sag(ging)?|pos(itive)?|(mid-?)?span)(?![a-z])\.?|(?<=^M\w{0,2})(sag|pos)\b/i,
  ],
] as const;

export function isKnown(key: string): boolean {
  return COLUMN_BY_NAME.has(key) || Object.hasOwn(TWO_MEANINGS, key) || Object.hasOwn(FRP_OR_FLANGE, key);
}

/** The field that a name stands for; a name with two meanings stands for the first. */
export function pathOf(key: string): string | undefined {
  return isKnown(key)
    ? (COLUMN_BY_NAME.get(key)?.path ?? FRP_OR_FLANGE[key]?.frp ?? TWO_MEANINGS[key]?.[0])
    : undefined;
}

/** The key of a name, or of words and a symbol that agree, as in "Width b" or "fc (concrete strength)". */
function keyOf(name: string): string {
  const whole = nameKey(name);
  if (isKnown(whole)) return whole;
  for (const { index } of name.matchAll(/[\s,(]+/g)) {
    const halves = [name.slice(0, index), name.slice(index)].map(nameKey);
    const [first = '', second = ''] = halves;
    const means = (key: string, path?: string) =>
      pathOf(key) === path || FRP_OR_FLANGE[key]?.flange === path || TWO_MEANINGS[key]?.[1] === path;
    if (!isKnown(first) || !isKnown(second)) continue;
    if (COLUMN_BY_NAME.has(first) && means(second, pathOf(first))) return first;
    if (!Object.hasOwn(TWO_MEANINGS, second) && means(first, pathOf(second))) return second;
  }
  return whole;
}

/** Reads "Width (mm)", "b [cm]", "fc, MPa", "As_mm2", "Width in mm" and the like. */
export function readHeading(cell: Cell | undefined): Heading {
  const text = clean(cellText(cell).slice(0, LONGEST_HEADER))
    .replace(/\s+/g, ' ')
    .replace(/^# ?of /i, 'Number of ')
    .replace(/(?<![a-z])([MVN]) ?\*/g, '$1star');
  for (const [face, sign] of SIGNS) {
    const unsigned =
      sign.test(text) &&
      readNameAndUnit(
        text
          .replace(sign, ' ')
          .replace(/[([] *[)\]]/, '')
          .trim(),
      );
    const path = unsigned && pathOf(unsigned.key);
    // In "Span (m)" that is no moment.
    if (path && /oment$/.test(path) && (unsigned.key !== 'm' || /^\W?M\b|^M|hog|sag|neg|pos/i.test(text)))
      return { ...unsigned, key: COLUMN_BY_NAME.has(unsigned.key) ? unsigned.key : nameKey(path), face };
  }
  return readNameAndUnit(text);
}

function readNameAndUnit(written: string): Heading {
  const text = written.replace(/[\s:*]+$/, '');
  const whole = { name: text, key: keyOf(text) };
  const [, before, bracketed] = /^(.+?) ?[([{]([^()[\]{}]*)[)\]}]$/.exec(text) ?? [];
  if (before !== undefined && bracketed !== undefined) {
    const unit = findUnit(bracketed) ?? findUnit(bracketed.replace(/^in /i, ''));
    // In "Thickness (t)" it is a symbol, not tonnes.
    if (unit && !(unit.label === 'tf' && isKnown(whole.key)))
      return { name: before, key: keyOf(before), unit: unit.label ? unit : undefined };
    const key = keyOf(before);
    return isKnown(whole.key) || !isKnown(key) ? whole : { name: before, key, unknownUnit: bracketed };
  }
  if (isKnown(whole.key)) return whole;
  const splits = [...text.matchAll(/ in |[ ,_/-]+|(?=%)/gi)].flatMap(({ 0: gap, index }) => {
    const unit = findUnit(text.slice(index + gap.length));
    const name = text.slice(0, index);
    return unit?.label && name ? [{ name, key: keyOf(name), unit }] : [];
  });
  return splits.find(({ key }) => isKnown(key)) ?? splits[0] ?? whole;
}

/** How many different inputs a row names. */
export function headerScore(cells: readonly Cell[], mapping?: Mapping): number {
  const keys = cells.flatMap((cell) =>
    typeof cell === 'string' && /\p{L}/u.test(cell) ? readHeading(mapping?.meaningOf(cell) ?? cell).key : [],
  );
  return new Set(keys.filter(isKnown)).size;
}

export const wordCount = (cells: readonly Cell[]) =>
  cells.filter((cell) => typeof cell === 'string' && /^[^\d]*\p{L}/u.test(cell)).length;

/** The row that names most inputs, among the first. */
export function findHeader(
  lines: readonly Line[],
  mapping?: Mapping,
): { position: number; score: number; found: boolean } {
  const scores = lines.slice(0, HEADER_SEARCH_ROWS).map(({ cells }) => headerScore(cells.slice(0, 1000), mapping));
  const score = Math.max(0, ...scores);
  // The first of two headers, so that no beam above the second is lost as a title.
  const position = scores.findIndex((each) => each >= FEWEST_KNOWN && each > 0.6 * score);
  return { position, score, found: position >= 0 };
}
