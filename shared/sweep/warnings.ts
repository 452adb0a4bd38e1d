import { INVALID } from './block.ts';
import { rowCount } from './layout.ts';
import { valueIn } from './paths.ts';
import type { SweepPlan } from './plan.ts';
import type { SweepSummary } from './result.ts';
import type { Tally } from './tally.ts';

/** With fewer failures than this, the interval spans more than a factor of two. */
const FEW_FAILURES = 30;

const counted = (count: number) => count.toLocaleString('en');

/** What a reader must know before trusting a summary. */
export function warningsFor(
  { cases, layout }: SweepPlan,
  { count, failures, outcomes }: Tally,
): SweepSummary['warnings'] {
  const warnings: SweepSummary['warnings'] = [];
  const warn = (code: string, message: string) => warnings.push({ code, message });
  const invalid = outcomes[INVALID] ?? 0;
  const methods = cases.kind === 'grid' ? cases.axes.find(({ path }) => path === 'method')?.values : undefined;

  if (layout.stride > 1)
    warn('rows-sampled', `The rows are an even sample of ${counted(rowCount(layout))}. The summary covers every case.`);
  if ((methods ?? [cases.base.method]).includes('hognestad') && !valueIn(cases.base, ['frp', 'strainLimit']))
    warn(
      'full-bond',
      'The method hognestad is nominal, not a design value, and assumes full bond up to any strain limit given. Most beams without anchorage debond first.',
    );
  warn(
    'moment-only',
    'A sweep finds the moment capacity alone. Open a case in a calculator for its checks and warnings.',
  );
  if (cases.kind === 'grid') {
    if (count > 0 && invalid === count) warn('all-invalid', 'No case is possible. See the causes.');
    return warnings;
  }
  if (cases.modelError.source === 'none')
    warn('no-model-error', 'No model error was sampled, so the method is taken as exact. Real beams scatter about it.');
  if (cases.modelError.source === 'method')
    warn('default-model-error', "No model error was given, so the method's own was sampled, from laboratory tests.");
  if (invalid > 0)
    warn(
      'impossible-samples',
      `${counted(invalid)} of the ${counted(failures)} failures are impossible samples. See the causes.`,
    );
  if (count > 0 && failures === 0)
    warn('no-failures', 'No sample failed. The probability is an upper bound, and the index a lower bound.');
  else if (count > 0 && failures < FEW_FAILURES && failures < count)
    warn(
      'few-failures',
      `Few samples failed (${failures}), so the probability is rough. Use its interval, or take more samples.`,
    );
  return warnings;
}
