import type { SQSBatchResponse, SQSEvent, SQSRecord } from 'aws-lambda';
import { describeError, logger } from '../log.ts';

/** A handler of SQS messages that reports each one that failed, so that only those come again. */
export function eachMessage(handle: (record: SQSRecord) => Promise<void>) {
  return async ({ Records }: SQSEvent): Promise<SQSBatchResponse> => {
    const batchItemFailures: SQSBatchResponse['batchItemFailures'] = [];
    for (const record of Records) {
      try {
        await handle(record);
      } catch (error) {
        logger.error('message failed', { messageId: record.messageId, failure: describeError(error) });
        batchItemFailures.push({ itemIdentifier: record.messageId });
      }
    }
    return { batchItemFailures };
  };
}
