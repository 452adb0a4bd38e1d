import { once } from 'node:events';
import { pathToFileURL } from 'node:url';
import { Worker } from 'node:worker_threads';
import { DeleteMessageCommand, ReceiveMessageCommand } from '@aws-sdk/client-sqs';
import { startStore } from '../../infra/local/store.ts';
import { startQueue } from '../../infra/local/sweeps/queue.ts';
import { toRecord } from '../../infra/local/sweeps/trigger.ts';
import { invocation, readReply } from '../functions/invoke.ts';
import { awsError, startAwsProxy } from './aws-proxy.ts';

const RUNTIME = `
  const { parentPort, workerData } = require('node:worker_threads');
  parentPort.on('message', async (event) => {
    const { handler } = await import(workerData);
    const answer = await handler(event, { awsRequestId: 'lambda-1', getRemainingTimeInMillis: () => 29000 });
    parentPort.postMessage(JSON.stringify(answer ?? null));
  });`;

const ON_IAM = {
  SendMessageBatch: 'SendMessage',
  HeadObject: 'GetObject',
  DeleteObjects: 'DeleteObject',
  CreateMultipartUpload: 'PutObject',
  UploadPart: 'PutObject',
  CompleteMultipartUpload: 'PutObject',
};
export const iamAction = ({ service, action }) => `${service}:${ON_IAM[action] ?? action}`;

/**
 * The synthesized functions on the stand-ins. Each bundle runs in a thread with the variables that the template gives
 * it, and a call that its policy does not allow is refused.
 */
export async function deploy({ functions, all }) {
  const store = await startStore();
  const key = store.env.AWS_ACCESS_KEY_ID;
  const queue = await startQueue(key);
  const proxy = await startAwsProxy({ dynamodb: store.env.AWS_ENDPOINT_URL, sqs: queue.env.AWS_ENDPOINT_URL_SQS, key });
  const ids = {
    dynamodb: all('DynamoDB::Table')[0].id,
    sqs: all('SQS::Queue').find(({ RedrivePolicy }) => RedrivePolicy).id,
  };
  const threads = new Map();
  const deployed = { store, queue, proxy, threads, denied: [], fault: undefined, invoke, call, deliver, stop };
  proxy.interfere = (made) => {
    const { service, input } = made;
    const reaches = (arn) => {
      if (service !== 's3') return arn['Fn::GetAtt']?.[0] === ids[service];
      const [bucket, files] = arn['Fn::Join']?.[1] ?? [];
      return (
        bucket?.['Fn::GetAtt'][0] === input.bucket &&
        input.keys.every((each) => `/${each}`.startsWith(files.slice(0, -1)))
      );
    };
    const allows = ({ Action, Resource }) =>
      [Action].flat().includes(iamAction(made)) && [Resource].flat().some(reaches);
    if (functions[made.caller].statements.some(allows)) return deployed.fault?.(made);
    deployed.denied.push(`${made.caller} ${iamAction(made)}`);
    return awsError(400, 'AccessDeniedException');
  };

  // What CloudFormation would fill in.
  const resolved = {
    SOFFIT_TABLE: store.env.SOFFIT_TABLE,
    SOFFIT_QUEUE_URL: queue.env.SOFFIT_QUEUE_URL,
    SOFFIT_EDGE_SECRET: 'edge-secret',
    SOFFIT_PUBLIC_URL: 'https://soffit.test',
  };

  function start(name) {
    const { bundle, Environment } = functions[name];
    const variables = Object.entries(Environment?.Variables ?? {}).map(([name, value]) => [
      name,
      resolved[name] ?? value.Ref ?? value,
    ]);
    const { SOFFIT_TABLE, SOFFIT_FILES, AWS_ENDPOINT_URL_DYNAMODB, ...aws } = store.env;
    const env = {
      ...aws,
      AWS_ENDPOINT_URL: proxy.url,
      AWS_ACCESS_KEY_ID: name,
      POWERTOOLS_LOG_LEVEL: 'SILENT',
      ...Object.fromEntries(variables),
    };
    return new Worker(RUNTIME, { eval: true, execArgv: [], env, workerData: pathToFileURL(bundle).href });
  }

  async function invoke(name, event) {
    if (!threads.has(name)) threads.set(name, start(name));
    threads.get(name).postMessage(event);
    return JSON.parse((await once(threads.get(name), 'message'))[0]);
  }

  /** Through CloudFront, the secret stage and the gate. */
  async function call(...request) {
    const { target, event } = invocation(...request);
    Object.assign(event.headers, {
      'x-soffit-edge': 'edge-secret',
      'x-soffit-address': event.requestContext.http.sourceIp,
    });
    event.rawPath = `/stage${event.rawPath}`;
    const { isAuthorized, context = null } = await invoke('gate', event);
    if (!isAuthorized) return { status: 403 };
    Object.assign(event.requestContext, { stage: 'stage', authorizer: { lambda: context } });
    return readReply(await invoke(target.name, event));
  }

  /** Hands the queue's messages to a function until there are none, and returns how many failed. */
  async function deliver(name) {
    const QueueUrl = queue.env.SOFFIT_QUEUE_URL;
    const receive = { QueueUrl, MaxNumberOfMessages: 2, MessageSystemAttributeNames: ['ApproximateReceiveCount'] };
    for (let failures = 0; ; ) {
      const { Messages = [] } = await queue.client.send(new ReceiveMessageCommand(receive));
      if (Messages.length === 0) return failures;
      failures += (await invoke(name, { Records: Messages.map(toRecord) })).batchItemFailures.length;
      for (const { ReceiptHandle } of Messages)
        await queue.client.send(new DeleteMessageCommand({ QueueUrl, ReceiptHandle }));
    }
  }

  async function stop() {
    await Promise.all([...threads.values()].map((thread) => thread.terminate()));
    await proxy.stop();
    await Promise.all([store.stop(), queue.stop()]);
  }
  return deployed;
}
