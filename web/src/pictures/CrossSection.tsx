import type { BeamRequest } from '../../../shared/schema/request.ts';
import { formatNumber, formatQuantity } from '../lib/format.ts';
import type { TableData } from '../parts/Figure.tsx';
import { Dimension, spread } from './marks.tsx';

export type Sectioned = Pick<BeamRequest, 'units' | 'bending' | 'section' | 'steel' | 'frp'>;

/** The FRP to draw. Near-surface bars count as strips. */
export interface Bonded {
  strips: number;
  width: number;
  thickness: number;
  bothFaces: boolean;
}

/** Where the section stands, in px, and px to a unit of length. */
export interface Frame {
  left: number;
  top: number;
  scale: number;
}

const MOST_BARS = 60;
/** Room for the height's dimension on the left, and for the names of the layers on the right. */
export const SECTION_MARGIN = { left: 26, right: 104 };

export const widthOf = ({ section }: Sectioned) => section.flangeWidth ?? section.width;

/** The FRP that a request gives for analysis. */
export function givenFrp({ frp, section }: Sectioned, bothFaces = frp.bothFaces ?? false): Bonded {
  const width = frp.width ?? (frp.stripWidth ? (frp.strips ?? 1) * frp.stripWidth : section.width);
  const strips = frp.strips ?? (frp.stripWidth ? width / frp.stripWidth : 1);
  const whole = Math.abs(strips - Math.round(strips)) < 1e-6 ? Math.round(strips) : 1;
  return {
    strips: frp.nearSurface ? (frp.nearSurface.count ?? 0) : whole,
    width,
    thickness: frp.thickness ?? 0,
    bothFaces,
  };
}

function layerWords(
  { count, diameter, area, ratio }: BeamRequest['steel']['layers'][number],
  units: Sectioned['units'] = 'SI',
): string {
  if (count !== undefined) return `${formatNumber(count, 3)} Ø${formatNumber(diameter ?? 0)}`;
  return area === undefined ? `ρ ${formatNumber(ratio ?? 0, 3)}` : formatQuantity(area, 'area', units);
}

function frpWords({ frp, units = 'SI' }: Sectioned, { strips, width, thickness }: Bonded): string | undefined {
  if (frp.nearSurface)
    return strips > 0 ? `${strips} × ${formatQuantity(frp.nearSurface.barArea, 'area', units)}` : undefined;
  return thickness > 0
    ? `${strips > 1 ? `${strips} × ` : ''}${formatNumber(width / strips)} × ${formatNumber(thickness, 3)}`
    : undefined;
}

export function sectionTable(beam: Sectioned, bonded: Bonded): TableData['rows'] {
  const { section, steel, frp, units = 'SI' } = beam;
  const face = beam.bending === 'hogging' ? 0 : section.height;
  const flange = section.flangeWidth
    ? `, flange ${formatNumber(section.flangeWidth)} × ${formatNumber(section.flangeThickness ?? 0)}`
    : '';
  return [
    [`Concrete, ${formatNumber(section.width)} × ${formatNumber(section.height)}${flange}`, undefined],
    ...steel.layers.map((layer) => [`Steel, ${layerWords(layer, units)}`, layer.depth]),
    [
      `FRP, ${frpWords(beam, bonded) ?? 'none'}${bonded.bothFaces ? ', on both faces' : ''}`,
      frp.nearSurface?.depth ?? face,
    ],
  ];
}

/** Evenly across a width, as offsets from its middle. */
function across(count: number, width: number, toEdges: boolean): number[] {
  const shown = Math.min(MOST_BARS, Math.max(1, Math.round(count)));
  return Array.from(
    { length: shown },
    (_, i) => width * (toEdges && shown > 1 ? i / (shown - 1) : (i + 0.5) / shown) - width / 2,
  );
}

/** The concrete, bars and FRP. `compressed` is the depth of the neutral axis from the compressed face. */
export function CrossSection({
  beam,
  bonded,
  frame,
  compressed,
}: {
  beam: Sectioned;
  bonded: Bonded;
  frame: Frame;
  compressed?: number;
}) {
  const { section, steel, frp, units } = beam;
  const { left, top, scale } = frame;
  const hogging = beam.bending === 'hogging';
  const [full, web, height, flange] = [
    widthOf(beam) * scale,
    section.width * scale,
    section.height * scale,
    (section.flangeThickness ?? 0) * scale,
  ];
  const [middle, bottom] = [left + full / 2, top + height];
  const band = (from: number, to: number) => {
    const step = Math.min(Math.max(top + flange, from), to);
    return `M${left} ${from}h${full}V${step}H${middle + web / 2}V${to}h${-web}V${step}H${left}z`;
  };
  const zone = Math.min(height, (compressed ?? 0) * scale);
  const widthAt = (depth: number) => (depth * scale < flange ? full : web);
  const cover = Math.min(
    0.2 * web,
    ...steel.layers.map(({ depth }) => scale * Math.min(depth, section.height - depth)),
  );

  const thick = Math.max(3.5, bonded.thickness * scale);
  const available = (frp.width ?? section.width) * scale;
  const room = bonded.strips > 1 && available <= bonded.width * scale * 1.001 ? (hogging ? full : web) : available;
  const strip = (bonded.width * scale) / Math.max(1, bonded.strips);
  const faces = [hogging, ...(bonded.bothFaces ? [!hogging] : [])].map((onTop) => (onTop ? top - thick : bottom));
  const wrap = (frp.wrap?.height ?? 0) * scale;
  const frpName = frpWords(beam, bonded);
  const frpY = frp.nearSurface ? top + frp.nearSurface.depth * scale : (faces[0] ?? 0) + thick / 2;
  const names = [
    ...steel.layers.map((layer) => ({
      y: top + layer.depth * scale,
      from: widthAt(layer.depth),
      text: layerWords(layer, units),
      tone: '',
    })),
    ...(frpName ? [{ y: frpY, from: hogging ? full : web, text: frpName, tone: 'tone-1' }] : []),
  ];

  return (
    <g>
      <path class="concrete" d={band(top, bottom)} />
      {zone > 0 && <path class="compressed" d={hogging ? band(bottom - zone, bottom) : band(top, top + zone)} />}
      <path class="outline" d={band(top, bottom)} />
      {steel.layers.map(({ depth, count, diameter, area, ratio }, i) => {
        const [y, span] = [top + depth * scale, widthAt(depth) - 2 * cover];
        if (!(count ?? area ?? ratio)) return null;
        if (!count) return <path key={i} class="steel-band" d={`M${middle - span / 2} ${y}h${span}`} />;
        return across(count, span, true).map((x) => (
          <circle
            key={`${i} ${x}`}
            class="bar"
            cx={middle + x}
            cy={y}
            r={Math.max(1.5, ((diameter ?? 0) * scale) / 2)}
          />
        ));
      })}
      {frpName && (
        <g class="frp">
          {frp.nearSurface
            ? across(bonded.strips, web - cover, false).map((x) => (
                <circle
                  key={x}
                  cx={middle + x}
                  cy={frpY}
                  r={Math.max(2.2, ((frp.nearSurface?.diameter ?? 0) * scale) / 2)}
                />
              ))
            : faces.flatMap((y) =>
                across(bonded.strips, room, false).map((x) => (
                  <rect key={`${x} ${y}`} x={middle + x - strip / 2} y={y} width={strip} height={thick} />
                )),
              )}
          {wrap > 0 &&
            [middle - web / 2 - 3, middle + web / 2].map((x) => (
              <rect key={x} x={x} y={hogging ? top - thick : bottom - wrap} width={3} height={wrap + thick} />
            ))}
        </g>
      )}
      <Dimension upright at={left - 17} from={top} to={bottom} label={formatNumber(section.height)} />
      <Dimension at={bottom + 20} from={middle - web / 2} to={middle + web / 2} label={formatNumber(section.width)} />
      {flange > 0 && (
        <Dimension
          at={top - 16}
          from={left}
          to={left + full}
          label={`${formatNumber(widthOf(beam))} × ${formatNumber(section.flangeThickness ?? 0)}`}
        />
      )}
      {spread(names, top - 4, bottom + 10).map(({ y, line, from, text, tone }, i) => (
        <g key={i} class={tone}>
          <path class="leader" d={`M${middle + from / 2 + 5} ${y}H${left + full + 5}l6 ${line - y}`} />
          <text class="label" x={left + full + 14} y={line + 4}>
            {text}
          </text>
        </g>
      ))}
    </g>
  );
}
