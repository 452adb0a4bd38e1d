import { endpoint } from '../http/endpoint.ts';
import { CORS } from '../http/headers.ts';
import { Problem } from '../http/problem.ts';
import { API_PREFIX, matchPath, methodsOf } from '../route.ts';
import { ROUTES } from '../routes.ts';

const PREFLIGHT = {
  'access-control-allow-methods': CORS.methods.join(', '),
  'access-control-allow-headers': CORS.headers.join(', '),
  'access-control-max-age': String(CORS.maxAgeSeconds),
};

export const handler = endpoint(({ rawPath, requestContext }) => {
  if (requestContext.http.method === 'OPTIONS') return { statusCode: 204, headers: PREFLIGHT };
  // On AWS, the stage's name comes first.
  const path = rawPath.replace(`/${requestContext.stage}/`, '/');
  const allow = ROUTES.filter((route) => matchPath(route, path))
    .flatMap(methodsOf)
    .join(', ');
  if (allow) throw new Problem(405, `This route takes ${allow}.`, { headers: { allow } });
  throw new Problem(404, `There is no such route. ${API_PREFIX}/openapi.json lists them.`);
});
