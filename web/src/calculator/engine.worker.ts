import '../lib/jitless.ts';
import { OPERATIONS, type OperationName } from '../../../shared/operations/table.ts';
import { attempt } from './outcome.ts';

addEventListener('message', ({ data }: MessageEvent<{ operation: OperationName; request: unknown }>) => {
  postMessage(attempt<unknown>(() => OPERATIONS[data.operation].run(data.request)));
});
