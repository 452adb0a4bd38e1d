import { createWriteStream } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import { API_PREFIX } from '../../../functions/route.ts';
import type { SweepStatus } from '../../../shared/sweep/result.ts';
import { BadInput } from './exit.ts';

export const isLink = (text: string | undefined): text is string => /^https?:\/\//.test(text ?? '');

async function get(address: URL): Promise<Response> {
  const response = await fetch(address).catch((cause) => {
    throw new BadInput(`${address.host} could not be reached.`, { cause });
  });
  if (response.ok) return response;
  const problem = (await response.json().catch(() => undefined)) as { detail?: string } | undefined;
  throw new BadInput(problem?.detail ?? `The server answered ${response.status}.`);
}

/** The sweep at a link. Its rows go to `file`, which appears only once it is whole. */
export async function fetchSweep(link: string, file: string | undefined): Promise<SweepStatus> {
  const [, id] = /\/(?:s|sweeps)\/([0-9a-f]{32})\b/.exec(link) ?? [];
  if (!id || !URL.canParse(link))
    throw new BadInput("This is not a sweep's link, which ends in /s/ and 32 characters.");
  const address = (rest: string) => new URL(`${API_PREFIX}/sweeps/${id}${rest}`, link);
  const sweep = (await (await get(address(''))).json()) as SweepStatus;
  if (file === undefined) return sweep;
  const { body } = await get(address('/download.csv'));
  const unfinished = `${file}.part`;
  try {
    await pipeline(body ?? [], createWriteStream(unfinished));
    await rename(unfinished, file);
  } catch (cause) {
    await rm(unfinished, { force: true });
    throw new BadInput(`${file} was not written: ${cause instanceof Error ? cause.message : cause}.`, { cause });
  }
  return sweep;
}
