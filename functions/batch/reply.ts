import { brotliCompressSync, constants, gzipSync } from 'node:zlib';
import Negotiator from 'negotiator';
import { MEDIA_TYPES, SCHEDULE_FORMATS, type ScheduleFormat } from '../../shared/schedule/options.ts';
import { file, type HttpEvent, MOST_REPLY_BYTES, type Reply } from '../http/endpoint.ts';
import { Problem } from '../http/problem.ts';
import { headersFor } from './download.ts';

/** What fits once it is in base64, with room for the headers. */
const MOST_BODY_BYTES = (MOST_REPLY_BYTES - 4096) * 0.75;

const COMPRESSORS: Record<string, (body: Uint8Array) => Uint8Array> = {
  gzip: (body) => gzipSync(body),
  br: (body) => brotliCompressSync(body, { params: { [constants.BROTLI_PARAM_QUALITY]: 5 } }),
};

export function formatAsked({ headers }: HttpEvent): ScheduleFormat {
  const types = Object.values(MEDIA_TYPES);
  const type = new Negotiator({ headers: { accept: headers.accept || undefined } }).mediaType(types);
  const format = SCHEDULE_FORMATS.find((each) => MEDIA_TYPES[each] === type);
  if (!format) throw new Problem(406, `Accept one of: ${types.join(', ')}.`);
  return format;
}

/** The answer in the first encoding that the client takes and that brings it within Lambda's limit. */
export function replyWith(body: Uint8Array, format: ScheduleFormat, event: HttpEvent): Reply {
  const headers = { ...headersFor(format, 'soffit-results'), vary: 'Accept, Accept-Encoding' };
  const encodings = format === 'xlsx' ? [] : new Negotiator(event).encodings(Object.keys(COMPRESSORS));
  for (const encoding of encodings) {
    const packed = COMPRESSORS[encoding]?.(body) ?? body;
    if (packed.length <= MOST_BODY_BYTES) return file(packed, { ...headers, 'content-encoding': encoding });
  }
  if (body.length <= MOST_BODY_BYTES) return file(body, headers);
  const compress =
    format === 'xlsx' || encodings.length > 0
      ? ''
      : 'Send "Accept-Encoding: gzip" (curl --compressed), or ask for XLSX. ';
  throw new Problem(
    413,
    `The answer would be over the 4.5 MB that the API can send. ${compress}"soffit batch" has no limit, or the file can be split.`,
  );
}
