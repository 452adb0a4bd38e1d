import { describe, expect, test } from 'vitest';
import { analyse } from '../../shared/operations/analyse.ts';
import { design } from '../../shared/operations/design.ts';
import { convertRequest } from '../../shared/schema/convert.ts';
import { sizeFrp } from '../../shared/solver/sizing.ts';
import { anyBeam, baseBeam, between, changed, forAll, kernelOf, refusal, relativeError } from '../support/beams.ts';
import { slowAnalyse, slowDesign } from '../support/slow-solver.ts';

const ALL = ['hognestad', 'isis-canada', 'eurocode', 'aci-440.2r-17'];
const quiet = { steps: false };
const KIP_FOOT = 1.3558179483314;

function expectAgreement(request, slow) {
  const { capacity } = analyse(request, quiet);
  expect(relativeError(capacity.moment, slow.moment)).toBeLessThan(1e-6);
  expect(Math.abs(capacity.neutralAxisDepth - slow.neutralAxisDepth)).toBeLessThan(
    1e-6 * Math.max(10, Math.abs(slow.neutralAxisDepth)),
  );
  expect(capacity.mode === 'concrete-crushing').toBe(slow.crushes);
  return capacity;
}

describe('against strips and bisection', () => {
  test.each(ALL)('%s, in every shape and mode', (method) => {
    const seen = new Set();
    forAll([anyBeam(method)], 400, (request) => {
      const { mode, steelYields } = expectAgreement(request, slowAnalyse(request));
      seen.add(mode).add(`yields ${steelYields}`).add(`${request.section.shape} ${request.bending}`);
    });
    expect(seen.size).toBe(3 + 2 + 4);
  });

  test('under an axial force, from tension to a neutral axis below the section', () => {
    const seen = new Set();
    forAll([anyBeam('hognestad', 'isis-canada', 'eurocode'), between(-0.4, 0.85)], 700, (beam, share) => {
      const { width, height } = beam.section;
      const request = changed(beam, { loads: { axialForce: (share * width * height * beam.concrete.strength) / 1e3 } });
      const slow = slowAnalyse(request);
      if (slow?.moment > 0) seen.add(Math.sign(Math.floor(expectAgreement(request, slow).neutralAxisDepth / height)));
      else seen.add(refusal(analyse, request)[0].path);
    });
    expect(seen).toEqual(new Set([-1, 0, 1, 'loads.axialForce']));
  });

  test('a thin, wide flange that softens past its peak fails at the first root', () => {
    const tee = changed(baseBeam, {
      section: { shape: 'tee', width: 100, flangeWidth: 3000, flangeThickness: 15 },
      frp: { width: 100 },
    });
    for (let thickness = 40; thickness < 56; thickness += 0.25) {
      const request = changed(tee, { frp: { thickness } });
      expectAgreement(request, slowAnalyse(request));
    }
  });

  test('twenty layers', () => {
    const layers = Array.from({ length: 20 }, (_, i) => ({ area: 100, depth: 20 + 18 * i }));
    for (const thickness of [0, 0.5, 10]) {
      const request = changed(baseBeam, { steel: { layers }, frp: { thickness } });
      expectAgreement(request, slowAnalyse(request));
    }
  });

  test('a design is the thickness that bisection finds', () => {
    let feasible = 0;
    forAll([anyBeam('hognestad', 'isis-canada'), between(1.05, 2.5)], 40, (beam, ratio) => {
      const result = design({ ...beam, target: { ratio } }, quiet);
      if (!result.feasible) return;
      feasible++;
      const { thickness } = result.required;
      const bisected = slowDesign(beam, result.demand);
      if (relativeError(thickness, bisected) < 1e-6) return;
      // A softening flange can reach a moment twice, and bisection may find the later. The design is the earlier.
      expect([beam.section.shape, thickness < bisected]).toEqual(['tee', true]);
      expect(relativeError(slowAnalyse(changed(beam, { frp: { thickness } })).moment, result.demand)).toBeLessThan(
        1e-6,
      );
    });
    expect(feasible).toBeGreaterThan(10);
  });
});

test('analysing a design returns its target, and no thinner FRP reaches it', () => {
  const seen = new Set();
  forAll([anyBeam(...ALL), between(1.01, 2.5)], 600, (beam, ratio) => {
    const result = design({ ...beam, target: { ratio } }, quiet);
    const capacityAt = (thickness) => analyse(changed(beam, { frp: { thickness } }), quiet).capacity;
    const reaches = (thickness) => {
      const { moment, steelYields } = capacityAt(thickness);
      return steelYields && moment >= result.demand;
    };
    seen.add(result.feasible ? result.capacity.mode : 'infeasible');
    if (!result.feasible) {
      expect(result.maximumMoment).toBeLessThan(result.demand);
      expect([0.03, 0.1, 0.3, 1, 2, 4, 10, 30, 99].filter(reaches)).toEqual([]);
      return;
    }
    const { thickness } = result.required;
    const found = capacityAt(thickness);
    expect(found.steelYields).toBe(true);
    expect(found.moment).toBeGreaterThanOrEqual(result.demand);
    // ACI's capacity jumps where its rules meet, and a target inside a jump is passed.
    const jumps =
      beam.method === 'aci-440.2r-17' && capacityAt(thickness * (1 - 1e-8)).moment < result.demand * (1 - 1e-6);
    if (!jumps && thickness > 1e-4) expect(relativeError(found.moment, result.demand)).toBeLessThan(1e-9);
    if (thickness > 1e-4)
      expect([0.3, 0.6, 0.8, 0.9, 0.97, 0.999].map((share) => share * thickness).filter(reaches)).toEqual([]);
  });
  expect(seen).toEqual(new Set(['infeasible', 'frp-rupture', 'frp-debonding', 'concrete-crushing']));
});

test.each(['eurocode', 'aci-440.2r-17'])(
  'a design by %s is the first amount on a fine scan by strips, dips too',
  (method) => {
    const thicknesses = Array.from({ length: 36 }, (_, i) => 0.05 * 1.2 ** i);
    let dips = 0;
    forAll([anyBeam(method), between(0, 1)], 60, (beam, share) => {
      const scan = thicknesses
        .map((thickness) => ({ thickness, ...slowAnalyse(changed(beam, { frp: { thickness } })) }))
        .filter(({ thickness }) => analyse(changed(beam, { frp: { thickness } }), quiet).capacity.steelYields);
      // Where capacity dips, the target is the top before the dip, which a careless search walks past.
      const top = scan.find((each, i) => scan[i + 1]?.moment < each.moment);
      const chosen = top ?? scan[Math.floor(share * (scan.length - 1))];
      if (!chosen) return;
      if (top) dips++;
      const moment = chosen.moment * (1 - 1e-5);
      const { thickness } = design({ ...beam, target: { moment } }, quiet).required;
      expect(thickness).toBeLessThanOrEqual(scan.find((each) => each.moment >= moment).thickness);
      expect(slowAnalyse(changed(beam, { frp: { thickness: thickness * (1 + 1e-6) } })).moment).toBeGreaterThan(
        moment * (1 - 1e-6),
      );
    });
    expect(dips).toBeGreaterThan(5);
  },
);

test('the most that can be reached, can be', () => {
  forAll([anyBeam(...ALL)], 200, (beam) => {
    const { maximumMoment } = design({ ...beam, target: { moment: 1e6 } }, quiet);
    expect(design({ ...beam, target: { moment: maximumMoment * (1 - 1e-6) } }, quiet).feasible).toBe(true);
    expect(design({ ...beam, target: { moment: maximumMoment * (1 + 1e-6) } }, quiet).feasible).toBe(false);
  });
});

test('SI and US agree', () => {
  forAll([anyBeam(...ALL), between(1.05, 1.6)], 200, (beam, ratio) => {
    const request = { ...beam, target: { ratio } };
    const american = convertRequest(request, 'US');
    expect(american.section.height).toBeCloseTo(beam.section.height / 25.4, 9);
    expect(american.concrete.strength).toBeCloseTo(beam.concrete.strength / 6.894757293168, 9);
    expect(
      relativeError(analyse(american, quiet).capacity.moment * KIP_FOOT, analyse(request, quiet).capacity.moment),
    ).toBeLessThan(1e-9);
    const [si, us] = [design(request, quiet), design(american, quiet)];
    expect(us.feasible).toBe(si.feasible);
    if (si.feasible) expect(relativeError(us.required.area * 645.16, si.required.area)).toBeLessThan(1e-6);
  });
});

test('a solver that has met a moment out of reach still sizes a lower one, and forgets it with the beam', () => {
  const solver = kernelOf(baseBeam);
  expect([2000e6, 3000e6, 700e6].map((moment) => sizeFrp(solver, moment))).toEqual([false, false, true]);
  const deeper = changed(baseBeam, { section: { height: 1000 }, steel: { layers: [{ area: 1355, depth: 950 }] } });
  solver.load(kernelOf(deeper).beam);
  expect(sizeFrp(solver, 2000e6)).toBe(true);
});

test('a design finds FRP with which the steel yields again, past an amount with which it did not', () => {
  const request = {
    method: 'aci-440.2r-17',
    section: { shape: 'rectangle', width: 175.16, height: 558.42 },
    concrete: { strength: 36.39 },
    steel: {
      yieldStrength: 242.8,
      layers: [
        { area: 3704, depth: 432.63 },
        { area: 480.4, depth: 252.08 },
        { area: 200.5, depth: 43.56 },
      ],
    },
    frp: { fibre: 'aramid', modulus: 110_000, strength: 2000, width: 158.1, exposure: 'interior' },
    loads: { initialStrain: 0.000625 },
  };
  const { required } = design({ ...request, target: { moment: 315 } }, quiet);
  const [before, found] = [0.999, 1.000001].map((share) =>
    slowAnalyse(changed(request, { frp: { thickness: share * required.thickness } })),
  );
  expect([before.steelStrain < 242.8 / 200_000, found.steelStrain > 242.8 / 200_000, found.moment > 315]).toEqual([
    true,
    true,
    true,
  ]);
});

test('a design finds the peak where a second layer stops yielding, before the capacity dips', () => {
  const layers = [
    [596, 495],
    [432, 91],
    [630, 198],
    [637, 296],
    [309, 68],
  ].map(([area, depth]) => ({ area, depth }));
  const request = {
    method: 'eurocode',
    section: { shape: 'rectangle', width: 275, height: 592 },
    concrete: { strength: 18.4 },
    steel: { yieldStrength: 321, layers },
    frp: { fibre: 'glass', modulus: 26_100, strength: 600, width: 175 },
  };
  const capacity = (thickness) => slowAnalyse(changed(request, { frp: { thickness } })).moment;
  expect(capacity(5.3)).toBeLessThan(capacity(3.8));
  expect(design({ ...request, target: { moment: capacity(3.8) } }, quiet).required.thickness).toBeCloseTo(3.8, 5);
});
