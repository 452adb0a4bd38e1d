import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';

const FLOOR = process.env.SOFFIT_FLOOR ?? join(import.meta.dirname, '../../../shared/tools/floor.mjs');

/** The yardstick's designs a second on one core, where it is present. */
export function yardstick() {
  return existsSync(FLOOR) ? JSON.parse(execFileSync(process.execPath, [FLOOR], { encoding: 'utf8' })) : undefined;
}

/** The median time of a call, in ms, after as many calls to warm up. */
export function medianTime(call, repeats = 21) {
  const times = Array.from({ length: 2 * repeats }, () => {
    const start = performance.now();
    call();
    return performance.now() - start;
  });
  return times.slice(repeats).sort((a, b) => a - b)[Math.floor(repeats / 2)];
}

export function report(label, figure, target = '') {
  console.log(`${label.padEnd(58)} ${figure.padStart(16)}${target && `   ${target}`}`);
}

export const perSecond = (rate) => `${Math.round(rate).toLocaleString('en')}/s`;
