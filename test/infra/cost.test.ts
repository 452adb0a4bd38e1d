import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { LIMITS } from '../../functions/limits.ts';
import { allowanceOf, allowancesAt, usualMonth, worstMonth } from '../../infra/aws/cost.ts';
import { DEFAULT_ROUTE_BUDGET } from '../../infra/aws/settings.ts';

const manual = readFileSync(new URL('../../docs/deployment.md', import.meta.url), 'utf8').replace(/ +/g, ' ');
const counted = (count) => count.toLocaleString('en');

test('a route that has not been measured is priced at all that Lambda allows, with its upload', () => {
  // By hand, in millionths of a dollar: 6.4 + 30 s × 13.333 + 6,144 KB × (0.08106 + 0.00195) = 916.4 for a GET, and
  // 6,144 KB × (0.01907 + 0.00195) = 129.2 more with a body. $100 over 31 days is 3,225,806 a day.
  const route = { name: 'new', handler: 'new', memoryMb: 1024, timeoutSeconds: 30 };
  expect(allowanceOf({ ...route, method: 'GET' }, 100)[0] / (3_225_806 / 916.4)).toBeCloseTo(1, 3);
  expect(allowanceOf({ ...route, method: 'POST' }, 100)).toEqual([3085, 309, 10]);
});

test("the manual's three months and its limits are the stack's", () => {
  const months = [usualMonth(20), usualMonth(1000), worstMonth(DEFAULT_ROUTE_BUDGET)];
  const row = (dollars) => `| ${dollars.map((each) => `$${counted(each)}`).join(' | ')} |`;
  for (const part of Object.keys(months[0]))
    expect(manual).toContain(row(months.map((month) => Math.ceil(month[part]))));
  const sums = months.map((month) => Object.values(month).reduce((sum, each) => sum + Math.ceil(each), 0));
  expect(manual.replaceAll('**', '')).toContain(row(sums));
  for (const [name, { variable, onAws }] of Object.entries(LIMITS))
    expect(manual).toContain(onAws ? `| \`${name}\` | \`${variable}\` | ${counted(onAws)} |` : variable);
  const listed = [...manual.matchAll(/^\| `(GET|POST) (\S+)` \| (.*) \|$/gm)];
  expect(listed.length).toBeGreaterThan(5);
  for (const [, method, path, figures] of listed)
    expect(figures).toBe(
      allowancesAt(DEFAULT_ROUTE_BUDGET)[`${method} /api/v1${path}`].toReversed().map(counted).join(' | '),
    );
});
