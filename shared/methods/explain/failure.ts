import type { Section } from '../../mechanics/section.ts';
import type { Working } from '../../working/working.ts';
import { type Beam, thickestPlies } from '../beam.ts';
import type { MaterialSymbols } from '../method.ts';
import type { BeamSolver } from '../solver.ts';
import { bands, explainGrossSection, sumOverLayers } from './elastic.ts';

const PLANE = 'Plane sections stay plane';

/** Ef·t of the thickest plies, as a formula. */
export function stiffnessFormula(beam: Beam): string {
  return thickestPlies(beam, 1) > 1 ? 'E_f*t_max' : 'E_f*t_f';
}

/** Defines `A_f`, and with any FRP `t_f` and `b_f`, or `n_f` and `A_bar`. `how` says why this much, in a design. */
export function explainFrp(work: Working, solver: BeamSolver, how?: string): void {
  const { beam, thickness, width } = solver;
  const { nearSurface, wrap, strainLimit } = beam.frp;
  const give = (symbol: string, title: string, value: number, quantity: 'length' | 'number') =>
    how ? work.solved(symbol, title, value, quantity, how) : work.input(symbol, title, value, quantity);
  work.topic('FRP');
  if (nearSurface) {
    give('n_f', 'Near-surface bars', thickness, 'number');
    work.input('A_bar', 'Area of one bar', width, 'area');
  } else {
    give('t_f', 'FRP thickness', thickness, 'length');
    if (how && width !== (beam.frp.width ?? beam.section.width)) give('b_f', 'FRP width', width, 'length');
    else if (!how && beam.frp.width === undefined && beam.frp.stripWidth !== undefined) {
      work.input('b_st', 'Width of one strip', beam.frp.stripWidth, 'length');
      work.inputOr('n_st', 'Strips side by side', beam.frp.strips, 1, 'number', 'No number was given');
      work.derive('b_f', 'FRP width', 'n_st*b_st', 'length', 'Geometry');
    } else work.inputOr('b_f', 'FRP width', beam.frp.width, 'b', 'length', "The web's width");
  }
  work.derive('A_f', 'FRP area', nearSurface ? 'n_f*A_bar' : 't_f*b_f', 'area', 'Geometry');
  if (!solver.section.hasFrp) return;
  if (wrap) {
    work.input('h_w', 'Height of the wrap', wrap.height, 'length');
    work.inputOr(
      'eta',
      'Soffit thickness over side thickness',
      wrap.thicknessRatio,
      1,
      'number',
      'The same sheet all round',
    );
    if (thickestPlies(beam, thickness) > thickness)
      work.derive('t_max', 'Thickness of the side plies, which debond first', 't_f/eta', 'length', 'Geometry');
  }
  const { formula, clause } = solver.method.explainLimit(work, solver);
  if (strainLimit !== undefined) work.input('eps_user', 'Strain limit', strainLimit, 'number');
  const limit = strainLimit === undefined ? formula : `min(${formula}, eps_user)`;
  work.confirm('eps_lim', 'Limit strain of the FRP', limit, solver.section.frpLimit, 'number', clause);
}

/** Works the solver's state out again from its neutral axis alone, down to the capacity `M_R`. */
export function explainFailure(work: Working, solver: BeamSolver, materials: MaterialSymbols): void {
  const { section, state, method, beam } = solver;
  const clause = method.clauses.section;
  work.topic('Section at failure');
  work.solved(
    'c',
    'Neutral axis depth',
    state.neutralAxisDepth,
    'length',
    'Where the compression C equals the tension T',
  );
  explainStrains(work, solver);
  explainConcrete(work, solver, materials.peakStress);

  section.steel.forEach((_, index) => {
    const i = index + 1;
    const stress = `${materials.steelModulus}*eps_s${i}`;
    const strain = work.derive(
      `eps_s${i}`,
      `Strain in layer ${i}, tension positive`,
      `kappa*(d_${i} - c)`,
      'number',
      PLANE,
    );
    const held = strain >= 0 ? `min(${stress}, ${materials.yieldStress})` : `max(${stress}, -${materials.yieldStress})`;
    work.derive(`T_s${i}`, `Force in layer ${i}`, `A_s${i}*${held}`, 'force', clause);
  });
  const plies = section.hasFrp ? explainFrpForces(work, solver, materials.frpModulus) : [];
  const tension = [sumOverLayers(section, (i) => `T_s${i}`), ...plies.map((ply) => ply.force)];
  let steelMoment = sumOverLayers(section, (i) => `T_s${i}*(d_${i} - y_c)`);
  if (beam.loads.axialForce) {
    explainGrossSection(work, solver);
    work.input('N', 'Axial force, compression positive', beam.loads.axialForce, 'force');
    if (solver.reduction < 1)
      work.solved(
        'N_n',
        'Nominal axial force',
        state.axialForce,
        'force',
        'N over the strength reduction factor below',
      );
    const axial = solver.reduction < 1 ? 'N_n' : 'N';
    tension.push(axial);
    steelMoment += ` + ${axial}*(y_g - y_c)`;
  }
  if (state.concreteForce > 0)
    work.confirm('T', 'Tension, which balances C', tension.join(' + '), state.concreteForce, 'force', 'Equilibrium');

  work.topic('Capacity');
  work.derive(
    'M_s',
    `Moment of the steel${beam.loads.axialForce ? ' and the axial force' : ''} about C`,
    steelMoment,
    'moment',
    clause,
  );
  work.derive(
    'M_f',
    'Moment of the FRP about C',
    plies.map((ply) => `${ply.force}*(${ply.depth} - y_c)`).join(' + ') || '0',
    'moment',
    clause,
  );
  const resistance = method.explainResistance?.(work, solver) ?? { formula: 'M_s + M_f', clause };
  work.confirm('M_R', 'Moment capacity', resistance.formula, solver.moment, 'moment', resistance.clause);
}

function explainStrains(work: Working, { section, state }: BeamSolver): void {
  let curvature = '(eps_lim + eps_bi)/(d_f - c)';
  let reason = 'The FRP reaches its limit first';
  if (state.mode === 'concrete-crushing') {
    const pivots = section.pivots && state.neutralAxisDepth > section.height;
    curvature = pivots ? 'eps_c0/(c - h*(1 - eps_c0/eps_cu))' : 'eps_cu/c';
    reason = 'The concrete crushes first';
  }
  work.confirm('kappa', 'Curvature', curvature, state.curvature, 'curvature', reason);
  work.derive('eps_c', 'Concrete strain at the compressed face', 'kappa*c', 'number', PLANE);
}

/** Mean stress over peak stress, and centroid over depth, of a zone whose strain falls from r times the peak strain to nothing. */
function stressBlock(section: Section, r: string, value: number): { alpha: string; gamma: string } {
  if (section.shape === 'plateau' && value > 1) {
    return { alpha: `1 - 1/(3*${r})`, gamma: `(6*${r}^2 - 4*${r} + 1)/(4*${r}*(3*${r} - 1))` };
  }
  if (value > 2) return { alpha: `4/(3*${r})`, gamma: `1 - 1/${r}` };
  return { alpha: `${r} - ${r}^2/3`, gamma: `(1/3 - ${r}/12)/(1 - ${r}/3)` };
}

/** Defines `C` and `y_c`. The zone is taken at the face's width, and what lies outside the section is then taken off. */
function explainConcrete(work: Working, solver: BeamSolver, peakStress: string): void {
  const { section, state, method } = solver;
  const clause = method.clauses.section;
  if (state.topStrain <= 0) {
    work.solved('y_c', 'Depth that moments are taken about', 0, 'length', 'No concrete is compressed');
    return;
  }
  const { face, depth, rest } = bands(solver);
  const block = section.shape === 'block';
  const reach = state.neutralAxisDepth * (block ? section.blockDepthRatio : 1);
  const zones = [{ width: face, from: '', title: '' }];
  if (face !== rest && reach > section.faceDepth)
    zones.push({ width: `(${rest} - ${face})`, from: depth, title: ', where the width changes' });
  if (reach > section.height) zones.push({ width: `(-${rest})`, from: 'h', title: ', beyond the section' });

  zones.forEach(({ width, from, title }, index) => {
    const n = zones.length === 1 ? '' : `${index + 1}`;
    const tag = n && `_${n}`;
    const start = from && `${from} + `;
    let force: string;
    let centre: string;
    if (block) {
      const height = from ? `(beta_1*c - ${from})` : 'beta_1*c';
      force = `0.85*f_c*${width}*${height}`;
      centre = `${start}${height}/2`;
    } else {
      const height = from ? `(c - ${from})` : 'c';
      const r = work.derive(
        `r${tag}`,
        `Strain over peak strain${title}`,
        from ? `kappa*${height}/eps_c0` : 'eps_c/eps_c0',
        'number',
        clause,
      );
      const { alpha, gamma } = stressBlock(section, `r${tag}`, r);
      work.derive(`alpha${tag}`, `Mean stress factor${title}`, alpha, 'number', clause);
      work.derive(`gamma${tag}`, `Centroid factor${title}`, gamma, 'number', clause);
      force = `alpha${tag}*${peakStress}*${width}*${height}`;
      centre = `${start}gamma${tag}*${height}`;
    }
    work.derive(
      `C${tag}`,
      `${index === 0 ? 'Compression in the concrete' : 'Correction to it'}${title}`,
      force,
      'force',
      clause,
    );
    work.derive(`y_c${n}`, 'Depth at which it acts', centre, 'length', clause);
  });
  if (zones.length === 1) return;
  work.derive(
    'C',
    'Compression in the concrete, in all',
    zones.map((_, i) => `C_${i + 1}`).join(' + '),
    'force',
    clause,
  );
  work.derive(
    'y_c',
    'Depth at which it acts',
    `(${zones.map((_, i) => `C_${i + 1}*y_c${i + 1}`).join(' + ')})/C`,
    'length',
    clause,
  );
}

function explainFrpForces(work: Working, solver: BeamSolver, modulus: string): { force: string; depth: string }[] {
  const { section, state, method } = solver;
  const clause = method.clauses.section;
  const free = state.strainAt(section.frpDepth) - section.initialStrain;
  const strain = 'kappa*(d_f - c) - eps_bi';
  const held = free > section.frpLimit * (1 + 1e-9);
  work.derive(
    'eps_f',
    'FRP strain',
    free <= 0 ? `max(${strain}, 0)` : held ? `min(${strain}, eps_lim)` : strain,
    'number',
    PLANE,
  );
  work.derive('T_f', 'Force in the FRP', `A_f*${modulus}*eps_f`, 'force', clause);
  const plies = [{ force: 'T_f', depth: 'd_f' }];
  if (section.wrapShare > 0 && free > 0) {
    work.derive('h_t', 'Height of the wrap in tension', 'min(h_w, d_f - c - eps_bi/kappa)', 'length', PLANE);
    work.derive('eps_w', 'Strain at its top', 'eps_f*(1 - h_t/(d_f - c - eps_bi/kappa))', 'number', PLANE);
    work.derive('T_w', 'Force in both side plies', `t_f/eta*h_t*${modulus}*(eps_f + eps_w)`, 'force', clause);
    work.derive('y_w', 'Depth at which it acts', 'd_f - h_t*(eps_f + 2*eps_w)/(3*(eps_f + eps_w))', 'length', clause);
    plies.push({ force: 'T_w', depth: 'y_w' });
  }
  if (section.frpOnBothFaces && -state.topStrain > section.initialStrain) {
    work.derive('T_f2', 'Force in the FRP on the other face', `A_f*${modulus}*(-eps_c - eps_bi)`, 'force', clause);
    plies.push({ force: 'T_f2', depth: '0' });
  }
  return plies;
}
