import { endpoint, file } from '../http/endpoint.ts';
import { idOf } from '../tokens.ts';
import { getResult } from './store.ts';

export const handler = endpoint(async (event) => {
  const { json } = await getResult(idOf(event, 'result'));
  return file(json, { 'content-type': 'application/json' });
});
