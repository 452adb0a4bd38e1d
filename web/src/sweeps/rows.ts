import type { SweepStatus } from '../../../shared/sweep/result.ts';
import { API } from '../lib/api.ts';

const ATTEMPTS = 5;
const PASSING = [429, 502, 503, 504];

async function fetchPart(address: string, attempt = 1): Promise<Blob> {
  const response = await fetch(address).catch((cause) => {
    throw new Error('The server could not be reached.', { cause });
  });
  if (response.ok) return response.blob();
  if (attempt === ATTEMPTS || !PASSING.includes(response.status))
    throw new Error(`The server answered ${response.status}.`);
  await new Promise((resume) => setTimeout(resume, 1000 * attempt));
  return fetchPart(address, attempt + 1);
}

/** A sweep's rows as one CSV file, which the server gives in parts. With any part missing there is no file. */
export async function fetchRows({ id, rows }: SweepStatus, onProgress: (share: number) => void): Promise<Blob> {
  const parts: Blob[] = [];
  for (let part = 1; part <= rows.csvParts; part++) {
    onProgress(parts.length / rows.csvParts);
    parts.push(await fetchPart(`${API}/sweeps/${id}/rows.csv?part=${part}&units=true&header=${part === 1}`));
  }
  return new Blob(parts);
}
