import type { SweepStatus } from '../../shared/sweep/result.ts';
import { KEPT_SECONDS, keptFor } from '../store/files.ts';
import { csvParts, storedRows } from './sizes.ts';
import { isOpen, type State, type SweepRecord } from './store.ts';

/** Those who watch one sweep run share each second's answer. */
export const cacheOf = (state: State) => keptFor(isOpen(state) ? 1 : KEPT_SECONDS);

export function describeSweep(id: string, { record, state }: { record: SweepRecord; state: State }): SweepStatus {
  const { request, layout, createdAt } = record;
  return {
    id,
    status: state.status,
    reason: state.reason,
    total: layout.total,
    completed: state.completed,
    summary: state.summary(),
    rows: { count: storedRows(record, state), sampled: layout.stride > 1, csvParts: csvParts(record) },
    title: request.title,
    request,
    createdAt,
    finishedAt: state.finishedAt,
  };
}
