import { describe, expect, test } from 'vitest';
import { analyse } from '../../shared/operations/analyse.ts';
import { design } from '../../shared/operations/design.ts';
import { DESIGN_EXAMPLES } from '../../shared/operations/examples.ts';
import { changed } from '../support/beams.ts';
import { checkOf, statuses, stepOf, within } from '../support/working.ts';

const example = changed(DESIGN_EXAMPLES.find((each) => each.id === 'eurocode-4.7').request, {
  target: { moment: 203 },
});
const twoStrips = changed(example, { frp: { width: 100, thickness: 1.1 } });

describe("Triantafillou's example 4.7, against its figures worked without rounding", () => {
  const result = design(example);

  test('two strips carry 209 kN·m, until they debond', () => {
    expect(result).toMatchObject({
      initialStrain: within(0.000659),
      required: { area: within(91.2) },
      layout: { strips: 2, plies: 1, length: within(2998) },
      capacity: {
        moment: within(209.08),
        neutralAxisDepth: within(78.24),
        frpStrainLimit: within(0.004714),
        mode: 'frp-debonding',
      },
    });
  });

  test('the force to anchor falls from 33.0 to 31.1 kN', () => {
    expect([stepOf(result, 'N_0'), stepOf(result, 'N_a')]).toEqual([within(33.0), within(31.1)]);
  });

  test('the ends lack 41.5 kN in shear, which no FRP on the soffit mends', () => {
    // The example's 65 kN/m is 203.125 kN·m.
    const { frpEnd } = design(changed(example, { target: { moment: 203.125 } }));
    expect(frpEnd).toMatchObject({ shear: within(97.5), moment: within(130), shearShortfall: within(41.5) });
    expect(result).toMatchObject({
      feasible: true,
      verdict: 'failed',
      governingCheck: 'end-shear',
      advice: expect.stringContaining('in shear'),
    });
    expect(statuses(result)).toMatchObject({ anchorage: 'passed', 'end-moment': 'passed', deflection: 'not-checked' });
  });

  test('the curvature ductility is 2.03, not the 2.83 that assuming crushing gives', () => {
    expect(stepOf(result, 'mu')).toEqual(within(2.03));
    expect(statuses(analyse(changed(twoStrips, { factors: { curvatureDuctility: 2.5 } })))['curvature-ductility']).toBe(
      'failed',
    );
  });
});

test('a section alone says what each check lacks, and is incomplete', () => {
  const result = analyse(changed(twoStrips, { member: undefined }));
  expect(result.verdict).toBe('incomplete');
  expect(checkOf(result, 'anchorage')).toMatchObject({
    status: 'not-checked',
    message: expect.stringContaining('span'),
  });
  expect(checkOf(result, 'crack-width').message).toContain('dead and live');
});

test('FRP that stops too soon fails its anchorage and the moment at its end', () => {
  const stopped = (frpEndDistance) => statuses(analyse(changed(twoStrips, { member: { frpEndDistance } })));
  expect(stopped(1000)).toMatchObject({ anchorage: 'passed', 'end-moment': 'passed' });
  expect(stopped(1200)).toMatchObject({ anchorage: 'failed', 'end-moment': 'failed' });
});

test('a bond shorter than its useful length lowers the debonding strain: half gives three quarters', () => {
  const { capacity } = analyse(changed(twoStrips, { member: { frpEndDistance: 2500 - 200.1 / 2 } }));
  expect(capacity.frpStrainLimit).toEqual(within(0.75 * 0.004714));
});

test('anchored FRP works to 0.008 unless it ruptures first, and its anchors are not checked', () => {
  const anchored = analyse(changed(twoStrips, { frp: { anchored: true } }));
  expect([anchored.capacity.frpStrainLimit, statuses(anchored).anchorage]).toEqual([0.008, 'not-checked']);
  expect(analyse(changed(twoStrips, { frp: { anchored: true, strength: 1080 } })).capacity).toMatchObject({
    frpStrainLimit: within(0.006),
    mode: 'frp-rupture',
  });
});

describe('a 300 × 500 beam with 3 bars of 20 mm at 450, C30, over 6 m, by hand', () => {
  const beam = {
    method: 'eurocode',
    section: { shape: 'rectangle', width: 300, height: 500 },
    concrete: { strength: 30 },
    steel: { yieldStrength: 500, layers: [{ count: 3, diameter: 20, depth: 450 }] },
    frp: { product: 'sika-carbodur-s', width: 200, thickness: 1.2 },
    loads: { initialMoment: 0 },
    member: { span: 6000, loading: { type: 'uniform' }, deadLoad: 16, liveLoad: 14 },
    shear: { stirrups: { area: 100, spacing: 250 } },
  };
  const result = analyse(beam);
  const [steel, Ec, fctm] = [300 * Math.PI, 22_000 * 3.8 ** 0.3, 0.3 * 30 ** (2 / 3)];
  const sustained = ((16 + 0.3 * 14) * 6000 ** 2) / 8;
  const cracked = (modulus) => {
    const [bars, frp] = [(steel * 200_000) / modulus, (240 * 160_000) / modulus];
    const x = (Math.sqrt((bars + frp) ** 2 + 600 * (bars * 450 + frp * 500)) - bars - frp) / 300;
    return { x, inertia: 100 * x ** 3 + bars * (450 - x) ** 2 + frp * (500 - x) ** 2 };
  };
  const exactly = (value) => within(value, 1e-9);

  test('1.35·G + 1.5·Q', () => {
    expect(result.demand).toEqual(exactly((42.6 * 36) / 8));
    expect(result.shear.demand).toEqual(exactly(42.6 * 3));
  });

  test('stresses under the rare load', () => {
    const { x, inertia } = cracked(Ec);
    const gradient = 135e6 / inertia;
    expect(result.service).toMatchObject({
      concreteStress: exactly(gradient * x),
      steelStress: exactly((gradient * (450 - x) * 200_000) / Ec),
      frpStress: exactly((gradient * (500 - x) * 160_000) / Ec),
    });
  });

  test('long-term deflection, by virtual work, with each ζ from the rare moment there', () => {
    const { start, end } = result.cutoffs[0];
    const bare = (n) => {
      const x = (n * steel * (Math.sqrt(1 + (2 * 300 * 450) / (n * steel)) - 1)) / 300;
      return (300 * x ** 3) / 3 + n * steel * (450 - x) ** 2;
    };
    let deflection = 0;
    for (let x = 0.5; x < 6000; x++) {
      const shape = (4 * x * (6000 - x)) / 6000 ** 2;
      const share = (fctm * 12.5e6) / (135e6 * shape);
      const zeta = share < 1 ? 1 - 0.5 * share ** 2 : 0;
      const inertia = x > start && x < end ? cracked(Ec / 3).inertia : bare(600_000 / Ec);
      deflection +=
        ((sustained * shape) / (Ec / 3)) * (zeta / inertia + (1 - zeta) / 3.125e9) * (Math.min(x, 6000 - x) / 2);
    }
    expect(checkOf(result, 'deflection')).toMatchObject({ demand: within(deflection, 0.001), limit: 24 });
  });

  test('crack width', () => {
    const { x, inertia } = cracked(Ec);
    const stress = ((sustained * (450 - x)) / inertia) * (200_000 / Ec);
    const ratio = steel / (300 * Math.min(125, (500 - x) / 3));
    const strain = (stress - ((0.4 * fctm) / ratio) * (1 + (200_000 / Ec) * ratio)) / 200_000;
    expect(result.service.crackWidth).toEqual(exactly((3.4 * 40 + (0.8 * 0.5 * 0.425 * 20) / ratio) * strain));
  });

  test('shear with and without stirrups', () => {
    const concrete = (0.12 * (1 + Math.sqrt(200 / 450)) * ((100 * steel * 30) / 135_000) ** (1 / 3) * 135_000) / 1e3;
    expect(result.shear.resistance).toEqual(exactly((0.4 * 405 * (500 / 1.15) * 2.5) / 1e3));
    const none = analyse({ ...beam, shear: { steelResistance: 0 } });
    expect([none.shear.shortfall, statuses(none).shear]).toEqual([exactly(127.8 - concrete), 'failed']);
    expect(statuses(analyse({ ...beam, shear: undefined })).shear).toBe('not-checked');
  });

  test('a cantilever of half the span, under the same moment, is cut from its root', () => {
    const turned = {
      bending: 'hogging',
      steel: { layers: [{ count: 3, diameter: 20, depth: 50 }] },
      member: { span: 3000, support: 'cantilever' },
      // So that the shear at its end does not make it run further.
      factors: { concreteShearResistance: 100 },
    };
    const cantilever = analyse(changed(beam, turned));
    expect([cantilever.demand, cantilever.capacity.moment]).toEqual([
      exactly(result.demand),
      exactly(result.capacity.moment),
    ]);
    const fromTip = Math.sqrt((2 * stepOf(cantilever, 'M_A') * 1e6) / 42.6) - 0.475 * 450 - stepOf(cantilever, 'l_b');
    expect(cantilever.cutoffs).toEqual([{ start: 0, end: exactly(3000 - fromTip), length: exactly(3000 - fromTip) }]);
    expect(statuses(cantilever)['root-anchorage']).toBe('not-checked');
  });

  test('a load to one side moves the cut-offs, and its mirror image mirrors them', () => {
    const [left, right] = [1500, 4500].map(
      (position) =>
        analyse(changed(beam, { member: { liveLoad: 0, pointLoads: [{ position, live: 70 }] } })).cutoffs[0],
    );
    expect(left.start).toBeLessThan(6000 - left.end - 300);
    expect([right.start, right.end]).toEqual([within(6000 - left.end, 1e-6), within(6000 - left.start, 1e-6)]);
  });
});

test('the moment at an end that was cut to meet it does not govern', () => {
  const cut = analyse(changed(twoStrips, { frp: { width: 150 }, factors: { concreteShearResistance: 400 } }));
  expect(checkOf(cut, 'end-moment').utilisation).toBeGreaterThan(checkOf(cut, 'flexure').utilisation);
  expect(cut.governingCheck).toBe('flexure');
});
