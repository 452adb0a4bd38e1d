import { describe, expect, test } from 'vitest';
import { METHODS } from '../../shared/methods.ts';
import { readSweep } from '../../shared/sweep/plan.ts';
import { findSweepPreset } from '../../shared/sweep/presets.ts';
import { runSweep } from '../../shared/sweep/run.ts';
import { beforeAndAfter } from '../../shared/sweep/samples/before-after.ts';
import { normalTail } from '../../shared/sweep/samples/distributions.ts';
import { usualScatter } from '../../shared/sweep/samples/usual.ts';
import { summarise } from '../../shared/sweep/summary/summary.ts';
import { emptyTally } from '../../shared/sweep/summary/tally.ts';
import { FLOOR_BEAM, SLAB, STRENGTHENED_US_BEAM } from '../../web/src/calculator/openings.ts';
import { baseBeam, changed, refusal, relativeError } from '../support/beams.ts';
import { slowAnalyse } from '../support/slow-solver.ts';
import { sweepWithRows } from './examples.ts';

const variable = (path, distribution, mean, cov) => ({ path, distribution, mean, cov });
const aimed = (request, count, seed = 1) => ({
  ...request,
  sampling: { ...request.sampling, method: 'importance', count, seed },
});
const codesOf = ({ warnings }) => warnings.map(({ code }) => code);
const base = { ...baseBeam, loads: { initialMoment: 0, deadMoment: 80, liveMoment: 0 } };
const sampled = (variables, beam = base) => ({ operation: 'analysis', base: beam, sampling: { variables } });
const capacity = slowAnalyse(base).moment;
const logSpread = (cov) => Math.sqrt(Math.log1p(cov * cov));

/** Lognormal over lognormal, at β = 4.753424, which the tables give as 1e-6. */
const [errorCov, deadCov] = [0.12, 0.2];
const spread = Math.hypot(logSpread(errorCov), logSpread(deadCov));
const deadMean = capacity * Math.exp((logSpread(deadCov) ** 2 - logSpread(errorCov) ** 2) / 2 - 4.753424 * spread);
const straight = sampled([
  variable('modelError', 'lognormal', 1, errorCov),
  variable('loads.deadMoment', 'lognormal', deadMean, deadCov),
]);

/** Curved, with a Gumbel live load: its tail is summed over the other two by the trapezium rule. */
const [dead, live] = [0.25 * capacity, 0.165 * capacity];
const curved = sampled([
  variable('modelError', 'lognormal', 1, 0.1),
  variable('loads.deadMoment', 'normal', dead, 0.1),
  variable('loads.liveMoment', 'gumbel', live, 0.25),
]);
function curvedProbability() {
  const scale = (0.25 * live * Math.sqrt(6)) / Math.PI;
  let sum = 0;
  for (let a = -9; a < 9; a += 0.1)
    for (let b = -9; b < 9; b += 0.1) {
      const room = capacity * Math.exp(logSpread(0.1) * a - logSpread(0.1) ** 2 / 2) - dead * (1 + 0.1 * b);
      const tail = -Math.expm1(-Math.exp(-(room - live) / scale - 0.5772156649));
      sum += (tail * Math.exp(-(a * a + b * b) / 2) * 0.01) / (2 * Math.PI);
    }
  return sum;
}

test('the normal tail is that of the tables', () => {
  for (const [u, tail] of [
    [-1, 0.841344746068543],
    [0, 0.5],
    [2.5, 6.20966532577613e-3],
    [3, 1.34989803163009e-3],
    [8, 6.22096057427178e-16],
  ])
    expect(relativeError(normalTail(u), tail)).toBeLessThan(1e-11);
});

describe.each([
  ['a straight limit', straight, 1e-6],
  ['a curved limit', curved, curvedProbability()],
])('%s, near 1e-6', (_, request, exact) => {
  test.each([3000, 500])(
    '%i analyses find it within a tenth for 190 of 200 seeds, and the interval holds it',
    (count) => {
      expect(Math.abs(Math.log10(exact) + 6)).toBeLessThan(0.5);
      const found = Array.from({ length: 200 }, (_, seed) => runSweep(aimed(request, count, seed)).reliability);
      expect(found.every(({ analyses }) => analyses === count)).toBe(true);
      expect(found.filter(({ probability }) => relativeError(probability, exact) < 0.1).length).toBeGreaterThan(189);
      expect(found.filter(({ interval }) => interval.lower < exact && exact < interval.upper).length).toBeGreaterThan(
        179,
      );
    },
  );
});

test('the design point and the shares are those by hand', () => {
  const { reliability, outputs, effects } = runSweep(aimed(straight, 1000));
  const share = (logSpread(errorCov) / spread) ** 2;
  expect(reliability.sensitivities.modelError).toBeCloseTo(share, 2);
  expect(reliability.sensitivities['loads.deadMoment']).toBeCloseTo(1 - share, 2);
  const error = Math.exp(-4.753424 * spread * share - logSpread(errorCov) ** 2 / 2);
  expect(relativeError(reliability.designPoint.modelError, error)).toBeLessThan(0.003);
  expect(relativeError(reliability.designPoint['loads.deadMoment'], error * capacity)).toBeLessThan(0.003);
  expect([reliability.designPoints.length, outputs, effects]).toEqual([1, {}, []]);
});

test("the rows' weights give the probability again", () => {
  const { summary, rows } = sweepWithRows(aimed(curved, 2500));
  const sum = rows.reduce((all, { margin, weight }) => all + (margin < 0 ? weight : 0), 0);
  expect(relativeError(sum / rows.length, summary.reliability.probability)).toBeLessThan(1e-9);
});

describe('real beams agree with plain sampling', () => {
  const preset = findSweepPreset('reliability').request;
  /** The FRP debonds at midspan, or the bare section yields beyond its end, where the FRP's scatter plays no part. */
  const twoWays = sampled(
    [
      variable('frp.strainLimit', 'lognormal', 0.006, 0.35),
      variable('steel.yieldStrength', 'lognormal', 460, 0.04),
      variable('member.frpEndDistance', 'normal', 1130, 0.2),
      variable('member.liveLoad', 'gumbel', 26, 0.06),
    ],
    {
      ...preset.base,
      frp: { ...preset.base.frp, width: 300 },
      loads: { initialMoment: 0 },
      member: { span: 6000, loading: { type: 'uniform' }, deadLoad: 22, liveLoad: 26, frpEndDistance: 1130 },
    },
  );
  /** The bars may also be sampled out of the section. */
  const impossible = sampled(
    [...preset.sampling.variables.with(2, variable('steel.layers.0.depth', 'normal', 450, 0.032))],
    preset.base,
  );

  test.each([
    ['the preset', preset, 1, 3_000_000],
    ['a beam with two competing modes', twoWays, 2, 300_000],
    ['a beam that may be impossible', impossible, 2, 1_500_000],
  ])('%s', (_, request, points, count) => {
    const plain = runSweep({ ...request, sampling: { ...request.sampling, count } }).reliability;
    expect(plain.failures).toBeGreaterThan(600);
    for (const seed of [1, 2, 3]) {
      const { reliability } = runSweep(aimed(request, 3000, seed));
      expect(relativeError(reliability.probability, plain.probability)).toBeLessThan(0.1);
      expect(reliability.designPoints.filter(({ share }) => share > 0.1).length).toBe(points);
    }
  });
});

describe('bars that two variables together put outside the section', () => {
  const outside = (height, depth) =>
    sampled([
      ...curved.sampling.variables,
      { path: 'section.height', ...height },
      { path: 'steel.layers.0.depth', ...depth },
    ]);
  const [uniform, normal] = [
    (min, max) => ({ distribution: 'uniform', min, max }),
    (mean, deviation) => ({ distribution: 'normal', mean, cov: deviation / mean }),
  ];
  test.each([
    // A triangle with legs of 1 mm, in a rectangle of 30 by 36.
    ['uniform', outside(uniform(385, 415), uniform(350, 386)), 0.5 / (30 * 36)],
    // 50 mm over a deviation of 13 or 12.5: the tables' tails at 3.846 and 4.
    ['normal', outside(normal(400, 5), normal(350, 12)), 6.0e-5],
    ['more alike', outside(normal(400, 7.5), normal(350, 10)), 3.167e-5],
  ])('%s', (_, request, exact) => {
    const strong = { ...request, base: changed(base, { frp: { thickness: 2.5 } }) };
    for (const seed of [1, 2, 3, 4, 5])
      expect(relativeError(runSweep(aimed(strong, 6000, seed)).reliability.probability, exact)).toBeLessThan(0.15);
  });
});

describe('where it cannot be sure', () => {
  test('with no design point, the samples are plain, and give only a bound', () => {
    const summary = runSweep(aimed(sampled([variable('concrete.strength', 'uniform', 50, 0.05)]), 500));
    expect(summary.reliability).toMatchObject({ bound: true, failures: 0 });
    expect(summary.reliability.designPoint).toBeUndefined();
    expect(codesOf(summary)).toContain('no-design-point');
  });

  test('a beam that fails as a rule is sampled plainly', () => {
    const request = sampled([variable('loads.deadMoment', 'normal', capacity / 0.9, 0.1)]);
    const { reliability } = runSweep(aimed(request, 5000));
    expect(reliability.designPoints[0].index).toBeCloseTo(-1, 3);
    expect(reliability.probability).toBeCloseTo(0.8413, 1);
  });

  test('one weight that is most of the sum gives no figure', () => {
    const plan = readSweep(aimed(curved, 500));
    const tally = { ...emptyTally(plan), count: 400, failures: 200, heaviest: 50 };
    [tally.weights[2], tally.weights[7], tally.weights[12]] = [90, 2540, 2540];
    const summary = summarise(plan, tally);
    expect(summary.reliability).toBeUndefined();
    expect(codesOf(summary)).toContain('uneven-weights');
  });

  test.each([
    ['sampling.count', /at least 100 analyses/, aimed(curved, 99)],
    ['base.loads', /Give at least one/, aimed(sampled([curved.sampling.variables[0]], baseBeam), 500)],
    [
      'base.loads',
      /no load/,
      aimed(sampled([curved.sampling.variables[0]], changed(base, { loads: { deadMoment: 0 } })), 500),
    ],
    ['detail', /no verdict/, { ...aimed(curved, 500), detail: 'full' }],
  ])('%s is refused: %s', (path, message, request) => {
    expect(refusal(readSweep, request)).toEqual([{ path, message: expect.stringMatching(message) }]);
  });
});

describe("a beam's usual scatter", () => {
  const indices = (request, purpose) => {
    const { base: plain, variables, bareError } = usualScatter(request, purpose);
    const bare = ({ source, ...rest }) => rest;
    const sweeps = beforeAndAfter(plain, purpose, variables.map(bare), bare(bareError));
    return [sweeps.before, sweeps.after].map((sweep) => runSweep(sweep));
  };

  test('stands on the nominal values, in the units of the request', () => {
    const { variables, target } = usualScatter(STRENGTHENED_US_BEAM.request, 'analysis');
    const mean = (path) => variables.find((each) => each.path === path).mean;
    expect(mean('steel.yieldStrength')).toBeCloseTo(1.145 * 60, 6);
    expect(target.index).toBe(3.5);
    const tested = usualScatter(changed(FLOOR_BEAM.request, { concrete: { meanStrength: 32 } }), 'design');
    expect(tested.variables[0]).toMatchObject({ path: 'concrete.strength', mean: 32 });
    expect(variables.every(({ source }) => source.length > 0)).toBe(true);
  });

  test.each([
    ...METHODS.map(({ id }) => [
      id,
      { ...FLOOR_BEAM.request, method: id, frp: { ...FLOOR_BEAM.request.frp, exposure: 'interior' } },
      'design',
    ]),
    ['a slab', SLAB.request, 'design'],
    ['a US beam', STRENGTHENED_US_BEAM.request, 'analysis'],
  ])('%s has an index before and after', (_, request, purpose) => {
    const [before, after] = indices(request, purpose);
    for (const { reliability } of [before, after])
      expect(reliability.indexInterval.upper - reliability.indexInterval.lower).toBeLessThan(0.15);
  });
});
