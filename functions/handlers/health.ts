import { ENGINE_VERSION } from '../../shared/operations/version.ts';
import { endpoint, json } from '../http/endpoint.ts';

export const handler = endpoint(() => json({ status: 'ok', engine: ENGINE_VERSION }));
