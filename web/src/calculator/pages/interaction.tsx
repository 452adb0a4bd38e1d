import { INTERACTION_EXAMPLES } from '../../../../shared/operations/examples.ts';
import { interaction } from '../../../../shared/operations/interaction.ts';
import { interactionRequest } from '../../../../shared/schema/request.ts';
import { mount } from '../../lib/mount.ts';
import { interactionView } from '../../results/interaction.tsx';
import { Calculator } from '../Calculator.tsx';

mount(
  <Calculator
    setup={{
      name: 'interaction',
      purpose: 'Axial force and moment together, with and without FRP.',
      schema: interactionRequest,
      view: interactionView,
      examples: INTERACTION_EXAMPLES,
      run: interaction,
    }}
  />,
);
