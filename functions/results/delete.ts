import { endpoint } from '../http/endpoint.ts';
import { idOf, requireDeleteToken } from '../tokens.ts';
import { deleteResult, getResult } from './store.ts';

export const handler = endpoint(async (event) => {
  const id = idOf(event, 'result');
  requireDeleteToken(event, (await getResult(id)).tokenHash);
  await deleteResult(id);
  return { statusCode: 204 };
});
