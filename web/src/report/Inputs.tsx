import type { Schema } from '../../../shared/units/fields.ts';
import { Pairs } from '../parts/Pairs.tsx';
import { listInputs } from './list-inputs.ts';

export function Inputs({ request, schema }: { request: unknown; schema: Schema }) {
  return (
    <div class="block">
      <h2>Inputs</h2>
      <div class="inputs">
        {listInputs(request, schema).map(({ title, inputs }) => (
          <div key={title}>
            <h3>{title}</h3>
            <Pairs look="values" pairs={inputs} />
          </div>
        ))}
      </div>
    </div>
  );
}
