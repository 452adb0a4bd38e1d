import { readRequest } from '../../../../shared/schema/read.ts';
import { responseRequest } from '../../../../shared/schema/response.ts';
import { mount } from '../../lib/mount.ts';
import { responseView } from '../../results/response.tsx';
import { Calculator } from '../Calculator.tsx';
import { TESTED_BEAMS } from '../openings.ts';

mount(
  <Calculator
    setup={{
      name: 'response',
      purpose: 'The whole beam loaded to failure, with the FRP free to slip.',
      schema: responseRequest,
      view: responseView,
      examples: TESTED_BEAMS,
      run: (request) => void readRequest(responseRequest, request, 'analysis'),
    }}
  />,
);
