/** What a number measures. Inside the engine all of them are in N and mm. */
export type Quantity =
  'length' | 'area' | 'inertia' | 'stress' | 'force' | 'moment' | 'lineLoad' | 'stiffness' | 'curvature' | 'number';

export interface Amount {
  value: number;
  quantity: Quantity;
}

/** A sentence whose numbers are not yet in the reader's units. */
export type Phrase = readonly (string | Amount)[];

export function amount(value: number, quantity: Quantity = 'number'): Amount {
  return { value, quantity };
}

export const length = (value: number) => amount(value, 'length');

/** What a sentence may hold. A plain number has no unit. */
export type Words = string | number | Amount | Phrase;

/** As in phrase`The cover is only ${length(cover)}.` */
export function phrase(words: readonly string[], ...parts: Words[]): Phrase {
  const all: (string | Amount)[] = [];
  words.forEach((text, i) => {
    const part = parts[i];
    if (text) all.push(text);
    if (typeof part === 'number') all.push(amount(part));
    else if (typeof part === 'object' && !('value' in part)) all.push(...part);
    else if (part) all.push(part);
  });
  return all;
}

/** Input that cannot be used, and what to do about it. `path` is the request's, as in `steel.layers.0.depth`. */
export interface Fault {
  path: string;
  message: Phrase;
}

/** A sentence that opens with a name and a colon, as that name and the rest. */
export function named(words: TemplateStringsArray, ...parts: Words[]): [name: string, message: Phrase] {
  const at = words.findIndex((text) => text.includes(': '));
  const colon = (words[at] as string).indexOf(': ');
  const rest = words.slice(at);
  rest[0] = (words[at] as string).slice(colon + 2);
  let name = '';
  for (let i = 0; i < at; i++) name += words[i] + String(parts[i]);
  return [name + (words[at] as string).slice(0, colon), phrase(rest, ...parts.slice(at))];
}

export class Faults extends Array<Fault> {
  /** As in faults.add`frp.width: The FRP is wider than ${length(face)}.` */
  add(...words: Parameters<typeof named>): void {
    const [path, message] = named(...words);
    this.push({ path, message });
  }
}

export interface Warning {
  code: string;
  message: Phrase;
}
