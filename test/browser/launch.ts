import { chromium } from 'playwright-core';
import { SITE_DIR, startTestServer } from '../support/server.ts';
import { findBrowser, howToGetOne } from './find.ts';

export const DESKTOP = { width: 1360, height: 900 };
export const PHONE = { width: 360, height: 740 };

/** web/dist, which `npm test` builds, unless another build is named. */
export const BUILT_SITE = process.env.SOFFIT_SITE_DIR ?? SITE_DIR;

export async function launchBrowser() {
  const executablePath = findBrowser();
  if (!executablePath) throw new Error(howToGetOne());
  return chromium.launch({ executablePath, args: ['--disable-gpu'] });
}

export function serveSite(options = {}) {
  return startTestServer({ siteDir: BUILT_SITE, ...options });
}
