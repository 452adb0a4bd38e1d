import { expect, test } from 'vitest';
import { SlipSolver } from '../../shared/mechanics/response/slip.ts';
import { bisect } from '../support/strips.ts';
import { within } from '../support/working.ts';

/** The greatest pull that FRP on a rigid block carries with its slip short of the ultimate. */
function pullOff(law, stiffness, width, length) {
  const segments = 400;
  // The first segment is the jack: it has no length to speak of, and a steady force.
  const lengths = Float64Array.from({ length: segments + 1 }, (_, i) => (i === 0 ? 1e-9 : length / segments));
  const slipUnder = (force) => {
    const block = {
      stiffness: 0,
      pull(segment, gradient) {
        block.stiffness = segment === 0 ? 0 : stiffness * width;
        return segment === 0 ? force : stiffness * width * gradient;
      },
    };
    const solver = new SlipSolver({ lengths, width, law, heldStart: true, heldEnd: false }, block);
    expect(solver.solve(force)).toBe(true);
    return Math.abs(solver.slips[1]);
  };
  return bisect((force) => slipUnder(force) - law.ultimateSlip, 1, 200_000);
}

const PAPER = { peakStress: 3, peakSlip: 0.05, ultimateSlip: 0.4 };

test.each([
  [PAPER, 192_000, 100],
  [{ peakStress: 6, peakSlip: 0.07, ultimateSlip: 0.18 }, 40_000, 50],
])('a long joint carries bf·√(2·K·Gf)', (law, stiffness, width) => {
  const energy = (law.peakStress * law.ultimateSlip) / 2;
  expect(pullOff(law, stiffness, width, 800)).toEqual(within(width * Math.sqrt(2 * stiffness * energy), 0.002));
});

test('a very short joint carries its area times the peak stress', () => {
  expect(pullOff(PAPER, 192_000, 100, 10)).toEqual(within(3 * 100 * 10, 0.005));
});
