import { phrase } from '../../working/quantity.ts';
import type { Working } from '../../working/working.ts';
import { isSlab } from '../beam.ts';
import type { Details, Subject } from '../details.ts';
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
import { CODE } from './clauses.ts';

const CONCRETE = `${CODE}, 6.2.2`;
const TRUSS = `${CODE}, 6.2.3`;
const STIRRUPS = { clause: `${CODE}, 9.2.2`, widestSpacing: '0.75*d', leastRatio: '0.08*sqrt(f_c)/f_yw' };

/** Checks the member under its new load, and defines `V_Rdc` wherever there is a shear force. */
export function checkShear(work: Working, subject: Subject, obstacle: string | undefined): Details {
  const { beam } = subject;
  const heading = shearHeading(beam, `${CODE}, 6.2`);
  work.topic('Shear');
  if (obstacle || !explainShearDemand(work, subject)) {
    work.skip(heading, obstacle ?? LACKS_SHEAR);
    return {};
  }
  const given = beam.factors.concreteShearResistance;
  if (given === undefined) {
    work.derive('k', 'Size factor', 'min(1 + sqrt(200/d), 2)', 'number', CONCRETE);
    work.derive('rho_l', 'Tension steel ratio', 'min(A_s/(b*d), 0.02)', 'number', CONCRETE);
  }
  const concrete = 'max(0.18/gamma_c*k*(100*rho_l*f_c)^(1/3), 0.035*k^1.5*sqrt(f_c))*b*d';
  work.inputOr('V_Rdc', 'Shear resistance without stirrups', given, concrete, 'force', CONCRETE);
  work.derive('nu', 'Strength factor for cracked concrete', '0.6*(1 - f_c/250)', 'number', CONCRETE);
  const most = work.derive('V_web', 'Most that the web carries', 'b*0.9*d*nu*f_cd/2', 'force', TRUSS);
  const truss = explainTruss(work, subject);
  work.derive('V_R', 'Shear resistance', truss ? 'max(V_Rdc, min(V_Rds, V_Rdmax))' : 'V_Rdc', 'force', heading.clause);
  if (beam.shear?.steelResistance === 0 && !isSlab(beam))
    work.warn(
      'few-stirrups',
      phrase`A beam should have the code's least stirrups. With none, a shear failure comes with no warning.`,
    );
  const remedy =
    work.value('V_Ed') > most ? WEB_TOO_SMALL : phrase`Strengthen it in shear; this method does not size the wraps.`;
  const unknown = stirrupsAreKnown(beam) ? undefined : { lacks: LACKS_STIRRUPS, most };
  return { shear: checkShearForce(work, heading, remedy, unknown) };
}

function explainTruss(work: Working, { beam }: Subject): boolean {
  const given = beam.shear?.steelResistance;
  if (explainStirrups(work, beam, STIRRUPS) === 'none' && !given) return false;
  if (given) {
    work.input('V_Rds', 'Shear resistance of the stirrups', given, 'force');
    const why = 'The flattest, as the stirrups are not described';
    work.inputOr('k_theta', 'Cotangent of the strut angle', undefined, 2.5, 'number', why);
  } else {
    const best = 'min(sqrt(max(b*s*nu*f_cd*gamma_s/(A_sw*f_yw) - 1, 1)), 2.5)';
    work.derive('k_theta', 'Cotangent of the best strut angle', best, 'number', TRUSS);
    work.derive('V_Rds', 'Shear resistance of the stirrups', 'A_sw/s*0.9*d*f_yw/gamma_s*k_theta', 'force', TRUSS);
  }
  work.derive('V_Rdmax', 'Shear that crushes the struts', 'b*0.9*d*nu*f_cd/(k_theta + 1/k_theta)', 'force', TRUSS);
  return true;
}
