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

/** As in phrase`The cover is only ${amount(cover, 'length')}.` */
export function phrase(words: TemplateStringsArray, ...parts: (string | Amount)[]): Phrase {
  return words.flatMap((text, i) => [text, parts[i] ?? '']);
}

/** Input that cannot be used, and what to do about it. `path` is the request's, as in `steel.layers.0.depth`. */
export interface Fault {
  path: string;
  message: Phrase;
}

export interface Warning {
  code: string;
  message: Phrase;
}
