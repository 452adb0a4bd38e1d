import { formatNumber } from '../lib/format.ts';
import { type Axis, Chart, type Point, type Series } from './Chart.tsx';

export interface Bins {
  from: number;
  width: number;
  counts: readonly number[];
}

interface Props {
  title: string;
  caption?: string;
  x: Axis;
  /** What is counted, as in "Cases". */
  noun: string;
  bins: Bins;
  /** A value that is marked with an upright line. */
  limit?: { at: number; label: string };
}

export function Histogram({ title, caption, x, noun, bins: { from, width, counts }, limit }: Props) {
  const edge = (bin: number) => Number((from + bin * width).toPrecision(12));
  const bars: Series = {
    name: noun,
    kind: 'bars',
    tone: 1,
    points: counts.map((count, bin): Point => [edge(bin + 0.5), count]),
  };
  const line: Series[] = limit
    ? [
        {
          name: limit.label,
          tone: 2,
          dash: '5 3',
          points: [
            [limit.at, 0],
            [limit.at, Math.max(...counts)],
          ],
        },
      ]
    : [];
  const unit = x.unit ? `, ${x.unit}` : '';
  const table = () => ({
    columns: [`${x.label}${unit}`, noun],
    rows: counts.map((count, bin) => [`${formatNumber(edge(bin), 6)} to ${formatNumber(edge(bin + 1), 6)}`, count]),
  });
  return (
    <Chart
      title={title}
      caption={caption}
      x={x}
      y={{ label: noun }}
      series={[bars, ...line]}
      height={240}
      table={table}
    />
  );
}
