import { field, press, scriptBeforeFirstResult } from '../browser/calculator.ts';
import { DESKTOP, launchBrowser, serveSite } from '../browser/launch.ts';
import { report } from './measure.ts';

const KEYSTROKES = 30;

/** From each key going down until the answer has changed and the page is laid out again, in ms, in rising order. */
async function keystrokeTimes(page, name, stem) {
  await page.waitForLoadState('networkidle');
  await field(page, name).fill(`${stem}0`);
  await page.evaluate(() => {
    let pressed = 0;
    globalThis.times = [];
    globalThis.watching?.disconnect();
    addEventListener('keydown', (event) => (pressed = event.timeStamp), true);
    globalThis.watching = new MutationObserver(() => {
      document.body.getBoundingClientRect();
      if (pressed) times.push(performance.now() - pressed);
      pressed = 0;
    });
    watching.observe(document.querySelector('.answer'), { subtree: true, childList: true, characterData: true });
  });
  for (let i = 1; i <= KEYSTROKES; i++) {
    await field(page, name).evaluate((input) => input.setSelectionRange(input.value.length - 1, input.value.length));
    await page.keyboard.press(String((7 * i) % 10));
    await page.waitForTimeout(100);
  }
  const measured = await page.evaluate(() => times.sort((a, b) => a - b));
  if (measured.length !== KEYSTROKES)
    throw new Error(`Only ${measured.length} of ${KEYSTROKES} keys changed the answer.`);
  return measured;
}

function reportTimes(label, times, target = '') {
  const at = (share) => times[Math.ceil(share * times.length) - 1].toFixed(0);
  report(`${label}: median, 90th centile`, `${at(0.5)}, ${at(0.9)} ms`, target);
}

const [server, browser] = await Promise.all([serveSite(), launchBrowser()]);
try {
  const page = await browser.newPage({ viewport: DESKTOP });
  const bytes = await scriptBeforeFirstResult(page, server.url);
  report('Gzipped script before the first design', `${(bytes / 1000).toFixed(0)} KB`, 'target 150 KB');

  console.log(`Key down to the new answer laid out, ${KEYSTROKES} keys in Chromium ${browser.version()}`);
  reportTimes('Design', await keystrokeTimes(page, 'section.height', '55'), 'target 50 ms');
  await press(page, 'Show every step');
  reportTimes('Design, every step open', await keystrokeTimes(page, 'section.height', '55'));
  for (const [path, stem] of [
    ['analysis', '55'],
    ['comparison', '55'],
  ]) {
    await page.goto(`${server.url}/${path}/`);
    reportTimes(path[0].toUpperCase() + path.slice(1), await keystrokeTimes(page, 'section.height', stem));
  }
} finally {
  await browser.close();
  await server.stop();
}
