import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { design } from '../../shared/operations/design.ts';
import { changed } from '../support/beams.ts';
import { statuses } from '../support/working.ts';

const page = readFileSync(new URL('../../docs/first-design.md', import.meta.url), 'utf8');
const request = JSON.parse(page.match(/```json\n([^`]+)```/)[1]);

test("the manual's first design says what Soffit answers", () => {
  const { demand, unstrengthened, layout, capacity, verdict } = design(request);
  expect(page).toContain(
    `asks for ${Math.round(demand)} kN·m, and the beam carries ${Math.round(unstrengthened.moment)}.`,
  );
  expect(page).toContain(
    `${layout.strips} strips of ${layout.stripWidth} × ${layout.thickness} mm, which carry ${Math.round(capacity.moment)} kN·m`,
  );
  expect([verdict, capacity.mode]).toEqual(['passed', 'frp-debonding']);

  const heavier = design(changed(request, { member: { liveLoad: 24 } }));
  expect([heavier.verdict, statuses(heavier).flexure, statuses(heavier)['end-shear']]).toEqual([
    'failed',
    'passed',
    'failed',
  ]);
});
