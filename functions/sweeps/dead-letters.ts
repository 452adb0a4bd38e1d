import { logger } from '../log.ts';
import { eachMessage } from './batch.ts';
import { giveUp } from './give-up.ts';
import { readSpan } from './schema.ts';

/** A worker that caught its last error has already given the reason. This is for those that could not. */
export const handler = eachMessage(async ({ body, messageId }) => {
  logger.error('dead letter', { messageId });
  const span = readSpan(body);
  if (span) await giveUp(span, 'The worker crashed, ran out of time or could not reach the store.');
});
