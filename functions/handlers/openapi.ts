import { endpoint, json } from '../http/endpoint.ts';
import { openApiDocument } from '../openapi.ts';

const document = openApiDocument();

export const handler = endpoint(() => json(document, 200, { 'cache-control': 'public, max-age=300' }));
