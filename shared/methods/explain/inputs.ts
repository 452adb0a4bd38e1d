import type { Working } from '../../working/working.ts';
import { criticalMoments, hasLoads, hasMemberLoads, hasMixedLoads, ownWeight } from '../actions.ts';
import { type Beam, farthestDepth, layerArea, STEEL_MODULUS } from '../beam.ts';
import { explainFactor } from '../method.ts';
import type { BeamSolver } from '../solver.ts';

const GEOMETRY = 'Geometry';

/** Defines `b`, `h`, `f_c`, `f_y`, `E_s`, `E_f`, `f_fu`, `eps_fu` and `d_f`, and `A_s1`, `d_1` and so on for each layer. */
export function explainInputs(work: Working, beam: Beam): void {
  const { section, frp } = beam;
  work.topic('Section');
  work.input('b', section.shape === 'tee' ? 'Web width' : 'Width', section.width, 'length');
  work.input('h', 'Height', section.height, 'length');
  if (section.flangeWidth !== undefined)
    work.input('b_fl', 'Flange width, held sideways by its slab', section.flangeWidth, 'length');
  if (section.flangeThickness !== undefined) work.input('h_fl', 'Flange thickness', section.flangeThickness, 'length');
  explainLayers(work, beam);
  if (frp.nearSurface) explainDepth(work, beam, 'f', 'the FRP', frp.nearSurface.depth);
  else work.derive('d_f', 'Depth of the FRP', 'h', 'length', 'The FRP acts at the tension face');

  work.topic('Materials');
  work.input('f_c', 'Concrete strength', beam.concrete.strength, 'stress');
  work.input('f_y', 'Steel yield strength', beam.steel.yieldStrength, 'stress');
  work.inputOr('E_s', 'Steel modulus', beam.steel.modulus, STEEL_MODULUS, 'stress', 'Usual value');
  work.input('E_f', 'FRP modulus', frp.modulus, 'stress');
  work.input('f_fu', 'FRP strength', frp.strength, 'stress');
  if (frp.ruptureStrain !== undefined) work.input('eps_listed', 'Listed rupture strain', frp.ruptureStrain, 'number');
  const rupture = frp.ruptureStrain === undefined ? 'f_fu/E_f' : 'min(f_fu/E_f, eps_listed)';
  work.derive('eps_fu', 'FRP rupture strain', rupture, 'number', 'The FRP is linear');
}

function explainDepth(work: Working, beam: Beam, subscript: string, what: string, depth: number): void {
  if (beam.bending === 'sagging') {
    work.input(`d_${subscript}`, `Depth of ${what}`, depth, 'length');
    return;
  }
  work.input(`y_${subscript}top`, `Depth of ${what} from the top`, depth, 'length');
  work.derive(
    `d_${subscript}`,
    `Depth of ${what} from the compressed face`,
    `h - y_${subscript}top`,
    'length',
    GEOMETRY,
  );
}

/** Layers with no area are left out, as they are from the section. */
function explainLayers(work: Working, beam: Beam): void {
  const layers = beam.steel.layers.filter((layer) => layerArea(beam, layer) > 0);
  if (layers.some((layer) => layer.ratio !== undefined))
    work.input('d_max', 'Depth of the farthest layer', farthestDepth(beam), 'length');
  layers.forEach((layer, index) => {
    const i = index + 1;
    const title = `Area of layer ${i}`;
    explainDepth(work, beam, `${i}`, `layer ${i}`, layer.depth);
    if (layer.ratio !== undefined) {
      work.input(`rho_${i}`, `Ratio of layer ${i}`, layer.ratio, 'number');
      work.derive(`A_s${i}`, title, `rho_${i}*b*d_max`, 'area', GEOMETRY);
    } else if (layer.count !== undefined && layer.diameter !== undefined) {
      work.input(`n_${i}`, `Bars in layer ${i}`, layer.count, 'number');
      work.input(`D_${i}`, `Bar diameter in layer ${i}`, layer.diameter, 'length');
      work.derive(`A_s${i}`, title, `n_${i}*pi*D_${i}^2/4`, 'area', GEOMETRY);
    } else work.input(`A_s${i}`, title, layerArea(beam, layer), 'area');
  });
}

/** Defines `M_D` and `M_L` where there are loads, and `M_Ed` where there is any demand. */
export function explainDemand(work: Working, solver: BeamSolver): void {
  const { beam, method } = solver;
  const { target, member } = beam;
  const demands: string[] = [];
  work.topic('Demand');
  if (member) work.input('L', 'Span', member.span, 'length');
  if (hasLoads(beam)) {
    explainMoments(work, solver);
    const { deadAloneFactor } = method.factors;
    explainFactor(work, beam, method.factors, 'deadFactor', 'gamma_D', method.clauses.loads);
    explainFactor(work, beam, method.factors, 'liveFactor', 'gamma_L', method.clauses.loads);
    demands.push('gamma_D*M_D + gamma_L*M_L');
    if (deadAloneFactor) {
      explainFactor(work, beam, { deadAloneFactor }, 'deadAloneFactor', 'gamma_D0', method.clauses.loads);
      demands.push('gamma_D0*M_D');
    }
  }
  if (target?.moment !== undefined) {
    work.input('M_target', 'Target moment', target.moment, 'moment');
    demands.push('M_target');
  } else if (target?.ratio !== undefined) {
    work.input('m', 'Target ratio', target.ratio, 'number');
    const baseline = target.over === 'frp-limit';
    if (baseline)
      work.solved(
        'M_trace',
        "Moment at the FRP's limit with no FRP",
        solver.momentAtFrpLimit(),
        'moment',
        'As below, with no area of FRP',
      );
    demands.push(baseline ? 'm*M_trace' : 'm*M_bare');
  }
  const [only] = demands;
  if (only === undefined) return;
  const clause = hasLoads(beam) ? method.clauses.loads : 'Given';
  work.confirm(
    'M_Ed',
    'Moment to carry',
    demands.length === 1 ? only : `max(${demands.join(', ')})`,
    solver.demand(),
    'moment',
    clause,
  );
}

function explainMoments(work: Working, { beam, method }: BeamSolver): void {
  const { member, loads, section } = beam;
  const moments = criticalMoments(beam, method);
  if (member?.selfWeight) {
    const area = section.shape === 'tee' ? '(b*h + (b_fl - b)*h_fl)' : 'b*h';
    work.confirm('w_g', 'Own weight', `25/10^6*${area}`, ownWeight(beam), 'lineLoad', 'At 25 kN/m³');
  }
  const kinds = [
    { symbol: 'D', name: 'Dead', moment: moments.deadMoment, given: loads.deadMoment, load: member?.deadLoad },
    { symbol: 'L', name: 'Live', moment: moments.liveMoment, given: loads.liveMoment, load: member?.liveLoad },
  ];
  for (const { symbol, name, moment = 0, given, load } of kinds) {
    const title = `${name} moment`;
    if (!member || !(hasMemberLoads(member) || member.selfWeight)) {
      work.inputOr(`M_${symbol}`, title, given, 0, 'moment', 'None given');
      continue;
    }
    const { type, shearSpan } = member.loading;
    const uniform = type === 'uniform';
    const spread = member.support === 'cantilever' ? 'L^2/2' : 'L^2/8';
    let formula = `M_${symbol}1`;
    if (hasMemberLoads(member)) {
      const loadSymbol = `${uniform ? 'w' : 'P'}_${symbol}`;
      const loadTitle = uniform ? `${name} load` : `${name} load, in all`;
      work.inputOr(loadSymbol, loadTitle, load, 0, uniform ? 'lineLoad' : 'force', 'None given');
      const arm = { uniform: spread, 'three-point': 'L/4', 'four-point': 'a_v/2', 'end-point': 'L', points: '' };
      formula = `${loadSymbol}*${arm[type]}`;
    } else work.inputOr(formula, `${title}, as given`, given, 0, 'moment', 'None given');
    if (shearSpan !== undefined && symbol === 'D') work.input('a_v', 'Shear span', shearSpan, 'length');
    if (member.selfWeight && symbol === 'D') formula += ` + w_g*${spread}`;
    if (type === 'points' || hasMixedLoads(beam))
      work.solved(`M_${symbol}`, title, moment, 'moment', 'Statics, where the factored moment is greatest');
    else work.confirm(`M_${symbol}`, title, formula, moment, 'moment', 'Statics');
  }
}
