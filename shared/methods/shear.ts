import { greatestShear } from '../mechanics/statics.ts';
import { amount, type Phrase, phrase } from '../working/quantity.ts';
import type { CheckHeading, Working } from '../working/working.ts';
import { type Beam, FIT } from './beam.ts';
import type { Details, Subject } from './details.ts';

/** Defines `V_Ed`, the greatest factored shear, if the request gives any. */
export function explainShearDemand(work: Working, { beam, cases }: Subject): boolean {
  const given = beam.shear?.force;
  const own = Math.max(...cases.map(greatestShear));
  if (own >= (given ?? 0)) work.solved('V_Ed', 'Factored shear at the support', own, 'force', 'Statics');
  else if (given !== undefined) work.input('V_Ed', 'Factored shear', given, 'force');
  return cases.length > 0 || given !== undefined;
}

export const LACKS_SHEAR = 'Needs the factored shear force, or the member with a load or a target.';

export function shearHeading({ shear }: Beam, clause: string): CheckHeading {
  return { id: 'shear', title: 'Shear', clause, mendable: false, needs: shear?.force ? undefined : 'demand' };
}

export function stirrupsAreKnown({ shear }: Beam): boolean {
  return shear?.stirrups !== undefined || shear?.steelResistance !== undefined;
}

/** A code's rules for stirrups, as formulas. */
export interface StirrupRules {
  clause: string;
  /** Further apart, a crack passes between them. */
  widestSpacing: string;
  /** Of Av/(s·bw). */
  leastRatio: string;
}

/** Defines `A_sw`, `s` and `f_yw`, if the request describes its stirrups, and says whether the code counts them. */
export function explainStirrups(work: Working, { shear }: Beam, rules: StirrupRules): 'none' | 'few' | 'enough' {
  if (!shear?.stirrups) return 'none';
  const { clause } = rules;
  work.input('A_sw', 'Area of one stirrup, all legs', shear.stirrups.area, 'area');
  const spacing = work.input('s', 'Stirrup spacing', shear.stirrups.spacing, 'length');
  work.inputOr('f_yw', 'Stirrup yield strength', shear.stirrups.yieldStrength, 'f_y', 'stress', 'As the main steel');
  const widest = work.derive('s_lim', 'Greatest spacing at which they count', rules.widestSpacing, 'length', clause);
  if (spacing > widest * FIT) {
    work.warn(
      'stirrups-not-counted',
      phrase`The stirrups are ${amount(spacing, 'length')} apart, and count only up to ${amount(widest, 'length')}: a crack can pass between them. They were left out.`,
    );
    return 'none';
  }
  const ratio = work.derive('rho_sw', 'Stirrup ratio', 'A_sw/(s*b)', 'number', clause);
  const least = work.derive('rho_swmin', 'Least stirrup ratio', rules.leastRatio, 'number', clause);
  if (ratio * FIT >= least) return 'enough';
  work.warn(
    'few-stirrups',
    phrase`The stirrups' ratio, ${amount(ratio)}, is below the code's least, ${amount(least)}. A shear failure may come with no warning.`,
  );
  return 'few';
}

/**
 * Checks `V_Ed` against `V_R`. A member that falls short has not been checked while something `unknown` could still
 * make it up: that is, up to the shear that is the `most` for its web.
 */
export function checkShearForce(
  work: Working,
  heading: CheckHeading,
  remedy: Phrase,
  unknown?: { lacks: Phrase; most: number },
): NonNullable<Details['shear']> {
  const [demand, resistance] = [work.value('V_Ed'), work.value('V_R')];
  const shortfall = work.derive('V_lack', 'Shear lacking', 'max(V_Ed - V_R, 0)', 'force', heading.clause);
  const lacking = amount(shortfall, 'force');
  if (shortfall > 0 && unknown && demand <= unknown.most)
    work.skip(heading, [...unknown.lacks, ...phrase` Without them, the member lacks ${lacking} in shear.`]);
  else work.check(heading, 'V_Ed', 'V_R', [...phrase`The member lacks ${lacking} in shear. `, ...remedy]);
  return { demand, resistance, shortfall };
}

export const LACKS_STIRRUPS = phrase`Needs the stirrups, or a shear.steelResistance of 0 if there are none.`;
export const WEB_TOO_SMALL = phrase`The web is too small for this shear, whatever is added to it. Lower the load, or enlarge it.`;
