import { expect, test } from 'vitest';
import { answered, field, words } from './calculator.ts';
import { expectAccessible, useSite } from './support.ts';

const site = useSite();
const settled = (page, selector) => page.locator(`[aria-busy="false"] ${selector}`).first().waitFor();

test('a beam leads to its chart, which has a link and prints, and a cell opens its design', async () => {
  const page = await site.open('/design/');
  await page.getByRole('link', { name: 'Design chart' }).click();
  await settled(page, '.design-chart');
  expect(await page.locator('.design-chart td').count()).toBe(99);
  for (const kind of ['bare', 'passed', 'failed'])
    expect(await page.locator(`.design-chart .is-${kind}`).count()).toBeGreaterThan(3);
  await expectAccessible(page);

  await field(page, 'axes.0.count').fill('26');
  await page.getByText('A chart takes up to 25 values each way').first().waitFor();
  await field(page, 'axes.0.count').fill('5');
  await settled(page, '.design-chart');
  await page.getByRole('button', { name: 'Copy link' }).click();
  const other = await site.open(await page.evaluate(() => navigator.clipboard.readText()));
  await settled(other, '.design-chart');
  expect(await other.locator('.design-chart').innerText()).toBe(await page.locator('.design-chart').innerText());
  await other.emulateMedia({ media: 'print' });
  const shown = ['.design-chart', '.on-paper', '.bench-inputs'].map((each) => other.locator(each).isVisible());
  expect(await Promise.all(shown)).toEqual([true, true, false]);

  const cell = page.locator('.design-chart .is-passed a').first();
  const [, strips, width] = /^(\d+) × (\d+)/.exec(await words(cell));
  await cell.click();
  await answered(page, new RegExp(`${strips} strips? ${width}\\s×.*All \\d+ checks pass`));
});

test('a beam leads to its reliability, which follows the scatter that is typed', async () => {
  const page = await site.open('/design/');
  await page.locator('#results').getByRole('link', { name: 'Reliability' }).click();
  const indices = async () => {
    await settled(page, '.answer');
    return (await words(page.locator('.answer-words'))).match(/\d\.\d\d/g).map(Number);
  };
  const [after, before] = await indices();
  expect(after).toBeGreaterThan(before + 0.5);
  expect(await words(page.locator('.verdict'))).toMatch(/^Above the target of 3\.8\..*notional.*bending alone/);
  expect(await words(page.locator('.shares tbody tr').first())).toMatch(/^Live load/);
  await expectAccessible(page);

  await field(page, 'scatter.member.liveLoad.cov').fill('0.8');
  await page.getByText('Below the target of 3.8').waitFor();
  expect((await indices())[0]).toBeLessThan(after - 1);
  await field(page, 'scatter.member.liveLoad.cov').fill('-1');
  await page.locator('.field.invalid [name="scatter.member.liveLoad.cov"]').waitFor();
  expect(await page.locator('.answer').count()).toBe(0);
});

test('the builder runs whole designs, and weighted samples', async () => {
  const page = await site.open('/sweeps/');
  const run = () => page.getByRole('button', { name: 'Run the sweep' }).click();
  await page.getByText('Every check', { exact: true }).click();
  await run();
  await answered(page, /Each case is the whole design.*Verdicts\d+ pass, \d+ fail/);
  await page.getByRole('button', { name: 'Reliability of a strengthened beam' }).click();
  await page.getByText('Importance', { exact: true }).click();
  await run();
  await answered(page, /^(?!.*So far).*β = 3\.5\d.*weighted samples/);
  await page.getByRole('heading', { name: 'What matters most' }).waitFor();
});
