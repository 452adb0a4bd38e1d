import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { analyse } from '../../shared/operations/analyse.ts';
import { response } from '../../shared/operations/response.ts';
import { convertRequest } from '../../shared/schema/convert.ts';
import { responseRequest, responseResult } from '../../shared/schema/response.ts';
import { anyMember, between, changed, forAll, refusal } from '../support/beams.ts';
import { bisect, stripForces, stripState } from '../support/strips.ts';
import { checkOf, expectStepsToHold, within } from '../support/working.ts';

const beam = {
  method: 'best-estimate',
  section: { shape: 'rectangle', width: 200, height: 400 },
  concrete: { strength: 40, modulus: 30_000 },
  steel: { yieldStrength: 500, layers: [{ area: 600, depth: 360 }] },
  frp: { fibre: 'carbon', modulus: 160_000, strength: 2000, width: 100, thickness: 1.2 },
  member: { span: 4000, frpEndDistance: 200, loading: { type: 'four-point', shearSpan: 1500 } },
};
const loaded = (loading, changes = {}) => changed({ ...beam, member: { ...beam.member, loading } }, changes);
const run = (changes) => response(changed(beam, changes));
const codes = (result) => result.warnings.map(({ code }) => code);

describe('while elastic, it matches the closed form with slip', () => {
  // F″ − ω²F = −ω²·m·M(x), on the uncracked transformed section, with F = 0 at both ends of the FRP.
  const bond = { peakStress: 3, peakSlip: 0.5, ultimateSlip: 1 };
  const EA = 30_000 * 80_000 + 200_000 * 600;
  const arm = (30_000 * 80_000 * 200 + 200_000 * 600 * 40) / EA;
  const EI = 30_000 * ((200 * 400 ** 3) / 12 + 80_000 * (200 - arm) ** 2) + 200_000 * 600 * (arm - 40) ** 2;
  const rigidity = 160_000 * 120;
  const compliance = 1 / rigidity + 1 / EA + arm ** 2 / EI;
  const omega = Math.sqrt(100 * 6 * compliance);
  const m = arm / EI / compliance;
  const P = 10_000;
  const decay = (x) => Math.cosh(omega * (2000 - x)) / Math.cosh(omega * 1800);
  const kink = (x) => (P / 2 / omega) * Math.exp(-omega * (2000 - x));
  // Each is for the left half: the moment, and a particular solution over m.
  const cases = {
    uniform: [(x) => (P * x * (4000 - x)) / 8000, (x) => (P * x * (4000 - x)) / 8000 - P / 4000 / omega ** 2],
    'three-point': [(x) => (P * x) / 2, (x) => (P * x) / 2 - kink(x)],
  };

  test.each(Object.keys(cases))('under %s loading', (type) => {
    const [moment, particular] = cases[type];
    const force = (x) => (x < 200 ? 0 : m * (particular(x) - particular(200) * decay(x)));
    const slip = (x) => (force(x + 0.01) - force(x)) / 0.01 / (100 * 6);
    const [profile] = response(loaded({ type }, { bond, profileLoads: [P / 1e3] })).profiles;
    const half = profile.stations.filter(({ position }) => position <= 2000);
    expect(half.length).toBeGreaterThan(50);
    for (const station of half) {
      expect(Math.abs(station.frpStrain * rigidity - force(station.position))).toBeLessThan(0.003 * force(2000));
      expect(Math.abs(station.slip - slip(station.position))).toBeLessThan(0.005 * slip(200));
      expect(station.bondStress).toBeCloseTo(6 * station.slip, 12);
    }
    let deflection = 0;
    for (let x = 0.5; x < 2000; x++) deflection += (x * (moment(x) - force(x) * arm)) / EI;
    expect(profile.deflection).toEqual(within(deflection, 0.003));
  });
});

describe('as the bond stiffens, it tends to the section with full bond', () => {
  const popovics = (strain) => (40 * 2 * (strain / (80 / 30_000))) / (1 + (strain / (80 / 30_000)) ** 2);
  const laws = { compression: popovics, hardening: 0.01 };
  const bondOf = (stiffer) => ({ peakStress: 10 * stiffer, peakSlip: 1 / stiffer, ultimateSlip: 50 });

  test('at rupture under a point load, where slip matters most', () => {
    const request = loaded({ type: 'three-point' }, { frp: { thickness: 0.5, debondingModel: 'none' } });
    const slow = stripState(request, laws, (top) => (top + 0.0125) / 400).moment / 1e6;
    const failures = [1, 3, 100].map((stiffer) => response({ ...request, bond: bondOf(stiffer) }).failure);
    const errors = failures.map(({ moment }) => Math.abs(moment / slow - 1));
    expect(errors).toEqual(errors.toSorted((a, b) => b - a));
    expect(errors[0]).toBeGreaterThan(0.005);
    expect(failures[2]).toMatchObject({ mode: 'frp-rupture', moment: within(slow, 0.002), position: 2000 });
  });

  test('at crushing, at yield, and without FRP', () => {
    const request = changed(beam, { frp: { thickness: 4 }, bond: bondOf(100) });
    const result = response(request);
    const atCrushing = (each) => {
      const depth = bisect((c) => stripForces(each, laws, 0.0035, 0.0035 / c).force, 1, 400);
      return stripForces(each, laws, 0.0035, 0.0035 / depth).moment / 1e6;
    };
    expect(result.failure).toMatchObject({ mode: 'concrete-crushing', moment: within(atCrushing(request), 0.002) });
    const bare = atCrushing(changed(request, { frp: { thickness: 0 } }));
    expect(result.unstrengthened.failure.moment).toEqual(within(bare, 0.002));
    expect(result.strengthRatio).toEqual(within(atCrushing(request) / bare, 0.003));
    expect(result.yield.moment).toEqual(
      within(stripState(request, laws, (top) => (top + 0.0025) / 360).moment / 1e6, 0.005),
    );
  });

  test('in deflection, by the moment-area rule on the strips', () => {
    const tension = { modulus: 30_000, strength: 0.62 * Math.sqrt(40), decay: 0.6 };
    const request = changed(beam, { member: { frpEndDistance: 0 }, bond: bondOf(100), profileLoads: [170] });
    const states = Array.from({ length: 61 }, (_, i) =>
      stripState(request, { ...laws, tension }, () => 2e-5 * (i / 60) ** 2),
    );
    const curvatureAt = (moment) => {
      const above = states.findIndex((state) => state.moment > moment);
      const [a, b] = [states[above - 1], states[above]];
      return a.curvature + ((b.curvature - a.curvature) * (moment - a.moment)) / (b.moment - a.moment);
    };
    let deflection = 0;
    for (let x = 0.5; x < 2000; x++) deflection += x * curvatureAt(85_000 * Math.min(x, 1500));
    expect(response(request).profiles[0].deflection).toEqual(within(deflection, 0.01));
  });
});

describe('a beam that debonds', () => {
  const result = response(beam);

  test('is reported whole, with the load as the total', () => {
    expect(responseResult.parse(result)).toMatchObject({ basis: 'mean', failure: { mode: 'frp-debonding' } });
    expect([1500, 2500]).toContain(result.failure.position);
    expect(result.failure.load).toEqual(within((2 * result.failure.moment) / 1.5, 1e-12));
    expect(result.curve[0]).toEqual({ load: 0, moment: 0, deflection: 0 });
    expect(result.failure).toMatchObject(result.curve.at(-1));
    expect(result.curve).toContainEqual(result.cracking);
    expect(result.profiles.map(({ load }) => load / result.failure.load)).toEqual(
      [0.25, 0.5, 0.75, 1].map((x) => within(x)),
    );
    expect(result.deflectionRatio).toEqual(
      within(result.failure.deflection / result.unstrengthened.failure.deflection),
    );
    expect(checkOf(result, 'cover-peeling').status).toBe('not-checked');
    expectStepsToHold(result.steps);
  });

  test('has the bond law of Lu et al., worked by hand', () => {
    // βw = 1 at half the width, and ft = 0.62·√40 = 3.9212.
    expect(result.bond).toEqual({
      peakStress: within(5.8818, 1e-4),
      peakSlip: within(0.076464, 1e-4),
      ultimateSlip: within(0.20739, 1e-4),
      fractureEnergy: within(0.6099, 1e-4),
      jointStrength: within(48.394, 1e-4),
    });
  });

  test('keeps the FRP in equilibrium with its bond at failure', () => {
    const { stations } = result.profiles.at(-1);
    let force = 0;
    stations.slice(1).forEach((station, i) => {
      force += (100 * (station.position - stations[i].position) * (station.bondStress + stations[i].bondStress)) / 2;
      expect(Math.abs(force - station.frpStrain * 160_000 * 120)).toBeLessThan(1);
    });
  });

  test('fails near the best estimate of its section, and sooner with a weaker bond', () => {
    expect(result.failure.moment).toEqual(within(analyse(beam).capacity.moment, 0.04));
    expect(run({ bond: { ultimateSlip: 0.1 } }).failure.load).toBeLessThan(0.95 * result.failure.load);
  });

  test('is the same in US units', () => {
    const us = response(convertRequest(beam, 'US', responseRequest));
    expect(us.failure.load).toEqual(within(result.failure.load / 4.4482216, 1e-4));
    expect(us.failure.deflection).toEqual(within(result.failure.deflection / 25.4, 1e-3));
    expectStepsToHold(us.steps);
  });

  test('takes no factors from a code, and says so', () => {
    const coded = run({ method: 'eurocode' });
    expect(coded).toMatchObject({ basis: 'mean', failure: result.failure });
    expect(codes(coded)).toContain('method-not-used');
  });
});

test('a preloaded beam follows the bare one until it is bonded', () => {
  const result = run({ loads: { initialMoment: 60 }, profileLoads: [80, 40, 900] });
  expect(result.bonding.moment).toBe(60);
  const [atBonding] = result.profiles;
  expect(Math.max(...atBonding.stations.map(({ frpStrain }) => Math.abs(frpStrain)))).toBeLessThan(1e-9);
  const thicker = run({ loads: { initialMoment: 60 }, frp: { thickness: 3 } });
  expect(thicker.bonding.deflection).toEqual(within(result.bonding.deflection, 1e-9));
  expect(result.failure.deflection).toBeGreaterThan(response(beam).failure.deflection);
  expect(codes(result).filter((code) => code === 'load-not-reached')).toHaveLength(2);
});

test('mirrored point loads give a mirrored failure, and a cantilever is half of a beam', () => {
  const at = (...points) => response(loaded({ type: 'points', points })).failure;
  const [left, right] = [
    at({ position: 1200, share: 3 }, { position: 3000 }),
    at({ position: 2800, share: 3 }, { position: 1000 }),
  ];
  expect([left.position, right.position]).toEqual([1200, 2800]);
  expect(left.load).toEqual(within(right.load, 1e-4));

  const whole = response(loaded({ type: 'three-point' })).failure;
  const half = response(
    loaded(
      { type: 'end-point' },
      {
        bending: 'hogging',
        steel: { layers: [{ area: 600, depth: 40 }] },
        member: { span: 2000, support: 'cantilever' },
      },
    ),
  ).failure;
  expect(half).toMatchObject({
    load: within(whole.load / 2, 0.002),
    deflection: within(whole.deflection, 0.01),
    position: 0,
  });
});

test('FRP that stops short lets go at its end; anchored there, the bare beam beyond it fails', () => {
  const short = { member: { frpEndDistance: 1350 } };
  expect(run(short).failure).toMatchObject({
    mode: 'frp-debonding',
    description: expect.stringContaining('at its end'),
  });
  const { failure, unstrengthened } = run({ ...short, frp: { anchored: true } });
  expect(failure.description).toContain('beyond the end');
  expect(failure.moment).toEqual(within((unstrengthened.failure.moment * 1500) / 1350, 0.005));
});

test('any member reaches a failure, and twice the mesh moves it by under 1 %', () => {
  const bond = fc.constantFrom({}, {}, { peakStress: 3, peakSlip: 0.05, ultimateSlip: 0.4 });
  const model = fc.record({ concreteTension: fc.boolean(), steelHardening: fc.constantFrom(0, 0.01) });
  const modes = new Set();
  forAll([anyMember('best-estimate'), between(0.1, 3), bond, model], 40, (member, thickness, law, options) => {
    const request = changed(member, {
      frp: { thickness },
      loads: { initialStrain: 0.0003 },
      bond: law,
      model: options,
    });
    const { curve, failure } = response(request, { steps: false });
    expect(curve.filter((point, i) => i > 0 && !(point.load > curve[i - 1].load))).toEqual([]);
    expect(response(changed(request, { model: { segments: 320 } })).failure.load).toEqual(within(failure.load, 0.01));
    modes.add(failure.mode);
  });
  expect(modes.size).toBeGreaterThanOrEqual(3);
});

test.each([
  ['member', { member: undefined }],
  ['steel.layers', { steel: { layers: [] } }],
  ['frp.wrap', { frp: { wrap: { height: 50 } } }],
  ['frp.bothFaces', { frp: { bothFaces: true } }],
  ['loads.axialForce', { loads: { axialForce: 100 } }],
  ['loads.deadMoment', { loads: { deadMoment: 200 } }],
  ['member.frpEndDistance', { method: 'hognestad', member: { frpEndDistance: 1600 } }],
  ['bond.peakSlip', { bond: { peakSlip: 0.5 } }],
  ['bond.ultimateSlip', { bond: { peakSlip: 0.05, ultimateSlip: 0.04 } }],
  ['concrete.peakStrain', { concrete: { strength: 60, peakStrain: 0.002 } }],
])('what it cannot model is refused at %s', (path, changes) => {
  expect(refusal(response, changed(beam, changes)).map((error) => error.path)).toEqual([path]);
});
