import { phrase } from '../../working/quantity.ts';
import type { Working } from '../../working/working.ts';
import type { Details, Subject } from '../details.ts';
import { checkShearForce, explainShearDemand, explainStirrups, LACKS_SHEAR } from '../shear.ts';
import { CODE } from './clauses.ts';

const CONCRETE = `${CODE}, 6.2.2`;
const STIRRUPS = `${CODE}, 6.2.3`;
const SHEAR = { id: 'shear', title: 'Shear', clause: `${CODE}, 6.2`, mendable: false };

/** Checks the member under its new load, and defines `V_Rdc` wherever there is a shear force. */
export function checkShear(work: Working, subject: Subject, obstacle: string | undefined): Details {
  const { beam } = subject;
  work.topic('Shear');
  if (obstacle || !explainShearDemand(work, subject)) {
    work.skip(SHEAR, obstacle ?? LACKS_SHEAR);
    return {};
  }
  const given = beam.factors.concreteShearResistance;
  if (given === undefined) {
    work.derive('k', 'Size factor', 'min(1 + sqrt(200/d), 2)', 'number', CONCRETE);
    work.derive('rho_l', 'Tension steel ratio', 'min(A_s/(b*d), 0.02)', 'number', CONCRETE);
  }
  const concrete = 'max(0.18/gamma_c*k*(100*rho_l*f_c)^(1/3), 0.035*k^1.5*sqrt(f_c))*b*d';
  work.inputOr('V_Rdc', 'Shear resistance without stirrups', given, concrete, 'force', CONCRETE);
  work.derive(
    'V_R',
    'Shear resistance',
    explainTruss(work, subject) ? 'max(V_Rdc, min(V_Rds, V_Rdmax))' : 'V_Rdc',
    'force',
    SHEAR.clause,
  );
  if (beam.shear?.wrap)
    work.warn('input-not-used', phrase`This method does not design FRP for shear, so the wraps were not counted.`);
  return {
    shear: checkShearForce(work, beam, SHEAR, phrase`Strengthen it in shear; this method does not size the wraps.`),
  };
}

function explainTruss(work: Working, { beam }: Subject): boolean {
  const given = beam.shear?.steelResistance;
  if (!explainStirrups(work, beam) && !given) return false;
  work.derive('nu', 'Strength factor for cracked concrete', '0.6*(1 - f_c/250)', 'number', CONCRETE);
  if (given) {
    work.input('V_Rds', 'Shear resistance of the stirrups', given, 'force');
    work.inputOr(
      'k_theta',
      'Cotangent of the strut angle',
      undefined,
      2.5,
      'number',
      'The flattest, as the stirrups are not described',
    );
  } else {
    work.derive(
      'k_theta',
      'Cotangent of the best strut angle',
      'min(sqrt(max(b*s*nu*f_cd*gamma_s/(A_sw*f_yw) - 1, 1)), 2.5)',
      'number',
      STIRRUPS,
    );
    work.derive('V_Rds', 'Shear resistance of the stirrups', 'A_sw/s*0.9*d*f_yw/gamma_s*k_theta', 'force', STIRRUPS);
  }
  work.derive('V_Rdmax', 'Shear that crushes the struts', 'b*0.9*d*nu*f_cd/(k_theta + 1/k_theta)', 'force', STIRRUPS);
  return true;
}
