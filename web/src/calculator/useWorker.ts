import { useEffect, useRef, useState } from 'preact/hooks';
import type { Outcome } from './outcome.ts';

export interface Finished<Request, Result> extends Outcome<Result> {
  request: Request;
}

/**
 * Runs an operation off the page's thread, and gives the last outcome with the request that it answers. Requests made
 * while one is running are dropped, all but the newest.
 */
export function useWorker<Request, Result>(
  operation: string,
  request: Request | undefined,
  start = () => new Worker(new URL('./engine.worker.ts', import.meta.url), { type: 'module' }),
): Finished<Request, Result> | undefined {
  const [finished, setFinished] = useState<Finished<Request, Result>>();
  const state = useRef<{ worker?: Worker; wanted?: Request; busy?: boolean }>({}).current;

  const runWanted = () => {
    const sent = state.wanted;
    if (state.busy || sent === undefined) return;
    const finish = (outcome: Outcome<Result>) => {
      state.busy = false;
      if (state.wanted === sent) setFinished({ ...outcome, request: sent });
      else runWanted();
    };
    state.busy = true;
    state.worker ??= start();
    state.worker.onmessage = ({ data }) => finish(data);
    state.worker.onerror = (event) => {
      state.worker?.terminate();
      state.worker = undefined;
      finish({ fault: event.message || 'The engine could not be loaded. Check the connection, and reload.' });
    };
    state.worker.postMessage({ operation, request: sent });
  };

  useEffect(() => {
    state.wanted = request;
    if (request === undefined) setFinished(undefined);
    runWanted();
  }, [request]);
  useEffect(() => () => state.worker?.terminate(), []);
  return finished;
}
