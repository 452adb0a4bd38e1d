// Cells in the engineer's own words. A column of numbers may hold them too: 3T20 under "Bars", C25/30 under "fck".

import { readSize, type Unread } from '../notation/amounts.ts';
import { readBars, readStirrups, writeBars } from '../notation/bars.ts';
import { readConcrete, readSteel } from '../notation/grades.ts';
import type { WrittenUnit } from '../units/header-units.ts';
import type { Units } from '../units/units.ts';

/** By a column's path, the fields that its text may be for, the likeliest first. */
const FIELDS: [column: RegExp, fields: string[]][] = [
  [/^(steel\.layers\.\w+)\.(bars|count|area|diameter|spacing)$/, ['$1.bars']],
  [/^shear\.stirrups\.(bars|area|spacing)$/, ['shear.stirrups.bars']],
  [/^section\.size$/, ['section.size']],
  [/^concrete\.(grade|strength|cubeStrength)$/, ['concrete.grade']],
  [/^steel\.(grade|yieldStrength)$/, ['steel.grade']],
];

/** Headers that leave it to the cell. */
const BY_THE_CELL: Record<string, string[]> = {
  grade: ['concrete.grade', 'steel.grade'],
  steel: ['steel.grade', 'steel.layers.0.bars'],
};

/** The text as a request takes it, with the column's unit written in. */
function readAs(path: string, text: string, units: Units, unit?: WrittenUnit): string | Unread {
  const usual = unit?.quantity === 'length' ? unit : undefined;
  if (path.endsWith('.bars')) {
    const read = (path.startsWith('shear') ? readStirrups : readBars)(text, units, usual);
    return 'cause' in read ? read : usual ? [read].flat().map(writeBars).join('+') : text;
  }
  if (path === 'section.size') {
    const read = readSize(text);
    return 'cause' in read ? read : usual && !read[1].unit ? `${text} ${usual.label}` : text;
  }
  const stated = unit?.quantity === 'stress' && /^[\d.]+$/.test(text) ? `${text} ${unit.label}` : text;
  const read = (path === 'steel.grade' ? readSteel : readConcrete)(stated);
  return 'cause' in read ? read : stated;
}

/** Nothing, where the column takes no notation. */
export function readWrittenCell(
  text: string,
  { path, key, unit }: { path: string; key: string; unit?: WrittenUnit },
  units: Units,
): { path: string; value: string } | Unread | undefined {
  const [pattern, own = []] = FIELDS.find(([column]) => column.test(path)) ?? [];
  const fields = Object.hasOwn(BY_THE_CELL, key)
    ? BY_THE_CELL[key]
    : own.map((field) => path.replace(pattern ?? '', field));
  const tried = (fields ?? []).map((field) => ({ path: field, value: readAs(field, text, units, unit) }));
  const read = tried.find((each): each is { path: string; value: string } => typeof each.value === 'string');
  return read ?? (tried[0]?.value as Unread | undefined);
}
