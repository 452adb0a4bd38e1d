import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { rangeCount } from '../../shared/sweep/layout.ts';
import { readSweep } from '../../shared/sweep/plan.ts';
import { runSweep } from '../../shared/sweep/run.ts';
import { fineStudy } from './examples.ts';

const manual = readFileSync(new URL('../../docs/sweeps.md', import.meta.url), 'utf8');

test("the manual's examples run", () => {
  const [grid, sampled] = [...manual.matchAll(/```json\n(.*?)```/gs)].map(([, text]) => JSON.parse(text));
  expect(runSweep(grid)).toMatchObject({ count: 120, invalid: 0, regression: expect.anything() });
  const few = runSweep({ ...sampled, sampling: { ...sampled.sampling, count: 1000 } });
  expect(few).toMatchObject({ invalid: 0, reliability: { modelError: { source: 'method' } } });
});

test.each(['hognestad', 'eurocode'])('its estimate for %s starts from the real ranges', (method) => {
  const request = fineStudy(5000);
  const { layout } = readSweep({ ...request, base: { ...request.base, method } });
  expect(manual).toContain(
    `| ${rangeCount(layout).toLocaleString('en')} of ${layout.rangeSize.toLocaleString('en')} cases |`,
  );
});
