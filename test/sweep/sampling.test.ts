import * as stats from 'simple-statistics';
import { describe, expect, test } from 'vitest';
import { METHODS } from '../../shared/methods.ts';
import { analyse } from '../../shared/operations/analyse.ts';
import { design } from '../../shared/operations/design.ts';
import { FITTED } from '../../shared/research/best-estimate/fitted.ts';
import { convertRequest } from '../../shared/schema/convert.ts';
import { readSweep } from '../../shared/sweep/plan.ts';
import { RandomStream } from '../../shared/sweep/random.ts';
import { runSweep } from '../../shared/sweep/run.ts';
import { normalQuantile } from '../../shared/sweep/samples/distributions.ts';
import { caseRequest } from '../../shared/sweep/summary/cases.ts';
import { wilsonInterval } from '../../shared/sweep/summary/reliability.ts';
import { baseBeam, changed, relativeError } from '../support/beams.ts';
import { slowAnalyse } from '../support/slow-solver.ts';
import { sweepWithRows } from './examples.ts';

const base = { ...baseBeam, loads: { initialMoment: 0, deadMoment: 80, liveMoment: 60 } };
const variable = (path, distribution, mean, cov) => ({ path, distribution, mean, cov });
const sampled = (count, variables, more = {}) => ({
  operation: 'analysis',
  base,
  sampling: { count, seed: 1, variables },
  ...more,
});
const codesOf = ({ warnings }) => warnings.map(({ code }) => code);
const fixedLive = variable('loads.liveMoment', 'normal', 60, 0);

test("the generator gives Random123's known answers for Threefry-2x32-20", () => {
  const encrypt = (seed, ...counter) => {
    const stream = new RandomStream(seed, '');
    stream.encrypt(...counter);
    return [...new Uint32Array(stream.words.buffer)];
  };
  expect(encrypt(0, 0, 0)).toEqual([0x6b200159, 0x99ba4efe]);
  expect(encrypt(-1, -1, -1)).toEqual([0x1cb996fc, 0xbb002be7]);
});

test('normal quantiles are those of the tables', () => {
  const table = [
    [0.5, 0],
    [0.75, 0.6744897502],
    [0.975, 1.9599639845],
    [0.01, -2.326347874],
    [1e-4, -3.7190164855],
    [1e-9, -5.997807015],
  ];
  for (const [share, value] of table) expect(Math.abs(normalQuantile(share) - value)).toBeLessThan(1e-8);
});

test("Wilson's interval gives the examples of Newcombe (1998)", () => {
  for (const [failures, count, lower, upper] of [
    [81, 263, 0.2553, 0.3662],
    [1, 29, 0.0061, 0.1718],
    [0, 20, 0, 0.1611],
  ])
    expect(wilsonInterval(failures, count)).toEqual({
      lower: expect.closeTo(lower, 4),
      upper: expect.closeTo(upper, 4),
    });
});

// Skewness: 3v + v³ for a lognormal, and 1.1395 for any Gumbel. Each bound is about four standard errors.
test.each([
  ['normal', 0],
  ['lognormal', 0.608],
  ['gumbel', 1.1395],
  ['uniform', 0],
])('a %s variable has its mean, scatter and skew, and is independent of the next', (distribution, skew) => {
  const { rows } = sweepWithRows(
    sampled(
      40_000,
      ['loads.liveMoment', 'loads.deadMoment'].map((path) => variable(path, distribution, 50, 0.2)),
    ),
  );
  const [live, dead] = ['loads.liveMoment', 'loads.deadMoment'].map((path) => rows.map((row) => row[path]));
  expect(Math.abs(stats.mean(live) - 50)).toBeLessThan(0.2);
  expect(Math.abs(stats.standardDeviation(live) - 10)).toBeLessThan(0.2);
  expect(Math.abs(stats.sampleSkewness(live) - skew)).toBeLessThan(0.1);
  expect(Math.abs(stats.sampleCorrelation(live, dead))).toBeLessThan(0.02);
});

describe('a probability of failure of 1e-4, known in closed form, lies in the interval', () => {
  // The capacity is the independent slow solver's. Φ(−3.719016) = 1e-4.
  const capacity = slowAnalyse(baseBeam).moment;
  const INDEX = 3.719016;
  const alone = { base: { ...baseBeam, loads: { initialMoment: 0 } } };
  const check = (request) => {
    const { probability, interval, index, indexInterval, bound, failures } = runSweep(request).reliability;
    expect(interval.lower).toBeLessThan(1e-4);
    expect(interval.upper).toBeGreaterThan(1e-4);
    expect(interval.upper / interval.lower).toBeLessThan(1.4);
    expect([probability, bound]).toEqual([failures / request.sampling.count, false]);
    expect(indexInterval.lower).toBeLessThan(Math.min(index, INDEX));
    expect(indexInterval.upper).toBeGreaterThan(Math.max(index, INDEX));
  };

  test('normal model error, dead and live moments: β = (R − D − L)/√(σR² + σD² + σL²)', () => {
    const live = capacity - 80 - INDEX * Math.hypot(0.08 * capacity, 8, 12);
    const variables = [
      variable('modelError', 'normal', 1, 0.08),
      variable('loads.deadMoment', 'normal', 80, 0.1),
      variable('loads.liveMoment', 'normal', live, 12 / live),
    ];
    check(sampled(2_000_000, variables, alone));
  });

  test('lognormal model error and live moment: β = ln(R/S)/√(2·ln(1 + v²)), with the same v', () => {
    const live = capacity * Math.exp(-INDEX * Math.sqrt(2 * Math.log(1 + 0.15 ** 2)));
    const variables = [
      variable('modelError', 'lognormal', 1, 0.15),
      variable('loads.liveMoment', 'lognormal', live, 0.15),
    ];
    check(sampled(2_000_000, variables, alone));
  });
});

test("the same seed gives the same samples, another gives others, and a variable's do not depend on the rest", () => {
  const live = variable('loads.liveMoment', 'gumbel', 60, 0.3);
  const draw = (seed, ...variables) =>
    sweepWithRows({ operation: 'analysis', base, sampling: { count: 5, seed, variables } }).rows.map(
      (row) => row[live.path],
    );
  expect(draw(7, variable('modelError', 'normal', 1, 0.1), live)).toEqual(draw(7, live));
  expect(new Set([...draw(7, live), ...draw(8, live), ...draw(7 + 2 ** 32, live)]).size).toBe(15);
});

test('no failure gives a bound, not zero', () => {
  const summary = runSweep(sampled(10_000, [fixedLive]));
  // z²/(n + z²), and the index from a table of Φ.
  expect(summary.reliability).toMatchObject({
    failures: 0,
    bound: true,
    interval: { lower: 0 },
    index: expect.closeTo(3.364, 3),
  });
  expect(summary.reliability.probability).toBeCloseTo(3.8415 / 10_003.84, 8);
  expect(Object.keys(summary.reliability.indexInterval)).toEqual(['lower']);
  expect(codesOf(summary)).toEqual(expect.arrayContaining(['no-failures', 'no-model-error']));
});

test('every sample failing gives a finite index', () => {
  const { reliability } = runSweep(sampled(10_000, [{ ...fixedLive, mean: 500 }]));
  expect(reliability).toMatchObject({ probability: 1, bound: true, index: expect.closeTo(-3.364, 3) });
});

test.each(METHODS)('$id: a sample is its own analysis with every safety factor at 1', ({ id, factors }) => {
  const ones = Object.fromEntries(
    Object.keys(factors)
      .filter((name) => factors[name].safety)
      .map((name) => [name, 1]),
  );
  const beam = convertRequest(changed(baseBeam, { method: id, frp: { exposure: 'exterior' } }), 'US');
  const variables = [
    variable('concrete.strength', 'lognormal', 5, 0.1),
    variable('modelError', 'normal', 1, 0.1),
    variable('loads.deadMoment', 'normal', 60, 0.1),
    { path: 'loads.liveMoment', distribution: 'uniform', min: 20, max: 160 },
  ];
  const request = sampled(40, variables, { base: beam });
  const { summary, rows } = sweepWithRows(request);
  for (const row of rows) {
    const { capacity } = analyse({ ...caseRequest(readSweep(request), row.case), factors: ones }, { steps: false });
    expect([row.moment, row.mode, capacity.strengthReduction]).toEqual([capacity.moment, capacity.mode, 1]);
    expect(row.demand).toBeCloseTo(row['loads.deadMoment'] + row['loads.liveMoment'], 9);
    expect(row.margin).toBeCloseTo(row.modelError * row.moment - row.demand, 9);
  }
  const failures = rows.filter(({ margin }) => margin < 0).length;
  expect(failures).toBeGreaterThan(0);
  expect(summary.reliability.failures).toBe(failures);
  for (const { levels } of summary.effects) expect(stats.sum(levels.map((level) => level.failures))).toBe(failures);
});

test("a weak sample is solved outside a code's range; an impossible one fails and is reported", () => {
  const beam = changed(base, { method: 'aci-440.2r-17', frp: { exposure: 'interior' } });
  const variables = [
    { path: 'concrete.strength', distribution: 'uniform', min: -5, max: 45 },
    variable('steel.layers.0.depth', 'normal', 380, 0.04),
  ];
  const { summary, rows } = sweepWithRows(sampled(5000, variables, { base: beam }));
  for (const row of rows)
    expect(row.mode === 'invalid').toBe(row['concrete.strength'] <= 0 || row['steel.layers.0.depth'] >= 400);
  expect(summary.causes.map(({ path }) => path).sort()).toEqual(['concrete.strength', 'steel.layers.0.depth']);
  expect(summary.reliability.failures).toBe(summary.invalid + rows.filter(({ margin }) => margin < 0).length);
  expect(codesOf(summary)).toContain('impossible-samples');
});

test('a live load sampled below zero is no failure', () => {
  const member = { span: 4000, loading: { type: 'uniform' }, deadLoad: 10 };
  for (const [path, beam] of [
    ['loads.liveMoment', base],
    ['member.liveLoad', { ...baseBeam, member }],
  ]) {
    const { summary, rows } = sweepWithRows(sampled(500, [variable(path, 'normal', 5, 2)], { base: beam }));
    expect(rows.filter((row) => row[path] < 0).length).toBeGreaterThan(100);
    expect([summary.invalid, summary.reliability.failures]).toEqual([0, 0]);
    // w·L²/8 = 2·w.
    if (beam.member) for (const row of rows) expect(row.demand).toBeCloseTo(2 * (10 + Math.max(0, row[path])), 9);
  }
});

test('best-estimate brings its own model error, unless one is given', () => {
  const beam = { base: { ...base, method: 'best-estimate' } };
  const { summary, rows } = sweepWithRows(sampled(5000, [fixedLive], beam));
  expect(summary.reliability.modelError).toEqual({
    distribution: 'lognormal',
    ...FITTED.errors.soffit,
    cov: expect.closeTo(FITTED.errors.soffit.cov, 12),
    source: 'method',
  });
  expect(codesOf(summary)).toContain('default-model-error');
  expect(
    relativeError(
      stats.standardDeviation(rows.map((row) => row.modelError)),
      FITTED.errors.soffit.cov * FITTED.errors.soffit.mean,
    ),
  ).toBeLessThan(0.05);
  expect(runSweep(sampled(5, [variable('modelError', 'normal', 1.1, 0)], beam)).reliability.modelError.source).toBe(
    'request',
  );
});

test.each([
  ['any thickness', { ...baseBeam.frp, thickness: undefined }],
  ['whole strips', { product: 'sika-carbodur-s' }],
  [
    'near-surface bars',
    { fibre: 'carbon', modulus: 130_000, strength: 1700, nearSurface: { barArea: 64, depth: 390 } },
  ],
])('a design of %s is made once, with its factors, and that beam is sampled', (_, frp) => {
  const beam = {
    ...baseBeam,
    method: 'aci-440.2r-17',
    frp: { ...frp, exposure: 'interior' },
    loads: { deadMoment: 50, liveMoment: 60 },
  };
  const { layout, required } = design(beam);
  const { area } = layout ?? required;
  const { reliability, outputs, invalid } = runSweep(
    sampled(200, [variable('concrete.strength', 'lognormal', 58, 0.1)], { operation: 'design', base: beam }),
  );
  expect(area).toBeGreaterThan(0);
  expect([reliability.design.area, invalid]).toEqual([area, 0]);
  for (const { value } of [outputs.area.min, outputs.area.max]) expect(value).toBeCloseTo(area, 9);
});
