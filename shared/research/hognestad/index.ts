import type { Method } from '../../checks/method.ts';
import { LOAD_FACTORS, loadFactors } from '../../model/method.ts';
import { PARABOLA, PARABOLA_SOURCE } from '../../rules/parabola.ts';
import { shortcuts } from './shortcuts.ts';

/** Nominal strength with full bond and Hognestad's parabola. */
export const hognestad: Method = {
  ...PARABOLA,
  id: 'hognestad',
  title: 'Hognestad (nominal)',
  basis: 'nominal',
  factors: loadFactors(1, 1),
  reads: [],
  covers: { bending: LOAD_FACTORS, brittleness: [], fit: [] },
  clauses: { section: PARABOLA_SOURCE, ductility: 'The tension steel yields before failure', loads: 'No load factors' },
  shortcuts,
};
