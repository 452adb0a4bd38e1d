import { endpoint, json } from '../http/endpoint.ts';
import { idOf, requireDeleteToken } from '../tokens.ts';
import { describeSweep } from './describe.ts';
import { endSweep, getSweep } from './store.ts';

export const handler = endpoint(async (event) => {
  const id = idOf(event, 'sweep');
  requireDeleteToken(event, (await getSweep(id)).tokenHash);
  await endSweep(id, 'cancelled');
  return json(await describeSweep(id));
});
