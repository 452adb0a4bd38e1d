import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { momentAt, peakMoment, peakPosition } from '../../shared/mechanics/statics.ts';
import { DEBONDING_MODELS } from '../../shared/model/request-section.ts';
import { analyse } from '../../shared/operations/analyse.ts';
import { design } from '../../shared/operations/design.ts';
import { FITTED } from '../../shared/research/best-estimate/fitted.ts';
import { intervalFactors } from '../../shared/research/best-estimate/interval.ts';
import { loadingPattern } from '../../shared/research/best-estimate/member.ts';
import { shearSpan } from '../../shared/research/best-estimate/shear-span.ts';
import { convertRequest } from '../../shared/schema/convert.ts';
import { anyBeam, anyMember, between, changed, forAll, refusal } from '../support/beams.ts';
import { bisect, stripState } from '../support/strips.ts';
import { checkOf, cautionsOf as codes, expectStepsToHold, stepOf, within } from '../support/working.ts';

const beam = {
  method: 'best-estimate',
  section: { shape: 'rectangle', width: 200, height: 400 },
  concrete: { strength: 36 },
  steel: { yieldStrength: 500, layers: [{ area: 400, depth: 360 }] },
  frp: { fibre: 'carbon', modulus: 160_000, strength: 2800, width: 100, thickness: 1 },
};
const run = (changes) => analyse(changed(beam, changes));

// By hand, with K = 160 000, f'c = 36, half the width bonded, fctm = 3.2708 and kb = √1.125.
test.each([
  ['soffit', FITTED.factor * 0.0061237 * 4 ** FITTED.exponent],
  ['aci-2017', 0.00615],
  ['aci-2002', 0.0092593],
  ['triantafillou', 0.0090172],
  ['said-wu', 0.0071048],
  ['teng-2003', 0.0029394],
])('%s debonds at its own strain, with the moment of the strip solver', (debondingModel, strain) => {
  const result = run({ frp: { debondingModel } });
  const compression = (x) => 36 * (1 - Math.max(0, 1 - x / 0.002) ** 2);
  const slow = stripState(beam, { compression }, (top) => (top + strain) / 400);
  expect(result.capacity).toMatchObject({
    mode: 'frp-debonding',
    frpStrain: within(strain, 1e-4),
    moment: within(slow.moment / 1e6, 1e-4),
  });
});

test('full bond and thin FRP both rupture', () => {
  expect(run({ frp: { debondingModel: 'none', width: 50 } }).capacity.mode).toBe('frp-rupture');
  expect(run({ frp: { thickness: 0.1 } }).capacity).toMatchObject({ mode: 'frp-rupture', frpStrain: within(0.0175) });
});

test('the interval is the middle nine tenths of the model error', () => {
  // A lognormal of mean 1 and scatter 0.1 has σ = 0.099751 and a median of 0.995037.
  expect(intervalFactors({ mean: 1, cov: 0.1 })).toEqual({
    lower: within(0.84447, 1e-4),
    upper: within(1.17246, 1e-4),
  });
  const { capacity, basis } = analyse(beam);
  const { lower, upper } = intervalFactors(FITTED.errors.soffit);
  expect(capacity.interval).toEqual({
    lower: within(lower * capacity.moment, 1e-9),
    upper: within(upper * capacity.moment, 1e-9),
  });
  expect(basis).toBe('mean');
  // A design value under-predicts, so its tests lie above it.
  const low = run({ frp: { debondingModel: 'teng-2003' } }).capacity;
  expect(low.interval.upper / low.moment).toBeGreaterThan(1.8);
});

describe('cover peeling', () => {
  const member = { span: 4000, frpEndDistance: 900, loading: { type: 'four-point', shearSpan: 1300 } };
  const bars = { layers: [{ count: 2, diameter: 16, depth: 360 }] };

  test('follows the tooth model, worked by hand', () => {
    // ft = 2.41495; spacing = 4·40·200·(0.36/0.28)/(100.531 + 100) = 205.170; σ = 400·ft·spacing·200/(6·32·100·2).
    const result = run({ member, steel: bars, frp: { thickness: 2 } });
    expect(stepOf(result, 'eps_peel')).toEqual(within(1032.24 / 160_000, 1e-4));
    const short = run({ member: { ...member, frpEndDistance: 1100 }, steel: bars, frp: { thickness: 2 } });
    expect(short.capacity).toMatchObject({ mode: 'cover-peeling', frpStrain: within(516.12 / 160_000, 1e-4) });
    expect(checkOf(short, 'cover-peeling').status).toBe('failed');
    expect(codes(short)).toContain('thin-evidence');
  });

  test.each([
    ['member', { steel: bars }],
    ['end distance', { steel: bars, member: { ...member, frpEndDistance: undefined } }],
    ['count and a diameter', { member: { ...member, frpEndDistance: 100 } }],
    ['anchors', { steel: bars, member: { ...member, frpEndDistance: 100 }, frp: { anchored: true } }],
  ])('is not checked, and names the %s', (lack, changes) => {
    const result = run(changes);
    expect(checkOf(result, 'cover-peeling')).toMatchObject({
      status: 'not-checked',
      message: expect.stringContaining(lack),
    });
    expect(result.verdict).toBe('incomplete');
  });

  test('the bare beam beyond short FRP is checked', () => {
    const result = run({ member: { ...member, frpEndDistance: 1100 } });
    expect(checkOf(result, 'frp-end')).toMatchObject({
      status: 'failed',
      demand: within((result.capacity.moment * 11) / 13),
    });
    expect(refusal(analyse, changed(beam, { member: { ...member, frpEndDistance: 1300 } }))[0].path).toBe(
      'member.frpEndDistance',
    );
  });

  test('the shear span is where statics puts the greatest moment', () => {
    const position = fc.integer({ min: 1, max: 19 }).map((n) => 200 * n);
    const points = fc.array(fc.record({ position, share: between(0.1, 5) }), { minLength: 1, maxLength: 5 });
    const loading = fc.oneof(
      fc.record({ type: fc.constant('points'), points, uniformShare: fc.constantFrom(undefined, 4) }),
      fc.constantFrom({ type: 'uniform' }, { type: 'three-point' }, member.loading),
    );
    const pointLoads = fc.option(fc.array(fc.record({ position, live: between(1, 9000) }), { minLength: 1 }), {
      nil: undefined,
    });
    forAll(
      [fc.record({ span: fc.constant(4000), deadLoad: fc.constantFrom(2, 5000), loading, pointLoads })],
      300,
      (each) => {
        const loads = loadingPattern({ member: each, loads: {} }, each);
        const least = peakMoment(loads) * (1 - 1e-13);
        const peak = peakPosition(loads);
        const start = bisect((x) => momentAt(loads, x) - least, 0, peak);
        const end = bisect((x) => least - momentAt(loads, x), peak, 4000);
        expect(shearSpan(each)).toBeCloseTo(Math.min(start, 4000 - end), 1);
      },
    );
  });
});

test('it warns outside the laboratory beams, and refuses near-surface bars', () => {
  expect(codes(analyse(beam))).toEqual([]);
  for (const changes of [
    { concrete: { strength: 100 } },
    { section: { height: 1200 }, steel: { layers: [{ area: 400, depth: 1100 }] } },
    { frp: { thickness: 5 } },
    { frp: { width: 20 } },
    { frp: { wrap: { height: 100 } } },
  ])
    expect(codes(run(changes))).toContain('outside-test-range');
  const frp = { width: undefined, thickness: undefined, nearSurface: { barArea: 60, depth: 390, count: 2 } };
  expect(refusal(analyse, changed(beam, { frp }))[0].path).toBe('frp.nearSurface');
});

test('hogging under a flange is the rectangle turned over', () => {
  const section = { shape: 'tee', flangeWidth: 900, flangeThickness: 100 };
  const turned = run({ bending: 'hogging', section, steel: { layers: [{ area: 400, depth: 40 }] } });
  expect(turned.capacity.moment).toEqual(within(analyse(beam).capacity.moment, 1e-9));
});

test('its steps hold for any beam, member, model and units', () => {
  const request = fc.oneof(
    anyBeam('best-estimate'),
    anyMember('best-estimate').map((member) => changed(member, { frp: { thickness: 1.4 } })),
  );
  forAll(
    [request, fc.constantFrom(...DEBONDING_MODELS), fc.constantFrom('SI', 'US')],
    150,
    (each, debondingModel, units) => {
      const result = analyse(convertRequest(changed(each, { frp: { debondingModel } }), units));
      expectStepsToHold(result.steps);
    },
  );
});

test('a design reaches its target, and no thinner FRP does', () => {
  let feasible = 0;
  forAll([anyBeam('best-estimate'), between(1.05, 1.6)], 120, (each, ratio) => {
    const { required, demand } = design(changed(each, { target: { ratio } }), { steps: false });
    if (!required) return;
    feasible++;
    const carries = (share) =>
      analyse(changed(each, { frp: { thickness: share * required.thickness } })).capacity.moment;
    expect(carries(1)).toEqual(within(demand, 1e-7));
    expect(Math.max(carries(0.99), carries(0.5))).toBeLessThan(demand);
  });
  expect(feasible).toBeGreaterThan(30);
});

test('bars at mid-depth still hold the cracks closed', () => {
  const limitAt = (depth) =>
    analyse({
      method: 'best-estimate',
      section: { shape: 'rectangle', width: 500, height: 100 },
      concrete: { strength: 33 },
      steel: { yieldStrength: 450, layers: [{ area: 600, depth }] },
      frp: { modulus: 230_000, strength: 4000, width: 100, thickness: 0.5 },
    }).capacity.frpStrainLimit;
  expect(limitAt(48)).toBe(limitAt(52));
});
