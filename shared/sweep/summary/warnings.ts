import { findMethod, METHODS } from '../../methods.ts';
import { pathsIn, reads } from '../../model/inputs.ts';
import { notUsed } from '../../operations/input-notes.ts';
import { INVALID } from '../block.ts';
import { rowCount } from '../layout.ts';
import { numberField } from '../paths.ts';
import type { SweepPlan } from '../plan.ts';
import type { SweepSummary } from '../result.ts';
import type { Tally } from './tally.ts';

/** With fewer failures than this, the interval spans more than a factor of two. */
const FEW_FAILURES = 30;

const counted = (count: number) => count.toLocaleString('en');

/** Of the base's inputs and the numbers that vary, those that none of the sweep's methods reads. */
function findUnread({ cases, paths }: Pick<SweepPlan, 'cases' | 'paths'>): string[] {
  const listed = cases.kind === 'grid' ? cases.axes.find(({ path }) => path === 'method')?.values : undefined;
  const methods = METHODS.filter(({ id }) => (listed ?? [cases.base.method]).includes(id));
  const given = new Set([...pathsIn(cases.base), ...paths.filter((path) => numberField(path))]);
  return [...given].filter((path) => !methods.some((method) => reads(method, 'sweep', path)));
}

/** What a reader must know before trusting a summary. */
export function warningsFor(
  { cases, layout, paths }: SweepPlan,
  { count, failures, outcomes }: Tally,
): SweepSummary['warnings'] {
  const warnings: SweepSummary['warnings'] = [];
  const warn = (code: string, message: string) => warnings.push({ code, message });
  const invalid = outcomes[INVALID] ?? 0;

  if (layout.stride > 1)
    warn('rows-sampled', `The rows are an even sample of ${counted(rowCount(layout))}. The summary covers every case.`);
  for (const method of cases.fullBond) {
    const basis =
      findMethod(method).basis === 'design' ? '' : `is ${findMethod(method).basis}, not a design value, and `;
    warn(
      'full-bond',
      `The method ${method} ${basis}assumes full bond up to any strain limit given. Most beams without anchorage debond first.`,
    );
  }
  warn(
    'moment-only',
    'A sweep finds the moment capacity alone. Open a case in a calculator for its checks and warnings.',
  );
  const unread = findUnread({ cases, paths });
  if (unread.length > 0) warnings.push(notUsed(unread, 'a sweep by this method does not read such input'));
  if (cases.kind === 'grid') {
    if (count > 0 && invalid === count) warn('all-invalid', 'No case is possible. See the causes.');
    return warnings;
  }
  if (cases.design && cases.design.verdict !== 'passed')
    warn(
      'design-not-passed',
      `The design that was sampled has the verdict "${cases.design.verdict}", whatever its index. Open it in the calculator.`,
    );
  if (cases.doubts.length > 0) warn('likely-unit', cases.doubts.join(' '));
  if (cases.lacksLoad)
    warn('load-not-given', 'The dead or the live load was not given, so the samples carry the other alone.');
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
