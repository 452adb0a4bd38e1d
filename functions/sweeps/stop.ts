import { refund } from '../quota.ts';
import { unspentWork } from './price.ts';
import { endSweep, findState, type State, type StoredSweep } from './store.ts';

/** Cancels a sweep that is still open, and gives back to the quotas what it has not spent. */
export async function stopSweep(id: string, { charge, layout }: StoredSweep, before: State): Promise<void> {
  if (!(await endSweep(id, 'cancelled')) || !charge) return;
  const { completed } = (await findState(id)) ?? before;
  const unspent = unspentWork(charge.amount, completed / layout.total, before.status !== 'queued');
  await refund(charge, unspent);
}
