import { expect, test } from 'vitest';
import { baseBeam, between, changed, forAll, kernelOf } from '../support/beams.ts';

function closedDesign(request, moment) {
  const solver = kernelOf(request);
  solver.readyToDesign();
  solver.failure.direct.moment = moment;
  expect(solver.failure.direct.solve()).toBe(true);
  return solver.state;
}

test("the quartic's root is the papers' quintic's", () => {
  const [c0, e] = [0.002, 400 / 45_000];
  forAll([between(160e6, 380e6)], 50, (moment) => {
    const q = (moment + 1355 * 350 * 52.5) / (50 * 300 * 400 ** 2);
    // The papers clear α·k·(1 − γ·k) = Q of all its denominators, γ's too, which adds the factor 3·c0·(1 − k) − e·k.
    const quintic = (k) => {
      const r = (e * k) / (1 - k) / c0;
      const [alpha, gamma] = [r - (r * r) / 3, (1 / 3 - r / 12) / (1 - r / 3)];
      return (alpha * k * (1 - gamma * k) - q) * (1 - k) ** 2 * (3 * c0 * (1 - k) - e * k);
    };
    let [low, high] = [0, 0.003 / (0.003 + e)];
    while (high - low > 1e-13)
      [low, high] = quintic((low + high) / 2) > 0 ? [low, (low + high) / 2] : [(low + high) / 2, high];
    expect(closedDesign(baseBeam, moment).neutralAxisDepth / 400).toBeCloseTo(low, 11);
  });
});

test('crushing with yielded steel is the quadratic, with α 0.75 and γ 5/12', () => {
  const q = (500e6 + 1355 * 350 * 52.5) / (0.75 * 50 * 300 * 400 ** 2);
  const state = closedDesign(baseBeam, 500e6);
  expect(state.mode).toBe('concrete-crushing');
  expect(state.neutralAxisDepth / 400).toBeCloseTo(1.2 * (1 - Math.sqrt(1 - (5 / 3) * q)), 12);
});

test('crushing with elastic top steel balances its moment, by hand', () => {
  const layers = [...baseBeam.steel.layers, { area: 800, depth: 80 }];
  const c = closedDesign(changed(baseBeam, { steel: { layers } }), 500e6).neutralAxisDepth;
  const stress = (200_000 * 0.003 * (c - 80)) / c;
  expect(stress).toBeLessThan(350);
  expect((0.75 * 50 * 300 * c * (400 - (5 / 12) * c) + 800 * stress * 320 - 1355 * 350 * 52.5) / 1e6).toBeCloseTo(
    500,
    8,
  );
});
