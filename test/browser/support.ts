import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Browser } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { DESKTOP, launchBrowser, PHONE, serveSite } from './launch.ts';

export { PHONE };

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

/**
 * The real server and a browser, for one test file. A test fails if one of its pages logs an error, breaks the content
 * policy, opens a dialog or asks another host for anything. `allow` matches the errors that a test brings about itself.
 */
export function useSite(serverOptions = {}) {
  let server: Awaited<ReturnType<typeof serveSite>>;
  let browser: Browser;
  const contexts = [];
  const problems = [];

  beforeAll(async () => {
    browser = await launchBrowser();
    server = await serveSite(serverOptions);
  });
  afterEach(async () => {
    const found = problems.splice(0);
    await Promise.all(contexts.splice(0).map((context) => context.close()));
    expect(found).toEqual([]);
  });
  afterAll(async () => {
    await browser?.close();
    await server?.stop();
  });

  return {
    get server() {
      return server;
    },
    get url() {
      return server.url;
    },

    /** Opens a path in a browser that has seen nothing before. `prepare` gets the page before it loads. */
    async open(path, { allow = undefined, prepare = undefined, ...options } = {}) {
      const { origin } = new URL(server.url);
      const permissions = ['clipboard-read', 'clipboard-write'];
      const context = await browser.newContext({ baseURL: origin, viewport: DESKTOP, permissions, ...options });
      contexts.push(context);
      context.setDefaultTimeout(30_000);
      const note = (problem) => allow?.test(problem) || problems.push(problem);
      context.on('console', (message) => message.type() === 'error' && note(message.text()));
      context.on('weberror', (event) => note(String(event.error())));
      context.on('dialog', (dialog) => note(`A dialog opened: ${dialog.message()}`) && dialog.dismiss());
      context.on('request', (request) => {
        const url = new URL(request.url());
        if (url.protocol !== 'data:' && url.origin !== origin) problems.push(`Asked another host for ${url}`);
      });
      await context.addInitScript(() =>
        addEventListener('securitypolicyviolation', (event) =>
          console.error(`Content policy: ${event.violatedDirective} ${event.blockedURI}`),
        ),
      );
      const page = await context.newPage();
      await prepare?.(page);
      await page.goto(path);
      return page;
    },
  };
}

/** axe finds nothing, and nothing runs off the side: wide and light, then narrow and dark. */
export async function expectAccessible(page) {
  await page.evaluate(AXE);
  for (const [viewport, colorScheme] of [
    [DESKTOP, 'light'],
    [PHONE, 'dark'],
  ]) {
    await page.setViewportSize(viewport);
    await page.emulateMedia({ colorScheme });
    await expect
      .poll(() => page.evaluate(() => document.documentElement.scrollWidth - innerWidth), { timeout: 10_000 })
      .toBeLessThanOrEqual(0);
    const violations = await page.evaluate(async () => {
      const { violations } = await axe.run({ preload: false, resultTypes: ['violations'] });
      return violations.map(({ id, nodes }) => `${id}: ${nodes.map((node) => node.html.slice(0, 160)).join(' | ')}`);
    });
    expect(violations, `${viewport.width} px, ${colorScheme}`).toEqual([]);
  }
  await page.setViewportSize(DESKTOP);
  await page.emulateMedia({ colorScheme: 'light' });
}
