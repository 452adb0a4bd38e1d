import { INTERACTION_EXAMPLES, JACKET_EXAMPLES } from '../../../../shared/operations/column-examples.ts';
import { interaction } from '../../../../shared/operations/interaction.ts';
import { interactionRequest } from '../../../../shared/schema/request.ts';
import { mount } from '../../lib/mount.ts';
import { interactionView } from '../../results/interaction.tsx';
import { Calculator } from '../Calculator.tsx';

mount(
  <Calculator
    setup={{
      name: 'interaction',
      purpose: 'A jacket for a column, or FRP along it, under axial force and moment.',
      schema: interactionRequest,
      view: interactionView,
      examples: [...JACKET_EXAMPLES, ...INTERACTION_EXAMPLES],
      run: interaction,
    }}
  />,
);
