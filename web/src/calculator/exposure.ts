import { METHODS } from '../../../shared/methods.ts';
import type { CalculatorName, Draft } from '../lib/address.ts';
import { has, without } from './draft.ts';

/** The usual exposure is filled in, in plain sight, where one is needed. It goes again where none is. */
export function withExposure(draft: Draft, calculator: CalculatorName): Draft {
  const path = has(draft, 'jacket') ? 'jacket.exposure' : 'frp.exposure';
  if (calculator === 'comparison' || METHODS.find(({ id }) => id === draft.method)?.reads.includes('frp.exposure'))
    return { [path]: 'interior', ...draft };
  return draft[path] === 'interior' ? without(draft, path) : draft;
}
