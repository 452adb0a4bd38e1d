import { boundsOf, type LAYERS, type Stroke, strokesOf } from '../../../shared/drawing/marks.ts';
import { drawMember } from '../../../shared/drawing/member.ts';
import { hullOf } from '../../../shared/mechanics/stretches.ts';
import type { MemberRequest, MemberResult } from '../../../shared/schema/member.ts';
import '../styles/pictures.css';

const LOOKS: Partial<Record<keyof typeof LAYERS, string>> = {
  FRP: 'filled tone-1',
  'FRP-WRAPS': 'filled tone-3',
  STEEL: 'tone-0',
  GRID: 'tone-0',
  DIMENSIONS: 'tone-0',
};
/** A font's size over the height of its capitals. */
const FONT = 1.3;

function drawStroke(stroke: Stroke, key: number) {
  const look = LOOKS[stroke.layer];
  if (stroke.kind === 'circle')
    return <circle key={key} class={look} cx={stroke.centre[0]} cy={-stroke.centre[1]} r={stroke.radius} />;
  if (stroke.kind === 'line')
    return (
      <path
        key={key}
        class={look}
        d={`M${stroke.points.map(([x, y]) => `${x} ${-y}`).join('L')}${stroke.closed ? 'z' : ''}`}
      />
    );
  const {
    at: [x, y],
    size,
    centred,
    upright,
  } = stroke;
  return (
    <text
      key={key}
      transform={`translate(${x} ${-y})${upright ? ' rotate(-90)' : ''} scale(${size / 10})`}
      font-size={10 * FONT}
      text-anchor={centred ? 'middle' : undefined}
    >
      {stroke.text}
    </text>
  );
}

/** The views of the DXF. Those along the member share one scale, and each section has its own. */
export function SiteDrawing({ request, result }: { request: MemberRequest; result: MemberResult }) {
  const views = drawMember(request, result).map((view) => ({
    ...view,
    ...boundsOf(view.marks),
    small: view.title.startsWith('Section'),
  }));
  const along = hullOf(views.flatMap(({ x, small }) => (small ? [] : [x])));
  return (
    <div class="sheets">
      {views.map(({ title, marks, x, y: [low, high], small }) => {
        const [left, right] = (!small && along) || x;
        return (
          <div key={title} class={small ? 'small' : undefined}>
            {title && <h3>{title}</h3>}
            <svg
              class="drawing sheet"
              role="img"
              aria-label={title || "The drawing's heading"}
              width="100%"
              viewBox={`${left} ${-high} ${right - left} ${high - low}`}
            >
              {strokesOf(marks).map(drawStroke)}
            </svg>
          </div>
        );
      })}
    </div>
  );
}
