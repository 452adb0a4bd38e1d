import { globSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { type BuildOptions, build, type Plugin } from 'esbuild';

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

const SERVER_APART: Plugin = {
  name: 'server-apart',
  setup: (bundler) => bundler.onResolve({ filter: /^\.\/serve\.ts$/ }, () => ({ path: './serve.js', external: true })),
};

/** A thread is started by its name, from whichever chunk holds the call, so all lie in one folder. */
function bundleProgram(dist: string, entries: string[], plugins: Plugin[] = []) {
  return build({
    ...COMMON,
    entryPoints: Object.fromEntries(entries.map((path) => [basename(path, '.ts'), path])),
    platform: 'node',
    splitting: true,
    outdir: join(dist, 'cli'),
    external: EXTERNAL,
    alias: { 'node:sqlite': './infra/package/no-sqlite.ts' },
    inject: ['infra/package/node-20.ts'],
    banner: { js: REQUIRE },
    plugins,
  });
}

/** Node strips no types under node_modules, so the package is plain JavaScript: the library, and the command. */
export async function bundle(dist: string): Promise<void> {
  const library = await build({
    ...COMMON,
    entryPoints: ['shared/index.ts'],
    platform: 'neutral',
    mainFields: ['module', 'main'],
    // Its main file asks for Node's streams.
    alias: { papaparse: 'papaparse/papaparse.min.js' },
    outfile: join(dist, 'index.js'),
  });
  rmSync(join(dist, 'cli'), { recursive: true, force: true });
  // The server is bundled apart: sharing chunks with it would make a design load all of zod.
  const server = await bundleProgram(dist, [
    'infra/local/cli/serve.ts',
    ...globSync('infra/local/**/*-thread.ts', { cwd: ROOT }),
  ]);
  const command = await bundleProgram(dist, ['infra/local/cli/main.ts'], [SERVER_APART]);
  const inputs = [library, server, command].flatMap(({ metafile }) => Object.keys(metafile.inputs));
  writeFileSync(join(dist, 'THIRD-PARTY-NOTICES.txt'), notices(inputs));
}
