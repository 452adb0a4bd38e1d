import { describe, expect, test } from 'vitest';
import { analyse } from '../../shared/operations/analyse.ts';
import { capacityCurve } from '../../shared/operations/capacity-curve.ts';
import { design } from '../../shared/operations/design.ts';
import { baseBeam, changed } from '../support/beams.ts';
import { cautionsOf as codes } from '../support/working.ts';

// Faults that users have met in other section solvers. The moments come from an independent slow solver.

const analysed = (changes) => analyse(changed(baseBeam, changes));
const designed = (changes) => design(changed(baseBeam, changed({ frp: { thickness: undefined } }, changes)));
const statusOf = (result, id) => result.checks.find((check) => check.id === id).status;
const tee = (flangeThickness) => ({ shape: 'tee', flangeWidth: 900, flangeThickness });
const [bottom, top] = [baseBeam.steel.layers[0], { area: 400, depth: 50 }];

test.each([
  ['crushing is not assumed', {}, 232.609, 'frp-rupture'],
  ['top steel listed last', { steel: { layers: [bottom, top] } }, 232.375, 'frp-rupture'],
  ['top steel listed first', { steel: { layers: [top, bottom] } }, 232.375, 'frp-rupture'],
  ['the neutral axis in the flange', { section: tee(100) }, 241.477, 'frp-rupture'],
  ['the neutral axis in the web', { section: tee(30) }, 241.85, 'frp-rupture'],
  [
    'hogging compresses the web',
    { section: tee(100), bending: 'hogging', steel: { layers: [{ area: 1355, depth: 52.5 }] } },
    232.609,
    'frp-rupture',
  ],
  ['no FRP', { frp: { thickness: 0 } }, 156.472, 'concrete-crushing'],
  ['no steel', { steel: { layers: [] } }, 83.143, 'frp-rupture'],
  ['a trace of FRP', { frp: { thickness: 1 / 300 } }, 155.225, 'frp-rupture'],
  [
    'steel that does not yield',
    { concrete: { strength: 20 }, steel: { layers: [{ area: 6000, depth: 347.5 }] } },
    283.821,
    'concrete-crushing',
  ],
])('%s', (_, changes, moment, mode) => {
  expect(analysed(changes).capacity).toMatchObject({ moment: expect.closeTo(moment, 3), mode });
});

test('no steel, a trace of FRP and elastic steel are each flagged', () => {
  expect(codes(analysed({ steel: { layers: [] } }))).toContain('no-steel');
  const trace = analysed({ frp: { thickness: 1 / 300 } });
  expect(codes(trace)).toContain('frp-adds-nothing');
  expect(trace.unstrengthened.moment).toBeCloseTo(156.472, 3);
  const heavy = analysed({ concrete: { strength: 20 }, steel: { layers: [{ area: 6000, depth: 347.5 }] } });
  expect([heavy.capacity.steelYields, statusOf(heavy, 'ductility'), heavy.verdict]).toEqual([
    false,
    'failed',
    'failed',
  ]);
});

test("full bond warns past ACI's debonding strain, 0.41·√(50/K): 0.00889 at 2.36 mm", () => {
  expect(codes(analysed({ frp: { thickness: 2.3 } }))).toEqual([]);
  expect(codes(analysed({ frp: { thickness: 2.4 } }))).toEqual(['needs-anchorage']);
});

test('a strain limit only ever lowers the limit', () => {
  expect(analysed({ frp: { strainLimit: 0.05, ruptureStrain: 0.05 } }).capacity.moment).toBeCloseTo(232.609, 3);
  expect(analysed({ frp: { strainLimit: 0.005 } }).capacity).toMatchObject({
    mode: 'frp-debonding',
    frpStrain: expect.closeTo(0.005, 12),
  });
});

test('capacity is continuous and rising through the change of mode, in equilibrium throughout', () => {
  const capacities = Array.from(
    { length: 1000 },
    (_, i) => analyse(changed(baseBeam, { frp: { thickness: (i + 1) / 100 } }), { steps: false }).capacity,
  );
  capacities.forEach(({ moment, forces }, i) => {
    expect(forces.concrete.force).toBeCloseTo(forces.steel[0].force + forces.frp.force, 6);
    if (i === 0) return;
    // 0.01 mm more FRP is 1.2 kN, on an arm of less than 0.4 m.
    expect(moment - capacities[i - 1].moment).toBeGreaterThan(0);
    expect(moment - capacities[i - 1].moment).toBeLessThan(0.48);
  });
  expect(capacities.at(-1).moment).toBeCloseTo(458.077, 3);
});

test('the capacity curve has a point on each side of the balanced area, 0.01586·b·d', () => {
  const curve = capacityCurve(baseBeam, 3000);
  const change = curve.findIndex((point) => point.mode === 'concrete-crushing');
  for (const point of curve.slice(change - 1, change + 1)) expect(point.area / (300 * 347.5)).toBeCloseTo(0.01586, 4);
  expect(curve.at(-1).moment).toBeCloseTo(458.077, 3);
});

test('no call changes a later one', () => {
  const requests = [
    {},
    { method: 'eurocode' },
    { method: 'aci-440.2r-17', frp: { exposure: 'exterior' } },
    { section: tee(30) },
  ];
  expect(requests.map(analysed)).toEqual(requests.toReversed().map(analysed).toReversed());
});

describe('initial strain', () => {
  const shown = (result, symbol) => result.steps.find((step) => step.symbol === symbol);

  test('follows from the modulus that the working shows, on the cracked section', () => {
    const result = analysed({ loads: { initialMoment: 80 } });
    const modulus = shown(result, 'E_c').value;
    const n = (200_000 / modulus) * 1355;
    const x = (Math.sqrt(n * n + 2 * 300 * n * 347.5) - n) / 300;
    expect(modulus).toBeCloseTo(4700 * Math.sqrt(50), 6);
    expect(result.initialStrain).toBeCloseTo(
      (80e6 * (400 - x)) / (modulus * (100 * x ** 3 + n * (347.5 - x) ** 2)),
      12,
    );
  });

  test('is from the uncracked section below the cracking moment, 35 kN·m', () => {
    expect(analysed({ loads: { initialMoment: 30 } }).initialStrain).toBeCloseTo(
      30e6 / ((300 * 400 ** 2) / 6) / (4700 * Math.sqrt(50)),
      12,
    );
  });

  test('takes the dead moment when no initial load is given, and says so', () => {
    const result = analysed({ loads: { deadMoment: 80 } });
    expect(result.initialStrain).toBe(analysed({ loads: { initialMoment: 80 } }).initialStrain);
    expect(shown(result, 'M_0').clause).toContain('dead moment');
    expect(analysed({ loads: { deadMoment: 80, initialMoment: 0 } }).initialStrain).toBe(0);
  });
});

describe('design', () => {
  test('2000 kN·m is not feasible, with the reason and no area', () => {
    const result = designed({ target: { moment: 2000 } });
    const c = (347.5 * 0.003) / 0.00475;
    const most = (0.75 * 50 * 300 * c * (400 - (5 / 12) * c) - 1355 * 350 * 52.5) / 1e6;
    expect(result).toMatchObject({
      feasible: false,
      verdict: 'failed',
      reason: expect.stringContaining('yielding'),
      maximumMoment: expect.closeTo(most, 4),
    });
    expect(result).not.toHaveProperty('required');
  });

  test('a target that the bare beam carries needs no FRP, except by the papers’ convention', () => {
    expect(designed({ target: { moment: 156 } })).toMatchObject({
      feasible: true,
      required: { area: 0 },
      verdict: 'passed',
    });
    expect(designed({ target: { ratio: 1.005, over: 'frp-limit' } }).required.area).toBeGreaterThan(5);
  });

  test('the larger of the target and the loads governs', () => {
    const loads = { deadMoment: 100, liveMoment: 120, initialMoment: 0 };
    expect(designed({ loads, target: { moment: 200 } }).capacity.moment).toBeCloseTo(220, 6);
    expect(designed({ loads, target: { moment: 240 } }).capacity.moment).toBeCloseTo(240, 6);
  });

  test('plies round up, and the capacity is then the layout’s', () => {
    const result = designed({ frp: { plyThickness: 1 }, target: { moment: 232.609 } });
    expect(result.required.thickness).toBeCloseTo(1.79, 4);
    expect(result.layout).toMatchObject({ strips: 1, plies: 2, width: 300, thickness: 2 });
    expect(result.capacity.moment).toBe(analysed({ frp: { thickness: 2 } }).capacity.moment);
  });

  test('a wrap counts both sides in its area', () => {
    const { required } = designed({ frp: { wrap: { height: 60, thicknessRatio: 2 } }, target: { moment: 232 } });
    expect(required.area).toBeCloseTo(required.thickness * (300 + 60), 9);
  });

  test.each([{}, { initialMoment: 0 }])(
    'under ACI, a dead moment of 150 fails the strengthening limit whatever the FRP: %j',
    (loads) => {
      const changes = { method: 'aci-440.2r-17', frp: { exposure: 'interior' }, loads: { ...loads, deadMoment: 150 } };
      for (const result of [
        analysed(changes),
        analysed(changed(changes, { frp: { thickness: 8 } })),
        designed(changes),
      ]) {
        expect([statusOf(result, 'strengthening-limit'), result.verdict]).toEqual(['failed', 'failed']);
      }
    },
  );

  test('a dead moment that would yield the steel while bonding fails a check of its own', () => {
    expect(statusOf(analysed({ loads: { deadMoment: 150 } }), 'initial-load')).toBe('failed');
  });
});

test.each(['eurocode', 'aci-440.2r-17', 'isis-canada'])('%s with nothing to carry is incomplete', (method) => {
  const result = analysed({ method, frp: { exposure: 'interior' } });
  expect([statusOf(result, 'flexure'), result.verdict]).toEqual(['not-checked', 'incomplete']);
});

test.each(['hognestad', 'isis-canada', 'eurocode', 'aci-440.2r-17'])(
  '%s fails FRP that stops where the bare section is too weak, anchored or not',
  (method) => {
    const stopped = (frpEndDistance) =>
      analysed({
        method,
        frp: { exposure: 'interior', anchored: true },
        target: { moment: 180 },
        member: { span: 4000, frpEndDistance, loading: { type: 'uniform' } },
      });
    // 180·(1 − (1 − 2x/L)²) is 135 kN·m at a quarter of the span, and every bare capacity is between 125 and 160.
    expect(stopped(1000).checks.find((check) => check.id === 'frp-end').demand).toBeCloseTo(135, 9);
    expect([statusOf(stopped(500), 'frp-end'), statusOf(stopped(1500), 'frp-end')]).toEqual(['passed', 'failed']);
  },
);
