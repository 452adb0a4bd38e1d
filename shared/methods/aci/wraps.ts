import { findRoot } from '../../mechanics/roots.ts';
import { Working } from '../../working/working.ts';
import type { Beam } from '../beam.ts';
import type { Wraps } from '../details.ts';
import { exposureFactor, factors, GUIDE } from './clauses.ts';

const CLAUSE = `${GUIDE}, 11.4`;
const BOND = `${GUIDE}, 11.4.1`;
const MOST_PLIES = 10;
/** In mm: the thickest wrap that is proposed where no ply is known, and the step to which a spacing is rounded down. */
const THICKEST = 10;
const SPACING_STEP = 10;

/** With no width, a continuous sheet. */
export interface WrapSize {
  plies?: number;
  thickness: number;
  width?: number;
  spacing?: number;
}

export function explainWrapMaterial(work: Working, beam: Beam): void {
  const wrap = beam.shear?.wrap;
  const fibre = wrap?.fibre ?? beam.frp.fibre;
  const same = 'As the FRP for bending';
  work.topic('Wraps for shear');
  work.inputOr('E_w', 'Modulus of the wraps', wrap?.modulus, 'E_f', 'stress', same);
  if (wrap?.strength !== undefined) work.input('f_wu', 'Strength of the wraps', wrap.strength, 'stress');
  if (wrap?.ruptureStrain !== undefined)
    work.input('eps_wl', 'Their listed rupture strain', wrap.ruptureStrain, 'number');
  work.inputOr(
    'C_Ew',
    factors.exposureFactor.label,
    beam.factors.exposureFactor,
    exposureFactor(beam, fibre),
    'number',
    `${GUIDE}, table 9.4`,
  );
  const own = wrap?.strength === undefined ? 'eps_fu' : 'f_wu/E_w';
  work.derive(
    'eps_wu',
    'Their design rupture strain',
    `C_Ew*${wrap?.ruptureStrain === undefined ? own : `min(${own}, eps_wl)`}`,
    'number',
    `${GUIDE}, 9.4`,
  );
  const flanged = beam.section.shape === 'tee' && wrap?.scheme !== 'full';
  const clear = beam.bending === 'sagging' ? 'max(d - h_fl, 0)' : 'min(d, h - h_fl)';
  work.inputOr(
    'd_fv',
    'Depth of the wraps',
    wrap?.depth,
    flanged ? clear : 'd',
    'length',
    'The web, clear of any flange',
  );
  work.inputOr('alpha_w', 'Their angle, in degrees', wrap?.angle, 90, 'number', 'Upright');
  work.inputOr(
    'psi_w',
    "Reduction of the wraps' share",
    undefined,
    wrap?.scheme === 'full' ? 0.95 : 0.85,
    'number',
    `${GUIDE}, table 11.3`,
  );
}

/** Defines `V_f` and `V_Rw`, the resistance with these wraps. */
export function explainWraps(work: Working, beam: Beam, size: WrapSize, how: string): Omit<Wraps, 'counted'> {
  const scheme = beam.shear?.wrap?.scheme ?? 'u';
  work.solved('t_w', 'Thickness of the wraps', size.thickness, 'length', how);
  if (size.width !== undefined && size.spacing !== undefined) {
    work.input('w_f', 'Width of each', size.width, 'length');
    work.solved('s_f', 'Their spacing', size.spacing, 'length', how);
    work.derive('s_max', 'Greatest spacing', 'd/4 + w_f', 'length', `${GUIDE}, 11.4.2`);
  }
  if (scheme === 'full') work.derive('eps_fe', 'Effective strain', 'min(0.004, 0.75*eps_wu)', 'number', BOND);
  else {
    const bond = work.derive('L_e', 'Active bond length', '23300/(E_w*t_w)^0.58', 'length', BOND);
    work.derive('k_1', 'Factor for the concrete', '(f_c/27)^(2/3)', 'number', BOND);
    const lost = scheme === 'u' ? 1 : 2;
    if (work.value('d_fv') <= lost * bond)
      work.solved('k_2', 'Factor for the scheme', 0, 'number', 'The web is too shallow to bond them');
    else work.derive('k_2', 'Factor for the scheme', `(d_fv - ${lost === 1 ? '' : '2*'}L_e)/d_fv`, 'number', BOND);
    work.derive('kappa_v', 'Bond reduction coefficient', 'min(k_1*k_2*L_e/(11900*eps_wu), 0.75)', 'number', BOND);
    work.derive('eps_fe', 'Effective strain', 'min(0.004, kappa_v*eps_wu)', 'number', BOND);
  }
  const angle = work.value('alpha_w') === 90 ? '' : '*(sin(alpha_w*pi/180) + cos(alpha_w*pi/180))';
  const cover = size.width === undefined ? '' : '*w_f/s_f';
  const contribution = work.derive(
    'V_f',
    'Shear carried by the wraps',
    `2*t_w*E_w*eps_fe${angle}*d_fv${cover}`,
    'force',
    CLAUSE,
  );
  const resistance = work.derive(
    'V_Rw',
    'Shear resistance with them',
    'V_R0 + phi_v*psi_w*min(V_f, max(V_cap - V_s, 0))',
    'force',
    `${GUIDE}, 11.3`,
  );
  const depth = work.value('d_fv');
  const { plies, thickness, width = depth, spacing = depth } = size;
  return {
    scheme,
    plies,
    thickness,
    width,
    spacing,
    depth,
    effectiveStrain: work.value('eps_fe'),
    contribution,
    resistance,
  };
}

/** The fewest plies that carry the shear, then the widest spacing. */
export function sizeWraps(work: Working, beam: Beam): WrapSize | undefined {
  const needed = (work.value('V_Ed') - work.value('V_R0')) / (work.value('phi_v') * work.value('psi_w'));
  if (needed > work.value('V_cap') - work.value('V_s')) return undefined;
  const continuous = (thickness: number) => explainWraps(new Working(work), beam, { thickness }, '').contribution;
  const { plyThickness = beam.frp.plyThickness, width, spacing } = beam.shear?.wrap ?? {};
  if (plyThickness === undefined) {
    if (continuous(THICKEST) < needed) return undefined;
    const thinnest = 0.01;
    return {
      thickness:
        continuous(thinnest) >= needed
          ? thinnest
          : findRoot((thickness) => continuous(thickness) - needed, thinnest, THICKEST),
    };
  }
  for (let plies = 1; plies <= MOST_PLIES; plies++) {
    const thickness = plies * plyThickness;
    const spare = continuous(thickness) / needed;
    if (spare < (width && spacing ? spacing / width : 1)) continue;
    if (width === undefined || spacing !== undefined) return { plies, thickness, width, spacing };
    const widest = Math.min(width * spare, work.value('d') / 4 + width);
    return { plies, thickness, width, spacing: Math.max(width, Math.floor(widest / SPACING_STEP) * SPACING_STEP) };
  }
  return undefined;
}
