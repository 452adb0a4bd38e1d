import { useEffect, useState } from 'preact/hooks';
import type { SweepStatus } from '../../../shared/sweep/result.ts';
import { ApiError, api } from '../lib/api.ts';
import { isOpen } from './answer.ts';
import { pauseAfter } from './polling.ts';

export interface Watch {
  sweep?: SweepStatus;
  /** Of the last attempt. Beside a sweep, it means that the sweep is as it was last seen. */
  error?: unknown;
  /** Whether it has stopped asking, though the sweep has not ended. */
  resting?: boolean;
  /** Asks again at once. */
  refresh(): void;
}

export const isGone = (error: unknown) => error instanceof ApiError && [400, 404, 422].includes(error.status);

/** Follows a sweep until it ends or `pauseAfter` says to stop, through throttling and outages. */
export function useSweep(id: string | undefined): Watch {
  const [state, setState] = useState<Omit<Watch, 'refresh'> & { id?: string }>({});
  const [round, setRound] = useState(0);
  useEffect(() => {
    if (id === undefined) return;
    if (!/^[\w-]+$/.test(id)) return setState({ id, error: new ApiError(404, 'The address has no id.') });
    const stopping = new AbortController();
    const { signal } = stopping;
    let timer: number | undefined;
    const ask = async (asks: number) => {
      const pause = pauseAfter(asks);
      const resting = pause === undefined;
      try {
        const sweep = await api<SweepStatus>(`/sweeps/${id}`, { signal });
        if (signal.aborted) return;
        setState({ id, sweep, resting: resting && isOpen(sweep) });
        if (!isOpen(sweep)) return;
      } catch (error) {
        if (signal.aborted) return;
        if (isGone(error)) return setState({ id, error });
        setState((last) => ({ ...(last.id === id && last), id, error, resting }));
      }
      if (!resting) timer = window.setTimeout(ask, pause, asks + 1);
    };
    ask(1);
    return () => {
      stopping.abort();
      clearTimeout(timer);
    };
  }, [id, round]);
  return { ...(state.id === id && state), refresh: () => setRound((last) => last + 1) };
}
