import { DynamoDBClient, UpdateItemCommand } from '@aws-sdk/client-dynamodb';
import { clientOf } from './http/caller.ts';
import type { HttpEvent } from './http/endpoint.ts';
import { Problem, retryAfter } from './http/problem.ts';
import { keyHashes, limit, SAVE_BYTES, type SweepSize, sweepWork } from './limits.ts';
import { describeError, logger } from './log.ts';
import { CLIENT_OPTIONS } from './outage.ts';
import { EXPIRY, itemKey } from './store/layout.ts';
import { dynamo, tableName } from './store/table.ts';
import { bearerOf, hashToken, matchesHash } from './tokens.ts';

const DAY_SECONDS = 86_400;

type Kind = 'saves' | 'sweep work';

interface Account {
  who: string;
  /** Begins "… daily quota". */
  whose: string;
  most: number;
}

let withoutRetries: DynamoDBClient | undefined;

function refusal(detail: string): Problem {
  return new Problem(429, detail, retryAfter(DAY_SECONDS - ((Date.now() / 1000) % DAY_SECONDS)));
}

/** One conditional write checks and counts, so concurrent requests cannot overrun the quota. */
function count(day: number, kind: Kind, { who, most }: Account, amount: number): UpdateItemCommand {
  return new UpdateItemCommand({
    TableName: tableName(),
    Key: itemKey(`quota#${day}#${who}`, kind),
    UpdateExpression: 'SET #expiry = :expiry ADD used :amount',
    ConditionExpression: 'attribute_not_exists(used) OR used <= :room',
    ExpressionAttributeNames: { '#expiry': EXPIRY },
    ExpressionAttributeValues: {
      ':amount': { N: String(amount) },
      ':room': { N: String(most - amount) },
      ':expiry': { N: String((day + 2) * DAY_SECONDS) },
    },
  });
}

async function giveBack(command: UpdateItemCommand): Promise<void> {
  // A retry could give it back twice. Losing it errs on the side of the bill.
  withoutRetries ??= new DynamoDBClient({ ...CLIENT_OPTIONS, maxAttempts: 1 });
  await withoutRetries.send(command).catch((error) => logger.warn('not refunded', { failure: describeError(error) }));
}

/** Takes `cost` from every account, or from none. The service comes last, so a refused client cannot drain it. */
async function spend(kind: Kind, cost: number, all: Account[]): Promise<void> {
  const day = Math.floor(Date.now() / 1000 / DAY_SECONDS);
  const accounts = all.filter(({ most }) => Number.isFinite(most));
  const tooSmall = accounts.find(({ most }) => cost > most);
  if (tooSmall) {
    throw refusal(
      `${tooSmall.whose} daily quota of ${kind} is ${tooSmall.most}, and this alone counts ${cost}. Make it smaller, or run Soffit on your own machine.`,
    );
  }
  for (const [i, account] of accounts.entries()) {
    try {
      await dynamo().send(count(day, kind, account, cost));
    } catch (error) {
      await Promise.all(accounts.slice(0, i).map((charged) => giveBack(count(day, kind, charged, -cost))));
      if (!(error instanceof Error && error.name === 'ConditionalCheckFailedException')) throw error;
      throw refusal(
        `${account.whose} daily quota of ${kind} (${account.most}) has no room for ${cost} more. It is renewed at 00:00 UTC.`,
      );
    }
  }
}

function publicAccounts(event: HttpEvent, client: number, service: number): Account[] {
  return [
    { who: hashToken(`${process.env.SOFFIT_EDGE_SECRET ?? ''}${clientOf(event)}`), whose: 'Your', most: client },
    { who: 'service', whose: "The service's", most: service },
  ];
}

/** Counts a save against the day's quotas, or throws a 429. Needs `UpdateItem`. */
export function admitSave(event: HttpEvent, storedBytes: number): Promise<void> {
  const accounts = publicAccounts(event, limit('clientSaves'), limit('serviceSaves'));
  return spend('saves', Math.ceil(storedBytes / SAVE_BYTES), accounts);
}

/** Counts a sweep against the day's quotas, or throws a 429, or a 403 for an unknown key. Needs `UpdateItem`. */
export async function admitSweep(event: HttpEvent, size: SweepSize): Promise<void> {
  const [key, hashes, keyless] = [bearerOf(event), keyHashes(), limit('keylessCases')];
  const keysInUse = hashes.length > 0 || Number.isFinite(keyless);
  if (key !== undefined && keysInUse) {
    const hash = hashes.find((each) => matchesHash(key, each));
    if (!hash) throw new Problem(403, 'This key is not known here.');
    return spend('sweep work', sweepWork(size), [{ who: hash, whose: "This key's", most: limit('keySweepWork') }]);
  }
  if (size.cases > keyless) {
    throw refusal(
      `This sweep has ${size.cases} cases. Over ${keyless}, it needs a key from whoever runs this service, sent as "Authorization: Bearer <key>". On your own machine it needs none.`,
    );
  }
  const accounts = publicAccounts(event, limit('clientSweepWork'), limit('serviceSweepWork'));
  return spend('sweep work', sweepWork(size), accounts);
}
