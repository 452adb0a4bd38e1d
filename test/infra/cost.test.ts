import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { LIMITS } from '../../functions/limits.ts';
import { throttleOf, worstMonth } from '../../infra/aws/cost.ts';
import { DEFAULT_ROUTE_BUDGET } from '../../infra/aws/settings.ts';

const manual = readFileSync(new URL('../../docs/deployment.md', import.meta.url), 'utf8').replace(/ +/g, ' ');

test('a route that has not been measured is throttled as if it used all that Lambda allows', () => {
  // By hand, in millionths of a dollar: 2.8 + 30 s × 13.33 + 6144 KB × 0.08302 = 912.9. $100 over 2,678,400 s buys 0.0409 a second.
  const route = { name: 'new', handler: 'new', memoryMb: 1024, timeoutSeconds: 30 };
  expect(throttleOf(route, 100)).toEqual({ perSecond: 0.04, burst: 288 });
});

test("the manual's worst month and limits are the stack's", () => {
  const parts = Object.values(worstMonth(DEFAULT_ROUTE_BUDGET)).map(Math.ceil);
  for (const dollars of parts) expect(manual).toContain(`| $${dollars} |`);
  expect(manual).toContain(`**$${parts.reduce((sum, each) => sum + each).toLocaleString('en')}**`);
  for (const [name, { variable, onAws }] of Object.entries(LIMITS)) {
    expect(manual).toContain(onAws ? `| \`${name}\` | \`${variable}\` | ${onAws.toLocaleString('en')} |` : variable);
  }
});
