import { ENGINE_VERSION } from '../../shared/operations/version.ts';
import { readSweep } from '../../shared/sweep/plan.ts';
import { endpoint, json } from '../http/endpoint.ts';
import { idOf, requireDeleteToken } from '../tokens.ts';
import { describeSweep } from './describe.ts';
import { stopSweep } from './stop.ts';
import { getSweep, isOpen } from './store.ts';
import { publish } from './tallies.ts';

export const handler = endpoint(async (event) => {
  const id = idOf(event, 'sweep');
  const { record, state } = await getSweep(id);
  requireDeleteToken(event, record.tokenHash);
  // The summary may be a second old, and what it does not cover is not kept.
  if (state.status === 'running' && record.engine === ENGINE_VERSION)
    await publish(id, { ...readSweep(record.request), layout: record.layout });
  if (isOpen(state)) await stopSweep(id, record, state);
  return json(describeSweep(id, await getSweep(id)));
});
