import { LoadEffect, type Spans, spanAt, stretchOf } from '../mechanics/continuous.ts';
import type { Curve } from '../mechanics/roots.ts';
import { between, inOrder, peakOf } from '../mechanics/stretches.ts';
import { type Envelope, type Face, placesAlong } from '../model/envelope.ts';
import type { Action, EnvelopeRow } from './member.ts';

/** In mm. The shear jumps at a support and under a point load, so each has a station this near on both sides. */
export const BESIDE = 0.01;
const HAIR = 1e-7;

const signOf = (face: Face) => (face === 'bottom' ? 1 : -1);

export interface Combinations {
  dead: number;
  live: number;
  /** On a span that has its dead load alone. */
  least: number;
  /** On the dead load of all the spans, as a further case. */
  alone?: number;
}

function stations(spans: Spans, jumps: readonly number[], marks: readonly number[], intervals?: number): number[] {
  const length = spans.bounds.at(-1) as number;
  const beside = [...spans.bounds.slice(1, -1), ...jumps].flatMap((x) => [x - BESIDE, x, x + BESIDE]);
  return placesAlong(
    spans.bounds,
    [...marks, ...beside].filter((x) => x > 0 && x < length),
    intervals,
  );
}

/** The greater of the two sides of x, within the member. */
function eitherSide({ bounds }: Spans, x: number, effect: Curve): number {
  return Math.max(effect(Math.max(HAIR, x - HAIR)), effect(Math.min((bounds.at(-1) as number) - HAIR, x + HAIR)));
}

function effectOf(spans: Spans, span: number, actions: readonly Action[]): LoadEffect {
  const [start, end] = stretchOf(spans, span);
  const points = actions.flatMap(({ force, at }) =>
    force && at !== undefined && spanAt(spans, at) === span ? { position: Math.min(at, end) - start, force } : [],
  );
  const lines = actions.flatMap(({ line, from = start, to = end }) =>
    line && to > start && from < end
      ? { from: Math.max(from, start) - start, to: Math.min(to, end) - start, load: line }
      : [],
  );
  return new LoadEffect(spans, span, { points, lines });
}

/** Each span takes its factored loads, or its least dead load. The worst choice for each adds up to the worst pattern. */
export function patternEnvelope(
  spans: Spans,
  actions: readonly Action[],
  factors: Combinations,
  intervals?: number,
): Envelope {
  const effects = between(spans.bounds).map((_, span) => {
    const own = (kind: Action['kind']) =>
      effectOf(
        spans,
        span,
        actions.filter((action) => action.kind === kind),
      );
    return { dead: own('dead'), live: own('live') };
  });
  const worst = (x: number, of: 'moment' | 'shear', sign: number, { dead, live, least, alone }: Combinations) => {
    const span = spanAt(spans, x);
    let [patterned, permanent] = [0, 0];
    for (const effect of effects) {
      const own = sign * effect.dead[of](span, x);
      patterned += Math.max(dead * own + live * sign * effect.live[of](span, x), least * own);
      permanent += own;
    }
    return alone === undefined ? patterned : Math.max(patterned, alone * permanent);
  };
  const shear = (x: number, each: Combinations) =>
    eitherSide(spans, x, (at) => Math.max(worst(at, 'shear', 1, each), worst(at, 'shear', -1, each)));
  const moment = (x: number, face: Face) => worst(x, 'moment', signOf(face), factors);
  const places = stations(
    spans,
    actions.flatMap(({ at }) => at ?? []),
    actions.flatMap(({ from = 0, to = 0 }) => [from, to]),
    intervals,
  );
  const peaks = between(spans.bounds).map((stretch) => peakOf((x) => moment(x, 'bottom'), places, [stretch]).at);
  return {
    ...spans,
    places: inOrder([...places, ...peaks.filter((peak) => places.every((x) => Math.abs(x - peak) > BESIDE))]),
    moment,
    shear: (x) => shear(x, factors),
    unfactored: {
      moment: (x, face, { dead, live }) => worst(x, 'moment', signOf(face), { dead, live, least: dead }),
      shear: (x, { dead, live }) => shear(x, { dead, live, least: dead }),
      deflecting(x, deflected) {
        const span = spanAt(spans, x);
        // Load on every second span pushes this one down, and on the others lifts it.
        const live = effects.reduce(
          (sum, effect, i) => sum + ((i - deflected) % 2 === 0 ? effect.live.moment(span, x) : 0),
          0,
        );
        return { dead: effects.reduce((sum, effect) => sum + effect.dead.moment(span, x), 0), live };
      },
    },
  };
}

/** Straight lines between the rows of another program. Two rows at one place are the two sides of a jump. */
export function tableEnvelope(spans: Spans, rows: readonly EnvelopeRow[], intervals?: number): Envelope {
  const read = (x: number, value: (row: EnvelopeRow) => number) => {
    let [low, high] = [0, rows.length - 1];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if ((rows[middle] as EnvelopeRow).at <= x) low = middle;
      else high = middle;
    }
    const [from, to] = [rows[low], rows[high]] as [EnvelopeRow, EnvelopeRow];
    const share = to.at > from.at ? Math.min(1, Math.max(0, (x - from.at) / (to.at - from.at))) : 0;
    return (1 - share) * value(from) + share * value(to);
  };
  const jumps = rows.filter((row, i) => row.at === rows[i + 1]?.at).map(({ at }) => at);
  const worst = (x: number, value: (row: EnvelopeRow) => number) =>
    jumps.includes(x) ? Math.max(...rows.filter(({ at }) => at === x).map(value)) : read(x, value);
  const loads = (x: number) => ({
    dead: read(x, (row) => row.deadMoment ?? 0),
    live: read(x, (row) => row.liveMoment ?? 0),
  });
  return {
    ...spans,
    places: stations(
      spans,
      jumps,
      rows.map(({ at }) => at),
      intervals,
    ),
    moment: (x, face) => worst(x, (row) => (face === 'bottom' ? row.maxMoment : -row.minMoment)),
    shear: (x) => worst(x, (row) => Math.abs(row.shear)),
    unfactored: rows.some((row) => (row.deadMoment ?? row.liveMoment) !== undefined)
      ? {
          moment: (x, face, shares) => {
            const { dead, live } = loads(x);
            return signOf(face) * shares.dead * dead + shares.live * Math.max(0, signOf(face) * live);
          },
          deflecting: loads,
        }
      : undefined,
  };
}
