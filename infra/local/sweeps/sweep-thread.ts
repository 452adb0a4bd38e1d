// Stands for one Lambda environment of the sweep worker.
import { parentPort } from 'node:worker_threads';
import type { SQSEvent } from 'aws-lambda';
import { handler } from '../../../functions/sweeps/worker.ts';

parentPort?.on('message', async ({ id, event }: { id: number; event: SQSEvent }) => {
  parentPort?.postMessage({ id, response: await handler(event) });
});
