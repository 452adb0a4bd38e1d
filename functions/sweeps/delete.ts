import { endpoint } from '../http/endpoint.ts';
import { idOf, requireDeleteToken } from '../tokens.ts';
import { deleteSweep } from './erase.ts';
import { stopSweep } from './stop.ts';
import { getSweep, isOpen } from './store.ts';

export const handler = endpoint(async (event) => {
  const id = idOf(event, 'sweep');
  const { record, state } = await getSweep(id);
  requireDeleteToken(event, record.tokenHash);
  if (isOpen(state)) await stopSweep(id, record, state);
  await deleteSweep(id, record);
  return { statusCode: 204 };
});
