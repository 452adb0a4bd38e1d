import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { METHODS } from '../../shared/methods.ts';
import { analyse } from '../../shared/operations/analyse.ts';
import { momentCurvature } from '../../shared/operations/moment-curvature.ts';
import { convertRequest } from '../../shared/schema/convert.ts';
import { momentCurvatureRequest, momentCurvatureResult } from '../../shared/schema/moment-curvature.ts';
import { anyBeam, baseBeam, between, changed, forAll, refusal } from '../support/beams.ts';
import { stripState } from '../support/strips.ts';
import { expectStepsToHold, within } from '../support/working.ts';

const ALL = METHODS.map(({ id }) => id);
const parabola = (strain) => 50 * (strain / 0.002) * (2 - strain / 0.002);
const tension = { modulus: 4700 * Math.sqrt(50), strength: 0.62 * Math.sqrt(50), decay: 0.6 };
const codes = (result) => result.warnings.map(({ code }) => code);

describe('the base beam', () => {
  const result = momentCurvature(baseBeam);

  test('runs from the origin to 232.609 kN·m, and to 156.472 bare, as the slow solver finds', () => {
    expect(momentCurvatureResult.parse(result).curve).toHaveLength(100);
    expect(result.curve[0]).toMatchObject({ curvature: 0, moment: 0 });
    expect(result.failure).toMatchObject({ moment: within(232.609, 1e-5), mode: 'frp-rupture' });
    expect(result.unstrengthened.failure).toMatchObject({ moment: within(156.472, 1e-5), mode: 'concrete-crushing' });
    expectStepsToHold(result.steps);
  });

  test('holds the yield point of the strip solver, and the ductility follows from it', () => {
    const slow = stripState(baseBeam, { compression: parabola }, (top) => (top + 0.00175) / 347.5);
    expect(result.yield).toMatchObject({
      curvature: within(slow.curvature, 1e-5),
      moment: within(slow.moment / 1e6, 1e-5),
    });
    expect(result.yield.steelStrain).toBeCloseTo(0.00175, 12);
    expect(result.curve).toContainEqual(result.yield);
    // The published failure state: top strain 0.001907 over c = 70.646.
    expect(result.ductility).toEqual(within(0.001907 / 70.646 / slow.curvature, 1e-3));
  });

  test('cracks where the uncracked strips do, and is idealised by three lines', () => {
    const cracking = tension.strength / tension.modulus;
    const slow = stripState(baseBeam, { compression: parabola, tension }, (top) => (top + cracking) / 400);
    expect(result.cracking.moment).toEqual(within(slow.moment / 1e6, 1e-5));
    const corners = [result.curve[0], result.cracking, result.yield, result.failure];
    expect(result.idealisation).toEqual(corners.map(({ curvature, moment }) => ({ curvature, moment })));
  });

  test('is the same in US units', () => {
    const us = momentCurvature(convertRequest(baseBeam, 'US', momentCurvatureRequest));
    expect(us.yield.curvature).toEqual(within(25.4 * result.yield.curvature, 1e-9));
    expect(us.curve[50].moment).toEqual(within(result.curve[50].moment / 1.3558179483, 1e-8));
    expectStepsToHold(us.steps);
  });
});

test.each([
  ['no options', {}, {}],
  ['concrete in tension', { concreteTension: true }, { tension }],
  ['a decay of 1', { concreteTension: true, tensionDecay: 1 }, { tension: { ...tension, decay: 1 } }],
  ['hardening', { steelHardening: 0.02 }, { hardening: 0.02 }],
])('with %s, a preloaded tee follows the strip solver to rupture', (_, model, laws) => {
  const request = changed(baseBeam, {
    section: { shape: 'tee', flangeWidth: 600, flangeThickness: 40 },
    steel: { layers: [...baseBeam.steel.layers, { area: 400, depth: 50 }] },
    loads: { initialStrain: 0.0006 },
    model: { ...model, points: 15 },
  });
  const { curve, failure, cracking } = momentCurvature(request);
  for (const { curvature, moment } of curve.slice(1)) {
    const slow = stripState(request, { compression: parabola, initial: 0.0006, ...laws }, () => curvature);
    expect(moment).toEqual(within(slow.moment / 1e6, 1e-4));
  }
  expect(failure).toMatchObject({ mode: 'frp-rupture', frpStrain: within(400 / 45_000, 1e-9) });
  expect(curve.some((point) => point.curvature === cracking.curvature)).toBe(model.concreteTension === true);
});

test('concrete in tension stiffens the section but does not strengthen it', () => {
  const [plain, stiff] = [false, true].map((concreteTension) =>
    momentCurvature({ ...baseBeam, model: { concreteTension } }),
  );
  const curvatureAt = ({ curve }) => curve.find(({ moment }) => moment > 80).curvature;
  expect(curvatureAt(stiff)).toBeLessThan(0.7 * curvatureAt(plain));
  expect(stiff.failure.moment).toEqual(within(plain.failure.moment, 1e-3));
});

test("with no options, every method's curve ends at the state of its analysis", () => {
  forAll([anyBeam(...ALL)], 250, (request) => {
    const { capacity } = analyse(request, { steps: false });
    const result = momentCurvature(request, { steps: false });
    const { curvature, concreteStrain, steelStrain, frpStrain, mode } = capacity;
    expect(result.failure).toMatchObject({ curvature, concreteStrain, steelStrain, frpStrain, mode });
    expect({ ...result.curve.at(-1), mode }).toEqual(result.failure);
    expect(result.capacity.moment).toBe(capacity.moment);
    if (!request.method.startsWith('aci')) expect(result.failure.moment).toBe(capacity.moment);
    expect(result.yield !== undefined).toBe(capacity.steelYields);
    expect(result.curve).toHaveLength(100);
  });
});

test('with any options and axial force, it gives an ordered curve or refuses the force', () => {
  const model = fc.record({ concreteTension: fc.boolean(), steelHardening: fc.constantFrom(0, 0.1) });
  let answered = 0;
  forAll([anyBeam(...ALL), model, between(-0.15, 0.9)], 250, (beam, options, share) => {
    const axialForce = (share * beam.section.width * beam.section.height * beam.concrete.strength) / 1e3;
    const request = changed(beam, { model: options, loads: { axialForce } });
    try {
      const { curve } = momentCurvature(request, { steps: false });
      expect(curve.filter((point, i) => i > 0 && point.curvature <= curve[i - 1].curvature)).toEqual([]);
      answered++;
    } catch (error) {
      if (error.errors?.[0].path !== 'loads.axialForce') throw error;
    }
  });
  expect(answered).toBeGreaterThan(100);
});

test('only a curve with all of the factors of a code, and no options, is a design value', () => {
  const of = (method, model) => momentCurvature(changed(baseBeam, { method, model, frp: { exposure: 'interior' } }));
  expect(of('eurocode').basis).toBe('design');
  expect(of('eurocode', { steelHardening: 0.01 }).basis).toBe('nominal');
  expect(of('best-estimate').basis).toBe('mean');
  const aci = of('aci-440.2r-17');
  expect(aci.basis).toBe('nominal');
  expect(codes(aci)).toContain('nominal-curve');
  expect(aci.capacity.moment).toBeLessThan(0.9 * aci.failure.moment);
});

test('what a section lacks is left out', () => {
  const brittle = momentCurvature(
    changed(baseBeam, { concrete: { strength: 20 }, steel: { layers: [{ area: 6000, depth: 347.5 }] } }),
  );
  expect([brittle.yield, brittle.ductility, brittle.idealisation.length]).toEqual([undefined, undefined, 3]);
  expect(momentCurvature(changed(baseBeam, { steel: { layers: [] } })).unstrengthened).toBeUndefined();
  const light = changed(baseBeam, { steel: { layers: [{ area: 100, depth: 347.5 }] }, frp: { thickness: 0 } });
  expect(codes(momentCurvature(light))).toContain('fails-at-cracking');
});

test('a misspelt or impossible option is refused by name', () => {
  expect(refusal(momentCurvature, { ...baseBeam, model: { hardening: 0.01 } })[0].path).toBe('model.hardening');
  expect(refusal(momentCurvature, { ...baseBeam, model: { points: 1e6 } })[0].path).toBe('model.points');
});
