import { findRoot } from '../../mechanics/roots.ts';
import { amount, phrase } from '../../working/quantity.ts';
import { Working } from '../../working/working.ts';
import { type Beam, FIT, isStrip, MOST_PLIES } from '../beam.ts';
import type { Wraps } from '../details.ts';
import { exposureFactor, factors, GUIDE } from './clauses.ts';

const CLAUSE = `${GUIDE}, 11.4`;
const BOND = `${GUIDE}, 11.4.1`;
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

/** Wraps take the bending FRP's material only if that is a sheet of their fibre. */
export function wrapMaterialIsKnown(beam: Beam): boolean {
  const { modulus, fibre = beam.frp.fibre } = beam.shear?.wrap ?? {};
  return modulus !== undefined || (!isStrip(beam) && !beam.frp.nearSurface && fibre === beam.frp.fibre);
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
    `${GUIDE}, table 9.4: ${fibre}${wrap?.fibre ? '' : ', as the FRP for bending'}`,
  );
  const own = wrap?.strength === undefined ? 'eps_fu' : 'f_wu/E_w';
  work.derive(
    'eps_wu',
    'Their design rupture strain',
    `C_Ew*${wrap?.ruptureStrain === undefined ? own : `min(${own}, eps_wl)`}`,
    'number',
    `${GUIDE}, 9.4`,
  );
  explainWrapDepth(work, beam);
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

/** Defines `d_fv`, which stops at the slab. */
function explainWrapDepth(work: Working, { section, bending, shear }: Beam): void {
  const flanged = section.shape === 'tee';
  const clear = !flanged ? 'd' : bending === 'sagging' ? 'max(d - h_fl, 0)' : 'min(d, h - h_fl)';
  const given = shear?.wrap?.depth;
  if (given !== undefined) work.input('d_fw', 'Depth given for the wraps', given, 'length');
  const formula = given === undefined ? clear : `min(d_fw, ${clear})`;
  const depth = work.derive('d_fv', 'Depth of the wraps', formula, 'length', 'The web, clear of any flange');
  if ((given ?? 0) > depth * FIT)
    work.warn(
      'wrap-stops-at-slab',
      phrase`Only ${amount(depth, 'length')} of the wraps' depth lies on the web, and only that was counted.`,
    );
  if (bending === 'hogging' && shear?.wrap?.scheme !== 'full')
    work.warn(
      'wrap-ends-in-tension',
      phrase`In hogging, the free ends of the wraps lie where the concrete cracks. Anchor them.`,
    );
  if (flanged && shear?.wrap?.scheme === 'full')
    work.warn(
      'wrap-through-slab',
      phrase`Wraps all round a tee must pass through slots in its slab. If they cannot, choose U-wraps.`,
    );
}

/** Defines `V_f` and `V_Rw`, the resistance with these wraps. */
export function explainWraps(work: Working, beam: Beam, size: WrapSize, how: string): Omit<Wraps, 'counted'> {
  const scheme = beam.shear?.wrap?.scheme ?? 'u';
  work.solved('t_w', 'Thickness of the wraps', size.thickness, 'length', how);
  if (size.width !== undefined && size.spacing !== undefined) {
    work.input('w_f', 'Width of each', size.width, 'length');
    work.solved('s_f', 'Their spacing', size.spacing, 'length', how);
    work.derive('s_max', 'Greatest spacing', 'd/4 + w_f', 'length', `${GUIDE}, 11.1†`);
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
  if (size.width !== undefined) {
    const formula = isHeavy(work, contribution) ? 'min(d/4, 300)' : 'min(d/2, 600)';
    work.derive('s_maxs', 'Greatest spacing of stirrups', formula, 'length', `${GUIDE}, 11.4.2`);
  }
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

/** Whether stirrups and wraps together carry so much that ACI 318 halves their spacing. */
function isHeavy(work: Working, contribution: number): boolean {
  return work.value('V_s') + contribution > work.value('V_cap') / 2;
}

/** The fewest plies that carry the shear, and at least `least` of it, then the widest spacing. */
export function sizeWraps(work: Working, beam: Beam, least: number): WrapSize | undefined {
  const lacking = (work.value('V_Ed') - work.value('V_R0')) / (work.value('phi_v') * work.value('psi_w'));
  if (lacking > work.value('V_cap') - work.value('V_s')) return undefined;
  const needed = Math.max(lacking, least);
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
  for (let plies = 1; plies <= MOST_PLIES.sheet; plies++) {
    const thickness = plies * plyThickness;
    const spare = continuous(thickness) / needed;
    if (spare < (width && spacing ? spacing / width : 1)) continue;
    if (width === undefined || spacing !== undefined) return { plies, thickness, width, spacing };
    const depth = work.value('d');
    const spaced = (most: number) => {
      const widest = Math.min(width * spare, depth / 4 + width, most);
      return Math.max(width, Math.floor((widest * FIT) / SPACING_STEP) * SPACING_STEP);
    };
    const wide = spaced(Math.min(depth / 2, 600));
    const heavy = isHeavy(work, (continuous(thickness) * width) / wide);
    return { plies, thickness, width, spacing: heavy ? spaced(Math.min(depth / 4, 300)) : wide };
  }
  return undefined;
}
