import { isIPv6 } from 'node:net';
import { hashToken, matchesHash } from '../tokens.ts';
import type { HttpEvent } from './endpoint.ts';

/** CloudFront overwrites both. Anyone can send them to API Gateway directly, but not with the secret. */
export const EDGE_HEADERS = { secret: 'x-soffit-edge', address: 'x-soffit-address' };

type Caller = Pick<HttpEvent, 'headers'> & { requestContext: { http: { sourceIp: string } } };

export function cameThroughEdge({ headers }: Caller): boolean {
  const secret = process.env.SOFFIT_EDGE_SECRET;
  return !!secret && matchesHash(headers[EDGE_HEADERS.secret] ?? '', hashToken(secret));
}

/** Who is counted as one client: an IPv4 address, or the /56 that one IPv6 subscriber is given. */
export function clientOf(event: Caller): string {
  const address = (cameThroughEdge(event) && event.headers[EDGE_HEADERS.address]) || event.requestContext.http.sourceIp;
  if (!isIPv6(address)) return address;
  const mapped = /^::ffff:([\d.]+)$/i.exec(address)?.[1];
  if (mapped) return mapped;
  const [head = [], tail = []] = address.split('::').map((half) => half.split(':').filter(Boolean));
  const groups = [...head, ...Array<string>(8 - head.length - tail.length).fill('0'), ...tail];
  return groups
    .slice(0, 4)
    .map((group, i) => (Number.parseInt(group, 16) & (i < 3 ? 0xffff : 0xff00)).toString(16))
    .join(':');
}

/** As it is stored. */
export const clientHash = (event: Caller) => hashToken(`${process.env.SOFFIT_EDGE_SECRET ?? ''}${clientOf(event)}`);

/** The full address of one of the site's pages, such as `/r/{id}`. */
export function linkTo(event: HttpEvent, page: string): string {
  return new URL(page, process.env.SOFFIT_PUBLIC_URL || `http://${event.requestContext.domainName}`).href;
}
