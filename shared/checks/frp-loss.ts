import { greatestShear } from '../mechanics/statics.ts';
import { combine, hasSpanLoads } from '../methods/actions.ts';
import type { Subject } from '../methods/details.ts';
import { explainMoment, LACKS_LOADS } from '../methods/explain/service.ts';
import { UNDER_AXIAL_FORCE } from '../methods/explain/tension-steel.ts';
import { WAYS_OF_FAILING } from '../model/coverage.ts';
import { amount, phrase } from '../working/quantity.ts';
import type { Working } from '../working/working.ts';

/** A code's rule for the member that has lost its FRP, to damage or to heat. None of them is a fire check. */
export interface LossRule {
  id: string;
  clause: string;
  /** Adds the steps that it needs. `formula` mixes `M_D` and `M_L`, and `capacity` is a symbol. */
  explain(): { formula: string; dead: number; live: number; capacity: string };
}

/** `bareShear` is the symbol of the shear resistance without wraps, where wraps are counted. */
export function checkLoss(work: Working, subject: Subject, rule: LossRule, bareShear?: string): void {
  const { beam, actions } = subject;
  const { id, title } = WAYS_OF_FAILING.loss;
  const clause = `${rule.clause}. Not a fire check`;
  const heading = { id: rule.id, title, clause, mendable: false, needs: 'loads' } as const;
  if (!actions.given || beam.loads.axialForce) {
    work.skip(heading, actions.given ? UNDER_AXIAL_FORCE : LACKS_LOADS);
    return;
  }
  work.topic(title);
  const { capacity, ...mix } = rule.explain();
  explainMoment(work, subject, { symbol: 'M_lost', title: 'Moment to carry without the FRP', ...mix }, rule.clause);
  const remedy = phrase`The member must stand if the FRP is lost. Lower the loads, or add steel or concrete first.`;
  work.check(heading, 'M_lost', capacity, remedy);
  if (!bareShear) return;
  if (actions.dead && actions.live && (hasSpanLoads(beam) || beam.shear?.force === undefined)) {
    const shear = greatestShear(combine(actions.dead, mix.dead, actions.live, mix.live));
    work.solved('V_lost', 'Shear to carry without the wraps', shear, 'force', `${rule.clause}; statics`);
    const inShear = { ...heading, id: `${id}-shear`, title: 'Shear if the wraps are lost' };
    work.check(inShear, 'V_lost', bareShear, remedy);
  } else {
    work.warn(
      'wraps-lost',
      phrase`Without its wraps the member carries ${amount(work.value(bareShear), 'force')} in shear. That must reach ${amount(mix.dead)} times the dead shear plus ${amount(mix.live)} times the live, which shear.force does not tell apart. Give the member with its loads to have this checked.`,
    );
  }
}
