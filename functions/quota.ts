import { clientHash } from './http/caller.ts';
import type { HttpEvent } from './http/endpoint.ts';
import { Problem, retryAfter } from './http/problem.ts';
import { keyHashes, limit, SAVE_BYTES } from './limits.ts';
import { describeError, logger } from './log.ts';
import { Change, type Counter, DAY_SECONDS, periodNow, secondsLeft } from './store/counters.ts';
import { bearerOf, matchesHash } from './tokens.ts';

export interface Account extends Counter {
  /** Begins "… daily quota". */
  whose: string;
  most: number;
}

/** What was taken, and from which counters. */
export interface Charge {
  amount: number;
  counters: Counter[];
}

export interface SweepPrice {
  cases: number;
  work: number;
  /** The field that sets its size. */
  path: string;
  /** The most cases of such a sweep that so much work pays for. */
  fitting(work: number): number;
}

const OWN_MACHINE = 'run Soffit on your own machine, where there is no quota';
const counted = (count: number) => count.toLocaleString('en');

export const daily = (kind: string, who: string, whose: string, most: number): Account => ({
  kind,
  who,
  whose,
  most,
  seconds: DAY_SECONDS,
  period: periodNow(DAY_SECONDS),
});

const notRefunded = (error: unknown) => logger.warn('not refunded', { failure: describeError(error) });

/** A failure is only logged: losing a refund errs on the side of the bill. */
export async function refund({ counters }: Pick<Charge, 'counters'>, amount: number): Promise<void> {
  if (amount > 0)
    await Promise.all(
      counters.map((counter) => new Change(counter, -amount).make(Number.MAX_SAFE_INTEGER - amount)),
    ).catch(notRefunded);
}

/** Takes `cost` from every account or from none, and returns the first that has no room. Put the service's last, so that a refused client cannot drain it. */
export async function spend(cost: number, accounts: readonly Account[]): Promise<Account | undefined> {
  for (const [i, account] of accounts.entries()) {
    const change = new Change(account, cost);
    const giveBack = () => refund({ counters: accounts.slice(0, i) }, cost);
    const made = await change.make(account.most).catch(async (error) => {
      await Promise.all([change.undoIfMade().catch(notRefunded), giveBack()]);
      throw error;
    });
    if (made) continue;
    await giveBack();
    return account;
  }
  return undefined;
}

/** `smaller` says what would fit an account, where waiting never will. Such a refusal has no `Retry-After`. */
async function admit(
  amount: number,
  all: Account[],
  smaller: (most: number) => string,
  path = '',
): Promise<Charge | undefined> {
  const accounts = all.filter(({ most }) => Number.isFinite(most));
  const [least] = accounts.toSorted((a, b) => a.most - b.most);
  if (!least) return undefined;
  if (amount > least.most) {
    const size = `${least.whose} daily quota of ${least.kind} is ${counted(least.most)}, and this alone counts ${counted(amount)}`;
    throw new Problem(429, `${size}, so waiting will not help. ${smaller(least.most)}`, { path });
  }
  const full = await spend(amount, accounts);
  if (!full)
    return { amount, counters: accounts.map(({ who, kind, seconds, period }) => ({ who, kind, seconds, period })) };
  const detail = `${full.whose} daily quota of ${full.kind} (${counted(full.most)}) has no room for ${counted(amount)} more. It is renewed at 00:00 UTC.`;
  throw new Problem(429, detail, retryAfter(secondsLeft(full)));
}

function publicAccounts(event: HttpEvent, kind: string, client: number, service: number): Account[] {
  return [daily(kind, clientHash(event), 'Your', client), daily(kind, 'service', "The service's", service)];
}

/** Counts a save against the day's quotas, or throws a 429. Needs `UpdateItem`. */
export async function admitSave(event: HttpEvent, storedBytes: number): Promise<void> {
  const accounts = publicAccounts(event, 'saves', limit('clientSaves'), limit('serviceSaves'));
  await admit(Math.ceil(storedBytes / SAVE_BYTES), accounts, () => `Save less at once, or ${OWN_MACHINE}.`);
}

/** Counts a sweep against the day's quotas, or throws a 429, or a 403 for an unknown key. Needs `UpdateItem`. */
export async function admitSweep(
  event: HttpEvent,
  { cases, work, path, fitting }: SweepPrice,
): Promise<Charge | undefined> {
  const [key, hashes, keyless] = [bearerOf(event), keyHashes(), limit('keylessCases')];
  const smaller = (most: number) =>
    fitting(most) > 0
      ? `Up to ${counted(fitting(most))} such cases would fit. For more, ${OWN_MACHINE}.`
      : `No such case would fit, so ${OWN_MACHINE}.`;
  if (key !== undefined && (hashes.length > 0 || Number.isFinite(keyless))) {
    const hash = hashes.find((each) => matchesHash(key, each));
    if (!hash) throw new Problem(403, 'This key is not known here.');
    return admit(work, [daily('sweep work', hash, "This key's", limit('keySweepWork'))], smaller, path);
  }
  if (cases > keyless) {
    const detail = `This sweep has ${counted(cases)} cases. Over ${counted(keyless)}, it needs a key from whoever runs this service, sent as "Authorization: Bearer <key>". Or ${OWN_MACHINE}.`;
    throw new Problem(429, detail, { path });
  }
  return admit(
    work,
    publicAccounts(event, 'sweep work', limit('clientSweepWork'), limit('serviceSweepWork')),
    smaller,
    path,
  );
}
