// What CloudFront and the bucket do on AWS.
import { readFile, stat } from 'node:fs/promises';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { join, resolve, sep } from 'node:path';
import { unescape as unescapePath } from 'node:querystring';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import { lookup } from 'mrmime';
import { acceptsGzip } from '../../functions/http/headers.ts';
import { CACHE_HASHED, CACHE_OTHERS, HASHED_FOLDER, siteFile } from '../site.ts';

const TEXT = /^text\/|json|javascript|xml/;

interface SiteFile {
  type: string;
  etag: string;
  plain: Buffer;
  gzipped?: Buffer;
}

export function serveFiles(siteDir: string) {
  const root = resolve(siteDir);
  const cache = new Map<string, SiteFile>();

  async function load(name: string): Promise<SiteFile | undefined> {
    const path = join(root, name);
    if (!path.startsWith(root + sep) || name.includes('/.')) return undefined;
    const stats = await stat(path).catch(() => undefined);
    if (!stats?.isFile()) return undefined;
    const etag = `W/"${stats.size}-${stats.mtimeMs}"`;
    if (cache.get(path)?.etag !== etag) {
      const [plain, type = 'application/octet-stream'] = [await readFile(path), lookup(path)];
      const gzipped = TEXT.test(type) && !type.includes('officedocument') ? await promisify(gzip)(plain) : undefined;
      cache.set(path, { type: type.startsWith('text/') ? `${type}; charset=utf-8` : type, etag, plain, gzipped });
    }
    return cache.get(path);
  }

  return async (request: IncomingMessage, response: ServerResponse): Promise<void> => {
    if (request.method !== 'GET' && request.method !== 'HEAD') {
      response.writeHead(405, { allow: 'GET, HEAD', 'content-type': 'text/plain' }).end('The API is under /api/v1.\n');
      return;
    }
    const name = siteFile(unescapePath(request.url?.split('?')[0] ?? '/'));
    const found = await load(name);
    const file = found ?? (await load('/404.html'));
    if (!file) {
      response.writeHead(404, { 'content-type': 'text/plain' }).end('Not found. Has the site been built?\n');
      return;
    }
    const cacheControl = found && name.startsWith(`/${HASHED_FOLDER}/`) ? CACHE_HASHED : CACHE_OTHERS;
    const headers = { 'cache-control': cacheControl, etag: file.etag, vary: 'Accept-Encoding' };
    if (found && request.headers['if-none-match'] === file.etag) {
      response.writeHead(304, headers).end();
      return;
    }
    const body = (acceptsGzip(request.headers['accept-encoding']) && file.gzipped) || file.plain;
    if (body === file.gzipped) response.setHeader('content-encoding', 'gzip');
    response
      .writeHead(found ? 200 : 404, { ...headers, 'content-type': file.type, 'content-length': body.length })
      .end(body);
  };
}
