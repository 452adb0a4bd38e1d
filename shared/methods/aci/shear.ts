import { amount, type Phrase, phrase } from '../../working/quantity.ts';
import type { CheckHeading, Working } from '../../working/working.ts';
import { type Beam, FIT, isSlab } from '../beam.ts';
import type { Details, Subject, Wraps } from '../details.ts';
import { explainFactor } from '../method.ts';
import {
  checkShearForce,
  explainShearDemand,
  explainStirrups,
  LACKS_SHEAR,
  LACKS_STIRRUPS,
  shearHeading,
  stirrupsAreKnown,
  WEB_TOO_SMALL,
} from '../shear.ts';
import { factors, GUIDE } from './clauses.ts';
import { explainWrapMaterial, explainWraps, sizeWraps, wrapMaterialIsKnown } from './wraps.ts';

const SPACING = { id: 'wrap-spacing', title: 'Spacing of the wraps', clause: `${GUIDE}, 11.1†`, mendable: false };
const CONCRETE = 'ACI 318-19, table 22.5.5.1';
const LEAST = 'ACI 318-19, 9.6.3';
const LEAST_STRESS = 'max(0.062*sqrt(f_c), 0.35)';
const STIRRUPS = {
  clause: 'ACI 318-19, 9.6.3 and 9.7.6',
  widestSpacing: 'min(d/2, 600)',
  leastRatio: `${LEAST_STRESS}/min(f_yw, 420)`,
};
/** In mm. A beam no deeper needs no stirrups. */
const SHALLOW = 250;
const LACKS_SHEET = phrase`Needs the wraps' own sheet: shear.wrap.product, or their modulus and strength. The FRP for bending is not a sheet of their fibre.`;

/**
 * Checks the member under its new load, and sizes wraps where it falls short. Wherever there is a shear force it
 * defines `V_c`, and `V_cs` for what that would be if stirrups that are not described were enough.
 */
export function checkShear(work: Working, subject: Subject, obstacle: string | undefined): Details {
  const { beam } = subject;
  const heading = shearHeading(beam, `${GUIDE}, 11.3`);
  work.topic('Shear');
  if (obstacle || !explainShearDemand(work, subject)) {
    work.skip(heading, obstacle ?? LACKS_SHEAR);
    return {};
  }
  const phi = explainFactor(work, beam, factors, 'phiShear', 'phi_v', 'ACI 318, 21.2.1');
  const enough = explainStirrupShare(work, beam);
  const concrete = explainConcreteShare(work, beam, enough);
  const cap = work.derive(
    'V_cap',
    'Most that stirrups and FRP may carry',
    '0.66*sqrt(f_c)*b*d',
    'force',
    `${GUIDE}, 11.4.3`,
  );
  const unwrapped = work.derive(
    'V_R0',
    'Shear resistance without wraps',
    'phi_v*(V_c + min(V_s, V_cap))',
    'force',
    heading.clause,
  );
  const demand = work.value('V_Ed');
  const least = enough || isSlab(beam) || beam.section.height <= SHALLOW * FIT ? 0 : explainLeast(work, demand);

  const short = unwrapped < demand || least > 0;
  const { wraps, remedy, lacks } = findWraps(work, subject, short, least);
  const resistance = work.derive('V_R', 'Shear resistance', wraps?.counted ? 'V_Rw' : 'V_R0', 'force', heading.clause);
  if (wraps?.counted && wraps.spacing > wraps.width) checkSpacing(work, wraps);
  const most = phi * (concrete + cap);
  const missing = stirrupsAreKnown(beam) ? lacks : LACKS_STIRRUPS;
  if (demand <= resistance && least > (wraps?.counted ? wraps.contribution * FIT : 0)) {
    checkLeast(work, heading, remedy, missing);
    return { shear: { demand, resistance, shortfall: 0, wraps } };
  }
  const shear = checkShearForce(
    work,
    heading,
    demand > most ? WEB_TOO_SMALL : remedy,
    missing && { lacks: missing, most },
  );
  return { shear: { ...shear, wraps } };
}

/** Defines `V_s`. Says whether the member has the least stirrups. */
function explainStirrupShare(work: Working, beam: Beam): boolean {
  const title = 'Shear carried by the stirrups';
  const stirrups = explainStirrups(work, beam, STIRRUPS);
  if (stirrups === 'none') {
    const why = beam.shear?.stirrups ? 'They are too far apart to count' : 'No stirrups were given';
    const given = work.inputOr('V_s', title, beam.shear?.steelResistance, 0, 'force', why);
    if (
      given > 0 &&
      given < work.derive('V_smin', 'Strength of the least stirrups', `${LEAST_STRESS}*b*d`, 'force', LEAST)
    ) {
      work.warn(
        'few-stirrups',
        phrase`The stirrups' resistance is less than that of the least stirrups, ${amount(work.value('V_smin'), 'force')}, yet a given one is taken to meet that rule. Describe them as shear.stirrups: the concrete may carry much less.`,
      );
    }
    return given > 0;
  }
  const close = work.value('s') <= Math.min(work.value('d') / 4, 300) * FIT;
  const carried = 'A_sw*min(f_yw, 420)*d/s';
  const formula = close ? carried : `min(${carried}, 0.33*sqrt(f_c)*b*d)`;
  work.derive('V_s', title, formula, 'force', `ACI 318-19, 22.5.8.5${close ? '' : ' and 9.7.6'}`);
  return stirrups === 'enough';
}

/** Defines `V_c` and `V_cs`, and returns the second. Without the least stirrups, a deeper beam is weaker for its size. */
function explainConcreteShare(work: Working, beam: Beam, enough: boolean): number {
  const title = 'Shear carried by the concrete';
  const given = beam.factors.concreteShearResistance;
  const plain = '0.17*min(sqrt(f_c), 8.3)*b*d';
  if (given !== undefined || enough) return work.inputOr('V_c', title, given, plain, 'force', CONCRETE);
  work.derive('lambda_s', 'Size effect', 'min(sqrt(2/(1 + 0.004*d)), 1)', 'number', 'ACI 318-19, 22.5.5.1.3');
  work.derive('rho_w', 'Tension steel ratio', 'A_s/(b*d)', 'number', CONCRETE);
  const sized = 'min(0.66*lambda_s*rho_w^(1/3), 0.42)*min(sqrt(f_c), 8.3)*b*d';
  const concrete = work.derive('V_c', title, sized, 'force', CONCRETE);
  if (stirrupsAreKnown(beam)) return concrete;
  return work.derive('V_cs', 'The same if it has the least stirrups', `max(${plain}, V_c)`, 'force', CONCRETE);
}

/** What wraps must carry in place of the least stirrups; 0 where the shear is too low to need them. */
function explainLeast(work: Working, demand: number): number {
  const most = work.derive(
    'V_plain',
    'Shear allowed without the least stirrups',
    'phi_v*0.083*sqrt(f_c)*b*d',
    'force',
    LEAST,
  );
  if (demand <= most * FIT) return 0;
  return work.derive('V_fmin', 'Strength of the least stirrups', `${LEAST_STRESS}*b*d`, 'force', LEAST);
}

function checkLeast(work: Working, heading: CheckHeading, remedy: Phrase, missing: Phrase | undefined): void {
  const rule = phrase`Above ${amount(work.value('V_plain'), 'force')} a beam needs the least stirrups, or wraps that carry ${amount(work.value('V_fmin'), 'force')}. `;
  if (missing) work.skip(heading, [...rule, ...missing]);
  else work.check({ ...heading, clause: LEAST }, 'V_Ed', 'V_plain', [...rule, ...remedy]);
}

function checkSpacing(work: Working, { spacing }: Wraps): void {
  const passes = work.check(SPACING, 's_f', 's_max', phrase`A crack could pass between the wraps. Bring them closer.`);
  const asStirrups = work.value('s_maxs');
  if (!passes || spacing <= asStirrups * FIT) return;
  work.warn(
    'wide-wraps',
    phrase`${GUIDE}, 11.4.2 holds wraps to the spacing of stirrups, here ${amount(asStirrups, 'length')}. These are further apart.`,
  );
}

/** Wraps count when the request gives them, or in a design names their product. Any others are only proposed. */
function findWraps(
  work: Working,
  { beam, designing }: Subject,
  short: boolean,
  least: number,
): { wraps?: Wraps; remedy: Phrase; lacks?: Phrase } {
  const given = beam.shear?.wrap;
  if (isSlab(beam)) return { remedy: phrase`A slab cannot be wrapped. Lower the load, or thicken it.` };
  if (given?.plies === undefined && !(short && (given || stirrupsAreKnown(beam)))) {
    if (given) work.warn('input-not-used', phrase`Not used, as the member needs no wraps: shear.wrap.`);
    return { remedy: [] };
  }
  if (!wrapMaterialIsKnown(beam)) {
    if (given) work.warn('input-not-used', ['Not used: shear.wrap. ', ...LACKS_SHEET]);
    const remedy = phrase`Strips and bars cannot be bent round the web. Give a sheet as shear.wrap, and wraps will be sized.`;
    return { remedy, lacks: given && LACKS_SHEET };
  }
  explainWrapMaterial(work, beam);
  if (given?.plies !== undefined) {
    const { plies, plyThickness, width, spacing } = given;
    return {
      wraps: {
        ...explainWraps(work, beam, { plies, thickness: plies * plyThickness, width, spacing }, 'Given'),
        counted: true,
      },
      remedy: phrase`More or closer wraps would help, up to the limit on the web.`,
    };
  }
  const size = sizeWraps(work, beam, least);
  if (!size)
    return {
      remedy: phrase`No wraps of this FRP are enough: the web is too small for this shear, or too shallow to bond them. Lower the load, or enlarge the web.`,
    };
  const wraps = {
    ...explainWraps(work, beam, size, 'The least that carries the shear'),
    counted: designing && given !== undefined,
  };
  const layout =
    wraps.spacing > wraps.width
      ? phrase`${amount(wraps.width, 'length')} wide at ${amount(wraps.spacing, 'length')} centres`
      : phrase`continuous`;
  const described = [...phrase`${amount(wraps.thickness, 'length')} thick, `, ...layout];
  if (wraps.counted) work.warn('wraps-needed', ['This design includes wraps for shear: ', ...described, '.']);
  return { wraps, remedy: ['Wraps would carry it: ', ...described, '.'] };
}
