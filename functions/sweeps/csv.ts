import { csvLines } from '../../shared/files/csv.ts';
import { InvalidRequest, parseShape } from '../../shared/schema/errors.ts';
import { withUnits } from '../../shared/sweep/paths.ts';
import { endpoint, file } from '../http/endpoint.ts';
import { Problem } from '../http/problem.ts';
import { API_PREFIX } from '../route.ts';
import { idOf } from '../tokens.ts';
import { csvParts, readRows, rowsPerAnswer } from './pages.ts';
import { csvQuery } from './schema.ts';
import { getSweep, isOpen } from './store.ts';

export const handler = endpoint(async (event) => {
  const id = idOf(event, 'sweep');
  const query = parseShape(csvQuery, event.queryStringParameters ?? {});
  const { record, state } = await getSweep(id);
  const [part, parts, size] = [Number(query.part ?? 1), csvParts(record), rowsPerAnswer(record)];
  if (part > parts) throw new InvalidRequest([{ path: 'part', message: `The last part of this sweep is ${parts}.` }]);
  if (isOpen(state)) throw new Problem(409, 'The sweep is still running. Download it when it has ended, or cancel it.');
  const { rows } = await readRows(id, record, (part - 1) * size, size, true);
  const name = `sweep-${id.slice(0, 8)}${parts > 1 ? `-part-${part}-of-${parts}` : ''}.csv`;
  const next = `${API_PREFIX}/sweeps/${id}/rows.csv?${new URLSearchParams({ ...query, part: String(part + 1) })}`;
  return file(
    csvLines(
      query.header === 'false'
        ? rows
        : [query.units === 'true' ? withUnits(record.columns, record.request.base) : record.columns, ...rows],
    ),
    {
      'content-type': 'text/csv; charset=utf-8',
      'content-disposition': `attachment; filename="${name}"`,
      ...(part < parts && { link: `<${next}>; rel="next"` }),
    },
  );
});
