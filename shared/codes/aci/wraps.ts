import type { Wraps } from '../../checks/method.ts';
import { clearWeb, stirrupsAreKnown } from '../../checks/shear.ts';
import { findRoot } from '../../mechanics/roots.ts';
import { type Beam, FIT } from '../../model/beam.ts';
import { MOST_PLIES } from '../../model/request-section.ts';
import { cannotWrap, isSlab } from '../../model/section.ts';
import { length, type Phrase, phrase } from '../../working/quantity.ts';
import { f, given, givenOr, least, solved, type Term, usual } from '../../working/terms.ts';
import { type Topic, Working } from '../../working/working.ts';
import { type AciSection, exposureFactor, factors, GUIDE } from './clauses.ts';

const BOND = `${GUIDE}, 11.4.1`;
const SPACING = { id: 'wrap-spacing', title: 'Spacing of the wraps', clause: `${GUIDE}, 11.1†`, mendable: false };
const LACKS_SHEET = phrase`Needs the wraps' own sheet: shear.wrap.product, or their modulus and strength. The FRP for bending is not a sheet of their fibre.`;
/** In mm: the thinnest and thickest wrap that is proposed where no ply is known, and the step to which a spacing is rounded down. */
const [THINNEST, THICKEST] = [0.01, 10];
const SPACING_STEP = 10;

/** The web without its wraps. */
export type Web = Record<'d' | 'demand' | 'phi' | 'Vs' | 'cap' | 'unwrapped', Term>;

type Sheet = Record<'modulus' | 'rupture' | 'depth' | 'angle' | 'psi' | 'fc', Term> & Pick<Wraps, 'scheme'>;

/** With no width, a continuous sheet. */
type WrapSize = Pick<Wraps, 'plies' | 'thickness'> & Partial<Pick<Wraps, 'width' | 'spacing'>>;

export interface WrapTerms extends Sheet, Record<'strain' | 'contribution' | 'resistance', Term> {
  strips?: { width: Term; spacing: Term };
}

/**
 * Wraps count when the request gives them, or in a design names their product. Any others are only proposed. They must
 * carry at least `needed`.
 */
export function findWraps(
  work: Working,
  section: AciSection,
  web: Web,
  needed: number,
): { wraps?: Wraps; counted?: WrapTerms; remedy: Phrase; lacks?: Phrase } {
  const { beam, designing } = section;
  const wrap = beam.shear?.wrap;
  if (isSlab(beam)) return { remedy: phrase`A slab cannot be wrapped. Lower the load, or thicken it.` };
  const unfit = cannotWrap(section.station);
  if (unfit) return { remedy: phrase`${unfit} Lower the load, or enlarge it.` };
  const short = web.unwrapped.value < web.demand.value || needed > 0;
  if (wrap?.plies === undefined && !(short && (wrap || stirrupsAreKnown(beam)))) {
    if (wrap) work.warn`input-not-used: Not used, as the member needs no wraps: shear.wrap.`;
    return { remedy: [] };
  }
  // Wraps take the bending FRP's material only if that is a sheet of their fibre.
  const { fibre, form, nearSurface } = beam.frp;
  if (wrap?.modulus === undefined && (form === 'strip' || nearSurface || (wrap?.fibre ?? fibre) !== fibre)) {
    if (wrap) work.warn`input-not-used: Not used: shear.wrap. ${LACKS_SHEET}`;
    const remedy = phrase`Strips and bars cannot be bent round the web. Give a sheet as shear.wrap, and wraps will be sized.`;
    return { remedy, lacks: wrap && LACKS_SHEET };
  }
  const step = work.topic('Wraps for shear', `${GUIDE}, 11.4`);
  const sheet = explainSheet(work, step, section, web.d);
  const size: WrapSize | undefined = wrap?.plies
    ? { ...wrap, thickness: wrap.plies * wrap.plyThickness }
    : sizeWraps(beam, web, sheet, needed);
  if (!size)
    return {
      remedy: phrase`No wraps of this FRP are enough: the web is too small for this shear, or too shallow to bond them. Lower the load, or enlarge the web.`,
    };
  const terms = explainWraps(step, web, sheet, size, wrap?.plies ? 'Given' : 'The least that carries the shear');
  const { plies, thickness, width = sheet.depth.value, spacing = sheet.depth.value } = size;
  const counted = wrap?.plies || (designing && wrap) ? terms : undefined;
  const { strain, contribution, resistance } = terms;
  const figures = {
    depth: sheet.depth.value,
    effectiveStrain: strain.value,
    contribution: contribution.value,
    resistance: resistance.value,
  };
  const wraps = { scheme: sheet.scheme, plies, thickness, width, spacing, ...figures, counted: counted !== undefined };
  const layout = spacing > width ? phrase`${length(width)} wide at ${length(spacing)} centres` : ['continuous'];
  const described = phrase`${length(thickness)} thick, ${layout}.`;
  if (counted && !wrap?.plies) work.warn`wraps-needed: This design includes wraps for shear: ${described}`;
  if (counted) checkSpacing(work, step, web, counted);
  const remedy = wrap?.plies
    ? phrase`More or closer wraps would help, up to the limit on the web.`
    : ['Wraps would carry it: ', ...described];
  return { wraps, counted, remedy };
}

function explainSheet(work: Working, step: Topic, section: AciSection, d: Term): Sheet {
  const { beam, terms } = section;
  const wrap = beam.shear?.wrap;
  const { scheme = 'u', fibre = beam.frp.fibre } = wrap ?? {};
  const value = givenOr(wrap?.modulus, f`${terms.Ef}`);
  const modulus = step.stress('E_w', 'Modulus of the wraps', value, 'As the FRP for bending');
  const own = wrap?.strength
    ? f`${step.stress('f_wu', 'Strength of the wraps', given(wrap.strength))}/${modulus}`
    : terms.ruptureStrain;
  const listed = wrap?.ruptureStrain
    ? [step.number('eps_wl', 'Their listed rupture strain', given(wrap.ruptureStrain))]
    : [];
  const table = `${GUIDE}, table 9.4: ${fibre}${wrap?.fibre ? '' : ', as the FRP for bending'}`;
  const origin = givenOr(beam.factors.exposureFactor, exposureFactor(beam, fibre));
  const exposure = step.number('C_Ew', factors.exposureFactor.label, origin, table);
  const formula = f`${exposure}*${least([own, ...listed])}`;
  const rupture = step.number('eps_wu', 'Their design rupture strain', formula, `${GUIDE}, 9.4`);

  const { flange } = terms;
  const hogging = beam.bending === 'hogging';
  const clear = clearWeb(step, section, d);
  const stated = wrap?.depth ? [step.length('d_fw', 'Depth given for the wraps', given(wrap.depth))] : [];
  const depth = step.length('d_fv', 'Depth of the wraps', least([...stated, clear]), 'The web, clear of any flange');
  if ((wrap?.depth ?? 0) > depth.value * FIT)
    work.warn`wrap-stops-at-slab: Only ${depth} of the wraps' depth lies on the web, and only that was counted.`;
  if (hogging && scheme !== 'full')
    work.warn`wrap-ends-in-tension: In hogging, the free ends of the wraps lie where the concrete cracks. Anchor them.`;
  if (flange && scheme === 'full')
    work.warn`wrap-through-slab: Wraps all round a tee must pass through slots in its slab. If they cannot, choose U-wraps.`;
  const angle = step.number('alpha_w', 'Their angle, in degrees', givenOr(wrap?.angle, 90), 'Upright');
  const taken = usual(scheme === 'full' ? 0.95 : 0.85);
  const psi = step.number('psi_w', "Reduction of the wraps' share", taken, `${GUIDE}, table 11.3`);
  return { scheme, modulus, rupture, depth, angle, psi, fc: terms.fc };
}

function explainStrain(step: Topic, { scheme, modulus, rupture, depth, fc }: Sheet, thickness: Term): Term {
  if (scheme === 'full') return step.number('eps_fe', 'Effective strain', f`min(0.004, 0.75*${rupture})`);
  const bond = step.length('L_e', 'Active bond length', f`23300/(${modulus}*${thickness})^0.58`);
  const k1 = step.number('k_1', 'Factor for the concrete', f`(${fc}/27)^(2/3)`);
  const k2 =
    depth.value <= (scheme === 'u' ? 1 : 2) * bond.value
      ? step.number('k_2', 'Factor for the scheme', solved(0), 'The web is too shallow to bond them')
      : step.number('k_2', 'Factor for the scheme', f`(${depth} - ${scheme === 'u' ? '' : '2*'}${bond})/${depth}`);
  const formula = f`min(${k1}*${k2}*${bond}/(11900*${rupture}), 0.75)`;
  const share = step.number('kappa_v', 'Bond reduction coefficient', formula);
  return step.number('eps_fe', 'Effective strain', f`min(0.004, ${share}*${rupture})`);
}

function explainWraps(
  step: Topic,
  { unwrapped, phi, cap, Vs }: Web,
  sheet: Sheet,
  size: WrapSize,
  how: string,
): WrapTerms {
  const { modulus, depth, angle, psi } = sheet;
  const thickness = step.length('t_w', 'Thickness of the wraps', solved(size.thickness), how);
  const strips =
    size.width && size.spacing
      ? {
          width: step.length('w_f', 'Width of each', given(size.width)),
          spacing: step.length('s_f', 'Their spacing', solved(size.spacing), how),
        }
      : undefined;
  const strain = explainStrain(step.citing(BOND), sheet, thickness);
  const slant = angle.value === 90 ? '' : f`*(sin(${angle}*pi/180) + cos(${angle}*pi/180))`;
  const cover = strips ? f`*${strips.width}/${strips.spacing}` : '';
  const formula = f`2*${thickness}*${modulus}*${strain}${slant}*${depth}${cover}`;
  const contribution = step.force('V_f', 'Shear carried by the wraps', formula);
  const total = f`${unwrapped} + ${phi}*${psi}*min(${contribution}, max(${cap} - ${Vs}, 0))`;
  return {
    ...sheet,
    strips,
    strain,
    contribution,
    resistance: step.force('V_Rw', 'Shear resistance with them', total, `${GUIDE}, 11.3`),
  };
}

/** Whether stirrups and wraps together carry so much that ACI 318 halves their spacing. */
const isHeavy = ({ Vs, cap }: Web, contribution: number) => Vs.value + contribution > cap.value / 2;

function checkSpacing(work: Working, step: Topic, web: Web, { strips, contribution }: WrapTerms): void {
  if (!strips || strips.spacing.value <= strips.width.value) return;
  const widest = step.length('s_max', 'Greatest spacing', f`${web.d}/4 + ${strips.width}`, SPACING.clause);
  const remedy = phrase`A crack could pass between the wraps. Bring them closer.`;
  const passes = work.check(SPACING, strips.spacing, widest, remedy);
  const rule = isHeavy(web, contribution.value) ? f`min(${web.d}/4, 300)` : f`min(${web.d}/2, 600)`;
  const asStirrups = step.length('s_maxs', 'Greatest spacing of stirrups', rule, `${GUIDE}, 11.4.2`);
  if (passes && strips.spacing.value > asStirrups.value * FIT)
    work.warn`wide-wraps: ${GUIDE}, 11.4.2 holds wraps to the spacing of stirrups, here ${asStirrups}. These are further apart.`;
}

/** The fewest plies that carry the shear, and at least `atLeast` of it, then the widest spacing. */
function sizeWraps(beam: Beam, web: Web, sheet: Sheet, atLeast: number): WrapSize | undefined {
  const lacking = (web.demand.value - web.unwrapped.value) / (web.phi.value * sheet.psi.value);
  if (lacking > web.cap.value - web.Vs.value) return undefined;
  const needed = Math.max(lacking, atLeast);
  const continuous = (thickness: number) =>
    explainWraps(new Working().topic(''), web, sheet, { thickness }, '').contribution.value;
  const { plyThickness = beam.frp.plyThickness, width, spacing } = beam.shear?.wrap ?? {};
  if (plyThickness === undefined) {
    if (continuous(THICKEST) < needed) return undefined;
    const enough = continuous(THINNEST) >= needed;
    return {
      thickness: enough ? THINNEST : findRoot((thickness) => continuous(thickness) - needed, THINNEST, THICKEST),
    };
  }
  for (let plies = 1; plies <= MOST_PLIES.sheet; plies++) {
    const thickness = plies * plyThickness;
    const spare = continuous(thickness) / needed;
    if (spare < (width && spacing ? spacing / width : 1)) continue;
    if (width === undefined || spacing !== undefined) return { plies, thickness, width, spacing };
    const depth = web.d.value;
    const spaced = (most: number) => {
      const widest = Math.min(width * spare, depth / 4 + width, most);
      return Math.max(width, Math.floor((widest * FIT) / SPACING_STEP) * SPACING_STEP);
    };
    const wide = spaced(Math.min(depth / 2, 600));
    const heavy = isHeavy(web, (continuous(thickness) * width) / wide);
    return { plies, thickness, width, spacing: heavy ? spaced(Math.min(depth / 4, 300)) : wide };
  }
  return undefined;
}
