import { heightOf } from '../../../shared/model/shapes.ts';
import type { AnalysisResult } from '../../../shared/schema/result.ts';
import { UNITS } from '../../../shared/units/units.ts';
import { formatNumber, formatQuantity, LENGTHS } from '../lib/format.ts';
import { Drawing, Figure, type TableData } from '../parts/Figure.tsx';
import { type Bonded, CrossSection, SECTION_MARGIN, type Sectioned, sectionTable, sketchOf } from './CrossSection.tsx';
import { arrow, LINE, spread } from './marks.tsx';
import '../styles/pictures.css';

type Capacity = AnalysisResult['capacity'];

/** Narrower than this, the strains and forces go under the section. */
const BESIDE = 600;
const TALLEST = 190;
const HEAD = 42;
const FOOT = 30;

interface Panel {
  beam: Sectioned;
  capacity: Capacity;
  left: number;
  width: number;
  top: number;
  height: number;
}

/** The result's depths are from the compressed face. */
function levels({ beam, top, height }: Panel): (depth: number) => number {
  return (depth) =>
    top + height * (beam.bending === 'hogging' ? 1 - depth / heightOf(beam.section) : depth / heightOf(beam.section));
}

const perMille = (strain: number) => formatNumber(1000 * strain, 3);

function Strains(panel: Panel) {
  const { beam, capacity, left, width, top, height } = panel;
  const { concreteStrain, curvature, neutralAxisDepth, forces } = capacity;
  const y = levels(panel);
  const depth = heightOf(beam.section);
  const [first, last] = [-concreteStrain, curvature * depth - concreteStrain];
  const [least, most] = [Math.min(first, 0), Math.max(last, 0)];
  const x = (strain: number) => left + 6 + ((width - 72) * (strain - least)) / (most - least || 1);
  const farthest = forces.steel.find(({ strain }) => Math.abs(strain - capacity.steelStrain) < 1e-12)?.depth ?? depth;
  // A tendon's strain is the section's, and its prestrain.
  const beside = first + curvature * farthest;
  // The FRP's strain is the concrete's beside it, less what was there before bonding.
  const bonded = capacity.frpStrain > 0;
  const frpDepth = beam.frp.nearSurface ? forces.frp.depth : depth;
  const frpEnd = first + curvature * frpDepth;
  const names = [
    { y: y(0), x: x(0), name: 'c', strain: first, tone: '' },
    ...(forces.steel.length > 0
      ? [{ y: y(farthest), x: x(Math.max(0, beside)), name: 's', strain: capacity.steelStrain, tone: '' }]
      : []),
    ...(bonded ? [{ y: y(frpDepth), x: x(most), name: 'f', strain: capacity.frpStrain, tone: 'tone-1' }] : []),
  ];
  const axis = neutralAxisDepth > 0 && neutralAxisDepth < depth;
  const labels = [...names, ...(axis ? [{ y: y(neutralAxisDepth), x: x(0), name: '', strain: 0, tone: '' }] : [])];
  return (
    <g>
      <text x={left} y={top - 24}>
        Strains, ‰
      </text>
      <path class="strain" d={`M${x(0)} ${y(0)}H${x(first)}L${x(last)} ${y(depth)}H${x(0)}z`} />
      {axis && <path class="neutral" d={`M${left - 8} ${y(neutralAxisDepth)}H${x(0) + 18}`} />}
      {forces.steel.length > 0 && <path class="axis" d={`M${x(0)} ${y(farthest)}H${x(beside)}`} />}
      {bonded && <path class="force tone-1" d={`M${x(frpEnd - capacity.frpStrain)} ${y(frpDepth)}H${x(frpEnd)}`} />}
      {spread(labels, top - 8, top + height + 8).map((label) => (
        <text
          key={label.name}
          class={`label ${label.tone}`}
          x={label.x + (label.name === 's' ? 14 : label.name ? 8 : 22)}
          y={label.line + 4}
        >
          {label.name ? (
            <>
              ε
              <tspan class="subscript" dy="2">
                {label.name}
              </tspan>
              <tspan dy="-2"> {perMille(label.strain)}</tspan>
            </>
          ) : (
            `c ${formatQuantity(neutralAxisDepth, 'length', beam.units ?? 'SI', 3)}`
          )}
        </text>
      ))}
    </g>
  );
}

const MOST_ARROWS = 6;

/** Of the steel in compression, and of that in tension. */
function resultants(steel: Capacity['forces']['steel']) {
  return [...Map.groupBy(steel, ({ force }) => force > 0).values()].map((layers) => {
    const force = layers.reduce((sum, layer) => sum + layer.force, 0);
    return { force, depth: layers.reduce((sum, layer) => sum + (layer.force * layer.depth) / force, 0) };
  });
}

function Forces(panel: Panel) {
  const { beam, capacity, left, width, top, height } = panel;
  const { concrete, steel, frp } = capacity.forces;
  const y = levels(panel);
  const all = [
    { ...concrete, force: -concrete.force, name: 'Concrete', tone: '' },
    ...(steel.length > MOST_ARROWS ? resultants(steel) : steel).map((layer) => ({ ...layer, name: 'Steel', tone: '' })),
    { ...frp, name: 'FRP', tone: 'tone-1' },
  ].filter(({ force }) => force !== 0);
  const greatest = Math.max(...all.map(({ force }) => Math.abs(force)));
  const [origin, reach] = [left + 1, width - 98];
  return (
    <g>
      <text x={left} y={top - 24}>
        Forces, {UNITS[beam.units ?? 'SI'].force.label}
      </text>
      <path class="outline" d={`M${origin} ${top}v${height}`} />
      {spread(
        all.map((each) => ({ ...each, y: y(each.depth) })),
        top - 8,
        top + height + 8,
      ).map(({ force, name, tone, y: level, line }, i) => {
        const end = origin + Math.max(7, (reach * Math.abs(force)) / greatest);
        return (
          <g key={i} class={tone}>
            <path
              class="force"
              d={force < 0 ? arrow(end, level, origin + 1, level) : arrow(origin, level, end, level)}
            />
            <text class="label" x={origin + reach + 8} y={line + 4}>
              {name} {formatNumber(force, 3)}
            </text>
          </g>
        );
      })}
    </g>
  );
}

function table(beam: Sectioned, bonded: Bonded, capacity?: Capacity): TableData {
  const { length, force } = UNITS[beam.units ?? 'SI'];
  const columns = ['Part', `Depth from the top, ${length.label}`];
  if (!capacity) return { columns, rows: sectionTable(beam, bonded) };
  const fromTop = (depth: number) => (beam.bending === 'hogging' ? heightOf(beam.section) - depth : depth);
  const { concrete, steel, frp } = capacity.forces;
  return {
    columns: [...columns, 'Strain, ‰', `Force, ${force.label}`],
    rows: [
      ...sectionTable(beam, bonded).map((row) => [...row, '', '']),
      ['Compressed face', fromTop(0), -1000 * capacity.concreteStrain, undefined],
      ['Concrete force', fromTop(concrete.depth), undefined, -concrete.force],
      ['Neutral axis', fromTop(capacity.neutralAxisDepth), 0, undefined],
      ...steel.map((layer) => ['Steel force', fromTop(layer.depth), 1000 * layer.strain, layer.force]),
      ...(frp.force
        ? [['FRP force, and its greatest strain', fromTop(frp.depth), 1000 * capacity.frpStrain, frp.force]]
        : []),
    ],
  };
}

/** The section to scale; with a `capacity`, its strains and forces at failure too. */
export function SectionFigure({ beam, bonded, capacity }: { beam: Sectioned; bonded: Bonded; capacity?: Capacity }) {
  const { units = 'SI' } = beam;
  const sketch = sketchOf(beam);
  const title = capacity ? 'Section at failure' : 'Section';
  const caption = `To scale, in ${LENGTHS[units]}, but for the FRP's thickness.${capacity ? ' Tension is positive; the shaded concrete is compressed.' : ''}`;
  const draw = (width: number) => {
    const beside = capacity && width >= BESIDE;
    const margins = SECTION_MARGIN.left + SECTION_MARGIN.right;
    const scale = Math.min(
      TALLEST / sketch.height,
      ((beside ? Math.min(0.6 * width, width - 320) : width) - margins) / sketch.width,
    );
    const [height, used] = [sketch.height * scale, sketch.width * scale + margins];
    // The names of many layers may need more room than a thin section gives them.
    const names = LINE * (sketch.layers.length + sketch.tendons.length + 2);
    const room = Math.max(height + FOOT, names);
    const head = beside ? HEAD : beam.section.flangeWidth ? 26 : 12;
    const panels = beside
      ? { left: used + Math.min(40, (width - used - 320) / 4), top: head, height }
      : { left: 0, top: head + room + HEAD, height: Math.max(130, names) };
    const each = Math.min(250, (width - panels.left - 12) / 2);
    const axis = capacity && capacity.neutralAxisDepth < sketch.height ? capacity.neutralAxisDepth * scale : 0;
    return (
      <Drawing
        width={width}
        height={capacity && !beside ? panels.top + panels.height + 16 : head + room}
        label={`${title}. The table below gives its numbers.`}
      >
        <CrossSection
          beam={beam}
          bonded={bonded}
          frame={{ left: SECTION_MARGIN.left, top: head, scale }}
          compressed={capacity?.neutralAxisDepth}
        />
        {axis > 0 && (
          <path
            class="neutral"
            d={`M${SECTION_MARGIN.left - 5} ${beam.bending === 'hogging' ? head + height - axis : head + axis}H${used - SECTION_MARGIN.right + 5}`}
          />
        )}
        {capacity && <Strains beam={beam} capacity={capacity} {...panels} width={each} />}
        {capacity && <Forces beam={beam} capacity={capacity} {...panels} left={panels.left + each + 12} width={each} />}
      </Drawing>
    );
  };
  return (
    <Figure title={title} caption={caption} table={() => table(beam, bonded, capacity)}>
      {draw}
    </Figure>
  );
}
