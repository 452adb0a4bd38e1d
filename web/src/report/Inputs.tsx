import type * as z from 'zod';
import { Pairs } from '../parts/Pairs.tsx';
import { listInputs } from './list-inputs.ts';

export function Inputs({ request, schema }: { request: unknown; schema: z.ZodType }) {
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
