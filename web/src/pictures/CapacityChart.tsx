import { useMemo } from 'preact/hooks';
import { type CapacityPoint, capacityCurve } from '../../../shared/operations/capacity-curve.ts';
import { InvalidRequest } from '../../../shared/schema/errors.ts';
import type { BeamRequest } from '../../../shared/schema/request.ts';
import type { AnalysisResult } from '../../../shared/schema/result.ts';
import { UNITS } from '../../../shared/units/units.ts';
import { formatNumber, formatQuantity, MODES } from '../lib/format.ts';
import { Chart, type Point, type Series } from '../parts/Chart.tsx';
import { sketchOf, widthOf } from './CrossSection.tsx';

/** Far enough to show the FRP chosen, and the next change of mode where that is near. */
function widestArea(request: BeamRequest, { frp, limits }: AnalysisResult): number {
  const [edge] = [limits.balancedArea, limits.largestDuctileArea].filter(
    (area) => area !== undefined && area > frp.area,
  );
  const { faces, height } = sketchOf(request);
  const usual = frp.area > 0 ? 3 * frp.area : 0.005 * widthOf(faces.bottom) * height;
  return edge !== undefined && edge < 2.5 * usual ? Math.max(1.3 * edge, usual) : usual;
}

const kindOf = ({ mode, steelYields }: CapacityPoint) => MODES[mode].name + (steelYields ? '' : ', steel not yielding');

function seriesOf(curve: CapacityPoint[]): Series[] {
  const series: (Series & { points: Point[] })[] = [];
  for (const point of curve) {
    if (series.at(-1)?.name !== kindOf(point))
      series.push({
        name: kindOf(point),
        tone: MODES[point.mode].tone,
        dash: point.steelYields ? undefined : '1.5 4',
        points: [],
      });
    series.at(-1)?.points.push([point.area, point.moment]);
  }
  return series;
}

export function CapacityChart({ request, result }: { request: BeamRequest; result: AnalysisResult }) {
  const { frp, capacity, demand, units } = result;
  const most = widestArea(request, result);
  const curve = useMemo(() => {
    try {
      return capacityCurve(request, most, frp.area > 0 && frp.width > 0 ? frp.width : undefined);
    } catch (error) {
      if (error instanceof InvalidRequest) return [];
      throw error;
    }
  }, [request, result]);
  if (curve.length < 2) return null;
  const series = seriesOf(curve);
  const { area, moment } = UNITS[units];
  const grown = request.frp.nearSurface
    ? 'As bars are added'
    : `As the FRP thickens${frp.area > 0 ? ` at a width of ${formatQuantity(frp.width, 'length', units)}` : ''}`;
  return (
    <Chart
      title="Capacity against FRP area"
      caption={`${grown}.${series.length === 1 ? ` ${series[0]?.name} throughout.` : ''}`}
      x={{ label: 'FRP area', unit: area.label, min: 0, max: most }}
      y={{ label: 'Capacity', unit: moment.label }}
      height={250}
      series={series}
      levels={demand === undefined ? [] : [{ y: demand, label: `Demand ${formatNumber(demand, 3)}` }]}
      marks={[
        { at: [frp.area, capacity.moment], label: frp.area > 0 ? formatQuantity(frp.area, 'area', units) : 'Bare' },
      ]}
      table={() => ({
        columns: [`FRP area, ${area.label}`, `Capacity, ${moment.label}`, 'Mode'],
        rows: curve.map((point) => [point.area, point.moment, kindOf(point)]),
      })}
    />
  );
}
