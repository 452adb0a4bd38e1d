import { amount, type Phrase, phrase } from '../../working/quantity.ts';
import type { Working } from '../../working/working.ts';
import type { Details, Subject, Wraps } from '../details.ts';
import { explainFactor } from '../method.ts';
import { checkShearForce, explainShearDemand, explainStirrups, LACKS_SHEAR, stirrupsAreKnown } from '../shear.ts';
import { factors, GUIDE } from './clauses.ts';
import { explainWrapMaterial, explainWraps, sizeWraps } from './wraps.ts';

const SHEAR = { id: 'shear', title: 'Shear', clause: `${GUIDE}, 11.3`, mendable: false };
const SPACING = { id: 'wrap-spacing', title: 'Spacing of the wraps', clause: `${GUIDE}, 11.4.2`, mendable: false };

/** Checks the member under its new load, sizes wraps where it falls short, and defines `V_c` wherever there is a shear force. */
export function checkShear(work: Working, subject: Subject, obstacle: string | undefined): Details {
  const { beam } = subject;
  work.topic('Shear');
  if (obstacle || !explainShearDemand(work, subject)) {
    work.skip(SHEAR, obstacle ?? LACKS_SHEAR);
    return {};
  }
  explainFactor(work, beam, factors, 'phiShear', 'phi_v', 'ACI 318, 21.2.1');
  work.inputOr(
    'V_c',
    'Shear carried by the concrete',
    beam.factors.concreteShearResistance,
    '0.17*min(sqrt(f_c), 8.3)*b*d',
    'force',
    'ACI 318-14, 22.5.5.1',
  );
  const steel = 'Shear carried by the stirrups';
  if (explainStirrups(work, beam))
    work.derive('V_s', steel, 'A_sw*min(f_yw, 420)*d/s', 'force', 'ACI 318-14, 22.5.10.5');
  else work.inputOr('V_s', steel, beam.shear?.steelResistance, 0, 'force', 'No stirrups were given');
  work.derive('V_cap', 'Most that stirrups and FRP may carry', '0.66*sqrt(f_c)*b*d', 'force', `${GUIDE}, 11.4.3`);
  const unwrapped = work.derive(
    'V_R0',
    'Shear resistance without wraps',
    'phi_v*(V_c + min(V_s, V_cap))',
    'force',
    SHEAR.clause,
  );

  const short = unwrapped < work.value('V_Ed');
  const { wraps, remedy } = findWraps(work, subject, short);
  work.derive('V_R', 'Shear resistance', wraps?.counted ? 'V_Rw' : 'V_R0', 'force', SHEAR.clause);
  const shear = checkShearForce(work, beam, SHEAR, remedy);
  if (wraps?.counted && wraps.spacing > wraps.width) {
    work.check(SPACING, 's_f', 's_max', phrase`A crack could pass between the wraps. Bring them closer.`);
  }
  return { shear: { ...shear, wraps } };
}

/** Wraps count when the request gives them, or in a design names their product. Any others are only proposed. */
function findWraps(work: Working, subject: Subject, short: boolean): { wraps?: Wraps; remedy: Phrase } {
  const { beam, designing } = subject;
  const given = beam.shear?.wrap;
  if (given?.plies === undefined && !(short && (given || stirrupsAreKnown(beam)))) return { remedy: [] };
  if (!given?.modulus && (beam.frp.nearSurface || (!given && beam.frp.form === 'strip'))) {
    return {
      remedy: phrase`Strips and bars cannot be bent round the web. Give a sheet for the wraps, with its modulus and strength, and they will be sized.`,
    };
  }
  explainWrapMaterial(work, beam);
  if (given?.plies !== undefined) {
    const size = {
      plies: given.plies,
      thickness: given.plies * given.plyThickness,
      width: given.width,
      spacing: given.spacing,
    };
    return {
      wraps: { ...explainWraps(work, beam, size, 'Given'), counted: true },
      remedy: phrase`More or closer wraps would help, up to the limit on the web.`,
    };
  }
  const size = sizeWraps(work, beam);
  if (!size)
    return {
      remedy: phrase`No wraps of this FRP are enough: the web is too small for this shear, or too shallow to bond them.`,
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
