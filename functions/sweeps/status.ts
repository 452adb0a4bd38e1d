import { endpoint, json } from '../http/endpoint.ts';
import { idOf } from '../tokens.ts';
import { describeSweep } from './describe.ts';

export const handler = endpoint(async (event) => json(await describeSweep(idOf(event, 'sweep'))));
