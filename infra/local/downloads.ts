// What CloudFront and the bucket of downloads do on AWS.
import { open } from 'node:fs/promises';
import type { IncomingHttpHeaders, IncomingMessage, ServerResponse } from 'node:http';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { API_HEADERS } from '../../functions/http/headers.ts';
import { Problem } from '../../functions/http/problem.ts';
import { DOWNLOADS } from '../../functions/store/files.ts';
import { notFound } from '../../functions/tokens.ts';

export const DOWNLOAD_PATH = new RegExp(`^/${DOWNLOADS}/[0-9a-f]{32}/[\\w-]+\\.csv$`);

export function serveDownloads(folder: string, guard: (headers: IncomingHttpHeaders) => void) {
  return async ({ url = '', headers }: IncomingMessage, response: ServerResponse): Promise<void> => {
    try {
      guard(headers);
      const file = await open(join(folder, url)).catch(() => Promise.reject(notFound('sweep')));
      const type = { 'content-type': 'text/csv; charset=utf-8', 'content-disposition': 'attachment' };
      response.writeHead(200, { ...API_HEADERS, ...type, 'content-length': (await file.stat()).size });
      await pipeline(file.createReadStream(), response);
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
      const reply = error.toReply();
      response.writeHead(reply.statusCode, { ...API_HEADERS, ...reply.headers }).end(reply.body);
    }
  };
}
