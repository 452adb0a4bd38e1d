import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { headingId, renderMarkdown } from '../../web/src/manual/markdown.ts';
import { MANUAL } from '../../web/src/manual/pages.ts';

const DOCS = join(import.meta.dirname, '../../docs');
const FILES = readdirSync(DOCS).filter((name) => name.endsWith('.md'));
const KNOWN = { 'aci.md': '/docs/aci/', 'shot.png': '/_astro/shot.png' };
const render = (source) => renderMarkdown(source, (path) => KNOWN[path]);

test('every file of docs/ is one page of the manual, under its own title', () => {
  expect(MANUAL.map(({ name }) => `${name}.md`).sort()).toEqual(FILES.toSorted());
  for (const { name, title, blurb } of MANUAL) {
    expect(
      readFileSync(join(DOCS, `${name}.md`), 'utf8')
        .split('\n')[0]
        .replaceAll('`', ''),
    ).toBe(`# ${title}`);
    expect(blurb, name).not.toBe('');
  }
});

// The site shows a link that leads nowhere as plain words, so the check of the built site cannot see it.
test('every relative link in docs/ names a file', () => {
  const links = [];
  for (const name of FILES)
    renderMarkdown(readFileSync(join(DOCS, name), 'utf8'), (path) => void links.push([name, path]));
  expect(links.length).toBeGreaterThan(10);
  expect(links.filter(([, path]) => !existsSync(join(DOCS, path)))).toEqual([]);
});

test('links and images lead to where the site has them, and a link to anything else is words', () => {
  const { html } = render(
    '[a](aci.md#checks) [b](../shared/x.ts) [c](https://example.org/x) [d](#own) ![The page](shot.png)',
  );
  expect(html.trim()).toBe(
    '<p><a href="/docs/aci/#checks">a</a> b <a href="https://example.org/x">c</a> <a href="#own">d</a> <img src="/_astro/shot.png" alt="The page"></p>',
  );
});

test('headings get the ids that GitHub gives them', () => {
  expect(headingId('Cover peeling: thin evidence')).toBe('cover-peeling-thin-evidence');
  expect(headingId('Moment–curvature of ACI 440.2R-17')).toBe('momentcurvature-of-aci-4402r-17');
  expect(render('# T\n## `frp` limits\n## frp limits').headings.map(({ id }) => id)).toEqual([
    'frp-limits',
    'frp-limits-1',
  ]);
});

test('markup stays text, comments vanish, and a diagram keeps its spaces', () => {
  const { html } = render('Send <key> & <img src=x>.\n\n<!-- end -->\n\n```\na  ──►  <b>\n```');
  expect(html).not.toMatch(/<key|<img|<b>|--/);
  expect(html).toContain('<pre class="diagram"><code>a  ──►  &#60;b&#62;</code>');
});

test('the blurb is the first sentence', () => {
  expect(render('# T\n\nAfter Teng et al. 2003, at `0.5` of it. Then more.').blurb).toBe(
    'After Teng et al. 2003, at 0.5 of it.',
  );
});
