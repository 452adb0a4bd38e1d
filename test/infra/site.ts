import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const FILES = [
  'index.html',
  '404.html',
  'r/index.html',
  's/index.html',
  'design/index.html',
  'favicon.svg',
  '_astro/app.1a2b.js',
  '.sources',
];

/** A site in which each file holds its own name. */
export function writeSite(folder) {
  for (const file of FILES) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), file);
  }
  return folder;
}

/** What both CloudFront and the local host must answer. */
export const PAGES = [
  ['/', 200, 'index.html'],
  ['/design', 200, 'design/index.html'],
  ['/design/', 200, 'design/index.html'],
  ['/r/0123abcd', 200, 'r/index.html'],
  ['/r/cut.short', 200, 'r/index.html'],
  ['/s/0123abcd/', 200, 's/index.html'],
  ['/favicon.svg', 200, 'favicon.svg'],
  ['/_astro/app.1a2b.js', 200, '_astro/app.1a2b.js'],
  ['/nothing/here', 404, '404.html'],
  ['/.sources', 404, '404.html'],
  ['/..%2foutside.txt', 404, '404.html'],
  ['/%00.html', 404, '404.html'],
  ['/%zz', 404, '404.html'],
];
