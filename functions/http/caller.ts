import { isIPv6 } from 'node:net';
import { hashToken, matchesHash } from '../tokens.ts';
import type { HttpEvent } from './endpoint.ts';

/** CloudFront overwrites both. Anyone can send them to API Gateway directly, but not with the secret. */
export const EDGE_HEADERS = { secret: 'x-soffit-edge', address: 'x-soffit-address' };

function addressOf({ headers, requestContext }: HttpEvent): string {
  const secret = process.env.SOFFIT_EDGE_SECRET;
  const viaEdge = secret && matchesHash(headers[EDGE_HEADERS.secret] ?? '', hashToken(secret));
  return (viaEdge && headers[EDGE_HEADERS.address]) || requestContext.http.sourceIp;
}

/** Who is counted as one client: an IPv4 address, or the /64 that one IPv6 subscriber is given. */
export function clientOf(event: HttpEvent): string {
  const address = addressOf(event);
  if (!isIPv6(address)) return address;
  const mapped = /^::ffff:([\d.]+)$/i.exec(address)?.[1];
  if (mapped) return mapped;
  const [head = [], tail = []] = address.split('::').map((half) => half.split(':').filter(Boolean));
  const groups = [...head, ...Array<string>(8 - head.length - tail.length).fill('0'), ...tail];
  return groups
    .slice(0, 4)
    .map((group) => Number.parseInt(group, 16).toString(16))
    .join(':');
}

/** The full address of one of the site's pages, such as `/r/{id}`. */
export function linkTo(event: HttpEvent, page: string): string {
  return new URL(page, process.env.SOFFIT_PUBLIC_URL || `http://${event.requestContext.domainName}`).href;
}
