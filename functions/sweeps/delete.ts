import { endpoint } from '../http/endpoint.ts';
import { idOf, requireDeleteToken } from '../tokens.ts';
import { deleteSweep, getSweep } from './store.ts';

export const handler = endpoint(async (event) => {
  const id = idOf(event, 'sweep');
  const { record, tokenHash } = await getSweep(id);
  requireDeleteToken(event, tokenHash);
  await deleteSweep(id, record.layout);
  return { statusCode: 204 };
});
