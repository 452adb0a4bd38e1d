import { greatestShear } from '../mechanics/statics.ts';
import { hasSpanLoads } from '../model/actions.ts';
import { WAYS_OF_FAILING } from '../model/coverage.ts';
import { amount, phrase } from '../working/quantity.ts';
import { solved, type Term } from '../working/terms.ts';
import type { Topic, Working } from '../working/working.ts';
import { UNDER_AXIAL_FORCE } from './bending.ts';
import type { Strengthened } from './method.ts';
import { explainMoment, LACKS_LOADS, type Mix, mixedLoads } from './stresses.ts';

/** A code's rule for the member that has lost its FRP, to damage or to heat. None of them is a fire check. */
export interface LossRule {
  id: string;
  clause: string;
  /** The loads, and the bare section's capacity for them. */
  explain(step: Topic): { mix: Mix; capacity: Term };
}

/** `bareShear` is the shear resistance without wraps, where wraps are counted. */
export function checkLoss(work: Working, section: Strengthened, rule: LossRule, bareShear?: Term): void {
  const { beam, actions } = section;
  const { id, title } = WAYS_OF_FAILING.loss;
  const heading = {
    id: rule.id,
    title,
    clause: `${rule.clause}. Not a fire check`,
    mendable: false,
    needs: 'loads',
  } as const;
  if (!actions.given || section.axialForce) {
    work.skip(heading, actions.given ? UNDER_AXIAL_FORCE : LACKS_LOADS);
    return;
  }
  const step = work.topic(title, rule.clause);
  const { mix, capacity } = rule.explain(step);
  const remedy = phrase`The member must stand if the FRP is lost. Lower the loads, or add steel or concrete first.`;
  work.check(heading, explainMoment(step, section, 'M_lost', 'Moment to carry without the FRP', mix), capacity, remedy);
  if (!bareShear) return;
  const loads = (hasSpanLoads(beam) || beam.shear?.force === undefined) && mixedLoads(actions, mix);
  if (loads) {
    const shear = step.force('V_lost', 'Shear to carry without the wraps', solved(greatestShear(loads)));
    work.check({ ...heading, id: `${id}-shear`, title: 'Shear if the wraps are lost' }, shear, bareShear, remedy);
    return;
  }
  const live = typeof mix.live === 'number' ? amount(mix.live) : mix.live;
  work.warn`wraps-lost: Without its wraps the member carries ${bareShear} in shear. That must reach ${mix.dead} times the dead shear plus ${live} times the live, which shear.force does not tell apart. Give the member with its loads to have this checked.`;
}
