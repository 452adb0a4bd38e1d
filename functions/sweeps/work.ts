import { setImmediate } from 'node:timers/promises';
import { ENGINE_VERSION } from '../../shared/operations/version.ts';
import { readSweep } from '../../shared/sweep/plan.ts';
import { type RangeResult, RangeRunner } from '../../shared/sweep/run.ts';
import { enqueue } from './queue.ts';
import { putChunks } from './row-files.ts';
import type { Span } from './schema.ts';
import { failSweep, findRecord, findState, isOpen, updateState } from './store.ts';
import { countRange, publish, uncounted, wholeSpan } from './tallies.ts';

/** A span becomes at most this many messages. Three hops then reach any range; AWS ends a chain of about 16. */
const FAN_OUT = 32;
const MOST_RUNNERS = 4;
/** In ms: how long a range computes before other messages get a turn, and before it asks whether it is still wanted. */
const TURN = 10;
const LOOK_UP = 1000;
/** In ms: the age at which a summary is made afresh. */
const STALE = 1000;

const runners = new Map<string, RangeRunner>();
/** When this worker last began a summary, so that two ranges that end together do not both make one. */
const publishedAt = new WeakMap<RangeRunner, number>();

async function runnerFor(id: string): Promise<RangeRunner | undefined> {
  const known = runners.get(id);
  if (known) return known;
  const record = await findRecord(id);
  if (!record) return undefined;
  if (record.engine !== ENGINE_VERSION) {
    const change = `The engine changed from ${record.engine} to ${ENGINE_VERSION} while this sweep ran`;
    await failSweep(id, `${change}, and one summary cannot mix the two. Start it again.`);
    return undefined;
  }
  const runner = runners.get(id) ?? new RangeRunner({ ...readSweep(record.request), layout: record.layout });
  for (const old of [...runners.keys()].slice(0, 1 - MOST_RUNNERS)) runners.delete(old);
  runners.set(id, runner);
  return runner;
}

/** Nothing, if the sweep ends meanwhile. */
async function solve(id: string, runner: RangeRunner, range: number): Promise<RangeResult | undefined> {
  const steps = runner.steps(range);
  let [turned, looked] = [performance.now(), performance.now()];
  for (let step = steps.next(); ; step = steps.next()) {
    if (step.done) return step.value;
    if (performance.now() - turned < TURN) continue;
    await setImmediate();
    if (performance.now() - looked > LOOK_UP) {
      if (!isOpen(await findState(id))) return undefined;
      looked = performance.now();
    }
    turned = performance.now();
  }
}

/** The rows go first: a range that is counted has all its rows, and writing them again changes nothing. */
async function runRange(id: string, runner: RangeRunner, range: number): Promise<void> {
  const { plan } = runner;
  const result = await solve(id, runner, range);
  const state = result && (await findState(id));
  if (!result || !isOpen(state)) return;
  await putChunks(id, result.chunks);
  const shardFull = await countRange(id, plan.layout, range, result.tally);
  const latest = Math.max(state.completed === 0 ? 0 : state.updatedAt, publishedAt.get(runner) ?? 0);
  const stale = Date.now() - latest > STALE;
  if (stale) publishedAt.set(runner, Date.now());
  if (stale || (shardFull && (await uncounted(wholeSpan(id, plan.layout))).length === 0)) await publish(id, plan);
}

function split(sweep: string, ranges: readonly number[]): Span[] {
  const size = Math.ceil(ranges.length / FAN_OUT);
  return Array.from({ length: Math.ceil(ranges.length / size) }, (_, i) => {
    const part = ranges.slice(i * size, (i + 1) * size);
    return { sweep, from: part[0] as number, to: (part.at(-1) as number) + 1 };
  });
}

/** Solves a span's one range, or queues its many. It may be repeated, or stopped anywhere and repeated, at any time. */
export async function workOn(span: Span): Promise<void> {
  const { sweep: id } = span;
  const [state, left] = await Promise.all([findState(id), uncounted(span)]);
  const runner = isOpen(state) && (await runnerFor(id));
  if (!runner) {
    runners.delete(id);
    return;
  }
  if (state.status === 'queued') await updateState(id, { status: { S: 'running' } });
  const [first] = left;
  // With none left, whoever counted the last may have died before saying so.
  if (first === undefined) await publish(id, runner.plan);
  else if (span.to - span.from === 1) await runRange(id, runner, first);
  else await enqueue(split(id, left));
}
