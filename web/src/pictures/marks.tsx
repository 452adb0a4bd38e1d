/** A dimension line with slanted ticks, level or upright. */
export function Dimension({
  from,
  to,
  at,
  upright,
  label,
}: {
  from: number;
  to: number;
  at: number;
  upright?: boolean;
  label: string;
}) {
  const middle = (from + to) / 2;
  const d = upright
    ? `M${at} ${from}V${to}M${at - 3} ${from + 3}l6-6M${at - 3} ${to + 3}l6-6`
    : `M${from} ${at}H${to}M${from - 3} ${at + 3}l6-6M${to - 3} ${at + 3}l6-6`;
  return (
    <g>
      <path class="axis" d={d} />
      <text
        class="dimension"
        text-anchor="middle"
        transform={upright ? `translate(${at + 4} ${middle}) rotate(-90)` : `translate(${middle} ${at + 4})`}
      >
        {label}
      </text>
    </g>
  );
}

/** An arrow's path, with its head at the second point. */
export function arrow(x1: number, y1: number, x2: number, y2: number): string {
  const length = Math.hypot(x2 - x1, y2 - y1) || 1;
  const [dx, dy] = [(5 * (x2 - x1)) / length, (5 * (y2 - y1)) / length];
  return `M${x1} ${y1}L${x2} ${y2}m${-dx - 0.6 * dy} ${-dy + 0.6 * dx}L${x2} ${y2}l${-dx + 0.6 * dy} ${-dy - 0.6 * dx}`;
}

export const LINE = 14;

/** Moves labels up or down, as little as will keep them a line apart. They start below `top`, and end above `bottom` if they can. */
export function spread<Label extends { y: number }>(
  labels: readonly Label[],
  top: number,
  bottom: number,
): (Label & { line: number })[] {
  const placed = labels.toSorted((a, b) => a.y - b.y).map((label) => ({ ...label, line: label.y }));
  placed.reduce((above, label) => {
    label.line = Math.max(label.line, above + LINE);
    return label.line;
  }, Number.NEGATIVE_INFINITY);
  placed.reduceRight(
    (below, label) => {
      label.line = Math.min(label.line, below - LINE);
      return label.line;
    },
    Math.max(bottom + LINE, top + LINE * labels.length),
  );
  return placed;
}
