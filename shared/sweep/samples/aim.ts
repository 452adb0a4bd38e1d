import { Block } from '../block.ts';
import { refuseAny } from '../refusal.ts';
import { OUTCOMES, type Outcome } from '../result.ts';
import { DesignPointSearch, placeOf } from './design-points.ts';
import { Importance } from './importance.ts';
import type { Sampling } from './plan.ts';
import { SampleRunner } from './runner.ts';

/** For each variable, and one more: a dozen slopes, and as many samples again. */
const LEAST_ANALYSES = 25;
const LEAST_IN_ALL = 100;
/** The search takes up to half of the analyses, and no more than this. */
const MOST_SEARCHING = 2000;
const MOST_POINTS = 8;

/** Finds the design points, and leaves the rest of the analyses for samples around them. Throws `InvalidRequest`. */
export function aimSamples(sampling: Sampling): Sampling {
  const { variables, total, units } = sampling;
  const least = Math.max(LEAST_IN_ALL, LEAST_ANALYSES * (variables.length + 1));
  if (total < least) {
    const message = `Finding the design point of ${variables.length} variables, and sampling around it, takes at least ${least} analyses.`;
    refuseAny([{ path: 'sampling.count', message }]);
  }
  const runner = new SampleRunner(sampling);
  const block = new Block({ outputs: [], units, variables: variables.length });
  let loaded = false;
  const margin = (u: readonly number[]) => {
    runner.place(block, 0, u);
    runner.solve(block, 0);
    if (OUTCOMES[block.outcomes[0] as number] === 'invalid') return Number.NEGATIVE_INFINITY;
    loaded ||= (block.outputs.demand[0] as number) > 0;
    return block.outputs.margin[0] as number;
  };
  const search = new DesignPointSearch(margin, variables.length, Math.min(MOST_SEARCHING, total / 2) - MOST_POINTS);
  if (!loaded && search.analyses > 1)
    refuseAny([{ path: 'base.loads', message: 'With no load, nothing fails. Give a dead or a live load above 0.' }]);
  const points = search.points.slice(0, MOST_POINTS).map((point) => {
    margin(placeOf(point));
    return { ...point, mode: OUTCOMES[block.outcomes[0] as number] as Outcome };
  });
  const analyses = search.analyses + points.length;
  return { ...sampling, total: total - analyses, importance: new Importance(points, analyses, search.cutShort) };
}
