import { STATUS_CODES } from 'node:http';
import type { FieldError } from '../../shared/schema/errors.ts';
import type { ProblemStatus } from '../route.ts';

export const PROBLEM_TYPE = 'application/problem+json';

interface ProblemOptions extends ErrorOptions {
  /** The field at fault, where the detail is the only error. */
  path?: string;
  errors?: FieldError[];
  headers?: Record<string, string>;
}

/** Thrown in an endpoint, it is answered as an RFC 9457 problem document. */
export class Problem extends Error {
  override readonly name = 'Problem';
  readonly status: ProblemStatus;
  readonly errors: FieldError[];
  readonly headers: Record<string, string>;

  constructor(status: ProblemStatus, detail: string, options: ProblemOptions = {}) {
    super(detail, options);
    this.status = status;
    this.errors = options.errors ?? [{ path: options.path ?? '', message: detail }];
    this.headers = options.headers ?? {};
  }

  toReply(requestId?: string): { statusCode: number; headers: Record<string, string>; body: string } {
    const { status, message: detail, errors } = this;
    return {
      statusCode: status,
      headers: { 'content-type': PROBLEM_TYPE, ...this.headers },
      body: JSON.stringify({ type: 'about:blank', title: STATUS_CODES[status], status, detail, errors, requestId }),
    };
  }
}

/** For a 429 or a 503. */
export function retryAfter(seconds: number): { headers: Record<string, string> } {
  return { headers: { 'retry-after': String(Math.max(1, Math.ceil(seconds))) } };
}
