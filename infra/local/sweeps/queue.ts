import type { AddressInfo } from 'node:net';
import { CreateQueueCommand, GetQueueAttributesCommand, SQSClient } from '@aws-sdk/client-sqs';
import { buildApp } from 'fauxqs';
import { MOST_ATTEMPTS } from '../../../functions/sweeps/schema.ts';
import { requireKey } from '../guard.ts';

const RETENTION_SECONDS = 14 * 86_400;

export interface LocalQueue {
  env: { SOFFIT_QUEUE_URL: string; AWS_ENDPOINT_URL_SQS: string };
  deadLettersUrl: string;
  client: SQSClient;
  stop(): Promise<void>;
}

/** fauxqs on a loopback port of its own, with the work queue and its dead-letter queue. It is in memory. */
export async function startQueue(key: string): Promise<LocalQueue> {
  const app = buildApp({ logger: false });
  // Closing an idle connection races with its reuse.
  app.server.keepAliveTimeout = 0;
  requireKey(app.server, key);
  await app.listen({ host: '127.0.0.1', port: 0 });
  const endpoint = `http://127.0.0.1:${(app.server.address() as AddressInfo).port}`;
  const client = new SQSClient({
    endpoint,
    region: 'us-east-1',
    credentials: { accessKeyId: key, secretAccessKey: 'local' },
    defaultsMode: 'standard',
    useQueueUrlAsEndpoint: false,
  });
  const create = async (QueueName: string, more = {}) => {
    const Attributes = { MessageRetentionPeriod: String(RETENTION_SECONDS), ...more };
    const { QueueUrl = '' } = await client.send(new CreateQueueCommand({ QueueName, Attributes }));
    // fauxqs names a host that would have to be looked up.
    return new URL(new URL(QueueUrl).pathname, endpoint).href;
  };
  const deadLettersUrl = await create('dead-letters');
  const { Attributes } = await client.send(
    new GetQueueAttributesCommand({ QueueUrl: deadLettersUrl, AttributeNames: ['QueueArn'] }),
  );
  const redrive = { deadLetterTargetArn: Attributes?.QueueArn, maxReceiveCount: MOST_ATTEMPTS };
  return {
    env: {
      SOFFIT_QUEUE_URL: await create('work', { RedrivePolicy: JSON.stringify(redrive) }),
      AWS_ENDPOINT_URL_SQS: endpoint,
    },
    deadLettersUrl,
    client,
    async stop() {
      client.destroy();
      app.server.closeAllConnections();
      await app.close();
    },
  };
}
