import * as z from 'zod';
import { createDocument, type ZodOpenApiOperationObject, type ZodOpenApiPathsObject } from 'zod-openapi';
import { ENGINE_VERSION } from '../shared/operations/version.ts';
import { fieldError } from '../shared/schema/errors.ts';
import { mayBeWritten, membersOf } from '../shared/units/fields.ts';
import { PROBLEM_TYPE } from './http/problem.ts';
import { API_PREFIX, type Content, type ProblemStatus, type Route } from './route.ts';
import { ROUTES } from './routes.ts';

export const problem = z
  .object({
    type: z.string(),
    title: z.string(),
    status: z.number().int(),
    detail: z.string(),
    errors: z.array(fieldError),
    requestId: z.string().optional().describe('Finds the request in the logs.'),
  })
  .meta({ id: 'Problem', description: 'RFC 9457.' });

const PROBLEMS: Record<ProblemStatus, string> = {
  400: 'The body cannot be read.',
  401: 'The token is missing.',
  403: 'The token or key is wrong, or a local server does not trust this page.',
  404: 'There is no such thing, or it was deleted.',
  405: 'The route does not take this method.',
  406: 'None of the types in `Accept` is offered.',
  409: 'It is not in a state that allows this.',
  413: 'The body, or its answer, is too large.',
  415: 'The body is of a type that is not taken.',
  422: 'The request is invalid. Each error names its field and the cause.',
  429: 'A rate limit or a daily quota is reached. There is a `Retry-After` where waiting helps.',
  500: 'A fault in Soffit.',
  503: 'The store cannot be reached. See `Retry-After`.',
};

function problemsOf(route: Route): ProblemStatus[] {
  const statuses: ProblemStatus[] = [429, ...(route.problems ?? [])];
  if (route.request) statuses.push(400, 413, 415, 422);
  if (route.query) statuses.push(422);
  if (route.path.includes('{')) statuses.push(404);
  if (route.table) statuses.push(403);
  if (route.bearer === 'deleteToken') statuses.push(401);
  if (route.table) statuses.push(503);
  return statuses;
}

function describeContent(content: Content) {
  const types = content instanceof z.core.$ZodType ? { 'application/json': content } : content;
  return Object.fromEntries(Object.entries(types).map(([type, schema]) => [type, schema === 'file' ? {} : { schema }]));
}

function describeRoute(route: Route): ZodOpenApiOperationObject {
  const { name, path, summary, description, query, request, response, bearer } = route;
  const parameters = [...path.matchAll(/\{(\w+)\}/g)].map(([, parameter]) => [parameter, z.string()]);
  const problems = problemsOf(route).map((status) => [
    status,
    { description: PROBLEMS[status], content: { [PROBLEM_TYPE]: { schema: problem } } },
  ]);
  return {
    operationId: name,
    summary,
    description,
    requestParams: { path: z.object(Object.fromEntries(parameters)), ...(query && { query }) },
    requestBody: request && { required: true, content: describeContent(request) },
    security: bearer === undefined ? [] : bearer === 'key' ? [{}, { key: [] }] : [{ deleteToken: [] }],
    responses: {
      [response.status]: {
        description: response.description,
        content: response.content && describeContent(response.content),
      },
      ...Object.fromEntries(problems),
    },
  };
}

export function openApiDocument(): ReturnType<typeof createDocument> {
  const paths: ZodOpenApiPathsObject = {};
  for (const route of ROUTES) {
    const path = `${API_PREFIX}${route.path}`;
    paths[path] = { ...paths[path], [route.method.toLowerCase()]: describeRoute(route) };
  }
  return createDocument(
    {
      openapi: '3.1.0',
      info: {
        title: 'Soffit',
        version: ENGINE_VERSION,
        description: 'Design and analysis of concrete beams strengthened with bonded FRP.',
        license: { name: 'MIT', identifier: 'MIT' },
      },
      servers: [{ url: '/' }],
      paths,
      components: {
        securitySchemes: {
          deleteToken: { type: 'http', scheme: 'bearer', description: 'Given on saving.' },
          key: { type: 'http', scheme: 'bearer', description: 'For large sweeps, from whoever runs the service.' },
        },
      },
    },
    {
      // Answers gain fields in later releases, so a generated client must not refuse those it does not know.
      override: ({ jsonSchema, zodSchema, io }) => {
        if (jsonSchema.required)
          jsonSchema.required = jsonSchema.required.filter((name) => !mayBeWritten(membersOf(zodSchema)?.[name]));
        if (io === 'output' && jsonSchema.additionalProperties === false) delete jsonSchema.additionalProperties;
      },
    },
  );
}
