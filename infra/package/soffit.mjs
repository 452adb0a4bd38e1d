#!/usr/bin/env node
// The `soffit` command. A clone has the sources beside this file, and bundles them first if they have changed.
import { existsSync } from 'node:fs';

if (existsSync(new URL('./refresh.mjs', import.meta.url))) {
  const { refresh } = await import('./refresh.mjs');
  refresh(process.argv[2] === 'serve' ? 'all' : 'code');
}
await import('../../dist/cli/main.js');
