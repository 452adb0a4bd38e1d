import type { BeamRequest } from '../../../shared/schema/request.ts';
import type { AnalysisResult, DesignResult } from '../../../shared/schema/result.ts';
import { UNITS } from '../../../shared/units/units.ts';
import type { Quantity } from '../../../shared/working/quantity.ts';
import { formatNumber, formatPercent, formatQuantity, plural } from '../lib/format.ts';
import { choiceLabel } from '../lib/words.ts';
import { Pairs } from '../parts/Pairs.tsx';
import { BeamFigure } from '../pictures/BeamFigure.tsx';
import { CapacityChart } from '../pictures/CapacityChart.tsx';
import { givenFrp } from '../pictures/CrossSection.tsx';
import { SectionFigure } from '../pictures/SectionFigure.tsx';
import { layoutWords } from './answer.ts';
import { Quantities } from './Quantities.tsx';
import { TableBlock } from './TableBlock.tsx';
import type { Shown } from './view.ts';

export type Result = AnalysisResult & Partial<DesignResult>;
type Props = Shown<BeamRequest, Result>;

const SHORTCUTS = {
  regression: 'Regression line',
  'regression-combined': 'Combined regression line',
  cubic: 'Cubic',
  'stress-block': 'Stress block',
};

export function Lead({ request, result }: Props) {
  const given = givenFrp(request);
  const strips =
    result.feasible === undefined ? given.strips : (result.layout?.strips ?? (result.frp.area > 0 ? 1 : 0));
  return <SectionFigure beam={request} bonded={{ ...given, ...result.frp, strips }} capacity={result.capacity} />;
}

export function Figures({ request, result, current }: Props) {
  return (
    <>
      <BeamFigure request={request} result={result} />
      {current && <CapacityChart request={request} result={result} />}
    </>
  );
}

function Layouts({ request, result: { layout, alternatives = [], units, checks } }: Props) {
  if (!layout) return null;
  const { area, moment, length } = UNITS[units];
  const rows = [layout, ...alternatives].map((each, i) => [
    layoutWords(request, each, units) + (i === 0 ? ' (chosen)' : ''),
    each.area,
    each.moment,
    ...(layout.length ? [each.length, each.totalLength] : []),
    each.governingCheck &&
      `${checks.find(({ id }) => id === each.governingCheck)?.title ?? choiceLabel(each.governingCheck)}${each.utilisation ? `, ${formatPercent(each.utilisation)}` : ''}`,
  ]);
  return (
    <TableBlock
      title="Layouts"
      note={
        alternatives.length > 0 && 'The least FRP first. Each passes the checks that FRP on the tension face can mend.'
      }
      columns={[
        'Layout',
        `Area, ${area.label}`,
        `Capacity, ${moment.label}`,
        ...(layout.length ? [`Length, ${length.label}`, `In all, ${length.label}`] : []),
        'Nearest its limit',
      ]}
      rows={rows}
    />
  );
}

function Shortcuts({ result: { approximations, units, required, capacity } }: Props) {
  if (approximations.length === 0) return null;
  const { area, moment } = UNITS[units];
  return (
    <TableBlock
      title="The papers' shortcuts"
      note="For checking by hand. Never design with one."
      columns={['Way', required ? `Area, ${area.label}` : `Moment, ${moment.label}`, 'Error']}
      rows={[
        ['Exact', required?.area ?? capacity.moment, undefined],
        ...approximations.map((each) => [
          SHORTCUTS[each.name],
          each.area ?? each.moment,
          `${each.error > 0 ? '+' : ''}${formatPercent(each.error, 2)}${each.unsafe ? ', on the unsafe side' : ''}`,
        ]),
      ]}
    />
  );
}

function Values({ request, result }: Props) {
  const { capacity, limits, shear, service, frpEnd, clamps, cutoffs = [], units } = result;
  const { wraps } = shear ?? {};
  const amount = (name: string, value: number | undefined, quantity: Quantity = 'number') =>
    value === undefined ? [] : [[name, formatQuantity(value, quantity, units)]];
  const length = (value: number) => formatQuantity(value, 'length', units);
  const rows = [
    ...amount('Neutral axis depth', capacity.neutralAxisDepth, 'length'),
    ...amount('Strain while bonding', result.initialStrain),
    ...amount('Limit strain of the FRP', result.frp.area > 0 ? capacity.frpStrainLimit : undefined),
    ...amount('Strength reduction φ', capacity.strengthReduction === 1 ? undefined : capacity.strengthReduction),
    ...amount('Balanced FRP area', limits.balancedArea, 'area'),
    ...amount('Largest ductile FRP area', limits.largestDuctileArea, 'area'),
    ...cutoffs.map((cut, i) => [
      cutoffs.length > 1 ? `Ply ${i + 1} runs` : `${request.frp.nearSurface ? 'Bars run' : 'FRP runs'}`,
      `${formatNumber(cut.start)} to ${length(cut.end)}`,
    ]),
    ...amount("Shear lacking at the FRP's end", frpEnd?.shearShortfall || undefined, 'force'),
    ...amount('Shear lacking', shear?.shortfall || undefined, 'force'),
    ...(wraps
      ? [
          [
            wraps.counted ? 'Shear wraps' : 'Shear wraps proposed, not counted',
            `${choiceLabel(wraps.scheme)}, ${wraps.plies ? `${plural(wraps.plies, 'ply', 'plies')}, ` : ''}${length(wraps.thickness)}, ${wraps.width === wraps.spacing ? 'continuous' : `${formatNumber(wraps.width)} wide at ${length(wraps.spacing)}`}`,
          ],
        ]
      : []),
    ...(clamps
      ? [['Clamp at each end', `${plural(clamps.plies, 'ply', 'plies')}, at least ${length(clamps.width)} wide`]]
      : []),
    ...amount('Shear carried by the wraps', wraps?.contribution, 'force'),
    ...amount('Shear resistance with the wraps', wraps?.resistance, 'force'),
    ...amount(
      'Steel stress in service',
      service?.steelStress === service?.tendonStress ? undefined : service?.steelStress,
      'stress',
    ),
    ...amount('Tendon stress in service', service?.tendonStress, 'stress'),
    ...amount('FRP stress in service', service?.frpStress, 'stress'),
  ];
  return (
    <div class="block">
      <h2>Other values</h2>
      <Pairs look="values" pairs={rows} />
    </div>
  );
}

export function Tables(props: Props) {
  return (
    <>
      <Layouts {...props} />
      <Quantities {...props.result} />
      <Shortcuts {...props} />
      <Values {...props} />
    </>
  );
}
