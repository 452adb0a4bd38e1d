// Solves each range that it is sent, of the one sweep that it was started for.
import { parentPort, workerData } from 'node:worker_threads';
import { readSweep } from '../../../shared/sweep/plan.ts';
import { RangeRunner } from '../../../shared/sweep/run.ts';

const { request, layout, keepRows } = workerData;
const runner = new RangeRunner({ ...readSweep(request), layout });

parentPort?.on('message', (range: number) => {
  const result = runner.run(range, keepRows);
  parentPort?.postMessage(
    result,
    result.chunks.map(({ bytes }) => bytes.buffer as ArrayBuffer),
  );
});
