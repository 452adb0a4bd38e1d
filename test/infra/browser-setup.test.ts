import { spawnSync } from 'node:child_process';
import { rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { findBrowser, howToGetOne } from '../browser/find.ts';
import { scratchFolder } from '../support/server.ts';

// The path holds only this folder, whose package manager is a script.
let PATH = '';
beforeEach(() => {
  PATH = scratchFolder();
});
afterEach(() => rmSync(PATH, { recursive: true }));

const script = (name, body) => writeFileSync(join(PATH, name), `#!/bin/sh\n${body}\n`, { mode: 0o755 });
const install = () =>
  spawnSync(process.execPath, [join(import.meta.dirname, '../browser/install.ts')], {
    env: { PATH },
    encoding: 'utf8',
  });
const onLinux = test.runIf(process.platform === 'linux');

onLinux("with no browser, the system's package is installed, and that is said", () => {
  script('sudo', 'shift; exec "$@"');
  symlinkSync('/bin/true', join(PATH, 'true'));
  script('apt-get', `[ "$1" = update ] || : > "${PATH}/$3"`);
  expect(install().stdout).toMatch(/^The browser tests need Chromium, so the system's package is being installed.*\n$/);
  expect([findBrowser({ PATH }), install().stdout]).toEqual([join(PATH, 'chromium'), '']);
});

onLinux('where it cannot be, the tests go on, and the command is given', () => {
  script('apt-get', 'exit 100');
  const { status, stdout } = install();
  expect([status, stdout]).toEqual([
    0,
    expect.stringContaining('"sudo apt-get update && sudo apt-get install -y chromium"'),
  ]);
});

test('a setting names the browser', () => {
  script('mine', '');
  expect(findBrowser({ SOFFIT_BROWSER: join(PATH, 'mine') })).toBe(join(PATH, 'mine'));
  expect([findBrowser({ SOFFIT_BROWSER: 'none' }), howToGetOne({ SOFFIT_BROWSER: 'none' })]).toEqual([
    undefined,
    'SOFFIT_BROWSER names none, which is not there.',
  ]);
});
