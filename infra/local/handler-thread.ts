// A worker thread that stands for a Lambda environment: it has its own variables, and loads handlers on first use.
import { parentPort } from 'node:worker_threads';
import type { HttpEvent, Reply } from '../../functions/http/endpoint.ts';
import { describeError, logger } from '../../functions/log.ts';

export interface Invocation {
  id: number;
  handler: string;
  /** Without one, the handler is only loaded. */
  event?: HttpEvent;
  deadline: number;
}

export interface Outcome {
  id: number;
  reply?: Reply;
}

async function invoke({ handler: file, event, deadline }: Invocation): Promise<Reply> {
  // esbuild reads this as a pattern, and bundles every file that it matches.
  const { handler } = await import(`../../functions/${file}.ts`);
  if (!event) return { statusCode: 204 };
  const awsRequestId = event.requestContext.requestId;
  return handler(event, { awsRequestId, getRemainingTimeInMillis: () => deadline - Date.now() });
}

parentPort?.on('message', async (invocation: Invocation) => {
  const reply = await invoke(invocation).catch((error) => {
    logger.error('crashed', { handler: invocation.handler, failure: describeError(error) });
    return undefined;
  });
  parentPort?.postMessage({ id: invocation.id, reply } satisfies Outcome);
});
