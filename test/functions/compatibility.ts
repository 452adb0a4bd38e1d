// What a later OpenAPI document may not do to the clients of an earlier one. Additions are always allowed.

const LOWER_BOUNDS = ['minimum', 'exclusiveMinimum', 'minItems', 'minLength'];
const UPPER_BOUNDS = ['maximum', 'exclusiveMaximum', 'maxItems', 'maxLength'];

const valuesOf = (schema) => schema.enum ?? ('const' in schema ? [schema.const] : undefined);
const choicesOf = (schema) => schema.anyOf ?? schema.oneOf;
const typesOf = ({ type }) => [type].flat().flatMap((each) => (each === 'number' ? [each, 'integer'] : [each]));
const covers = (wide, narrow) => !wide.type || typesOf(narrow).every((type) => typesOf(wide).includes(type));

/** Copies the schemas that are referred to into their places, and leaves out the prose. */
export function contractOf(document) {
  const prose = (key, value) => ['description', 'summary'].includes(key) && typeof value === 'string';
  const resolve = (value, open) => {
    if (Array.isArray(value)) return value.map((each) => resolve(each, open));
    if (typeof value !== 'object' || value === null) return value;
    const { $ref } = value;
    if ($ref)
      return open.includes($ref) ? {} : resolve(document.components.schemas[$ref.split('/').at(-1)], [...open, $ref]);
    const kept = Object.entries(value).filter(([key, each]) => each !== undefined && !prose(key, each));
    return Object.fromEntries(kept.map(([key, each]) => [key, resolve(each, open)]));
  };
  return resolve(document.paths, []);
}

function* requestBreaks(old, now, at) {
  if (!covers(now, old)) yield `${at}: its type changed`;
  const values = valuesOf(now);
  if (values && !valuesOf(old)?.every((value) => values.includes(value))) yield `${at}: a value is no longer taken`;
  for (const bound of LOWER_BOUNDS) if (now[bound] > (old[bound] ?? -Infinity)) yield `${at}: ${bound} rose`;
  for (const bound of UPPER_BOUNDS) if (now[bound] < (old[bound] ?? Infinity)) yield `${at}: ${bound} fell`;
  if (now.pattern && now.pattern !== old.pattern) yield `${at}: its pattern changed`;
  if ('default' in old && JSON.stringify(old.default) !== JSON.stringify(now.default))
    yield `${at}: its default changed`;
  for (const name of now.required ?? []) if (!old.required?.includes(name)) yield `${at}.${name}: is now required`;
}

function* answerBreaks(old, now, at) {
  if (!covers(old, now)) yield `${at}: its type changed`;
  const values = valuesOf(now);
  if (values && valuesOf(old)?.some((value) => !values.includes(value))) yield `${at}: a value is gone`;
  for (const name of old.required ?? []) if (!now.required?.includes(name)) yield `${at}.${name}: may now be missing`;
}

function* schemaBreaks(old, now, at, rules) {
  if (!old) return;
  if (!now) return yield `${at}: is gone`;
  if (choicesOf(old) || choicesOf(now)) {
    for (const [i, choice] of (choicesOf(old) ?? [old]).entries()) {
      const kept = (choicesOf(now) ?? [now]).some((each) => schemaBreaks(choice, each, at, rules).next().done);
      if (!kept) yield `${at}: its form ${i + 1} is gone or changed`;
    }
    return;
  }
  yield* rules(old, now, at);
  for (const [name, field] of Object.entries(old.properties ?? {})) {
    // An answer that repeats the request has what the request had, so a field is missing only if it was not sent.
    yield* schemaBreaks(field, now.properties?.[name], `${at}.${name}`, name === 'request' ? requestBreaks : rules);
  }
  for (const inner of ['items', 'additionalProperties']) {
    if (typeof old[inner] === 'object') yield* schemaBreaks(old[inner], now[inner], `${at}[]`, rules);
  }
}

function* contentBreaks(old, now, at, rules) {
  for (const [type, { schema = {} }] of Object.entries(old?.content ?? {})) {
    const kept = now?.content?.[type];
    yield* schemaBreaks(schema, kept && (kept.schema ?? {}), `${at} ${type}`, rules);
  }
}

const parametersOf = ({ parameters = [] }) => ({
  properties: Object.fromEntries(parameters.map(({ name, schema }) => [name, schema])),
  required: parameters.filter(({ required }) => required).map(({ name }) => name),
});

const isOpen = ({ security = [] }) => security.length === 0 || security.some((each) => Object.keys(each).length === 0);

function* routeBreaks(old, now, at) {
  if (!now) return yield `${at}: is gone`;
  if (old.operationId !== now.operationId) yield `${at}: its operationId changed`;
  if (isOpen(old) && !isOpen(now)) yield `${at}: now needs a token`;
  if (now.requestBody && !old.requestBody) yield `${at}: now needs a body`;
  yield* schemaBreaks(parametersOf(old), parametersOf(now), `${at} parameters`, requestBreaks);
  yield* contentBreaks(old.requestBody, now.requestBody, `${at} request`, requestBreaks);
  for (const [status, answer] of Object.entries(old.responses)) {
    if (now.responses[status]) yield* contentBreaks(answer, now.responses[status], `${at} ${status}`, answerBreaks);
    else if (status < '300') yield `${at}: no longer answers ${status}`;
  }
}

export function breakingChanges(old, now) {
  return Object.entries(old).flatMap(([path, routes]) =>
    Object.entries(routes).flatMap(([method, route]) => [
      ...routeBreaks(route, now[path]?.[method], `${method} ${path}`),
    ]),
  );
}
