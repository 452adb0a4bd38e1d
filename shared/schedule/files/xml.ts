/// <reference path="./saxen.d.ts" />

import { Parser } from 'saxen';
import { decodeText } from './text.ts';

export type Attributes = Record<string, string | undefined>;

export interface Visitor {
  /** Attributes come as written: pass those that hold text through `unescapeXml`. */
  open?(name: string, attributes: () => Attributes): void;
  /** `text` is what stood in the element, if it had no children. */
  close?(name: string, text: string): void;
}

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

/** saxen's own decoder cuts characters beyond 16 bits. */
export function unescapeXml(text: string): string {
  if (!text.includes('&')) return text;
  return text.replace(/&(?:#(x[\da-fA-F]+|\d+)|(amp|lt|gt|quot|apos));/g, (_, code?: string, name?: string) =>
    code ? String.fromCodePoint(Number(`0${code}`)) : (ENTITIES[name ?? ''] ?? ''),
  );
}

/** Visits each element by its name without a prefix, since some writers prefix every one. */
export function walkXml(part: Uint8Array | undefined, { open, close }: Visitor): void {
  if (!part) return;
  const local = (name: string) => name.slice(name.indexOf(':') + 1);
  let text = '';
  const parser = new Parser();
  parser.on('openTag', (name, attributes) => {
    text = '';
    open?.(local(name), attributes);
  });
  parser.on('text', (value) => {
    text += unescapeXml(value);
  });
  parser.on('cdata', (value) => {
    text += value;
  });
  parser.on('closeTag', (name) => close?.(local(name), text));
  parser.parse(decodeText(part).text);
}

export const isTrue = (attribute: string | undefined) => attribute === '1' || attribute === 'true';
