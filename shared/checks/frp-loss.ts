import { explainOpening } from '../explain/elastic.ts';
import { greatestShear } from '../mechanics/statics.ts';
import { hasSpanLoads } from '../model/actions.ts';
import { WAYS_OF_FAILING } from '../model/coverage.ts';
import type { Station } from '../solver/station.ts';
import { amount, phrase } from '../working/quantity.ts';
import { solved } from '../working/terms.ts';
import { type CheckHeading, Working } from '../working/working.ts';
import { UNDER_AXIAL_FORCE } from './bending.ts';
import type { LossRule, Method, Shear, Strengthened, Web } from './method.ts';
import { explainMoment, LACKS_LOADS, mixedLoads } from './stresses.ts';
import { unwrapped } from './wraps.ts';

export function lossHeading({ id, clause }: LossRule): CheckHeading {
  return {
    id,
    title: WAYS_OF_FAILING.loss.title,
    clause: `${clause}. Not a fire check`,
    mendable: false,
    needs: 'loads',
  };
}

export const MUST_STAND = phrase`The member must stand if the FRP is lost. Lower the loads, or add steel or concrete first.`;

/** The member must stand without its FRP: in bending, and in shear where wraps are counted. */
export function checkLoss(work: Working, section: Strengthened, shear?: Shear): void {
  const { beam, station, actions, method, bond } = section;
  const rule = method.loss;
  if (!rule || !(bond || rule.evenBare || shear?.counted)) return;
  const heading = lossHeading(rule);
  if (!actions.given || section.axialForce) {
    work.skip(heading, actions.given ? UNDER_AXIAL_FORCE : LACKS_LOADS);
    return;
  }
  const step = work.topic(heading.title, rule.clause);
  const accident = rule.accident?.(beam);
  const bare = accident ? station.with({ factors: accident.factors }) : station;
  const capacity = accident
    ? step.moment('M_acc', 'Capacity without FRP, in an accident', solved(bare.bareMoment), accident.clause)
    : section.terms.bareMoment;
  const mix = rule.mix(step, beam);
  work.check(
    heading,
    explainMoment(step, section, 'M_lost', 'Moment to carry without the FRP', mix),
    capacity,
    MUST_STAND,
  );
  if (!shear?.counted) return;
  const how = `As for shear, above${accident ? `. ${accident.clause}` : ''}`;
  const resistance = step.force(
    'V_acc',
    'Shear resistance without the wraps',
    solved(bareShear(bare, method, shear)),
    how,
  );
  const loads = (hasSpanLoads(beam) || beam.shear?.force === undefined) && mixedLoads(actions, mix);
  if (loads) {
    const force = step.force('V_lost', 'Shear to carry without the wraps', solved(greatestShear(loads)));
    work.check(
      { ...heading, id: `${WAYS_OF_FAILING.loss.id}-shear`, title: 'Shear if the wraps are lost' },
      force,
      resistance,
      MUST_STAND,
    );
    return;
  }
  const live = typeof mix.live === 'number' ? amount(mix.live) : mix.live;
  work.warn`wraps-lost: Without its wraps the member carries ${resistance} in shear. That must reach ${mix.dead} times the dead shear plus ${live} times the live, which shear.force does not tell apart. Give the member with its loads to have this checked.`;
}

function bareShear(station: Station, method: Method, web: Web): number {
  const aside = new Working();
  const section = {
    beam: unwrapped(station.beam),
    station,
    terms: explainOpening(aside, station, method),
    designing: false,
  };
  return method.shear?.check(aside, section, web)?.findings.resistance ?? 0;
}
