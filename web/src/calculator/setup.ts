import type { CalculatorName, Draft } from '../lib/address.ts';
import type { View } from '../results/view.ts';
import type { Form } from './form/items.ts';
import type { Offered } from './starts.ts';
import type { Runner } from './useOutcome.ts';

export interface Setup<Request, Result> extends Runner<Request, Result>, Offered {
  name: CalculatorName;
  purpose: string;
  view: View<Request, Result>;
  groups?: Form['groups'];
  /** Further links, beside those to the other tabs. */
  onward?(draft: Draft, result: Result): [label: string, address: string][];
}
