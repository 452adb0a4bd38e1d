import type { FieldError } from '../../../shared/schema/errors.ts';

export const API = '/api/v1';
const PATIENCE_MS = 30_000;

/** A refusal from the server, or with status 0 no answer at all. */
export class ApiError extends Error {
  override readonly name = 'ApiError';
  readonly status: number;
  readonly errors: FieldError[];

  constructor(status: number, message: string, errors: FieldError[] = [], options?: ErrorOptions) {
    super(message, options);
    this.status = status;
    this.errors = errors;
  }
}

interface Call {
  method?: 'GET' | 'POST' | 'DELETE';
  /** Sent as JSON. */
  body?: unknown;
  token?: string;
  signal?: AbortSignal;
}

interface Problem {
  title?: string;
  detail?: string;
  errors?: FieldError[];
}

/** Calls a route under `/api/v1`. Throws `ApiError`. */
export async function api<Answer>(path: string, { method, body, token, signal }: Call = {}): Promise<Answer> {
  const timeout = AbortSignal.timeout(PATIENCE_MS);
  let response: Response;
  let text: string;
  try {
    response = await fetch(API + path, {
      method: method ?? (body === undefined ? 'GET' : 'POST'),
      headers: {
        ...(body !== undefined && { 'content-type': 'application/json' }),
        ...(token && { authorization: `Bearer ${token}` }),
      },
      body: body === undefined ? undefined : JSON.stringify(body),
      signal: signal ? AbortSignal.any([signal, timeout]) : timeout,
    });
    text = await response.text();
  } catch (cause) {
    if (signal?.aborted) throw cause;
    throw new ApiError(0, 'The server could not be reached.', [], { cause });
  }
  let answer: unknown;
  try {
    answer = text ? JSON.parse(text) : undefined;
  } catch (cause) {
    throw new ApiError(response.ok ? 0 : response.status, 'The server gave an answer that cannot be read.', [], {
      cause,
    });
  }
  if (response.ok) return answer as Answer;
  const { title, detail, errors } = (answer ?? {}) as Problem;
  throw new ApiError(response.status, detail ?? title ?? `The server answered ${response.status}.`, errors);
}

export function describeError(error: unknown): string {
  if (error instanceof ApiError && error.errors.length > 0) return error.errors.map(({ message }) => message).join(' ');
  return error instanceof Error ? error.message : String(error);
}

/** The shell command that sends this body to a route. */
export function curlCommand(path: string, body: unknown, origin = location.origin): string {
  const quoted = JSON.stringify(body).replaceAll("'", "'\\''");
  return `curl ${origin}${API}${path} \\\n  -H 'content-type: application/json' \\\n  -d '${quoted}'`;
}
