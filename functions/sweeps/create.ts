import { ENGINE_VERSION } from '../../shared/operations/version.ts';
import { rangeCount, rowCount } from '../../shared/sweep/layout.ts';
import { readSweep, type SweepPlan } from '../../shared/sweep/plan.ts';
import type { SweepCreated } from '../../shared/sweep/result.ts';
import { summarise } from '../../shared/sweep/summary/summary.ts';
import { emptyTally } from '../../shared/sweep/summary/tally.ts';
import { readJson } from '../http/body.ts';
import { linkTo } from '../http/caller.ts';
import { endpoint, json } from '../http/endpoint.ts';
import type { SweepSize } from '../limits.ts';
import { describeError, logger } from '../log.ts';
import { admitSweep } from '../quota.ts';
import { API_PREFIX } from '../route.ts';
import { hashToken, newId, newToken } from '../tokens.ts';
import type { Item } from './items.ts';
import { enqueue } from './queue.ts';
import { newSweepItems, putSweep } from './store.ts';
import { wholeSpan } from './tallies.ts';

/** Allows for a Lambda core being slower than the one that the costs were measured on. */
const SLOWER = 2;
/** What a range costs beyond its cases: waiting for the store, and writing a tally and its share of summaries. */
const RANGE = { seconds: 0.2, bytes: 50_000 };

function sizeOf({ layout, cost, columns, cases }: SweepPlan, items: Item[]): SweepSize {
  const packedColumns = columns.length - 2 - (cases.kind === 'grid' ? cases.axes.length : 0);
  const own = items.flatMap(Object.values).reduce((sum, value) => sum + (value.B?.length ?? 0), 0);
  return {
    cases: layout.total,
    workerSeconds: (SLOWER * cost) / 1e6 + RANGE.seconds * rangeCount(layout),
    storedBytes: 8 * packedColumns * rowCount(layout) + (RANGE.bytes + own) * rangeCount(layout),
  };
}

export const handler = endpoint(async (event) => {
  const plan = readSweep(readJson(event));
  const { request, layout, columns } = plan;
  const [id, deleteToken] = [newId(), newToken()];
  const record = { request, layout, columns, engine: ENGINE_VERSION, createdAt: new Date().toISOString() };
  const items = newSweepItems(id, record, summarise(plan, emptyTally(plan)), hashToken(deleteToken));
  await admitSweep(event, sizeOf(plan, items));
  await putSweep(id, items);
  // It is stored, so the pick-up will queue it if this cannot. An error would only lose the caller its token.
  await enqueue([wholeSpan(id, layout)]).catch((error) =>
    logger.error('not queued', { failure: describeError(error) }),
  );
  const created: SweepCreated = { id, url: linkTo(event, `/s/${id}`), total: layout.total, deleteToken };
  return json(created, 202, { location: `${API_PREFIX}/sweeps/${id}` });
});
