import { describe, expect, test } from 'vitest';
import { analyse } from '../../shared/operations/analyse.ts';
import { INTERACTION_EXAMPLES } from '../../shared/operations/column-examples.ts';
import { interaction } from '../../shared/operations/interaction.ts';
import { anyBeam, baseBeam, changed, forAll } from '../support/beams.ts';
import { slowAnalyse } from '../support/slow-solver.ts';
import { statuses, within } from '../support/working.ts';

const { loadPoints: _, ...column } = INTERACTION_EXAMPLES[0].request;
const steel = 6 * 49 * Math.PI;
const ends = (points) => [points[0].axialForce, points.at(-1).axialForce];
const exactly = (newtons) => within(newtons / 1e3, 1e-6);
const statusAt = (request, axialForce, moment) =>
  interaction({ ...request, loadPoints: [{ axialForce, moment }] }).loadPoints[0].status;

describe('the ends of the diagram, by hand', () => {
  test('Eurocode: both plies at 0.008, and a uniform 0.002', () => {
    const { strengthened, unstrengthened } = interaction(column);
    const [yielded, squash] = [(steel * 400) / 1.15, (0.85 * 16 * 160_000) / 1.5];
    expect(ends(unstrengthened)).toEqual([exactly(-yielded), exactly(squash + yielded)]);
    expect(ends(strengthened)).toEqual([exactly(-yielded - 2 * 180 * 180_000 * 0.008), exactly(squash + yielded)]);
  });

  test('ACI: capped at 0.80·0.65 of the squash load', () => {
    const { unstrengthened } = interaction(
      changed(column, { method: 'aci-440.2r-17', concrete: { strength: 30 }, frp: { exposure: 'interior' } }),
    );
    expect(ends(unstrengthened)).toEqual([
      exactly(-0.9 * steel * 400),
      exactly(0.52 * (25.5 * (160_000 - steel) + 400 * steel)),
    ]);
  });

  test('Hognestad: all of the concrete at its peak', () => {
    expect(interaction({ ...column, method: 'hognestad' }).strengthened.at(-1).axialForce).toEqual(
      exactly(16 * 160_000 + 400 * steel),
    );
  });
});

test("ACI's balanced point, by hand: the steel just yields, and φ is 0.65", () => {
  const c = (360 * 0.003) / 0.005;
  const block = 0.85 * 28 * 400 * 0.85 * c;
  const moment = block * (200 - (0.85 * c) / 2) + steel * 400 * 160;
  const bare = changed(column, {
    method: 'aci-440.2r-17',
    concrete: { strength: 28 },
    frp: { exposure: 'interior', thickness: 0 },
  });
  expect(analyse({ ...bare, loads: { axialForce: (0.65 * block) / 1e3 } }).capacity.moment).toEqual(
    within((0.65 * moment) / 1e6, 1e-6),
  );
});

test('any diagram rises in force, and lies on the slow solver', () => {
  forAll([anyBeam('hognestad', 'eurocode', 'isis-canada', 'aci-440.2r-17')], 60, (beam) => {
    const { strengthened, unstrengthened } = interaction(changed(beam, { frp: { bothFaces: false } }), {
      steps: false,
    });
    for (const points of [strengthened, unstrengthened]) {
      const forces = points.map((point) => point.axialForce);
      expect(forces).toEqual(forces.toSorted((a, b) => a - b));
      expect(forces[0]).toBeLessThan(0);
    }
    if (beam.method === 'aci-440.2r-17') return;
    // Where the mode changes, a softening flange has a double root, which the slow solver's steps pass over.
    for (const i of [10, 25, 40].filter((each) => strengthened[each].mode === strengthened[each + 1].mode)) {
      const { axialForce, moment } = strengthened[i];
      expect(moment).toBeCloseTo(slowAnalyse(changed(beam, { loads: { axialForce } })).moment, 4);
    }
  });
});

describe('load points', () => {
  test('pass inside the diagram and fail outside it', () => {
    const { moment } = analyse({ ...column, loads: { axialForce: 200 } }).capacity;
    expect([
      statusAt(column, 200, 0.99 * moment),
      statusAt(column, 200, 1.01 * moment),
      statusAt(column, 3000, 0),
    ]).toEqual(['passed', 'failed', 'failed']);
  });

  test('take the least eccentricity of 20 mm', () => {
    expect(interaction({ ...column, loadPoints: [{ axialForce: 1750, moment: 0 }] }).loadPoints[0]).toMatchObject({
      designMoment: 35,
      status: 'failed',
    });
  });

  test('fail where an unsymmetrical section bends the other way', () => {
    // 300 kN of tension in steel 147.5 mm below the centroid needs a moment near 44 kN·m.
    const bare = changed(baseBeam, { frp: { thickness: 0 } });
    expect([statusAt(bare, -300, 0), statusAt(bare, -300, 55)]).toEqual(['failed', 'passed']);
    expect(statuses(analyse({ ...bare, loads: { axialForce: -300 }, target: { moment: 1 } })).flexure).toBe('failed');
  });

  test('with none, nothing has passed', () => {
    expect(interaction(column)).toMatchObject({
      verdict: 'incomplete',
      warnings: [{ code: 'slenderness-not-checked' }, { code: 'pull-off-test' }, { code: 'not-covered' }],
    });
  });
});
