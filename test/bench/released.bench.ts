// The same work on today's engine and on the released one, turn about, each in a process of its own.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { report } from './measure.ts';

const RELEASED = process.env.SOFFIT_RELEASED ?? 'ceec9d2';
const ROUNDS = Number(process.env.SOFFIT_ROUNDS ?? 3);
const root = join(import.meta.dirname, '../..');
const released = mkdtempSync(join(tmpdir(), 'soffit-released-'));
const run = (...args) =>
  JSON.parse(execFileSync(process.execPath, [join(import.meta.dirname, 'workload.ts'), ...args]));

try {
  const input = execFileSync('git', ['archive', RELEASED, 'shared', 'package.json'], { cwd: root, maxBuffer: 2 ** 26 });
  execFileSync('tar', ['-x', '-C', released], { input });
  symlinkSync(join(root, 'node_modules'), join(released, 'node_modules'));
  for (const name of run(root)) {
    const rounds = Array.from({ length: ROUNDS }, () => [run(released, name), run(root, name)]);
    const [before, now] = [0, 1].map((side) => Math.min(...rounds.map((round) => round[side])));
    report(name, `${(now / before).toFixed(2)} ×`, `the time of ${RELEASED}; at most 1.10`);
  }
} finally {
  rmSync(released, { recursive: true, force: true });
}
