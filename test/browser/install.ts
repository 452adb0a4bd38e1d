// Runs before the tests. With no browser they still run, and those that need one fail with the command that installs it.
import { spawnSync } from 'node:child_process';
import { findBrowser, howToGetOne, installCommand } from './find.ts';

const command = installCommand();
if (!findBrowser() && !process.env.SOFFIT_BROWSER && command && !command.startsWith('brew')) {
  const root = process.getuid?.() === 0 ? [] : spawnSync('sudo', ['-n', 'true']).status === 0 && ['sudo', '-n'];
  if (root) {
    console.log(`The browser tests need Chromium, so the system's package is being installed: ${command}`);
    const [program, ...args] = [...root, '/bin/sh', '-c', `export DEBIAN_FRONTEND=noninteractive; ${command}`];
    spawnSync(program, args, { stdio: 'inherit' });
  }
}
if (!findBrowser()) console.log(`${howToGetOne()} The other tests run first.`);
