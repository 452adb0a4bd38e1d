import type * as z from 'zod';

export const API_PREFIX = '/api/v1';

/** HTTP APIs give up after 30 s. A function must answer before that. */
export const LONGEST_ANSWER_SECONDS = 29;

export type TableAction =
  'GetItem' | 'PutItem' | 'UpdateItem' | 'DeleteItem' | 'Query' | 'BatchGetItem' | 'BatchWriteItem';

/** `SendMessage` covers `SendMessageBatch`. */
export type QueueAction = 'SendMessage' | 'ChangeMessageVisibility';

/** On the files of a sweep's rows, and on those of its downloads. `has` asks whether one is there. */
export type FileAction = 'get' | 'put' | 'has' | 'remove';

/** One Lambda function. Its policy holds these actions and no others. */
export interface LambdaFunction {
  /** In camel case. Of a route, it is the OpenAPI `operationId`. */
  name: string;
  /** The file under `functions/` that exports `handler`, without `.ts`. */
  handler: string;
  table?: readonly TableAction[];
  queue?: readonly QueueAction[];
  rows?: readonly FileAction[];
  downloads?: readonly FileAction[];
  memoryMb?: number;
  timeoutSeconds?: number;
}

/** A schema is JSON. Otherwise each media type has its schema, or `'file'`. */
export type Content = z.core.$ZodType | Record<string, z.core.$ZodType | 'file'>;

export type ProblemStatus = 400 | 401 | 403 | 404 | 405 | 406 | 409 | 413 | 415 | 422 | 429 | 500 | 503;

export interface Route extends LambdaFunction {
  method: 'GET' | 'POST' | 'DELETE';
  /** Under `/api/v1`, with parameters as `{id}`. */
  path: string;
  summary: string;
  description?: string;
  query?: z.ZodObject;
  request?: Content;
  response: { status: 200 | 201 | 202 | 204 | 302; description: string; content?: Content };
  /** Beyond those that follow from a body, an id, a token or the store. */
  problems?: readonly ProblemStatus[];
  /** What `Authorization: Bearer` holds. A key is optional. */
  bearer?: 'deleteToken' | 'key';
  /** Whether it counts against a client's quota and makes a link, and so must know the client and the site. */
  stores?: boolean;
  /** May compute for more than a few milliseconds, so it gets a whole core, and locally a lane apart. */
  slow?: boolean;
}

export interface BackgroundFunction extends LambdaFunction {
  trigger:
    | { type: 'queue'; batchSize: number; maxConcurrency: number; maxReceives: number }
    | { type: 'dead-letters' }
    | { type: 'schedule'; minutes: number };
}

/** The parameters in a request's path, or nothing if it is not this route's. */
export function matchPath(route: Pick<Route, 'path'>, path: string): Record<string, string> | undefined {
  const wanted = `${API_PREFIX}${route.path}`.split('/');
  const given = path.split('/');
  if (wanted.length !== given.length) return undefined;
  const parameters: Record<string, string> = {};
  for (const [i, part] of wanted.entries()) {
    const value = given[i];
    if (part.startsWith('{') && value) parameters[part.slice(1, -1)] = value;
    else if (part !== value) return undefined;
  }
  return parameters;
}

/** Uptime monitors ask with HEAD. */
export function methodsOf({ method, path }: Route): string[] {
  return path === '/health' ? [method, 'HEAD'] : [method];
}
