import { analyse } from '../../../../shared/operations/analyse.ts';
import { ANALYSIS_EXAMPLES } from '../../../../shared/operations/examples.ts';
import { beamRequest } from '../../../../shared/schema/request.ts';
import { mount } from '../../lib/mount.ts';
import { analysisView } from '../../results/section.tsx';
import { Calculator } from '../Calculator.tsx';
import { STRENGTHENED_FLOOR_BEAM, STRENGTHENED_US_BEAM } from '../openings.ts';

mount(
  <Calculator
    setup={{
      name: 'analysis',
      purpose: 'What a section carries with the FRP that you give.',
      schema: beamRequest,
      view: analysisView,
      examples: [STRENGTHENED_FLOOR_BEAM, ...ANALYSIS_EXAMPLES],
      inUsUnits: [STRENGTHENED_US_BEAM],
      run: analyse,
    }}
  />,
);
