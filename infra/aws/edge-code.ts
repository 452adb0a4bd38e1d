// The source of the CloudFront functions.
import { readdirSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { transformSync } from 'esbuild';
import { EDGE_HEADERS } from '../../functions/http/caller.ts';
import { HASHED_FOLDER, siteFile } from '../site.ts';

const MOST_CODE_BYTES = 10_000;

/** Overwrites whatever the caller sent under that name. */
export const NAME_THE_CLIENT = `function handler(event) {
  event.request.headers['${EDGE_HEADERS.address}'] = { value: event.viewer.ip };
  return event.request;
}`;

/**
 * CloudFront's own error pages would replace the API's errors too. So these functions know the site's files: one sends
 * an unknown path to the 404 page, and the other gives that page its status.
 */
export function siteFunctions(siteDir: string): { request: string; response: string } {
  const files = readdirSync(siteDir, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => `/${relative(siteDir, join(entry.parentPath, entry.name)).replaceAll(sep, '/')}`)
    .filter((file) => !file.startsWith(`/${HASHED_FOLDER}/`) && !file.includes('/.'))
    .map(encodeURI)
    .sort();
  const common = `${transformSync(siteFile.toString(), { minifyWhitespace: true }).code}
function known(path) {
  var file = siteFile(path);
  return file.startsWith('/${HASHED_FOLDER}/') || ${JSON.stringify(files)}.includes(file) ? file : '/404.html';
}`;
  const request = `${common}
function handler(event) {
  event.request.uri = known(event.request.uri);
  return event.request;
}`;
  const response = `${common}
function handler(event) {
  if (event.response.statusCode === 200 && known(event.request.uri) === '/404.html') {
    event.response.statusCode = 404;
    event.response.statusDescription = 'Not Found';
  }
  return event.response;
}`;
  if (response.length > MOST_CODE_BYTES) throw new Error('The site has too many files for a CloudFront function.');
  return { request, response };
}
