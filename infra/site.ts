// How the site is served, the same by CloudFront and by the local host.

/** Styles may be inline because typeset formulas and charts position themselves that way. Scripts may not. */
export const CONTENT_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "worker-src 'self'",
  "connect-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self' data:",
  "manifest-src 'self'",
  "base-uri 'none'",
  "form-action 'self'",
  "frame-ancestors 'none'",
].join('; ');

/** A link is its own secret, so it is never sent on as a referrer. CloudFront adds HSTS, which needs HTTPS. */
export const SECURITY_HEADERS = {
  'content-security-policy': CONTENT_POLICY,
  'x-content-type-options': 'nosniff',
  'x-frame-options': 'DENY',
  'referrer-policy': 'no-referrer',
  'cross-origin-opener-policy': 'same-origin',
  'permissions-policy': 'camera=(), geolocation=(), microphone=()',
};

/** Files in this folder have their content's hash in their name. */
export const HASHED_FOLDER = '_astro';
export const CACHE_HASHED = 'public, max-age=31536000, immutable';
export const CACHE_OTHERS = 'no-cache';

/** The file that a path stands for. Its source is also CloudFront's function, so it uses nothing outside itself. */
export function siteFile(path: string): string {
  if (/^\/[rs]\//.test(path)) return `${path.slice(0, 3)}index.html`;
  if (path.endsWith('/')) return `${path}index.html`;
  return /\.[a-z][a-z0-9]*$/i.test(path) ? path : `${path}/index.html`;
}
