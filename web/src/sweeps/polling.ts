/** In ms. A page asks less and less often, since a public server limits each address, and in the end it stops. */
const [FIRST_PAUSE, LONGEST_PAUSE, MOST_ASKS] = [1000, 30_000, 50];
const GROWTH = 1.25;

/** After so many asks; nothing, once it is time to stop. That is after about 20 minutes. */
export const pauseAfter = (asks: number): number | undefined =>
  asks < MOST_ASKS ? Math.min(LONGEST_PAUSE, FIRST_PAUSE * GROWTH ** (asks - 1)) : undefined;
