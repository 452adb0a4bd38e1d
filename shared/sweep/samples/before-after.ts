import type { Beam } from '../../model/beam.ts';
import { type Json, valueIn, withValues } from '../../schema/paths.ts';
import { MODEL_ERROR_PATH, type SweepRequest, type Variable } from '../request.ts';

const ANALYSES = 4000;

/** The two sweeps that give a beam's reliability without its FRP and with it. */
export function beforeAndAfter(
  base: Json,
  operation: Beam['purpose'],
  variables: readonly Variable[],
  bareError: Variable,
): Record<'before' | 'after', SweepRequest> {
  const sampling = (some: readonly Variable[]) => ({
    method: 'importance' as const,
    count: ANALYSES,
    variables: [...some],
  });
  const barred = valueIn(base, ['frp', 'nearSurface']) !== undefined;
  const bare = withValues(base, {
    target: null,
    'frp.spacing': null,
    'frp.strips': null,
    ...(barred ? { 'frp.nearSurface.count': 0, 'frp.nearSurface.maxCount': null } : { 'frp.thickness': 0 }),
  });
  const others = variables.filter(({ path }) => path !== MODEL_ERROR_PATH && !path.startsWith('frp.'));
  return {
    before: { operation: 'analysis', base: bare, sampling: sampling([...others, bareError]) },
    after: { operation, base, sampling: sampling(variables) },
  };
}
