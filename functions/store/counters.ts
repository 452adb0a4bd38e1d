import { randomBytes } from 'node:crypto';
import { UpdateItemCommand, type UpdateItemCommandInput } from '@aws-sdk/client-dynamodb';
import { EXPIRY, itemKey } from './layout.ts';
import { dynamo, tableName } from './table.ts';

export const DAY_SECONDS = 86_400;
/** A counter remembers about this many of its last changes, and still fits one unit of writing. */
const MARKS = 40;

/** What someone has used of something, in a period that lasts `seconds` and is numbered from 1970. */
export interface Counter {
  who: string;
  kind: string;
  seconds: number;
  period: number;
}

export const periodNow = (seconds: number) => Math.floor(Date.now() / 1000 / seconds);
export const secondsLeft = ({ seconds, period }: Counter) => (period + 1) * seconds - Date.now() / 1000;

const failedCondition = (error: unknown): error is Error & { $metadata?: { attempts?: number } } =>
  error instanceof Error && error.name === 'ConditionalCheckFailedException';

/**
 * One change to a counter. It leaves a mark, so that it is made once however often the SDK repeats a write whose
 * answer was lost.
 */
export class Change {
  readonly #counter: Counter;
  readonly #amount: number;
  readonly #mark = randomBytes(6).toString('base64');
  readonly #place = `m${Math.floor(Math.random() * MARKS)}`;

  constructor(counter: Counter, amount: number) {
    this.#counter = counter;
    this.#amount = amount;
  }

  #update(UpdateExpression: string, ConditionExpression: string, numbers: Record<string, number>) {
    const { who, kind, period } = this.#counter;
    const values = Object.entries(numbers).map(([name, value]) => [name, { N: String(value) }]);
    const input: UpdateItemCommandInput = {
      TableName: tableName(),
      Key: itemKey(`quota#${period}#${who}`, kind),
      UpdateExpression,
      ConditionExpression,
      ExpressionAttributeNames: { '#mark': this.#place },
      ExpressionAttributeValues: { ':mark': { S: this.#mark }, ...Object.fromEntries(values) },
    };
    return dynamo().send(new UpdateItemCommand(input));
  }

  /** False if the count would pass `most`. One write checks and counts, so concurrent requests cannot overrun it. */
  async make(most: number): Promise<boolean> {
    const { seconds, period } = this.#counter;
    try {
      await this.#update(
        `SET ${EXPIRY} = :expiry, #mark = :mark ADD used :amount`,
        '(attribute_not_exists(used) OR used <= :room) AND (attribute_not_exists(#mark) OR #mark <> :mark)',
        { ':amount': this.#amount, ':room': most - this.#amount, ':expiry': (period + 1) * seconds + DAY_SECONDS },
      );
      return true;
    } catch (error) {
      if (!failedCondition(error)) throw error;
      return error.$metadata?.attempts !== 1 && this.#ifMade('SET #mark = :mark', {});
    }
  }

  /** For a write that failed, and so may or may not have been made. */
  undoIfMade(): Promise<boolean> {
    return this.#ifMade('REMOVE #mark ADD used :amount', { ':amount': -this.#amount });
  }

  #ifMade(update: string, numbers: Record<string, number>): Promise<boolean> {
    return this.#update(update, '#mark = :mark', numbers).then(
      () => true,
      (error) => (failedCondition(error) ? false : Promise.reject(error)),
    );
  }
}
