import { createHash, randomBytes, timingSafeEqual } from 'node:crypto';
import type { HttpEvent } from './http/endpoint.ts';
import { Problem } from './http/problem.ts';

const ID = /^[0-9a-f]{32}$/;

/** 128 random bits. Hexadecimal survives mail programs and double clicks. */
export function newId(): string {
  return randomBytes(16).toString('hex');
}

export function newToken(): string {
  return randomBytes(32).toString('hex');
}

/** Tokens and keys are long and random, so a fast hash is enough. */
export function hashToken(token: string): string {
  return createHash('sha256').update(token).digest('hex');
}

export function matchesHash(token: string, hash: string): boolean {
  const [given, kept] = [Buffer.from(hashToken(token)), Buffer.from(hash)];
  return given.length === kept.length && timingSafeEqual(given, kept);
}

export function notFound(thing: string): Problem {
  return new Problem(404, `There is no ${thing} with this id. The link may be cut short, or the ${thing} deleted.`, {
    path: 'id',
  });
}

/** The `{id}` of the path. One that we cannot have made is a 404 without asking the store. */
export function idOf(event: HttpEvent, thing: string): string {
  const id = event.pathParameters?.id ?? '';
  if (!ID.test(id)) throw notFound(thing);
  return id;
}

export function bearerOf(event: HttpEvent): string | undefined {
  return /^Bearer +(\S+)$/i.exec(event.headers.authorization?.trim() ?? '')?.[1];
}

export function requireDeleteToken(event: HttpEvent, hash: string): void {
  const token = bearerOf(event);
  if (token === undefined) {
    throw new Problem(401, 'Send the delete token as "Authorization: Bearer <deleteToken>".', {
      headers: { 'www-authenticate': 'Bearer' },
    });
  }
  if (!matchesHash(token, hash)) throw new Problem(403, 'This is not the delete token that was given on saving.');
}
