import Negotiator from 'negotiator';
import { cuttingList } from '../../shared/drawing/cutting-list.ts';
import { DXF_TYPE, memberDxf } from '../../shared/drawing/dxf.ts';
import { member } from '../../shared/operations/member.ts';
import type { MemberRequest } from '../../shared/schema/member.ts';
import { readJson } from '../http/body.ts';
import { endpoint, file, json } from '../http/endpoint.ts';

export const handler = endpoint((event) => {
  const type = new Negotiator({ headers: { accept: event.headers.accept || undefined } }).mediaType([
    'application/json',
    DXF_TYPE,
    'text/csv',
  ]);
  const request = readJson(event) as MemberRequest;
  const download = type === DXF_TYPE || type === 'text/csv';
  const result = member(request, { steps: !download });
  if (!download) return json(result, 200, { vary: 'Accept, Accept-Encoding' });
  const [content, name] =
    type === DXF_TYPE
      ? [memberDxf(request, result), 'soffit-member.dxf']
      : [cuttingList(result), 'soffit-cutting-list.csv'];
  return file(content, {
    'content-type': type === DXF_TYPE ? type : `${type}; charset=utf-8`,
    'content-disposition': `attachment; filename="${name}"`,
    vary: 'Accept, Accept-Encoding',
  });
});
