import * as z from 'zod';
import type { Quantity } from '../working/quantity.ts';
import { fromBase, UNITS, type Units } from './units.ts';

/** What a number in a schema means. Conversion, range checks, messages and the API's reference all follow from it. */
export interface Field {
  label: string;
  /** A function where it depends on the object that holds the field. */
  quantity: Quantity | ((holder: unknown) => Quantity);
  /** In N and mm. Outside them a value is a mistake, most often of unit. */
  min?: number;
  max?: number;
  /** Whether 0 is allowed below `min`. */
  orZero?: boolean;
  /** Ends "… is too low …", as in "for any FRP". */
  within?: string;
}

const fields = new WeakMap<z.core.$ZodType, Field>();

function describe({ label, quantity }: Field, help?: string): string {
  const unit =
    typeof quantity === 'function' || quantity === 'number'
      ? ''
      : `, in ${UNITS.SI[quantity].label} or ${UNITS.US[quantity].label}`;
  return `${label}${unit}.${help ? ` ${help}` : ''}`;
}

export function field(meaning: Field, help?: string, base = z.number()): z.ZodNumber {
  const schema = base.describe(describe(meaning, help));
  fields.set(schema, meaning);
  return schema;
}

export function input(label: string, quantity: Quantity, min: number, max: number, help?: string): z.ZodNumber {
  return field({ label, quantity, min, max }, help);
}

export function count(label: string, min: number, max: number, help?: string): z.ZodNumber {
  return field({ label, quantity: 'number', min, max }, help, z.number().int());
}

export const flag = (help: string) => z.boolean().optional().describe(help);

export function choice<const Values extends readonly string[]>(values: Values, help: string) {
  return z.enum(values).optional().describe(help);
}

export function output(label: string, quantity: Quantity = 'number', help?: string): z.ZodNumber {
  return field({ label, quantity }, help);
}

export function unwrap(schema: z.core.$ZodType): z.core.$ZodType {
  const wrapped = schema instanceof z.ZodOptional || schema instanceof z.ZodDefault || schema instanceof z.ZodPrefault;
  return wrapped ? unwrap(schema.unwrap()) : schema;
}

/** The schema at a path such as `steel.layers.0.depth`, if there is one. */
export function schemaAt(root: z.core.$ZodType, path: readonly PropertyKey[]): z.core.$ZodType | undefined {
  let schema: z.core.$ZodType | undefined = unwrap(root);
  for (const key of path) {
    if (schema instanceof z.ZodObject && Object.hasOwn(schema.shape, key)) schema = unwrap(schema.shape[String(key)]);
    else if (schema instanceof z.ZodArray && /^(0|[1-9]\d*)$/.test(String(key))) schema = unwrap(schema.element);
    else return undefined;
  }
  return schema;
}

export function fieldAt(root: z.core.$ZodType, path: readonly PropertyKey[]): Field | undefined {
  const schema = schemaAt(root, path);
  return schema && fields.get(schema);
}

export function quantityOf({ quantity }: Field, holder: unknown): Quantity {
  return typeof quantity === 'function' ? quantity(holder) : quantity;
}

/** `path` is reused between calls: join it at once. */
export type NumberMap = (
  value: number,
  quantity: Quantity,
  meaning: Field,
  path: readonly (string | number)[],
) => number;

type Mapper = (value: unknown, map: NumberMap, path: (string | number)[], holder: unknown, pad: boolean) => unknown;

const mappers = new WeakMap<z.core.$ZodType, Mapper>();

function mapperFor(wrapped: z.core.$ZodType): Mapper {
  const schema = unwrap(wrapped);
  let mapper = mappers.get(schema);
  if (!mapper) {
    mapper = buildMapper(schema);
    mappers.set(schema, mapper);
  }
  return mapper;
}

function buildMapper(schema: z.core.$ZodType): Mapper {
  const meaning = fields.get(schema);
  if (meaning)
    return (value, map, path, holder) =>
      typeof value === 'number' ? map(value, quantityOf(meaning, holder), meaning, path) : value;
  const inside = (mapper: Mapper, key: string | number, ...[value, map, path, holder, pad]: Parameters<Mapper>) => {
    path.push(key);
    const mapped = mapper(value, map, path, holder, pad);
    path.pop();
    return mapped;
  };
  if (schema instanceof z.ZodArray) {
    const item = mapperFor(schema.element);
    return (value, map, path, _, pad) =>
      Array.isArray(value) ? value.map((each, i) => inside(item, i, each, map, path, value, pad)) : value;
  }
  if (!(schema instanceof z.ZodObject)) return (value) => value;
  const members = Object.entries<z.core.$ZodType>(schema.shape).map(([key, member]) => ({
    key,
    mapper: mapperFor(member),
  }));
  return (value, map, path, _, pad) => {
    if (typeof value !== 'object' || value === null) return value;
    const entries: [string, unknown][] = [];
    for (const { key, mapper } of members) {
      const member: unknown = Reflect.get(value, key);
      if (member !== undefined) entries.push([key, inside(mapper, key, member, map, path, value, pad)]);
      else if (pad) entries.push([key, undefined]);
    }
    return Object.fromEntries(entries);
  };
}

/**
 * A copy of `value` with every number of the schema mapped, and nothing that the schema lacks. With `pad`, absent
 * fields are there as `undefined`, so that all beams have one shape and the solver stays fast.
 */
export function mapNumbers<Value>(schema: z.core.$ZodType, value: Value, map: NumberMap, pad = false): Value {
  return mapperFor(schema)(value, map, [], undefined, pad) as Value;
}

/** A result in N and mm, in the user's units. A number that is not finite is a bug, and never leaves. */
export function toUserUnits<Schema extends z.ZodType>(
  schema: Schema,
  result: z.output<Schema>,
  units: Units,
): z.output<Schema> {
  return mapNumbers(schema, result, (value, quantity, _, path) => {
    if (!Number.isFinite(value)) throw new RangeError(`${path.join('.')} is ${value}`);
    return fromBase(value, quantity, units) + 0;
  });
}
