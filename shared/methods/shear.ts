import { shearAt } from '../mechanics/statics.ts';
import { amount, type Phrase, phrase } from '../working/quantity.ts';
import type { CheckHeading, Working } from '../working/working.ts';
import type { Beam } from './beam.ts';
import type { Details, Subject } from './details.ts';

/** Defines `V_Ed`, the greatest factored shear, if the request gives any. */
export function explainShearDemand(work: Working, subject: Subject): boolean {
  const { beam, cases } = subject;
  const given = beam.shear?.force;
  const own = Math.max(
    ...cases.flatMap((loads) => [shearAt(loads, 0), loads.support === 'simple' ? shearAt(loads, loads.span) : 0]),
  );
  if (cases.length > 0 && own >= (given ?? 0))
    work.solved('V_Ed', 'Factored shear at the support', own, 'force', 'Statics');
  else if (given !== undefined) work.input('V_Ed', 'Factored shear', given, 'force');
  return work.has('V_Ed');
}

export const LACKS_SHEAR = 'Needs the factored shear force, or the member with a load or a target.';

export function stirrupsAreKnown({ shear }: Beam): boolean {
  return shear?.stirrups !== undefined || shear?.steelResistance !== undefined;
}

/** Defines `A_sw`, `s` and `f_yw`, if the request describes its stirrups. */
export function explainStirrups(work: Working, { shear }: Beam): boolean {
  if (!shear?.stirrups) return false;
  work.input('A_sw', 'Area of one stirrup, all legs', shear.stirrups.area, 'area');
  work.input('s', 'Stirrup spacing', shear.stirrups.spacing, 'length');
  work.inputOr('f_yw', 'Stirrup yield strength', shear.stirrups.yieldStrength, 'f_y', 'stress', 'As the main steel');
  return true;
}

/** Checks `V_Ed` against `V_R`. A member that falls short without its stirrups being known has not been checked. */
export function checkShearForce(
  work: Working,
  beam: Beam,
  heading: CheckHeading,
  remedy: Phrase,
): NonNullable<Details['shear']> {
  const [demand, resistance] = [work.value('V_Ed'), work.value('V_R')];
  const shortfall = work.derive('V_lack', 'Shear lacking', 'max(V_Ed - V_R, 0)', 'force', heading.clause);
  const lacking = amount(shortfall, 'force');
  if (shortfall === 0 || stirrupsAreKnown(beam))
    work.check(heading, 'V_Ed', 'V_R', [...phrase`The member lacks ${lacking} in shear. `, ...remedy]);
  else work.skip(heading, phrase`Needs the stirrups. Without any, the member lacks ${lacking} in shear.`);
  return { demand, resistance, shortfall };
}
