import { globSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { type BuildOptions, build } from 'esbuild';

export const ROOT = join(import.meta.dirname, '../..');

/** They load a native addon, so they stay real dependencies. */
const EXTERNAL = ['dynalite', 'level'];

/** Bundled CommonJS still asks for Node's own modules by `require`. */
const REQUIRE = "import{createRequire as requireFrom}from'node:module';const require=requireFrom(import.meta.url);";

const COMMON = {
  absWorkingDir: ROOT,
  bundle: true,
  format: 'esm',
  target: 'node20',
  metafile: true,
  // Names stay, so that a stack in a bug report can be read.
  minifyWhitespace: true,
  lineLimit: 500,
  legalComments: 'none',
  logLevel: 'warning',
} as const satisfies BuildOptions;

/** The licence of every package that is bundled. */
function notices(inputs: string[]): string {
  const folders = new Set(inputs.flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []));
  const each = [...folders].sort().map((folder) => {
    const read = (file: string) => readFileSync(join(ROOT, folder, file), 'utf8').trim();
    const { name, version, license } = JSON.parse(read('package.json'));
    const files = readdirSync(join(ROOT, folder)).filter((file) => /^(licen[cs]e|notice)/i.test(file));
    return [`${name} ${version} (${license})`, ...files.map(read)].join('\n\n');
  });
  return `${each.join(`\n\n${'-'.repeat(80)}\n\n`)}\n`;
}

/** Node strips no types under node_modules, so the package is plain JavaScript: the library, and the command. */
export async function bundle(dist: string): Promise<void> {
  const library = await build({
    ...COMMON,
    entryPoints: ['shared/index.ts'],
    platform: 'neutral',
    mainFields: ['module', 'main'],
    outfile: join(dist, 'index.js'),
  });
  // A thread is started by its name, from whichever chunk holds the call, so all lie in one folder.
  const entries = ['infra/local/cli/main.ts', ...globSync('infra/local/**/*-thread.ts', { cwd: ROOT })];
  rmSync(join(dist, 'cli'), { recursive: true, force: true });
  const command = await build({
    ...COMMON,
    entryPoints: Object.fromEntries(entries.map((path) => [basename(path, '.ts'), path])),
    platform: 'node',
    splitting: true,
    outdir: join(dist, 'cli'),
    external: EXTERNAL,
    alias: { 'node:sqlite': './infra/package/no-sqlite.ts' },
    inject: ['infra/package/node-20.ts'],
    banner: { js: REQUIRE },
  });
  const inputs = [library, command].flatMap(({ metafile }) => Object.keys(metafile.inputs));
  writeFileSync(join(dist, 'THIRD-PARTY-NOTICES.txt'), notices(inputs));
}
