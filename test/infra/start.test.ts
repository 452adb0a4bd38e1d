import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { saveRequest } from '../functions/requests.ts';
import { scratchFolder } from '../support/server.ts';
import { launch, MAIN } from './process.ts';

// Each test starts several servers, on a machine that may be busy.
vi.setConfig({ testTimeout: 240_000 });

let folder = '';
let launched = [];
beforeEach(() => {
  [folder, launched] = [scratchFolder(), []];
});
afterEach(async () => {
  for (const { child } of launched) child.kill();
  await Promise.all(launched.map(({ ended }) => ended));
  rmSync(folder, { recursive: true });
});

function start(env = {}, options?) {
  launched.push(launch({ SOFFIT_DATA: join(folder, 'data'), ...env }, options));
  return launched.at(-1);
}

test('every save that was acknowledged opens after kill -9 in the middle of others', async () => {
  const first = start();
  const api = await first.ready();
  const saved = [];
  const keepSaving = async () => {
    for (let i = 0; i < 100; i++) {
      const title = `Beam ${Math.random()}`;
      const { body } = await api.post('/results', { ...saveRequest, title });
      if (saved.push({ id: body.id, title }) === 30) first.child.kill('SIGKILL');
    }
  };
  await Promise.allSettled([keepSaving(), keepSaving(), keepSaving()]);
  await first.ended;

  const again = await start({ PORT: api.port }).ready();
  expect(saved.length).toBeGreaterThanOrEqual(30);
  for (const each of saved) expect((await again.get(`/results/${each.id}`)).body).toMatchObject(each);
});

test('a busy port, a locked store and a bad port get a plain message, and Ctrl-C stops cleanly', async () => {
  const running = start();
  const api = await running.ready();
  const [busy, locked, bad] = await Promise.all(
    [{ PORT: api.port, SOFFIT_DATA: join(folder, 'other') }, {}, { PORT: 'http' }].map((env) => start(env).ended),
  );
  expect(busy).toEqual({ code: 1, output: expect.stringMatching(/^Port \d+ is already in use.*\n$/) });
  expect(locked).toEqual({ code: 1, output: expect.stringMatching(/^The store in .* is locked.*\n$/) });
  expect(bad).toEqual({ code: 1, output: expect.stringMatching(/^PORT must be.*\n$/) });
  expect((await api.post('/results', saveRequest)).status).toBe(201);
  running.child.kill('SIGINT');
  expect(await running.ended).toEqual({ code: 0, output: expect.stringMatching(/Soffit has stopped.\n$/) });
});

describe("under the machine's own Node", () => {
  const PATH = process.env.PATH.split(delimiter)
    .filter((path) => !path.includes('node_modules'))
    .join(delimiter);

  /** The real bootstrap and server in a clone that is already installed, with a site that builds at once. */
  function writeClone() {
    const { scripts } = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8'));
    const files = {
      'package.json': JSON.stringify({ type: 'module', scripts: { start: scripts.start } }),
      'node_modules/.package-lock.json': '{}',
      'node_modules/astro/package.json': '{"bin": {"astro": "astro.cjs"}}',
      'node_modules/astro/astro.cjs': "require('fs').mkdirSync('web/dist', { recursive: true })",
      'docs/page.md': '# Page',
      'infra/local/main.ts': `console.log('Node', process.version); await import('${pathToFileURL(MAIN)}');`,
    };
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), content);
    }
    for (const name of ['bootstrap.mjs', 'launcher.mjs'])
      cpSync(join(dirname(MAIN), name), join(folder, 'infra/local', name));
    mkdirSync(join(folder, 'node_modules/node/bin'), { recursive: true });
    symlinkSync(process.execPath, join(folder, 'node_modules/node/bin/node'));
  }
  beforeEach(writeClone);

  const run = (...command) => start({ PATH }, { command, cwd: folder });

  test('the site is built when it is missing or its sources change, and only then', async () => {
    const prepare = async () => (await run('node', 'infra/local/bootstrap.mjs', 'prepare').ended).output;
    expect(await Promise.all([prepare(), prepare()]).then((outputs) => outputs.join().match(/Building/g))).toHaveLength(
      1,
    );
    expect(await prepare()).toBe('');
    writeFileSync(join(folder, 'docs/page.md'), '# Changed');
    expect(await prepare()).toMatch(/Building the site/);
  });

  test("a Node that is new enough is used, and npm's copy is dropped", async () => {
    const own = join(folder, 'own-node');
    cpSync(process.execPath, own);
    const { code } = await start(
      { PATH, npm_node_execpath: own },
      { command: [own, 'infra/local/bootstrap.mjs', 'prepare'], cwd: folder },
    ).ended;
    expect([code, existsSync(join(folder, 'node_modules/node')), existsSync(join(folder, 'web/dist'))]).toEqual([
      0,
      false,
      true,
    ]);
  });

  test.each([
    ['SIGKILL', 'npm start'],
    ['SIGKILL', 'node infra/local/bootstrap.mjs start'],
  ])('%s to "%s" leaves nothing holding the port or the store', async (signal, command) => {
    const server = run(...command.split(' '));
    const api = await server.ready();
    expect(Number(/Node v(\d+)/.exec(server.output())[1])).toBeGreaterThanOrEqual(24);
    const { id } = (await api.post('/results', saveRequest)).body;
    server.child.kill(signal);
    await server.ended;
    const again = await start({ PORT: api.port }).ready();
    expect((await again.get(`/results/${id}`)).status).toBe(200);
  });
});
