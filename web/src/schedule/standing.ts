import type { SolvedRow } from '../../../shared/schedule/index.ts';
import type { Signal } from '../parts/Notice.tsx';

/** How a row stands, the worst first. */
export const STANDINGS = {
  failed: { signal: 'failed', word: 'Fails', many: 'failed' },
  invalid: { signal: 'caution', word: 'Error', many: 'with errors' },
  incomplete: { signal: 'unknown', word: 'Incomplete', many: 'incomplete' },
  passed: { signal: 'passed', word: 'Passes', many: 'passed' },
  skipped: { signal: 'info', word: 'No input', many: 'with no input' },
} as const satisfies Record<string, { signal: Signal; word: string; many: string }>;

export type Standing = keyof typeof STANDINGS;

export function standingOf({ result, errors }: SolvedRow): Standing {
  if (!result) return errors.length > 0 ? 'invalid' : 'skipped';
  return result.verdict;
}
