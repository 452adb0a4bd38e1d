import { MEDIA_TYPES, type ScheduleFormat } from '../../shared/schedule/options.ts';

export function headersFor(format: ScheduleFormat, name: string): Record<string, string> {
  if (format === 'json') return { 'content-type': MEDIA_TYPES.json };
  return {
    'content-type': format === 'csv' ? `${MEDIA_TYPES.csv}; charset=utf-8` : MEDIA_TYPES.xlsx,
    'content-disposition': `attachment; filename="${name}.${format}"`,
  };
}
