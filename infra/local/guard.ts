// Any web page that is open on this machine can send requests to its ports. These say which to believe.

import type { IncomingHttpHeaders, Server } from 'node:http';
import { isIP } from 'node:net';
import { hostname } from 'node:os';
import { Problem } from '../../functions/http/problem.ts';

const hostOf = (address: string) => URL.parse(address.includes('://') ? address : `http://${address}`);

/**
 * Gives a check that throws a 403 for a request from another site's page, or under a name that is not this server's.
 * A page can point a name of its own at this machine, but not an address, nor `localhost`.
 */
export function ownPagesOnly(host: string, env: Record<string, string>): (headers: IncomingHttpHeaders) => void {
  const listed = [env.SOFFIT_PUBLIC_URL ?? '', ...(env.SOFFIT_TRUSTED_ORIGINS ?? '').split(/[\s,]+/)];
  const trusted = listed.flatMap((each) => (each && hostOf(each)) || []);
  const names = [host, hostname(), `${hostname()}.local`, ...trusted.map((url) => url.hostname)];
  const isOurs = (name: string) =>
    /(^|\.)localhost$/.test(name) ||
    isIP(name.replace(/^\[|\]$/g, '')) > 0 ||
    names.some((each) => each.toLowerCase() === name);
  return ({ host: asked = 'localhost', origin, 'sec-fetch-site': site, 'sec-fetch-mode': mode }) => {
    const own = hostOf(asked);
    if (!own || !isOurs(own.hostname))
      throw new Problem(
        403,
        'Links and sweeps are not served under this host name. If it is yours, set SOFFIT_PUBLIC_URL to it.',
      );
    // A link that is followed has no origin, and the page that it stood on cannot read the answer.
    const foreign = origin
      ? ![own, ...trusted].some((url) => url.host === hostOf(origin)?.host)
      : String(site).endsWith('-site') && mode !== 'navigate';
    if (foreign)
      throw new Problem(
        403,
        'A page of another site may calculate here, but not use links or sweeps. To allow it, add its origin to SOFFIT_TRUSTED_ORIGINS.',
      );
  };
}

/** Makes a stand-in for AWS answer only what is signed with this run's key. The stand-ins check no signature. */
export function requireKey(server: Server, key: string): void {
  const listeners = server.listeners('request');
  server.removeAllListeners('request').on('request', (request, response) => {
    if (request.headers.authorization?.includes(`Credential=${key}/`))
      for (const listener of listeners) listener.call(server, request, response);
    else
      response
        .writeHead(403, { 'content-type': 'text/plain', connection: 'close' })
        .end("This port is Soffit's own.\n");
  });
}
