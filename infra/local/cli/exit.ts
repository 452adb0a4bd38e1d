export const EXIT = { ok: 0, failed: 1, badInput: 2, fault: 3 } as const;

/** A mistake in the arguments or the input. It is shown without a stack. */
export class BadInput extends Error {
  override readonly name = 'BadInput';
}

export function exitFor(verdict: 'passed' | 'incomplete' | 'failed', strict = false): number {
  return verdict === 'failed' || (strict && verdict === 'incomplete') ? EXIT.failed : EXIT.ok;
}
