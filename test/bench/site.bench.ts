import { median } from 'simple-statistics';
import { field, press, scriptBeforeFirstResult } from '../browser/calculator.ts';
import { DESKTOP, launchBrowser, serveSite } from '../browser/launch.ts';
import { report } from './measure.ts';

const KEYSTROKES = 20;
const VISITS = 7;

/** In the page: the time from a key going down until the answer has changed and the page is laid out again. */
function watchNextKey() {
  globalThis.elapsed = new Promise((resolve) => {
    let pressed = 0;
    addEventListener(
      'keydown',
      (event) => {
        pressed = event.timeStamp;
      },
      { once: true, capture: true },
    );
    const observer = new MutationObserver(() => {
      observer.disconnect();
      document.body.getBoundingClientRect();
      resolve(performance.now() - pressed);
    });
    observer.observe(document.querySelector('.answer'), { subtree: true, childList: true, characterData: true });
  });
}

/** Retypes the last digit of a field. The processor's time, unlike the clock's, holds on a busy machine. */
async function timeKeys(page, label, name, target = '') {
  await page.waitForLoadState('networkidle');
  const tools = await page.context().newCDPSession(page);
  await tools.send('Performance.enable', { timeDomain: 'threadTicks' });
  const worked = async () =>
    1000 * (await tools.send('Performance.getMetrics')).metrics.find((metric) => metric.name === 'TaskDuration').value;
  const [clock, processor] = [[], []];
  for (let i = 1; i <= KEYSTROKES; i++) {
    await field(page, name).evaluate((input) => {
      input.focus();
      input.setSelectionRange(input.value.length - 1, input.value.length);
    });
    await page.evaluate(watchNextKey);
    const before = await worked();
    await page.keyboard.press(String((7 * i) % 10));
    clock.push(await page.evaluate(() => elapsed));
    processor.push((await worked()) - before);
    await page.waitForTimeout(200);
  }
  await tools.detach();
  const spread = (times) =>
    [0.5, 0.9].map((share) => times.toSorted((a, b) => a - b)[share * KEYSTROKES - 1].toFixed(0)).join(', ');
  report(label, `${spread(clock)} ms`, `processor ${spread(processor)} ms${target}`);
}

const [server, browser] = await Promise.all([serveSite(), launchBrowser()]);

/** With an empty cache: ms from following a result's link until `shown` is on the page. */
async function timeFirstVisit(link, shown) {
  const page = await browser.newPage({ viewport: DESKTOP });
  await page.goto(`${server.url}/design/`);
  await page.locator('#results').getByRole('link', { name: link }).click();
  await page.waitForURL(/reliability|chart/);
  const found = await page.waitForFunction((selector) => document.querySelector(selector) && performance.now(), shown);
  const time = await found.jsonValue();
  await page.close();
  return time;
}

try {
  const page = await browser.newPage({ viewport: DESKTOP });
  const bytes = await scriptBeforeFirstResult(page, server.url);
  report('Gzipped script before the first design', `${(bytes / 1000).toFixed(0)} KB`, 'target 150 KB');

  console.log(
    `Key down to the new answer laid out: median and 90th centile of ${KEYSTROKES}, Chromium ${browser.version()}`,
  );
  await timeKeys(page, 'Design, the opening beam', 'section.height', '; target 50 ms');
  await press(page, 'Show every step');
  await timeKeys(page, 'Design, with every step open', 'section.height');
  await press(page, 'Fold every step away');
  await press(page, 'Slab');
  await field(page, 'member.liveLoad').fill('40');
  await timeKeys(page, 'Design, an overloaded slab', 'section.height');
  for (const [path, label] of Object.entries({ analysis: 'Analysis', comparison: 'Comparison of every method' })) {
    await page.goto(`${server.url}/${path}/`);
    await timeKeys(page, label, 'section.height');
  }
  for (const [link, shown, target] of [
    ['Reliability', '.answer', '; target 1,000 ms'],
    ['Design chart', '.design-chart', ''],
  ]) {
    const times = [];
    for (let visit = 0; visit < VISITS; visit++) times.push(Math.round(await timeFirstVisit(link, shown)));
    report(
      `${link}: from the click to the answer, first visit`,
      `${median(times)} ms`,
      `median of ${VISITS}, from ${Math.min(...times)} to ${Math.max(...times)}${target}`,
    );
  }
} finally {
  await browser.close();
  await server.stop();
}
