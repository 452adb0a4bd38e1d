import type { APIGatewayProxyEventV2 as HttpEvent } from 'aws-lambda';
import { Problem } from './problem.ts';

const MOST_JSON_BYTES = 256 * 1024;
const DEEPEST_JSON = 20;

const LONGEST_NAME = 60;

/** `Content-Type` in lower case, without its parameters. */
export function mediaTypeOf(event: HttpEvent): string {
  return (event.headers['content-type'] ?? '').split(';')[0]?.trim().toLowerCase() ?? '';
}

/** The body as it was sent. API Gateway passes what it does not take for text as base64. */
export function readBytes(event: HttpEvent, mostBytes: number): Buffer {
  if (!['', 'identity'].includes(event.headers['content-encoding']?.toLowerCase() ?? '')) {
    throw new Problem(415, 'Send the body as it is, without a Content-Encoding.');
  }
  const bytes = Buffer.from(event.body ?? '', event.isBase64Encoded ? 'base64' : 'utf8');
  if (bytes.length > mostBytes) {
    const limit = mostBytes < 2 ** 20 ? `${mostBytes / 1024} KB` : `${mostBytes / 2 ** 20} MB`;
    throw new Problem(413, `The body has ${bytes.length} bytes. The most is ${limit}.`);
  }
  return bytes;
}

export function readJson(event: HttpEvent): unknown {
  const bytes = readBytes(event, MOST_JSON_BYTES);
  if (bytes.length === 0) throw new Problem(400, 'The body is empty. Send the request as JSON.');
  if (!/^application\/([\w.-]+\+)?json$/.test(mediaTypeOf(event))) {
    throw new Problem(415, 'Send the request as JSON, with the header "Content-Type: application/json".');
  }
  let text: string;
  try {
    text = new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch (cause) {
    throw new Problem(400, 'The body is not UTF-8 text.', { cause });
  }
  return parseJson(text);
}

export function parseJson(text: string): unknown {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (cause) {
    throw new Problem(400, `The body is not valid JSON. ${cause instanceof Error ? cause.message : ''}`, { cause });
  }
  checkStructure(text);
  return value;
}

/** Refuses what `JSON.parse` lets by: deep nesting, and a field given twice, of which it keeps the last. */
function checkStructure(validJson: string): void {
  const open: { names: Set<string>; at: string | number }[] = [];
  const refuse = (detail: string) =>
    new Problem(400, detail, { path: open.map(({ at }) => String(at).slice(0, LONGEST_NAME)).join('.') });
  let lastString = '';
  for (const [token] of validJson.matchAll(/"[^"\\]*(?:\\.[^"\\]*)*"|[{}[\]:,]/g)) {
    const holder = open.at(-1);
    if (token === '{' || token === '[') {
      if (open.length === DEEPEST_JSON) throw refuse(`The body is nested deeper than ${DEEPEST_JSON} levels.`);
      open.push({ names: new Set(), at: token === '[' ? 0 : '' });
    } else if (token === '}' || token === ']') open.pop();
    else if (token === ',') {
      if (typeof holder?.at === 'number') holder.at++;
    } else if (token === ':' && holder) {
      const name: string = JSON.parse(lastString);
      holder.at = name;
      if (holder.names.has(name)) throw refuse(`"${name.slice(0, LONGEST_NAME)}" is given twice. Keep one.`);
      holder.names.add(name);
    } else lastString = token;
  }
}
