import { compare } from '../../../../shared/operations/compare.ts';
import { ANALYSIS_EXAMPLES } from '../../../../shared/operations/examples.ts';
import { comparisonRequest } from '../../../../shared/schema/request.ts';
import { mount } from '../../lib/mount.ts';
import { comparisonView } from '../../results/comparison.tsx';
import { Calculator } from '../Calculator.tsx';
import { STRENGTHENED_FLOOR_BEAM } from '../openings.ts';

// The design codes need an exposure and a fibre, which the papers' glass beam leaves out.
const examples = [STRENGTHENED_FLOOR_BEAM, ...ANALYSIS_EXAMPLES.filter(({ request }) => request.frp.thickness)].map(
  ({ request: { method: _, ...request }, ...example }) => ({
    ...example,
    request: {
      ...request,
      frp: { exposure: 'interior', fibre: request.frp.product ? undefined : 'glass', ...request.frp },
    } as const,
  }),
);

mount(
  <Calculator
    setup={{
      name: 'comparison',
      purpose: 'The same beam through every method.',
      schema: comparisonRequest,
      view: comparisonView,
      examples,
      run: compare,
    }}
  />,
);
