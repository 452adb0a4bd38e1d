import { expect, test } from 'vitest';
import { analyse } from '../../shared/operations/analyse.ts';
import { design } from '../../shared/operations/design.ts';
import { convertRequest } from '../../shared/schema/convert.ts';
import { readSweep } from '../../shared/sweep/plan.ts';
import { runSweep } from '../../shared/sweep/run.ts';
import { changed, refusal } from '../support/beams.ts';
import { fullGrid, sweepWithRows } from './examples.ts';

const caseOf = (base, row) => changed(base, { member: { span: row['member.span'], liveLoad: row['member.liveLoad'] } });
const inFeet = {
  ...fullGrid,
  base: convertRequest({ ...fullGrid.base, method: 'aci-440.2r-17' }, 'US'),
  axes: [
    { path: 'member.span', values: [-1, 200, 250] },
    { path: 'member.liveLoad', from: 0.2, to: 6, count: 12 },
  ],
};

test.each([
  ['SI', fullGrid],
  ['US', inFeet],
])("a full sweep's rows are what each design answers, in %s units", (_, request) => {
  const { summary, rows } = sweepWithRows(request);
  const verdicts = { passed: 0, failed: 0, incomplete: 0 };
  for (const row of rows) {
    const beam = caseOf(request.base, row);
    if (row.mode === 'invalid') {
      expect([row.cause, row.verdict]).toEqual([refusal(design, beam)[0].message, null]);
      continue;
    }
    const { verdict, governingCheck = null, layout, feasible, capacity, frp } = design(beam);
    verdicts[verdict]++;
    expect(row).toMatchObject({
      verdict,
      governingCheck,
      strips: layout?.strips ?? null,
      plies: layout?.plies ?? null,
      mode: feasible ? capacity.mode : 'infeasible',
      moment: feasible ? capacity.moment : null,
      area: feasible ? frp.area : null,
      cause: null,
    });
  }
  expect(summary.verdicts).toEqual(verdicts);
  expect([verdicts.passed, verdicts.failed, summary.infeasible, summary.invalid]).not.toContain(0);
  expect(rows.some(({ strips }) => strips > 0)).toBe(true);
  expect(summary.warnings.map(({ code }) => code)).not.toContain('moment-only');
});

test('a full sweep of analyses has their verdicts', () => {
  const base = changed(fullGrid.base, { frp: { thickness: 1.2, width: 100 } });
  const { rows } = sweepWithRows({ ...fullGrid, operation: 'analysis', base });
  for (const row of rows.filter(({ mode }) => mode !== 'invalid')) {
    const { verdict, governingCheck, capacity } = analyse(caseOf(base, row));
    expect(row).toMatchObject({ verdict, governingCheck, moment: capacity.moment, strips: null });
  }
});

test('any other sweep says that it covers bending alone', () => {
  const { warnings, verdicts } = runSweep({ ...fullGrid, detail: undefined });
  expect(warnings).toContainEqual({ code: 'moment-only', message: expect.stringMatching(/bending alone/) });
  expect(verdicts).toBeUndefined();
});

test('a full sweep has a smaller limit', () => {
  const axes = [{ path: 'member.span', from: 4000, to: 8000, count: 2e7 }];
  expect(refusal(readSweep, { ...fullGrid, axes })).toEqual([
    { path: 'axes', message: expect.stringMatching(/10,000,000/) },
  ]);
});
