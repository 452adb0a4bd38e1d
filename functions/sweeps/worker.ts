import { isOutage } from '../outage.ts';
import { eachMessage } from './batch.ts';
import { giveUp } from './give-up.ts';
import { retrySoon } from './queue.ts';
import { MOST_ATTEMPTS, readSpan } from './schema.ts';
import { workOn } from './work.ts';

/** Anyone with the link reads this, and a message from AWS may name the account. */
function describeCause(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return isOutage(error) || '$metadata' in error ? `The store or the queue answered ${error.name}.` : error.message;
}

export const handler = eachMessage(async ({ body, attributes, receiptHandle }) => {
  const attempts = Number(attributes.ApproximateReceiveCount);
  const span = readSpan(body);
  if (!span) throw new RangeError('The message is not a span of a sweep.');
  try {
    await workOn(span);
  } catch (error) {
    // If these fail too, the queue's own timeout and the dead-letter queue do the same, later.
    await Promise.allSettled([
      attempts >= MOST_ATTEMPTS && giveUp(span, describeCause(error)),
      retrySoon(receiptHandle, attempts),
    ]);
    throw error;
  }
});
