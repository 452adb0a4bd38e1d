import { transformedMoment } from '../explain/elastic.ts';
import { type LoadedSpan, peakMoment } from '../mechanics/statics.ts';
import { type Actions, combine, hasMixedLoads } from '../model/actions.ts';
import { confirmed, type Expression, f, type Part, solved, type Term } from '../working/terms.ts';
import type { CheckHeading, Topic, Working } from '../working/working.ts';
import type { Findings, Strengthened } from './method.ts';

export const LACKS_LOADS = 'Needs the dead and live moments, or a member with its loads.';

/** The shares of the dead and the live load that act together. */
export interface Mix {
  dead: number;
  live: number | Term;
}

const shareOf = (live: Mix['live']) => (typeof live === 'number' ? live : live.value);

/** A member's loads in a mix, if the request has a member. */
export function mixedLoads({ dead, live }: Actions, mix: Mix): LoadedSpan | undefined {
  return dead && live && combine(dead, mix.dead, live, shareOf(mix.live));
}

/** The greatest moment under a mix of the loads, some of which must be given. */
export function explainMoment(
  step: Topic,
  { beam, actions, terms }: Strengthened,
  symbol: string,
  title: string,
  mix: Mix,
): Term {
  const loads = hasMixedLoads(beam) && mixedLoads(actions, mix);
  // Loads of different shapes have their greatest sum at a section of its own.
  if (loads) return step.moment(symbol, `${title}, where it is greatest`, solved(peakMoment(loads)));
  const times = (share: Mix['live'], moment: Part = 0) => (share === 1 ? moment : f`${share}*${moment}`);
  const formula = f`${times(mix.dead, terms.moments?.dead)} + ${times(mix.live, terms.moments?.live)}`;
  return step.moment(symbol, title, formula);
}

/** The cracked section under a moment, with a concrete modulus. `tag` tells its symbols from other states'. */
export function explainCracked(step: Topic, section: Strengthened, tag: string, moment: Term, modulus: Term) {
  const { station, method, terms, failure } = section;
  const cracked = station.bend(failure.frp, moment.value, modulus.value);
  const label = 'Neutral axis of the cracked section, where the forces balance';
  const x = step.length(`x_${tag}`, label, solved(cracked.neutralAxisDepth));
  const about = (order: 1 | 2) => transformedMoment(method, terms, order, x, modulus);
  const inertia = step.add('inertia', [`I_${tag}`, 'Second moment of the concrete and steel', about(2)]);
  const stiffness = cracked.frpWorks ? f`(${inertia} + (${about(1)})*(${terms.df} - ${x}))` : inertia;
  const title = cracked.frpWorks ? 'Curvature, from moments about the FRP' : 'Curvature';
  const bent = confirmed(cracked.curvature, f`${moment}/(${modulus}*${stiffness})`);
  return { x, curvature: step.add('curvature', [`kappa_${tag}`, title, bent]) };
}

export interface Stresses {
  x: Term;
  concrete: Term;
  steel: Term;
  frp?: Term;
}

/** Of a section that has steel. */
export function explainStresses(step: Topic, section: Strengthened, tag: string, moment: Term): Stresses {
  const { materials, Es, Ef, outer, df, initialStrain } = section.terms;
  const { x, curvature } = explainCracked(step, section, tag, moment, materials.Ec);
  const strain = (depth: Part) => f`${curvature}*(${depth} - ${x})`;
  return {
    x,
    concrete: step.stress(`sigma_c${tag}`, 'Concrete stress', f`${materials.Ec}*${curvature}*${x}`),
    steel: step.stress(`sigma_s${tag}`, 'Steel stress', f`${Es}*${strain(outer?.depth ?? x)}`),
    frp: section.bond && step.stress(`sigma_f${tag}`, 'FRP stress', f`${Ef}*max(${strain(df)} - ${initialStrain}, 0)`),
  };
}

export function describeStresses({ concrete, steel, frp }: Stresses): NonNullable<Findings['service']> {
  return { concreteStress: concrete.value, steelStress: steel.value, frpStress: frp?.value ?? 0 };
}

const MATERIALS = {
  concrete: {
    name: 'Concrete',
    remedy: "FRP does little for the concrete's stress. Take load off while bonding, or deepen the section.",
  },
  steel: { name: 'Steel', remedy: 'More or stiffer FRP would help, as would taking load off while bonding.' },
  frp: { name: 'FRP', remedy: 'More FRP would help, or a fibre that resists creep rupture better.' },
};

/** A code's limit on one material's stress. The id and the title are the usual ones unless it gives its own. */
export interface StressLimit extends Partial<Pick<CheckHeading, 'id' | 'title'>> {
  of: keyof typeof MATERIALS;
  clause: string;
  allowed(step: Topic): Expression;
}

/** Checks each limit, or with no stresses says what they lack. One on the FRP is left out for the bare section. */
export function checkStresses(
  work: Working,
  step: Topic,
  { bond }: Strengthened,
  stresses: Stresses | string,
  limits: StressLimit[],
): void {
  for (const { of, allowed, ...own } of limits.filter((limit) => bond || limit.of !== 'frp')) {
    const { name, remedy } = MATERIALS[of];
    const heading = {
      id: `service-${of}`,
      title: `${name} stress in service`,
      mendable: true,
      needs: 'loads',
      ...own,
    } as const;
    const stress = typeof stresses === 'string' ? undefined : stresses[of];
    const cited = step.citing(own.clause);
    if (stress)
      work.check(heading, stress, cited.stress(`${stress.symbol}lim`, `${name} stress allowed`, allowed(cited)), [
        remedy,
      ]);
    else work.skip(heading, String(stresses));
  }
}
