import { between, inOrder, type Stretch } from '../mechanics/stretches.ts';
import { rounded } from '../units/units.ts';

export type Point = [x: number, y: number];

/** With its colour's number in a CAD program. */
export const LAYERS = { CONCRETE: 7, STEEL: 8, FRP: 5, 'FRP-WRAPS': 6, GRID: 9, DIMENSIONS: 3, TEXT: 7 } as const;
export type Layer = keyof typeof LAYERS;

export type Stroke =
  | { kind: 'line'; layer: Layer; points: Point[]; closed?: boolean }
  | { kind: 'circle'; layer: Layer; centre: Point; radius: number }
  | { kind: 'text'; layer: Layer; at: Point; size: number; text: string; centred?: boolean; upright?: boolean };

/** It measures between two points, and is drawn as its `strokes`. */
export interface Dimension {
  kind: 'dimension';
  from: Point;
  to: Point;
  /** A point on its line. */
  along: Point;
  strokes: Stroke[];
}

export type Mark = Stroke | Dimension;

/** One view of a drawing, at full size with y upwards. */
export interface View {
  title: string;
  marks: Mark[];
}

/** A letter's width over its height, with room to spare. */
const LETTER = 0.8;

export const figure = (value: number) =>
  String(Math.abs(value) >= 100 ? Math.round(10 * value) / 10 : rounded(value, 3));

export const line = (layer: Layer, ...points: Point[]): Stroke => ({ kind: 'line', layer, points });

export const box = (layer: Layer, [left, right]: Stretch, [low, high]: Stretch): Stroke => ({
  kind: 'line',
  layer,
  closed: true,
  points: [
    [left, low],
    [right, low],
    [right, high],
    [left, high],
  ],
});

export const text = (words: string, at: Point, size: number, centred = false): Stroke => ({
  kind: 'text',
  layer: 'TEXT',
  at,
  size,
  text: words,
  centred,
});

/** Dimensions end to end between some places on the line `edge`, drawn on the line `level`. Figures that do not fit take turns below it. */
export function chain(
  places: readonly number[],
  edge: number,
  level: number,
  size: number,
  upright = false,
): Dimension[] {
  const point = (along: number, across: number): Point => (upright ? [across, along] : [along, across]);
  const tick = 0.3 * size;
  let below = false;
  return between(inOrder(places)).map(([from, to]) => {
    const words = figure(to - from);
    below = !upright && to - from < LETTER * size * (words.length + 0.5) && !below;
    const ends = [from, to].flatMap((at) => [
      line('DIMENSIONS', point(at, edge), point(at, level + Math.sign(level - edge) * tick)),
      line('DIMENSIONS', point(at - tick, level - tick), point(at + tick, level + tick)),
    ]);
    const at = point((from + to) / 2, level + (upright ? -1 : 1) * (below ? -1.4 : 0.4) * size);
    const strokes = [
      line('DIMENSIONS', point(from, level), point(to, level)),
      ...ends,
      { kind: 'text', layer: 'DIMENSIONS', at, size, text: words, centred: true, upright } as const,
    ];
    return { kind: 'dimension', from: point(from, edge), to: point(to, edge), along: point(to, level), strokes };
  });
}

export const strokesOf = (marks: readonly Mark[]) =>
  marks.flatMap((mark) => (mark.kind === 'dimension' ? mark.strokes : mark));

/** The least box round some marks. */
export function boundsOf(marks: readonly Mark[]): { x: Stretch; y: Stretch } {
  const corners = strokesOf(marks).flatMap((stroke): Point[] => {
    if (stroke.kind === 'line') return stroke.points;
    if (stroke.kind === 'circle') return [stroke.centre];
    const {
      at: [x, y],
      size,
      centred,
      upright,
    } = stroke;
    const long = LETTER * size * stroke.text.length;
    const [from, to] = centred ? [-long / 2, long / 2] : [0, long];
    return upright
      ? [
          [x - size, y + from],
          [x, y + to],
        ]
      : [
          [x + from, y - 0.3 * size],
          [x + to, y + size],
        ];
  });
  const range = (axis: 0 | 1) =>
    corners.reduce<Stretch>(
      ([low, high], corner) => [Math.min(low, corner[axis]), Math.max(high, corner[axis])],
      [Infinity, -Infinity],
    );
  return { x: range(0), y: range(1) };
}
