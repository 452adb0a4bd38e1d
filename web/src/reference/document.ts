/** As much of JSON JsonSchema and OpenAPI as the reference shows. */
export interface JsonSchema {
  $ref?: string;
  type?: string | string[];
  description?: string;
  properties?: Record<string, JsonSchema>;
  additionalProperties?: JsonSchema | boolean;
  required?: string[];
  items?: JsonSchema;
  anyOf?: JsonSchema[];
  oneOf?: JsonSchema[];
  enum?: unknown[];
  const?: unknown;
  default?: unknown;
  minimum?: number;
  maximum?: number;
  minItems?: number;
  maxItems?: number;
  maxLength?: number;
}

export type Content = Record<string, { schema?: JsonSchema }>;

export interface Route {
  method: string;
  path: string;
  operationId: string;
  summary: string;
  description?: string;
  security?: Record<string, unknown>[];
  parameters?: { name: string; in: string; required?: boolean; description?: string; schema: JsonSchema }[];
  requestBody?: { content: Content };
  responses: Record<string, { description: string; content?: Content }>;
}

export interface OpenApi {
  info: { version: string };
  paths: Record<string, Record<string, Omit<Route, 'method' | 'path'>>>;
  components: { schemas: Record<string, JsonSchema>; securitySchemes: Record<string, { description: string }> };
}

export interface Member {
  name: string;
  kind: string;
  required: boolean;
  /** Sentences, with code between backticks. */
  notes: string;
  /** What holds its own members, if it has any. */
  inner?: JsonSchema;
}

export function routesOf({ paths }: OpenApi): Route[] {
  return Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, route]) => ({ ...route, path, method: method.toUpperCase() })),
  );
}

function resolved(schema: JsonSchema, document: OpenApi): JsonSchema {
  return { ...document.components.schemas[schema.$ref?.split('/').at(-1) ?? ''], ...schema };
}

/** A list's item, or the value at each key of a record. */
function elementOf({ items, additionalProperties: values, properties = {} }: JsonSchema): JsonSchema | undefined {
  const record = typeof values === 'object' && Object.keys(values).length > 0 && Object.keys(properties).length === 0;
  return items ?? (record ? values : undefined);
}

function kindOf(given: JsonSchema, document: OpenApi): string {
  const schema = resolved(given, document);
  const [choices, element] = [schema.anyOf ?? schema.oneOf, elementOf(schema)];
  if (choices) return [...new Set(choices.map((choice) => kindOf(choice, document)))].join(' or ');
  if (element)
    return `${schema.items ? 'list' : 'record'} of ${kindOf(element, document).replace(/^(object|number|integer|string|list)\b/, '$1s')}`;
  return [schema.type ?? 'anything'].flat().join(' or ');
}

function innerOf(given: JsonSchema | undefined, document: OpenApi): JsonSchema | undefined {
  if (!given) return undefined;
  const schema = resolved(given, document);
  if (Object.keys(schema.properties ?? {}).length > 0) return schema;
  return [elementOf(schema), ...(schema.anyOf ?? schema.oneOf ?? [])]
    .map((each) => innerOf(each, document))
    .find(Boolean);
}

function notesOf(schema: JsonSchema): string {
  const code = (value: unknown) => `\`${typeof value === 'string' ? value : JSON.stringify(value)}\``;
  // Every integer is bounded by what a double holds, which tells nobody anything.
  const bound = (words: string, value: number | undefined, unit = '') =>
    value !== undefined &&
    Math.abs(value) < Number.MAX_SAFE_INTEGER &&
    `${words} ${value.toLocaleString('en')}${unit}.`;
  const values = schema.enum ?? schema.items?.enum ?? (schema.const === undefined ? undefined : [schema.const]);
  return [
    schema.description,
    values && `${values.length > 1 ? 'One of' : 'Always'} ${values.map(code).join(', ')}.`,
    schema.default !== undefined && typeof schema.default !== 'object' && `Defaults to ${code(schema.default)}.`,
    bound('At least', schema.minimum),
    bound('At most', schema.maximum),
    bound(schema.minItems === schema.maxItems ? 'Exactly' : 'Up to', schema.maxItems, ' items'),
    bound('Up to', schema.maxLength, ' characters'),
  ]
    .filter(Boolean)
    .join(' ');
}

export function propertiesOf(holder: JsonSchema, document: OpenApi): Member[] {
  const { properties = {}, required = [] } = innerOf(holder, document) ?? {};
  return Object.entries(properties).map(([name, schema]) => ({
    name,
    kind: kindOf(schema, document),
    required: required.includes(name),
    notes: notesOf(resolved(schema, document)),
    inner: innerOf(schema, document),
  }));
}

/** The parameters of the query, as the members of one object. */
export function queryOf({ parameters = [] }: Route): JsonSchema | undefined {
  const query = parameters.filter((parameter) => parameter.in === 'query');
  if (query.length === 0) return undefined;
  return {
    properties: Object.fromEntries(query.map(({ name, schema, description }) => [name, { description, ...schema }])),
    required: query.filter(({ required }) => required).map(({ name }) => name),
  };
}
