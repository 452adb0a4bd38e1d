import { sizeFrp } from '../../shared/solver/sizing.ts';
import { kernelOf } from '../support/beams.ts';
import { studyBeam } from '../support/reference.ts';
import { slowDesign } from '../support/slow-solver.ts';
import { perSecond, report, yardstick } from './measure.ts';

// The 2,592 designs of Hatami's study: 162 beams, each for 16 ratios over its own baseline moment.
const RATIOS = [1.1, 1.2, 1.3, 1.4, 1.5, 2, 2.5, 3, 3.5, 4, 4.5, 5, 5.5, 6, 6.5, 7];
const FRPS = [
  { modulus: 45_000, strength: 400 },
  { modulus: 400_000, strength: 3000 },
];
const request = studyBeam({
  fibre: 'glass',
  b_mm: 300,
  rho_top: 0,
  fc_MPa: 30,
  fy_MPa: 350,
  rho_s: 0.0045,
  moment_ratio: 1.1,
});
const solver = kernelOf(request, 'design');
const { beam } = solver;

/** A sweep loads a beam once for all of its ratios. `afresh` loads it for each, so that a design is two solves. */
function designRatios(afresh) {
  let ruptures = 0;
  for (let i = 0; i < RATIOS.length; i++) {
    beam.target.ratio = RATIOS[i];
    if (afresh || i === 0) solver.load(beam);
    if (sizeFrp(solver, solver.demand()) && solver.state.mode === 'frp-rupture') ruptures++;
  }
  return ruptures;
}

function runStudy(afresh) {
  const [bottom, top] = beam.steel.layers;
  let ruptures = 0;
  for (const frp of FRPS) {
    Object.assign(beam.frp, frp);
    for (top.ratio of [0, 0.002, 0.01]) {
      for (beam.concrete.strength of [30, 40, 50]) {
        for (beam.steel.yieldStrength of [350, 450, 550]) {
          for (bottom.ratio of [0.0045, 0.00875, 0.013]) ruptures += designRatios(afresh);
        }
      }
    }
  }
  if (ruptures !== 1300) throw new Error(`The study has 1,300 ruptures, not ${ruptures}`);
}

/** The best of several runs, as the yardstick takes its own. */
function bestRate(run, designs, repeats) {
  let best = 0;
  for (let trial = 0; trial < 7; trial++) {
    const start = performance.now();
    for (let i = 0; i < repeats; i++) run();
    best = Math.max(best, (1000 * designs * repeats) / (performance.now() - start));
  }
  return best;
}

const fast = bestRate(() => runStudy(false), 2592, 300);
const afresh = bestRate(() => runStudy(true), 2592, 150);
const { steel, ...first } = request;
const plain = { ...first, steel: { ...steel, layers: [{ area: 472.5, depth: 350 }] } };
const slow = bestRate(() => slowDesign(plain, 80), 1, 5);
const floor = yardstick();

report("The study's designs, one core", perSecond(fast));
report('The same, solving the baseline again for each', perSecond(afresh));
report('The slow solver of the tests', perSecond(slow), `${Math.round(fast / slow).toLocaleString('en')} times slower`);
if (floor) {
  report('Yardstick: bisection', perSecond(floor.bisection));
  report('Yardstick: newton', perSecond(floor.newton));
  report('Designs over newton', (fast / floor.newton).toFixed(2), 'target 0.25, aim 0.5');
  report('The same, solving the baseline again for each', (afresh / floor.newton).toFixed(2));
} else console.log('No yardstick here. Set SOFFIT_FLOOR to its script.');
