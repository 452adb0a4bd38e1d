// Brings dist/ up to date in a clone. Plain JavaScript with no dependency, because it starts under Node 20.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

const root = join(import.meta.dirname, '../..');
const SOURCES = ['shared', 'functions', 'infra/local', 'infra/package'];

function run(node, ...args) {
  // The flags of an outer npm, such as --global or --dry-run, are not meant for the install inside this folder.
  const outer = /^npm_config_(global|location|prefix|dry_run|json|omit|production|package_lock)$/i;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !outer.test(name)));
  // Standard output is left to the command, or to `npm pack --json`.
  const { status } = spawnSync(node, args, { cwd: root, env, stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(3);
}

function codeIsFresh() {
  const built = statSync(join(root, 'dist/cli/main.js'), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const files = SOURCES.flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true }).map((file) => join(folder, file)),
  );
  return [...files, 'package.json'].every((file) => statSync(join(root, file)).mtimeMs < built);
}

/** `part` is "code", or "all" for the types and the site too. */
export function refresh(part) {
  if (part === 'code' && codeIsFresh()) return;
  run(process.execPath, 'infra/local/bootstrap.mjs', part === 'code' ? 'install' : 'prepare');
  const own = join(root, `node_modules/node/bin/node${process.platform === 'win32' ? '.exe' : ''}`);
  run(existsSync(own) ? own : process.execPath, 'infra/package/main.ts', part);
}
