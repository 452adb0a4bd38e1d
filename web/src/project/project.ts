// A job's beams and the user's own products, kept in this browser.

import * as z from 'zod/mini';
import { FIBRES } from '../../../shared/model/products.ts';
import { InvalidRequest, parseShape } from '../../../shared/schema/errors.ts';
import { CALCULATOR_NAMES, type CalculatorName, type Draft } from '../lib/address.ts';
import { keep, recall } from '../lib/storage.ts';
import type { Answer } from '../results/answer.ts';

const FORMAT = 1;
const text = (most: number) => z._default(z.string().check(z.maxLength(most)), '');
const positive = z.number().check(z.positive());

/** In N and mm. */
export const ownProduct = z.strictObject({
  name: z.string().check(z.minLength(1), z.maxLength(100)),
  fibre: z.enum(FIBRES),
  form: z.enum(['strip', 'sheet']),
  modulus: positive,
  strength: positive,
  plyThickness: positive,
  ruptureStrain: z.optional(positive),
  stripWidth: z.optional(positive),
});

const project = z.strictObject({
  format: z.literal(FORMAT),
  name: text(200),
  number: text(100),
  firm: text(200),
  notes: text(5000),
  beams: z._default(
    z.array(
      z.strictObject({
        calculator: z.enum(CALCULATOR_NAMES),
        inputs: z.record(z.string(), z.string()),
        /** As it read when the beam was added. */
        answer: text(1000),
      }),
    ),
    [],
  ),
  products: z._default(z.array(ownProduct), []),
});

export type Project = z.output<typeof project>;
export type OwnProduct = z.output<typeof ownProduct>;

export const emptyProject = (): Project => project.parse({ format: FORMAT });
export const loadProject = (): Project => project.safeParse(recall('project')).data ?? emptyProject();
export const keepProject = (next: Project) => keep('project', next);

/** Throws `InvalidRequest`. */
export function readProject(json: string): Project {
  const refusal = (message: string) => new InvalidRequest([{ path: '', message }]);
  let given: unknown;
  try {
    given = JSON.parse(json.replace(/^\ufeff/, ''));
  } catch {
    throw refusal('This is not a project file. Choose one that Soffit exported.');
  }
  const { format } = Object(given);
  if (format > FORMAT)
    throw refusal('This project was exported by a later release of Soffit. Open it with that release.');
  if (format !== FORMAT) throw refusal('This is not a project file. Choose one that Soffit exported.');
  return parseShape(project, given);
}

/** A beam replaces the one of its title in its calculator. False where the browser refuses. */
export function addBeam(calculator: CalculatorName, inputs: Draft, { headline, verdict }: Answer): boolean {
  const now = loadProject();
  const beam = { calculator, inputs, answer: `${headline} ${verdict.title}.` };
  const same = now.beams.findIndex(
    (each) =>
      each.calculator === calculator &&
      (inputs.title ? each.inputs.title === inputs.title : JSON.stringify(each.inputs) === JSON.stringify(inputs)),
  );
  return keepProject({ ...now, beams: same < 0 ? [...now.beams, beam] : now.beams.with(same, beam) });
}
