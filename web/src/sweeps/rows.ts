import type { SweepStatus } from '../../../shared/sweep/result.ts';
import { API, ApiError } from '../lib/api.ts';

/**
 * Hands a sweep's rows to the browser, which writes them straight to the disk. It first asks the server, which starts
 * the file, so that a refusal is shown on the page. Throws `ApiError`.
 */
export async function downloadRows({ id, status }: SweepStatus): Promise<void> {
  const href = `${API}/sweeps/${id}/download.csv?units=true`;
  const response = await fetch(href, { redirect: 'manual' }).catch((cause) => {
    throw new ApiError(0, 'The server could not be reached.', [], { cause });
  });
  if (response.type !== 'opaqueredirect') {
    const problem = await response.json().catch(() => undefined);
    throw new ApiError(response.status, problem?.detail ?? `The server answered ${response.status}.`);
  }
  const download = `sweep-${id.slice(0, 8)}${status === 'done' ? '' : '-partial'}.csv`;
  Object.assign(document.createElement('a'), { href, download }).click();
}
