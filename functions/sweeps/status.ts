import { endpoint, json } from '../http/endpoint.ts';
import { idOf } from '../tokens.ts';
import { cacheOf, describeSweep } from './describe.ts';
import { getSweep } from './store.ts';

/** Two items are read, whatever the size of the sweep. */
export const handler = endpoint(async (event) => {
  const id = idOf(event, 'sweep');
  const sweep = await getSweep(id);
  return json(describeSweep(id, sweep), 200, cacheOf(sweep.state));
});
