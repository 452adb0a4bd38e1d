import { readFileSync } from 'node:fs';
import { expect } from 'vitest';

export const MARKUP = '<img src=x onerror=alert(1)>';

/** The file that a button gives. */
export async function downloaded(page, name) {
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole(name.startsWith('Template') ? 'link' : 'button', { name, exact: true }).click(),
  ]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

/** Opens the table of every chart, which must have rows. Returns the charts' titles. */
export async function openEveryTable(page) {
  const titles = [];
  for (const figure of await page.locator('figure').all()) {
    await figure.locator('summary').press('Enter');
    await figure.locator('tbody tr').first().waitFor();
    expect(await figure.innerHTML()).not.toMatch(/NaN|undefined|Infinity/);
    titles.push(await figure.locator('figcaption strong').textContent());
  }
  return titles;
}

/** Presses Tab until the control has the focus. */
export async function tabTo(page, locator, key = 'Tab') {
  await locator.waitFor({ state: 'attached' });
  for (let presses = 0; !(await locator.evaluate((control) => control === document.activeElement)); presses++) {
    expect(presses, 'presses of Tab').toBeLessThan(80);
    await page.keyboard.press(key);
  }
}
