import type * as z from 'zod';
import { listInputs } from './list-inputs.ts';

export function Inputs({ request, schema }: { request: unknown; schema: z.ZodType }) {
  return (
    <div class="block">
      <h2>Inputs</h2>
      <div class="inputs">
        {listInputs(request, schema).map(({ title, inputs }) => (
          <div key={title}>
            <h3>{title}</h3>
            <dl class="values">
              {inputs.map(([name, value], i) => (
                <div key={i}>
                  <dt>{name}</dt>
                  <dd>{value}</dd>
                </div>
              ))}
            </dl>
          </div>
        ))}
      </div>
    </div>
  );
}
