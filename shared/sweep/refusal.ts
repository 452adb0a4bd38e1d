import { type FieldError, InvalidRequest } from '../schema/errors.ts';

export function refuseAny(errors: FieldError[]): void {
  if (errors.length > 0) throw new InvalidRequest(errors);
}

/** Runs `read`, and gives any errors of its own the paths that they have in the sweep. */
export function relocating<Value>(locate: (path: string) => string, read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof InvalidRequest)) throw error;
    const errors = error.errors.map(({ path, message }) => ({ path: locate(path), message }));
    throw new InvalidRequest(errors, { cause: error });
  }
}

export const inBase = (path: string) => (path ? `base.${path}` : 'base');

export function describeRepeat(paths: readonly { path: string }[], index: number): string | undefined {
  const { path } = paths[index] as { path: string };
  return paths.findIndex((other) => other.path === path) < index ? `"${path}" is varied twice.` : undefined;
}
