import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { analyse } from '../../shared/operations/analyse.ts';
import { design } from '../../shared/operations/design.ts';
import { ANALYSIS_EXAMPLES } from '../../shared/operations/examples.ts';
import { baseBeam, between, changed, forAll, relativeError } from '../support/beams.ts';
import { slowAnalyse } from '../support/slow-solver.ts';
import { checkOf, statuses, stepOf, warningsOf, within } from '../support/working.ts';

const [sheets, bars, wrapped] = ['aci-16.3', 'aci-16.4', 'aci-16.6'].map(
  (id) => ANALYSIS_EXAMPLES.find((each) => each.id === id).request,
);

describe('ACI 440.2R-17, against its examples worked without rounding', () => {
  test('16.3: two plies carry 443 kN·m', () => {
    expect(analyse(sheets)).toMatchObject({
      demand: within(399),
      unstrengthened: { moment: within(361.4) },
      initialStrain: within(0.000613),
      capacity: {
        moment: expect.closeTo(442.75, 1),
        frpStrainLimit: within(0.008766),
        neutralAxisDepth: within(131.76),
        mode: 'frp-debonding',
      },
      service: { steelStress: within(279.0), frpStress: within(38.1) },
    });
  });

  test('16.3 in US units gives the same', () => {
    const [inch, ksi, kipFoot] = [25.4, 6.894757293168, 1.3558179483314];
    const american = analyse({
      units: 'US',
      method: 'aci-440.2r-17',
      section: { shape: 'rectangle', width: 305 / inch, height: 24 },
      concrete: { strength: 34.5 / ksi },
      steel: { yieldStrength: 414 / ksi, layers: [{ area: 1935 / inch ** 2, depth: 546 / inch }] },
      frp: {
        fibre: 'carbon',
        modulus: 37_000 / ksi,
        strength: 621 / ksi,
        exposure: 'interior',
        thickness: 2.04 / inch,
      },
      loads: { deadMoment: 98 / kipFoot, liveMoment: 176 / kipFoot },
    });
    expect(american.capacity.moment * kipFoot).toEqual(within(analyse(sheets).capacity.moment, 1e-9));
    expect(checkOf(american, 'service-steel')).toMatchObject({ demand: within(279 / ksi), unit: 'ksi' });
  });

  test('16.4: three near-surface bars carry 449 kN·m', () => {
    expect(analyse(bars).capacity).toMatchObject({
      moment: expect.closeTo(449.2, 1),
      frpStrainLimit: within(0.008645),
      neutralAxisDepth: within(133.6),
    });
  });

  test('16.6: one ply of U-wrap gives 264 kN', () => {
    const result = analyse(wrapped);
    expect([stepOf(result, 'L_e'), stepOf(result, 'kappa_v')]).toEqual([within(51.76), within(0.197)]);
    expect(result.shear).toMatchObject({ resistance: within(264.4), wraps: { contribution: within(80.8) } });
    expect(statuses(result).shear).toBe('passed');
    expect(warningsOf(result)).toContain('wide-wraps');
  });
});

test('each ply is cut past the cracking moment, 150 mm beyond the one outside it', () => {
  const load = (8 * 399.2e6) / 7320 ** 2;
  const cracking = (0.62 * Math.sqrt(34.5) * 305 * 609.6 ** 2) / 6;
  const outer = 3660 - Math.sqrt(3660 ** 2 - (2 * cracking) / load) - Math.sqrt((37_000 * 2.04) / Math.sqrt(34.5));
  const result = analyse(sheets);
  expect(result.cutoffs.map((cut) => cut.start)).toEqual([within(outer - 150, 1e-6), within(outer, 1e-6)]);
  // 214 kN at the end, against 0.67·Vc = 111 kN.
  expect(checkOf(result, 'end-shear')).toMatchObject({
    status: 'failed',
    limit: within((0.67 * 0.17 * Math.sqrt(34.5) * 305 * 546) / 1e3, 1e-9),
  });
  expect(statuses(analyse(changed(sheets, { member: { frpEndDistance: 100 } })))['development-length']).toBe('failed');
});

test.each([
  ['carbon', 'exterior', 0.85, 0.55],
  ['glass', 'aggressive', 0.5, 0.2],
  ['aramid', 'interior', 0.85, 0.3],
])('%s, %s: exposure and creep rupture', (fibre, exposure, factor, share) => {
  const result = analyse(changed(sheets, { frp: { fibre, exposure, thickness: 0.2 } }));
  expect(result.capacity.frpStrainLimit).toEqual(within((0.9 * factor * 621) / 37_000, 1e-9));
  expect(checkOf(result, 'service-frp').limit).toEqual(within(share * factor * 621, 1e-9));
});

test('the 2002 debonding limit, on both sides of a stiffness of 180 000', () => {
  const limit = (thickness) =>
    analyse(changed(sheets, { frp: { debondingModel: 'aci-2002', thickness } })).capacity.frpStrainLimit;
  expect(limit(2.04)).toEqual(within((1 - 75_480 / 360_000) / 60, 1e-9));
  expect(limit(6)).toEqual(within(90_000 / 222_000 / 60, 1e-9));
});

test('1.4·D governs a heavy dead load, and a sustained live load counts whole if the FRP is lost', () => {
  expect(analyse(changed(sheets, { loads: { deadMoment: 200, liveMoment: 10 } })).demand).toEqual(within(280, 1e-9));
  expect(checkOf(analyse(sheets), 'strengthening-limit').demand).toEqual(within(1.1 * 98 + 0.75 * 176, 1e-9));
  expect(checkOf(analyse(changed(sheets, { loads: { sustained: true } })), 'strengthening-limit').demand).toEqual(
    within(1.1 * 98 + 176, 1e-9),
  );
});

describe('wraps are sized where shear falls short', () => {
  const unsized = changed(wrapped, {
    shear: { wrap: { plies: undefined, spacing: undefined } },
    target: { moment: 100 },
  });

  test('16.6 needs 63.5 of its 80.8 kN, which allows a spacing of 387; the rule of 11.4.2 holds it to d/2, rounded down', () => {
    const result = design(unsized);
    expect(result.shear.wraps).toMatchObject({ plies: 1, spacing: 270, counted: true });
    expect(statuses(result).shear).toBe('passed');
  });

  test('an analysis proposes them, and fails without them', () => {
    const result = analyse(unsized);
    expect(result.shear).toMatchObject({ shortfall: within(253.3 - 0.75 * 283.8, 1e-9), wraps: { counted: false } });
    expect(statuses(result).shear).toBe('failed');
  });

  test('no wraps pass the limit on the web, 0.66·√f′c·bw·d', () => {
    const result = design(changed(unsized, { shear: { force: 0.75 * (196.6 + 767.1) + 1 } }));
    expect(result.shear.wraps).toBeUndefined();
    expect(checkOf(result, 'shear').message).toContain('web is too small');
  });

  test('fully wrapped works to 0.004, and two sides lose a second bond length', () => {
    const strain = (scheme) => analyse(changed(wrapped, { shear: { wrap: { scheme } } })).shear.wraps.effectiveStrain;
    expect(strain('full')).toBe(0.004);
    expect(strain('two-sides') / strain('u')).toEqual(within((406 - 2 * 51.76) / (406 - 51.76), 1e-4));
  });
});

test('it always answers where the parabola and the block meet, with two solutions or none', () => {
  const seen = new Set();
  // There is no solution only in weak concrete, where the parabola is far past its peak.
  forAll([fc.oneof(between(17, 19), between(19, 70)), between(0.012, 0.022)], 25, (strength, ratio) => {
    const layers = [{ area: ratio * 300 * 347.5 * (strength / 50), depth: 347.5 }];
    const at = (thickness) =>
      changed(baseBeam, {
        method: 'aci-440.2r-17',
        concrete: { strength },
        steel: { layers },
        frp: { exposure: 'interior', modulus: 26_100, strength: 450, thickness },
      });
    let before = analyse(at(0.05), { steps: false }).capacity;
    for (let thickness = 0.05; thickness < 40; thickness *= 1.03) {
      const { capacity } = analyse(at(thickness), { steps: false });
      expect(relativeError(capacity.moment, before.moment)).toBeLessThan(0.06);
      if (capacity.mode !== before.mode) {
        let [low, high] = [thickness / 1.03, thickness];
        for (let i = 0; i < 20; i++) {
          const middle = (low + high) / 2;
          [low, high] =
            analyse(at(middle), { steps: false }).capacity.mode === before.mode ? [middle, high] : [low, middle];
        }
        for (const near of [0.9, 0.97, 0.999, 1.001, 1.03, 1.1].map((share) => at(share * low))) {
          const slow = slowAnalyse(near);
          seen.add(slow.solutions);
          expect(relativeError(analyse(near, { steps: false }).capacity.moment, slow.moment)).toBeLessThan(1e-6);
        }
      }
      before = capacity;
    }
  });
  expect(seen).toEqual(new Set([0, 1, 2]));
});
