import { expect, test } from 'vitest';
import { findSweepPreset, SWEEP_PRESETS } from '../../shared/sweep/presets.ts';
import { sweepSummary } from '../../shared/sweep/result.ts';
import { runSweep } from '../../shared/sweep/run.ts';
import { referenceRows } from '../support/reference.ts';
import { study, sweepWithRows } from './examples.ts';

test('the flat study gives the figures of an independent slow solver', () => {
  const { count, modes, infeasible, invalid, regression } = runSweep(study);
  expect([count, modes['frp-rupture'], invalid]).toEqual([2592, 1300, 0]);
  expect(modes['frp-rupture'] + modes['concrete-crushing'] + infeasible).toBe(2592);
  expect(regression.count).toBe(1300);
  expect(regression.slope).toBeCloseTo(0.9544, 4);
  expect(regression.intercept).toBeCloseTo(-0.9735, 4);
  expect(regression.r2).toBeCloseTo(0.99956, 5);
});

test("its rows hold the thicknesses of Hatami's appendix A, within the 0.2 % of their printing", () => {
  const { rows } = sweepWithRows(study);
  const printed = referenceRows('study-flat').filter(({ moment_ratio }) =>
    study.axes.at(-1).values.includes(moment_ratio),
  );
  expect(printed.length).toBeGreaterThan(300);
  for (const beam of printed) {
    const row = rows.find(
      (each) =>
        each.frp.fibre === beam.fibre &&
        each['steel.layers.1.ratio'] === beam.rho_top &&
        each['concrete.strength'] === beam.fc_MPa &&
        each['steel.yieldStrength'] === beam.fy_MPa &&
        each['steel.layers.0.ratio'] === beam.rho_s &&
        each['target.ratio'] === beam.moment_ratio,
    );
    expect(Math.abs(row.thickness / beam.t_f_mm - 1)).toBeLessThan(0.002);
  }
});

test("the wrapped study comes near Hatami's line for wraps, λ = 0.971·m − 0.9844, which is fitted to fewer beams", () => {
  const { count, invalid, regression } = runSweep(findSweepPreset('wrapped-study').request);
  expect([count, invalid]).toEqual([9 * 2592, 0]);
  expect(regression.slope).toBeCloseTo(0.971, 2);
  expect(Math.abs(regression.intercept + 0.9844)).toBeLessThan(0.01);
});

test.each(SWEEP_PRESETS)('the summary of $id is what its schema says, and survives JSON', ({ request }) => {
  const summary = runSweep(request.sampling ? { ...request, sampling: { ...request.sampling, count: 5000 } } : request);
  expect(sweepSummary.parse(JSON.parse(JSON.stringify(summary)))).toEqual(summary);
  expect(summary.invalid).toBe(0);
});
