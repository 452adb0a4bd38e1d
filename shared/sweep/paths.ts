import * as z from 'zod/mini';
import { MOST_CORNERS } from '../model/request-section.ts';
import { nearestName } from '../schema/errors.ts';
import { beamRequest } from '../schema/request.ts';
import { type Field, fieldAt, itemOf, kindOf, membersOf, schemaAt } from '../units/fields.ts';

export type Json = Record<string, unknown>;

const isRecord = (value: unknown): value is Json =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Objects merge, null removes, and anything else replaces. */
function merge(target: unknown, patch: unknown): unknown {
  if (!isRecord(patch)) return patch ?? undefined;
  const old = new Map(Object.entries(isRecord(target) ? target : {}));
  for (const [key, value] of Object.entries(patch)) old.set(key, merge(old.get(key), value));
  return Object.fromEntries([...old].filter(([, value]) => value !== undefined));
}

function mergeAt(target: unknown, [key, ...rest]: string[], value: unknown): unknown {
  if (key === undefined) return merge(target, value);
  if (target === undefined && value === null) return undefined;
  if (/^\d/.test(key)) {
    const list = Array.isArray(target) ? [...target] : [];
    list[Number(key)] = mergeAt(list[Number(key)], rest, value);
    return list;
  }
  const { [key]: old, ...others } = isRecord(target) ? target : {};
  const merged = mergeAt(old, rest, value);
  return merged === undefined ? others : { ...(isRecord(target) ? target : {}), [key]: merged };
}

/** A copy of `base` with a value at each path. Wider paths go first, so that `frp.width` wins over `frp`. */
export function withValues(base: Json, values: Json): Json {
  return Object.entries(values)
    .map(([path, value]) => ({ keys: path.split('.'), value }))
    .sort((a, b) => a.keys.length - b.keys.length)
    .reduce((request, { keys, value }) => mergeAt(request, keys, value) as Json, base);
}

export function valueIn(root: unknown, keys: readonly string[]): unknown {
  return keys.reduce(
    (holder, key) => (typeof holder === 'object' && holder ? Reflect.get(holder, key) : undefined),
    root,
  );
}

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
