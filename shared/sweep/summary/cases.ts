import { type Json, withValues } from '../../schema/paths.ts';
import { indexAt, valueAt } from '../grid/axes.ts';
import type { SweepPlan } from '../plan.ts';
import { MODEL_ERROR_PATH } from '../request.ts';

/** Each axis's or variable's value in a case, by path. */
export function caseInputs({ cases }: SweepPlan, caseNumber: number): Json {
  return Object.fromEntries(
    cases.kind === 'grid'
      ? cases.axes.map((axis) => [axis.path, valueAt(axis, indexAt(axis, caseNumber))])
      : cases.variables.map(({ path, distribution, stream }) => [
          path,
          distribution.quantile(stream.uniform(caseNumber)),
        ]),
  );
}

/** A case as a request of its own. That of a sample is an analysis, and keeps the factors that the sweep takes out. */
export function caseRequest(plan: SweepPlan, caseNumber: number): Json {
  const { [MODEL_ERROR_PATH]: _, ...inputs } = caseInputs(plan, caseNumber);
  return withValues(plan.cases.base, inputs);
}
