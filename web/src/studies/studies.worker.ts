import '../lib/jitless.ts';
import type { SweepRequest } from '../../../shared/sweep/request.ts';
import { runSweep } from '../../../shared/sweep/run.ts';
import { attempt } from '../calculator/outcome.ts';
import { chartCells } from './cells.ts';

type Asked = { operation: 'chart'; request: SweepRequest } | { operation: 'sweeps'; request: SweepRequest[] };

addEventListener('message', ({ data }: MessageEvent<Asked>) => {
  postMessage(
    attempt(() => (data.operation === 'chart' ? chartCells(data.request) : data.request.map((each) => runSweep(each)))),
  );
});
