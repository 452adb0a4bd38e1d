/** A reason not to start that the user can mend. It is shown without a stack. */
export class CannotStart extends Error {
  override readonly name = 'CannotStart';
}

export function codeOf(error: unknown): unknown {
  return error instanceof Error && 'code' in error ? error.code : undefined;
}
