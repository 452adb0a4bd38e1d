// Every expected figure here is worked out from the rows, by simple-statistics or by plain loops.
import * as fc from 'fast-check';
import * as stats from 'simple-statistics';
import { expect, test } from 'vitest';
import { csvLines } from '../../shared/files/csv.ts';
import { BLOCK, rangeCount } from '../../shared/sweep/layout.ts';
import { readSweep } from '../../shared/sweep/plan.ts';
import { findSweepPreset } from '../../shared/sweep/presets.ts';
import { RangeRunner, runSweep } from '../../shared/sweep/run.ts';
import { addToHull } from '../../shared/sweep/summary/hull.ts';
import { summarise } from '../../shared/sweep/summary/summary.ts';
import { mergeTallies } from '../../shared/sweep/summary/tally.ts';
import { baseBeam, forAll, relativeError } from '../support/beams.ts';
import { mixedGrid, sweepWithRows } from './examples.ts';

const { summary, rows } = sweepWithRows(mixedGrid);
const countOf = (some, mode) => some.filter((row) => row.mode === mode).length;
const reliability = findSweepPreset('reliability').request;
const samples = { ...reliability, sampling: { ...reliability.sampling, count: 9000 } };

function checkOutputs({ summary, rows }) {
  for (const [name, output] of Object.entries(summary.outputs)) {
    const values = rows.map((row) => row[name]).filter((value) => value !== null);
    expect(output.count).toBe(values.length);
    expect(relativeError(output.mean, stats.mean(values))).toBeLessThan(1e-12);
    expect(Math.abs(output.standardDeviation - stats.standardDeviation(values))).toBeLessThan(
      1e-9 * Math.abs(output.mean),
    );
    expect([output.min.value, output.max.value]).toEqual(stats.extent(values));
    for (const end of ['min', 'max']) {
      const row = rows.find((each) => each[name] === output[end].value);
      expect(output[end]).toMatchObject({ value: row[name], case: row.case });
      expect(row).toMatchObject(output[end].inputs);
    }
    const sorted = values.toSorted((a, b) => a - b);
    for (const [key, value] of Object.entries(output.quantiles)) {
      const exact = sorted[Math.ceil((Number(key.slice(1)) / 100) * sorted.length) - 1];
      expect(Math.abs(value - exact)).toBeLessThanOrEqual(0.008 * Math.abs(exact));
    }
    const { from, width, counts } = output.histogram;
    const binOf = (value) => Math.floor((Math.fround(value) - from) / width);
    expect(counts).toEqual(counts.map((_, bin) => values.filter((value) => binOf(value) === bin).length));
    expect(stats.sum(counts)).toBe(values.length);
  }
}

test('outcomes add up to the total', () => {
  const { modes, infeasible, invalid, causes } = summary;
  for (const [mode, count] of Object.entries({ ...modes, infeasible, invalid }))
    expect(count).toBe(countOf(rows, mode));
  expect(Math.min(modes['frp-rupture'], modes['concrete-crushing'], infeasible, invalid)).toBeGreaterThan(100);
  expect(stats.sum([...Object.values(modes), infeasible, invalid])).toBe(9600);
  expect(stats.sum(causes.map(({ count }) => count))).toBe(invalid);
});

test('moments, extremes, quantiles and histograms are those of the rows', () => {
  expect(Object.keys(summary.outputs)).toHaveLength(9);
  checkOutputs({ summary, rows });
});

test('so they are with constant outputs, and with margins on both sides of zero', () => {
  const variables = [{ path: 'loads.liveMoment', distribution: 'normal', mean: 230, cov: 0.2 }];
  const run = sweepWithRows({ operation: 'analysis', base: baseBeam, sampling: { count: 3000, variables } });
  expect(run.summary.outputs.margin.quantiles.p25).toBeLessThan(0);
  expect(run.summary.outputs.moment.standardDeviation).toBe(0);
  checkOutputs(run);
});

const inLevel = (row, path, { from, to = from }) =>
  typeof from === 'number' ? row[path] >= from && row[path] <= to : row[path].fibre === from.fibre;

test("each axis's effect is that of the rows, with a long axis in groups", () => {
  expect(summary.effects.map(({ levels }) => levels.length)).toEqual([2, 12, 32, 8]);
  const areasOf = (some) => some.map(({ area }) => area).filter((area) => area !== null);
  for (const { path, levels, share } of summary.effects) {
    const means = [];
    for (const level of levels) {
      const own = rows.filter((row) => inLevel(row, path, level));
      const areas = areasOf(own);
      expect(level).toMatchObject({
        count: own.length,
        invalid: countOf(own, 'invalid'),
        infeasible: countOf(own, 'infeasible'),
      });
      expect(level.modes['frp-rupture']).toBe(countOf(own, 'frp-rupture'));
      if (areas.length === 0) expect(level.mean).toBeUndefined();
      else expect(relativeError(level.mean, stats.mean(areas))).toBeLessThan(1e-12);
      means.push(...areas.map(() => level.mean));
    }
    expect(share).toBeCloseTo(stats.variance(means) / stats.variance(areasOf(rows)), 9);
  }
});

test('the map counts each outcome over the two longest axes, or those asked for', () => {
  expect([summary.map.x.path, summary.map.y.path]).toEqual(['concrete.strength', 'steel.layers.0.depth']);
  for (const map of [summary.map, runSweep({ ...mixedGrid, map: ['frp', 'target.ratio'] }).map]) {
    const { x, y, outcomes, counts } = map;
    const cell = (up, across) => rows.filter((row) => inLevel(row, y.path, up) && inLevel(row, x.path, across));
    const expected = y.levels.map((up) =>
      x.levels.map((across) => cell(up, across)).map((own) => outcomes.map((mode) => countOf(own, mode))),
    );
    expect(counts).toEqual(expected);
  }
});

test('the regression and its worst unsafe error are those of the rupture rows', () => {
  const ruptures = rows.filter(({ mode }) => mode === 'frp-rupture');
  const points = ruptures.map(({ momentRatio, lambda }) => [momentRatio, lambda]);
  const { m, b } = stats.linearRegression(points);
  const { slope, intercept, r2, worstUnsafe } = summary.regression;
  expect(slope).toBeCloseTo(m, 10);
  expect(intercept).toBeCloseTo(b, 10);
  expect(r2).toBeCloseTo(
    stats.rSquared(points, (x) => m * x + b),
    10,
  );
  const errorOf = ({ momentRatio, lambda }) => (m * momentRatio + b) / lambda - 1;
  const worst = stats.min(ruptures.map(errorOf));
  expect(worstUnsafe.error).toBeCloseTo(worst, 4);
  expect(errorOf(rows[worstUnsafe.case])).toBeCloseTo(worst, 4);
  expect(summary.regression.points.length).toBeGreaterThan(100);
  for (const point of summary.regression.points)
    expect(rows[point.case]).toMatchObject({ ...point, mode: 'frp-rupture' });
});

test('no line is fitted to one moment ratio', () => {
  expect(runSweep({ ...mixedGrid, axes: mixedGrid.axes.slice(0, -1) }).regression).toBeUndefined();
});

test('a hull has the highest point in every direction, in any order of adding', () => {
  const point = fc.tuple(fc.integer({ min: 0, max: 12 }), fc.integer({ min: 0, max: 12 }));
  forAll(
    [fc.array(point, { minLength: 1, maxLength: 40, size: 'max' }), fc.constantFrom(1, 2 ** 26 + 1)],
    300,
    (some, scale) => {
      const points = some.map(([x, y], number) => [x * scale, y * scale, number]);
      const hullOf = (ordered) => {
        const hull = [];
        for (const each of ordered) addToHull(hull, ...each);
        return hull;
      };
      expect(hullOf(points.toReversed())).toEqual(hullOf(points));
      for (const slope of [-20, -1, -0.25, 0, 0.5, 3, 20]) {
        const highest = (among) => Math.max(...among.map(([x, y]) => y - slope * x));
        expect(highest(hullOf(points))).toBe(highest(points));
      }
    },
  );
});

test.each([
  ['a grid', mixedGrid],
  ['samples', samples],
])('%s: any split, solved and merged in any order, gives the same bits', (_, request) => {
  const whole = JSON.stringify(runSweep(request));
  const plan = readSweep(request);
  forAll(
    [fc.constantFrom(1, 2, 4), fc.shuffledSubarray([...Array(10).keys()], { minLength: 10 })],
    12,
    (blocks, order) => {
      const layout = { ...plan.layout, rangeSize: blocks * BLOCK };
      const runner = new RangeRunner({ ...plan, layout });
      const ranges = order.filter((range) => range < rangeCount(layout));
      const tallies = ranges.map((range) => JSON.parse(JSON.stringify(runner.run(range).tally)));
      const halves = [tallies.slice(0, 2), tallies.slice(2)].map((half) => half.reduce((a, b) => mergeTallies(a, b)));
      expect(JSON.stringify(summarise(plan, mergeTallies(halves[1], halves[0])))).toBe(whole);
    },
  );
});

test('CSV keeps text as text and numbers as numbers', () => {
  expect(csvLines([['=1+1', '@a', -1.5e-7, null, true, { fibre: 'glass' }, 'a, b']])).toBe(
    `'=1+1,'@a,-1.5e-7,,true,"{""fibre"":""glass""}","a, b"\r\n`,
  );
  expect(csvLines([])).toBe('');
});
