import { expect, test } from 'vitest';
import { analyse } from '../../shared/operations/analyse.ts';
import { anyBeam, changed, forAll, relativeError } from '../support/beams.ts';
import { stepOf } from '../support/working.ts';

/** The forces and moment of a cracked elastic section, summed over 4,000 strips. */
function sumStrips({ section, steel, bending, method }, modulus, depth, curvature) {
  const flip = (y) => (bending === 'hogging' ? section.height - y : y);
  const edge = flip(section.flangeThickness ?? 0);
  const parts = [];
  for (const [from, to] of [
    [0, Math.min(depth, edge)],
    [Math.min(depth, edge), depth],
  ]) {
    for (let i = 0; i < 2000; i++) {
      const y = from + ((to - from) * (i + 0.5)) / 2000;
      const width = flip(y) < (section.flangeThickness ?? 0) ? section.flangeWidth : section.width;
      parts.push([y, (modulus * width * (to - from)) / 2000]);
    }
  }
  for (const layer of steel.layers) {
    const displaced = method === 'eurocode' && flip(layer.depth) < depth ? modulus : 0;
    parts.push([flip(layer.depth), (200_000 - displaced) * layer.area]);
  }
  const sum = (arm) => parts.reduce((total, [y, stiffness]) => total + stiffness * curvature * (depth - y) * arm(y), 0);
  return { force: sum(() => 1), aboutSoffit: sum((y) => section.height - y) };
}

test('the state while bonding and the state in service balance their forces and their moments', () => {
  let cracked = 0;
  forAll([anyBeam('eurocode', 'aci-440.2r-17')], 150, (beam) => {
    const plain = changed(beam, { frp: { wrap: undefined }, loads: { initialStrain: undefined } });
    const bare = analyse(plain, { steps: false }).unstrengthened.moment;
    const result = analyse(changed(plain, { loads: { deadMoment: 0.5 * bare, liveMoment: 0.3 * bare } }));
    const value = (symbol) => stepOf(result, symbol);
    const { height } = beam.section;
    const tolerance = (1e-6 * bare * 1e6) / height;

    const service = sumStrips(beam, value('E_c'), value('x_k'), value('kappa_k'));
    expect(Math.abs(service.force - result.service.frpStress * result.frp.area)).toBeLessThan(tolerance);
    expect(relativeError(service.aboutSoffit, 0.8e6 * bare)).toBeLessThan(1e-6);

    if (0.5 * bare <= value('M_cr')) return;
    cracked++;
    const bonding = sumStrips(beam, value('E_c'), value('x_0'), result.initialStrain / (height - value('x_0')));
    expect(Math.abs(bonding.force)).toBeLessThan(tolerance);
    expect(relativeError(bonding.aboutSoffit, 0.5e6 * bare)).toBeLessThan(1e-6);
  });
  expect(cracked).toBeGreaterThan(75);
});
