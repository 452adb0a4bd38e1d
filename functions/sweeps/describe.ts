import { rowCount } from '../../shared/sweep/layout.ts';
import type { SweepStatus } from '../../shared/sweep/result.ts';
import { csvParts } from './pages.ts';
import { getSweep } from './store.ts';

/** Two items are read, whatever the size of the sweep. Throws a 404. */
export async function describeSweep(id: string): Promise<SweepStatus> {
  const { record, state } = await getSweep(id);
  const { request, layout, createdAt } = record;
  return {
    id,
    status: state.status,
    reason: state.reason,
    total: layout.total,
    completed: state.completed,
    summary: state.summary(),
    rows: { count: rowCount(layout), sampled: layout.stride > 1, csvParts: csvParts(record) },
    title: request.title,
    request,
    createdAt,
    finishedAt: state.finishedAt,
  };
}
