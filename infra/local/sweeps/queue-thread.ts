// Stands for SQS, its two triggers and the schedule. It posts the queue's address, and its workers end with it.
import { parentPort, workerData } from 'node:worker_threads';
import { describeError, logger } from '../../../functions/log.ts';
import { handler as deadLetters } from '../../../functions/sweeps/dead-letters.ts';
import { pickUp } from '../../../functions/sweeps/pick-up.ts';
import { PICK_UP_MINUTES } from '../../../functions/sweeps/schema.ts';
import { threadPool } from './pool.ts';
import { startQueue } from './queue.ts';
import { Trigger } from './trigger.ts';

/** While one message waits for the store, the other has the core. */
const MESSAGES_PER_THREAD = 2;

const threads: number = workerData;
const { env, client, deadLettersUrl } = await startQueue(process.env.AWS_ACCESS_KEY_ID as string);
Object.assign(process.env, env);

const tryPickUp = (all: boolean) =>
  pickUp({ all }).catch((error) => logger.error('not picked up', { failure: describeError(error) }));

// The queue is in memory, so whatever it held was lost with the last run.
await tryPickUp(true);
setInterval(() => tryPickUp(false), PICK_UP_MINUTES * 60_000);
void new Trigger(client, env.SOFFIT_QUEUE_URL, threads * MESSAGES_PER_THREAD, threadPool(threads)).poll();
void new Trigger(client, deadLettersUrl, 1, deadLetters).poll();
parentPort?.postMessage(env);
