import { momentCurvature } from '../../shared/operations/moment-curvature.ts';
import { response } from '../../shared/operations/response.ts';
import { kernelOf } from '../support/beams.ts';
import { medianTime, perSecond, report } from './measure.ts';

const beam = {
  method: 'best-estimate',
  section: { shape: 'tee', width: 300, height: 550, flangeWidth: 900, flangeThickness: 120 },
  concrete: { strength: 38 },
  steel: {
    yieldStrength: 550,
    layers: [
      { count: 4, diameter: 20, depth: 500 },
      { count: 2, diameter: 12, depth: 45 },
    ],
  },
  frp: { fibre: 'carbon', modulus: 165_000, strength: 2800, width: 200, thickness: 1.4 },
  loads: { initialMoment: 90 },
};
const member = (loading) => ({ ...beam, member: { span: 6500, frpEndDistance: 150, loading } });

const CURVES = {
  'Moment–curvature, 100 points with and without FRP': beam,
  'The same with concrete in tension and hardening': {
    ...beam,
    model: { concreteTension: true, steelHardening: 0.01 },
  },
};
for (const [label, request] of Object.entries(CURVES)) {
  if (momentCurvature(request).curve.length !== 100) throw new Error(`${label}: the curve is short`);
  report(label, `${medianTime(() => momentCurvature(request), 301).toFixed(2)} ms`, 'target 2 ms');
}

for (const loading of [{ type: 'uniform' }, { type: 'three-point' }, { type: 'four-point', shearSpan: 2200 }]) {
  const time = medianTime(() => response(member(loading)), 9);
  report(`Whole response, ${loading.type}, with its bare beam`, `${time.toFixed(0)} ms`, 'target 200 ms');
}

/** As a sweep does it: one solver, loaded with each case. */
function sweep(request) {
  const cases = 300_000;
  const solver = kernelOf(request);
  const run = () => {
    for (let i = 0; i < cases; i++) {
      solver.beam.concrete.strength = 25.5 + (i % 30);
      solver.load(solver.beam);
      solver.analyse(1.4);
    }
  };
  return (1000 * cases) / medianTime(run, 3);
}
const rates = [sweep(member({ type: 'uniform' })), sweep({ ...member({ type: 'uniform' }), method: 'hognestad' })];
report(
  'Best estimate with peeling, as in a sweep',
  perSecond(rates[0]),
  `${(rates[0] / rates[1]).toFixed(2)} of hognestad`,
);
