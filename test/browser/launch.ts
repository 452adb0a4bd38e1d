import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { SITE_DIR, startTestServer } from '../support/server.ts';

export const DESKTOP = { width: 1360, height: 900 };
export const PHONE = { width: 360, height: 740 };

/** web/dist, which `npm test` builds, unless another build is named. */
export const BUILT_SITE = process.env.SOFFIT_SITE_DIR ?? SITE_DIR;

export async function launchBrowser() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const installed = ['chromium', 'chromium-browser', 'google-chrome']
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find((path) => existsSync(path));
  const executablePath = installed ?? (await (await import('@sparticuz/chromium')).default.executablePath());
  return chromium.launch({ executablePath, args: ['--disable-gpu'] });
}

export function serveSite(options = {}) {
  return startTestServer({ siteDir: BUILT_SITE, ...options });
}
