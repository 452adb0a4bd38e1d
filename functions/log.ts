import { Logger } from '@aws-lambda-powertools/logger';

/** JSON lines. Nothing that a user sent goes into them: no body, title, id, token or address. */
export const logger = new Logger({ serviceName: 'soffit' });

/** An error's message may quote a request, so it is logged only under `SOFFIT_DEBUG`. */
export function describeError(error: unknown): Record<string, unknown> {
  if (!(error instanceof Error)) return { kind: typeof error };
  const { name, message, stack = '' } = error;
  const frames = stack
    .replace(message, '')
    .split('\n')
    .filter((line) => /^\s+at /.test(line));
  return {
    kind: name,
    code: 'code' in error ? error.code : undefined,
    frames: frames.map((frame) => frame.trim()),
    text: process.env.SOFFIT_DEBUG ? message : undefined,
  };
}
