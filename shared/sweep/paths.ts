import * as z from 'zod/mini';
import { MOST_CORNERS } from '../model/request-section.ts';
import { nearestName } from '../schema/errors.ts';
import { type Json, valueIn } from '../schema/paths.ts';
import { beamRequest } from '../schema/request.ts';
import { type Field, fieldAt, itemOf, kindOf, membersOf, quantityOf, schemaAt } from '../units/fields.ts';
import { UNITS } from '../units/units.ts';
import type { Quantity } from '../working/quantity.ts';

export const numberField = (path: string): Field | undefined => fieldAt(beamRequest, path.split('.'));

export function takesWholeNumbers(path: string): boolean {
  const schema = schemaAt(beamRequest, path.split('.'));
  return schema !== undefined && kindOf(schema) === 'number' && !z.safeParse(schema, 0.5).success;
}

/** Why a sweep cannot vary this path, if it cannot. */
export function describeBadPath(path: string): string | undefined {
  if (path === 'units') return 'The units cannot vary: every value of a sweep is in those of its base.';
  const keys = path.split('.');
  const known = keys.findIndex((key, i) => Number(key) >= MOST_CORNERS || !schemaAt(beamRequest, keys.slice(0, i + 1)));
  if (known < 0) return undefined;
  const holder = schemaAt(beamRequest, keys.slice(0, known));
  const prefix = keys.slice(0, known).join('.');
  const opening = `"${path}" is not a field of a request.`;
  if (itemOf(holder)) return `${opening} "${prefix}" is a list: give an item's number, as in "${prefix}.0".`;
  const members = membersOf(holder);
  if (!members) return `${opening} "${prefix}" has no parts.`;
  const names = Object.keys(members);
  const near = nearestName(keys[known] ?? '', names);
  if (near) return `${opening} Did you mean "${keys.with(known, near).join('.')}"?`;
  return `${opening} The fields ${prefix ? `of "${prefix}" ` : ''}are: ${names.join(', ')}.`;
}

const OUTPUTS: Record<string, Quantity> = {
  moment: 'moment',
  demand: 'moment',
  margin: 'moment',
  area: 'area',
  neutralAxisDepth: 'length',
  thickness: 'length',
};

/** Of an input's path, or of an output. */
export function unitOf(path: string, base: Json): string {
  const field = numberField(path);
  const quantity = field
    ? quantityOf(field, valueIn(base, path.split('.').slice(0, -1)))
    : Object.hasOwn(OUTPUTS, path) && OUTPUTS[path];
  return quantity ? UNITS[base.units === 'US' ? 'US' : 'SI'][quantity].label : '';
}

export const withUnits = (columns: readonly string[], base: Json) =>
  columns.map((name) => (unitOf(name, base) ? `${name} (${unitOf(name, base)})` : name));
