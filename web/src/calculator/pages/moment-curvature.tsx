import { ANALYSIS_EXAMPLES } from '../../../../shared/operations/examples.ts';
import { momentCurvature } from '../../../../shared/operations/moment-curvature.ts';
import { momentCurvatureRequest } from '../../../../shared/schema/moment-curvature.ts';
import { mount } from '../../lib/mount.ts';
import { momentCurvatureView } from '../../results/moment-curvature.tsx';
import { Calculator } from '../Calculator.tsx';
import { TESTED_BEAMS } from '../openings.ts';

const published = ANALYSIS_EXAMPLES.filter(({ request }) => request.frp.thickness !== 0).map(
  ({ request: { member: _, target: __, ...request }, ...example }) => ({ ...example, request }),
);

mount(
  <Calculator
    setup={{
      name: 'moment-curvature',
      purpose: 'The section from first cracking, through yield, to failure.',
      schema: momentCurvatureRequest,
      view: momentCurvatureView,
      examples: [...published, ...TESTED_BEAMS],
      run: momentCurvature,
    }}
  />,
);
