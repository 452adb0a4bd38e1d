// `soffit design` as the package installs it, from start to exit, against a Node that runs nothing.
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { bundle, ROOT } from '../../infra/package/bundle.ts';
import manifest from '../../package.json' with { type: 'json' };
import { DESIGN_EXAMPLES } from '../../shared/operations/examples.ts';
import { report } from './measure.ts';

const ROUNDS = 21;

const folder = mkdtempSync(join(tmpdir(), 'soffit-bench-'));
await bundle(join(folder, 'dist'));
for (const file of ['package.json', manifest.bin.soffit]) cpSync(join(ROOT, file), join(folder, file));
writeFileSync(join(folder, 'beam.json'), JSON.stringify(DESIGN_EXAMPLES[0].request));

const PATH = process.env.PATH.split(delimiter)
  .filter((path) => !path.includes('node_modules'))
  .join(delimiter);
const hostNode = execFileSync('node', ['-p', 'process.execPath'], { env: { PATH }, encoding: 'utf8' }).trim();

function time(node, args) {
  const start = performance.now();
  const { status, stderr } = spawnSync(node, args, { cwd: folder, env: { PATH } });
  // 1 is a verdict.
  if (status !== 0 && (status !== 1 || stderr.length > 0)) throw new Error(`${stderr}`);
  return performance.now() - start;
}

for (const node of new Set([hostNode, process.execPath])) {
  const rounds = Array.from({ length: ROUNDS }, () => [
    time(node, ['-e', '0']),
    time(node, [manifest.bin.soffit, 'design', 'beam.json']),
  ]);
  const [bare, design] = [0, 1].map((i) => rounds.map((round) => round[i]).sort((a, b) => a - b)[ROUNDS >> 1]);
  const version = `${execFileSync(node, ['--version'])}`.trim();
  report(`Bare Node ${version}`, `${bare.toFixed(0)} ms`);
  report(
    'soffit design, a Eurocode member',
    `${design.toFixed(0)} ms`,
    `target: at most ${(3 * bare + 100).toFixed(0)} ms`,
  );
}
rmSync(folder, { recursive: true });
