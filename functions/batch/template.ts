import { scheduleTemplate } from '../../shared/schedule/template.ts';
import { parseShape } from '../../shared/schema/errors.ts';
import { endpoint, file } from '../http/endpoint.ts';
import { KEPT_SECONDS, keptFor } from '../store/files.ts';
import { headersFor } from './download.ts';
import { templateQuery } from './routes.ts';

export const handler = endpoint((event) => {
  const { format, units } = parseShape(templateQuery, event.queryStringParameters ?? {});
  return file(scheduleTemplate(format, units), { ...headersFor(format, 'soffit-template'), ...keptFor(KEPT_SECONDS) });
});
