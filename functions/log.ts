import { Logger } from '@aws-lambda-powertools/logger';

/** JSON lines. Nothing that a user sent goes into them: no body, title, id, token or address. */
export const logger = new Logger({ serviceName: 'soffit' });

/** Where a message may quote a request: after its first line, in quotation marks, and in a long or dotted number. */
const QUOTED = /\n.*|".*"|“.*”|'(?![A-Za-z_$][\w$]{0,30}').*'|[\da-f]{16,}|\d+(\.\d+){3}/gs;

/** What failed and where. The whole of the message is logged only under `SOFFIT_DEBUG`. */
export function describeError(error: unknown): Record<string, unknown> {
  if (!(error instanceof Error)) return { kind: typeof error };
  const { name, message, stack = '', cause } = error;
  const frames = stack
    .replace(message, '')
    .split('\n')
    .filter((line) => /^\s+at /.test(line));
  return {
    kind: name,
    code: 'code' in error ? error.code : undefined,
    text: process.env.SOFFIT_DEBUG ? message : message.replace(QUOTED, '…').slice(0, 300),
    frames: frames.map((frame) => frame.trim()),
    cause: cause instanceof Error ? describeError(cause) : undefined,
  };
}
