import { casesOfRange } from '../../shared/sweep/layout.ts';
import { MOST_ATTEMPTS, type Span } from './schema.ts';
import { failSweep, findRecord } from './store.ts';
import { uncounted, wholeSpan } from './tallies.ts';

/** Fails the sweep of a message that keeps failing, unless its cases are counted and the sweep can go on without it. */
export async function giveUp(span: Span, cause: string): Promise<void> {
  const { sweep: id, from, to } = span;
  const layout = (await findRecord(id))?.layout;
  if (!layout) return;
  // Reading the tallies may be the very thing that keeps failing.
  const left = await uncounted(wholeSpan(id, layout)).catch(() => [from]);
  const [first, last] = [casesOfRange(layout, from).from, casesOfRange(layout, to - 1).to - 1];
  if (left.length === 0) await failSweep(id, `Storing the summary failed ${MOST_ATTEMPTS} times. ${cause}`);
  else if (left.some((range) => range >= from && range < to))
    await failSweep(id, `Cases ${first} to ${last} failed ${MOST_ATTEMPTS} times. ${cause}`);
}
