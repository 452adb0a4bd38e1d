import { analyse } from '../../../../shared/operations/analyse.ts';
import { ANALYSIS_EXAMPLES } from '../../../../shared/operations/examples.ts';
import { beamRequest } from '../../../../shared/schema/request.ts';
import { mount } from '../../lib/mount.ts';
import { analysisView } from '../../results/section.tsx';
import { Calculator } from '../Calculator.tsx';
import { onwardTo, withFrpEnd } from '../onward.ts';
import { STRENGTHENED_FLOOR_BEAM } from '../openings.ts';

mount(
  <Calculator
    setup={{
      name: 'analysis',
      purpose: 'What a section carries with the FRP that you give.',
      schema: beamRequest,
      view: analysisView,
      examples: [STRENGTHENED_FLOOR_BEAM, ...ANALYSIS_EXAMPLES],
      run: analyse,
      onward: (draft, result) => [
        ...onwardTo(draft, 'moment-curvature'),
        ...onwardTo(withFrpEnd(draft, result), 'response'),
        ...onwardTo(draft, 'comparison', 'design'),
      ],
    }}
  />,
);
