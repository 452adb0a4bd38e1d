/** The API has no cookies or sessions, so any site may call it. */
export const CORS = {
  origin: '*',
  methods: ['GET', 'HEAD', 'POST', 'DELETE', 'OPTIONS'],
  headers: ['Accept', 'Authorization', 'Content-Type'],
  exposed: ['Content-Disposition', 'Link', 'Location', 'Retry-After', 'X-Request-Id'],
  maxAgeSeconds: 86_400,
};

/** On every answer of the API. */
export const API_HEADERS = {
  'access-control-allow-origin': CORS.origin,
  'access-control-expose-headers': CORS.exposed.join(', '),
  'cache-control': 'no-store',
  vary: 'Accept-Encoding',
  'x-content-type-options': 'nosniff',
};

export function acceptsGzip(acceptEncoding = ''): boolean {
  return /(^|,)\s*gzip\s*(;\s*q=(?!0(\.0*)?\s*(,|$))[^,]*)?(,|$)/i.test(acceptEncoding);
}
