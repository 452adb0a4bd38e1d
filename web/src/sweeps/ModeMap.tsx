import { useId, useState } from 'preact/hooks';
import type { Json } from '../../../shared/schema/paths.ts';
import { unitOf } from '../../../shared/sweep/paths.ts';
import type { Level, Outcome, SweepSummary } from '../../../shared/sweep/result.ts';
import { formatNumber } from '../lib/format.ts';
import { Drawing, Figure } from '../parts/Figure.tsx';
import { headingOf, inputName, levelWords, valueWords } from './inputs.ts';
import { OUTCOME_LOOKS } from './outcomes.ts';

type Modes = NonNullable<SweepSummary['map']>;

const LETTER = 6.4;
const TOP = 22;
const FOOT = 38;
const LONGEST_TICK = 20;

function Hatch({ id, outcome }: { id: string; outcome: Outcome }) {
  const { tone, hatch } = OUTCOME_LOOKS[outcome];
  return (
    <pattern id={id} class={`hatch tone-${tone} ${outcome}`} width="6" height="6" patternUnits="userSpaceOnUse">
      <rect width="6" height="6" />
      {hatch && <path d={hatch} />}
    </pattern>
  );
}

export function Swatch({ outcome }: { outcome: Outcome }) {
  const id = useId();
  return (
    <svg class="swatch" width="18" height="12" aria-hidden="true">
      <Hatch id={id} outcome={outcome} />
      <rect width="18" height="12" fill={`url(#${id})`} />
    </svg>
  );
}

function ticksOf({ path, levels }: { path: string; levels: Level[] }, base: Json): string[] {
  // A run of numbers goes by its middle.
  const words = levels.map(({ from, to }) =>
    valueWords(
      path,
      typeof from === 'number' && typeof to === 'number' ? (from + to) / 2 : from,
      base,
      to === undefined ? 4 : 3,
    ),
  );
  const short = words.map((each) => (each.length > LONGEST_TICK ? `${each.slice(0, LONGEST_TICK - 1)}…` : each));
  // Values that only differ past the cut go by their place in the list.
  return new Set(short).size < new Set(words).size ? words.map((_, i) => `No. ${i + 1}`) : short;
}

function Cells({ map: { x, y, outcomes, counts }, base, width }: { map: Modes; base: Json; width: number }) {
  const id = useId();
  const [pointer, setPointer] = useState<[number, number]>();
  const [across, up] = [ticksOf(x, base), ticksOf(y, base)];
  const longest = (ticks: string[]) => LETTER * Math.max(...ticks.map((tick) => tick.length));
  const left = Math.min(width / 2.5, longest(up) + 10);
  const [wide, high] = [(width - left) / across.length, Math.max(11, Math.min(44, Math.floor(260 / up.length)))];
  const bottom = TOP + high * up.length;
  const [everyColumn, everyRow] = [Math.ceil((longest(across) + 10) / wide), Math.ceil(15 / high)];
  const gap = wide > 14 ? 2 : 1;
  const boxes = outcomes.map(() => '');
  counts.forEach((row, j) => {
    row.forEach((cell, i) => {
      const total = cell.reduce((sum, count) => sum + count, 0);
      let start = left + i * wide;
      cell.forEach((count, kind) => {
        if (count === 0) return;
        const share = ((wide - gap) * count) / total;
        boxes[kind] +=
          `M${start.toFixed(2)} ${bottom - (j + 1) * high}h${share.toFixed(2)}v${high - gap}h${-share.toFixed(2)}z`;
        start += share;
      });
    });
  });

  const [column, row] = pointer
    ? [Math.floor((pointer[0] - left) / wide), Math.floor((bottom - pointer[1]) / high)]
    : [-1, -1];
  const [pointed, atX, atY] = [counts[row]?.[column], x.levels[column], y.levels[row]];
  const place = (path: string, level: Level) =>
    `${inputName(path)} ${levelWords(path, level, base)} ${unitOf(path, base)}`.trim();
  return (
    <Drawing
      width={width}
      height={bottom + FOOT}
      label={`Map of modes: ${headingOf(y.path, base)} against ${headingOf(x.path, base)}`}
      onPoint={setPointer}
    >
      {outcomes.map((outcome, kind) => (
        <g key={outcome}>
          <Hatch id={`${id}-${outcome}`} outcome={outcome} />
          {boxes[kind] && <path d={boxes[kind]} fill={`url(#${id}-${outcome})`} />}
        </g>
      ))}
      <text y={11}>{headingOf(y.path, base)}</text>
      {up.map(
        (tick, j) =>
          j % everyRow === 0 && (
            <text key={j} x={left - 7} y={bottom - (j + 0.5) * high + 3} text-anchor="end">
              {tick}
            </text>
          ),
      )}
      {across.map(
        (tick, i) =>
          i % everyColumn === 0 && (
            <text
              key={i}
              x={Math.min(left + (i + 0.5) * wide - gap / 2, width - (LETTER * tick.length) / 2)}
              y={bottom + 14}
              text-anchor="middle"
            >
              {tick}
            </text>
          ),
      )}
      <text x={(left + width) / 2} y={bottom + FOOT - 3} text-anchor="middle">
        {headingOf(x.path, base)}
      </text>
      {pointed && atX && atY && (
        <rect
          class="pointed"
          x={left + column * wide - 1}
          y={bottom - (row + 1) * high - 1}
          width={wide - gap + 2}
          height={high - gap + 2}
        >
          <title>
            {[
              place(x.path, atX),
              place(y.path, atY),
              ...outcomes.flatMap((outcome, kind) =>
                pointed[kind] ? `${OUTCOME_LOOKS[outcome].name}: ${formatNumber(pointed[kind])}` : [],
              ),
            ].join('\n')}
          </title>
        </rect>
      )}
    </Drawing>
  );
}

/** `bare` says that some cases have no FRP. */
export function ModeMap({ map, base, bare }: { map: Modes; base: Json; bare: boolean }) {
  const { x, y, outcomes, counts } = map;
  const cells = counts.flat();
  const seen = outcomes.filter((_, kind) => cells.some((cell) => cell[kind]));
  const mixed = cells.some((cell) => cell.filter(Boolean).length > 1);
  const caption = mixed
    ? 'A cell holds several cases, and is split in proportion to how they end.'
    : 'How the cases in each cell end.';
  const table = () => ({
    columns: [headingOf(y.path, base), headingOf(x.path, base), ...seen.map((outcome) => OUTCOME_LOOKS[outcome].name)],
    rows: y.levels.flatMap((up, j) =>
      x.levels.map((across, i) => [
        levelWords(y.path, up, base),
        levelWords(x.path, across, base),
        ...seen.map((outcome) => counts[j]?.[i]?.[outcomes.indexOf(outcome)]),
      ]),
    ),
  });
  return (
    <Figure
      title="Map of modes"
      caption={bare ? `${caption} A case with no FRP has the bare beam's mode.` : caption}
      table={table}
    >
      {(width) => (
        <>
          <Cells map={map} base={base} width={width} />
          <ul class="legend">
            {seen.map((outcome) => (
              <li key={outcome}>
                <Swatch outcome={outcome} />
                {OUTCOME_LOOKS[outcome].name}
              </li>
            ))}
          </ul>
        </>
      )}
    </Figure>
  );
}
