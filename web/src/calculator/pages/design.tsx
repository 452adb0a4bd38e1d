import { design } from '../../../../shared/operations/design.ts';
import { DESIGN_EXAMPLES } from '../../../../shared/operations/examples.ts';
import { beamRequest } from '../../../../shared/schema/request.ts';
import { mount } from '../../lib/mount.ts';
import { designView } from '../../results/section.tsx';
import { Calculator } from '../Calculator.tsx';
import { onwardTo, withDesign, withFrpEnd } from '../onward.ts';
import { FLOOR_BEAM, SLAB, WRAPPED_BEAM } from '../openings.ts';

mount(
  <Calculator
    setup={{
      name: 'design',
      purpose: 'The least FRP that carries the new load.',
      schema: beamRequest,
      view: designView,
      examples: [FLOOR_BEAM, SLAB, WRAPPED_BEAM, ...DESIGN_EXAMPLES],
      run: design,
      onward: (draft, result) => [
        ...onwardTo(withDesign(draft, result), 'analysis', 'moment-curvature'),
        ...onwardTo(withFrpEnd(withDesign(draft, result), result), 'response'),
        ...onwardTo(draft, 'comparison'),
      ],
    }}
  />,
);
