import { useEffect, useState } from 'preact/hooks';
import type { SweepStatus } from '../../../shared/sweep/result.ts';
import { ApiError, api } from '../lib/api.ts';
import { isOpen } from './answer.ts';

/** A public server throttles its API, so this is as often as a page may ask. */
const PAUSE_MS = 1000;
const LONGEST_PAUSE_MS = 15_000;

export interface Watch {
  sweep?: SweepStatus;
  /** Of the last attempt. Beside a sweep, it means that the sweep is as it was last seen. */
  error?: unknown;
  /** Asks again at once. */
  refresh(): void;
}

export const isGone = (error: unknown) => error instanceof ApiError && [400, 404, 422].includes(error.status);

/** Follows a sweep until it ends, through throttling and outages. */
export function useSweep(id: string | undefined): Watch {
  const [state, setState] = useState<{ id?: string; sweep?: SweepStatus; error?: unknown }>({});
  const [round, setRound] = useState(0);
  useEffect(() => {
    if (id === undefined) return;
    if (!/^[\w-]+$/.test(id)) return setState({ id, error: new ApiError(404, 'The address has no id.') });
    const stopping = new AbortController();
    const { signal } = stopping;
    let timer: number | undefined;
    const ask = async (pause: number) => {
      try {
        const sweep = await api<SweepStatus>(`/sweeps/${id}`, { signal });
        if (signal.aborted) return;
        setState({ id, sweep });
        if (isOpen(sweep)) timer = window.setTimeout(ask, PAUSE_MS, PAUSE_MS);
      } catch (error) {
        if (signal.aborted) return;
        if (isGone(error)) return setState({ id, error });
        setState((last) => ({ ...(last.id === id && last), id, error }));
        timer = window.setTimeout(ask, 2 * pause, Math.min(2 * pause, LONGEST_PAUSE_MS));
      }
    };
    ask(PAUSE_MS);
    return () => {
      stopping.abort();
      clearTimeout(timer);
    };
  }, [id, round]);
  return { ...(state.id === id && state), refresh: () => setRound((last) => last + 1) };
}
