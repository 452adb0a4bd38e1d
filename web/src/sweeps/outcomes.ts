import { OUTCOMES, type Outcome, type SweepSummary } from '../../../shared/sweep/result.ts';
import { MODES } from '../lib/format.ts';

/** Each outcome has its own hatching, on a tile of 6 px, so that colour is never the only sign. */
export const OUTCOME_LOOKS: Record<Outcome, { name: string; tone: number; hatch: string }> = {
  'frp-rupture': { ...MODES['frp-rupture'], hatch: '' },
  'frp-debonding': { ...MODES['frp-debonding'], hatch: 'M0 6L6 0M-1 1L1-1M5 7L7 5' },
  'concrete-crushing': { ...MODES['concrete-crushing'], hatch: 'M2.2 3h1.6' },
  'cover-peeling': { ...MODES['cover-peeling'], hatch: 'M0 3h6' },
  'tendon-rupture': { ...MODES['tendon-rupture'], hatch: 'M3 0v6' },
  infeasible: { name: 'Cannot be reached', tone: 0, hatch: '' },
  invalid: { name: 'Impossible input', tone: 0, hatch: 'M0 0L6 6M0 6L6 0' },
};

/** Those that occur. */
export function countsOf({
  modes,
  infeasible,
  invalid,
  tendonRuptures = 0,
}: Pick<SweepSummary, 'modes' | 'tendonRuptures' | 'infeasible' | 'invalid'>): [Outcome, number][] {
  const counts: Record<Outcome, number> = { ...modes, infeasible, invalid, 'tendon-rupture': tendonRuptures };
  return OUTCOMES.map((outcome): [Outcome, number] => [outcome, counts[outcome]]).filter(([, count]) => count > 0);
}
