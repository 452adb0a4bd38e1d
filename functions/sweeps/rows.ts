import { InvalidRequest, parseShape } from '../../shared/schema/errors.ts';
import { rowCount } from '../../shared/sweep/layout.ts';
import type { SweepRows } from '../../shared/sweep/result.ts';
import { endpoint, json } from '../http/endpoint.ts';
import { idOf } from '../tokens.ts';
import { cacheOf } from './describe.ts';
import { readRows } from './pages.ts';
import { PAGE_ROWS, rowsQuery } from './schema.ts';
import { rowsPerAnswer } from './sizes.ts';
import { getSweep } from './store.ts';

export const handler = endpoint(async (event) => {
  const id = idOf(event, 'sweep');
  const { cursor = 0, limit = PAGE_ROWS.usual } = parseShape(rowsQuery, event.queryStringParameters ?? {});
  const { record, state } = await getSweep(id);
  const { columns, layout } = record;
  if (Number(cursor) >= rowCount(layout))
    throw new InvalidRequest([{ path: 'cursor', message: 'This cursor is past the last row of this sweep.' }]);
  const count = Math.min(Number(limit), PAGE_ROWS.most, rowsPerAnswer(record));
  const { rows, next } = await readRows(id, { record, state }, Number(cursor), count);
  const page: SweepRows = { columns, rows, sampled: layout.stride > 1 };
  return json(next < rowCount(layout) ? { ...page, cursor: String(next) } : page, 200, cacheOf(state));
});
