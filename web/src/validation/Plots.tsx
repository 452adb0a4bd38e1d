import { useState } from 'preact/hooks';
import { formatNumber, formatPercent, plural } from '../lib/format.ts';
import { Chart, type Point } from '../parts/Chart.tsx';
import { Drawing, Figure } from '../parts/Figure.tsx';
import { SelectField } from '../parts/fields.tsx';
import { type Bins, Histogram } from '../parts/Histogram.tsx';
import { scaleFor } from '../parts/scale.ts';

interface Model {
  id: string;
  title: string;
  kind: string;
  all: { count: number; mean: number; cov: number; overPredicted: number };
  histogram: Bins & { below: number; above: number };
}

interface TestSet {
  title: string;
  models: Model[];
}

interface PublishedBeam {
  beam: string;
  test: { moment: number };
  bestEstimate: { moment: number };
  response: { moment: number };
}

const RATIO = 'Test over predicted';
const ROW = 22;
/** Narrower than this, each name stands above its line. */
const BESIDE = 520;
const NAMES = 200;

function Spread({ set: { title, models } }: { set: TestSet }) {
  const ends = ({ all: { mean, cov } }: Model) => [mean * (1 - cov), mean * (1 + cov)] as const;
  const name = `${title}: every model`;
  const table = () => ({
    columns: ['Model', 'Mean', 'Less one deviation', 'Plus one deviation'],
    rows: models.map((model) => [model.title, model.all.mean, ...ends(model)]),
  });
  return (
    <Figure
      title={name}
      caption="The mean, and one standard deviation each way. Left of 1 is on the unsafe side. Squares are design values, with their safety factors."
      table={table}
    >
      {(width) => {
        const beside = width >= BESIDE;
        const pitch = beside ? ROW : 1.5 * ROW;
        const bottom = pitch * models.length + 6;
        const across = scaleFor([1, ...models.flatMap(ends)], beside ? NAMES : 10, width - 10, 70);
        return (
          <Drawing width={width} height={bottom + 38} label={`${name}, as ${RATIO.toLowerCase()}`}>
            <path class="grid" d={across.ticks.map((tick) => `M${across.at(tick)} 0V${bottom}`).join('')} />
            <path class="rule" d={`M${across.at(1)} 0V${bottom}`} />
            {across.ticks.map((tick) => (
              <text key={tick} x={across.at(tick)} y={bottom + 15} text-anchor="middle">
                {formatNumber(tick)}
              </text>
            ))}
            <text x={(across.at(across.min) + width) / 2} y={bottom + 35} text-anchor="middle">
              {RATIO}
            </text>
            {models.map((model, i) => {
              const [x, y] = [across.at(model.all.mean), pitch * (i + 1) - 8];
              const [low, high] = ends(model);
              const design = model.kind === 'design';
              return (
                <g key={model.id}>
                  <text class="label" y={beside ? y + 4 : y - 9}>
                    {model.title}
                  </text>
                  <g class={design ? 'tone-2' : 'tone-1'}>
                    <path class="line" d={`M${across.at(low)} ${y}H${across.at(high)}`} />
                    <rect class="mark" x={x - 5} y={y - 5} width="10" height="10" rx={design ? 0 : 5} />
                  </g>
                </g>
              );
            })}
          </Drawing>
        );
      }}
    </Figure>
  );
}

/** Statistics alone: the tests themselves belong to those who compiled them. */
export function LaboratoryPlots({ set }: { set: TestSet }) {
  const [chosen, choose] = useState<string>();
  const model = set.models.find(({ id }) => id === chosen) ?? set.models[0];
  if (!model) return null;
  const { all, histogram } = model;
  const beyond = histogram.below + histogram.above;
  const several = set.models.length > 1;
  const caption = `${plural(all.count, 'test')}: mean ${all.mean.toFixed(2)}, scatter ${formatPercent(all.cov)}, ${formatPercent(all.overPredicted)} over-predicted.`;
  return (
    <div class="stack plots">
      {several && <Spread set={set} />}
      {several && (
        <SelectField
          label={`${set.title}: the model to plot`}
          value={model.id}
          choices={set.models.map(({ id, title }) => [id, title])}
          onChange={choose}
        />
      )}
      <Histogram
        title={`${set.title}: ${model.title}`}
        caption={
          beyond > 0 ? `${caption} Off the chart: ${histogram.below} below and ${histogram.above} above.` : caption
        }
        x={{ label: RATIO }}
        noun="Tests"
        bins={histogram}
        limit={{ at: 1, label: 'Test equals prediction' }}
      />
    </div>
  );
}

export function PublishedPlot({ beams }: { beams: PublishedBeam[] }) {
  const points = (model: 'bestEstimate' | 'response') =>
    beams.map((beam): Point => [beam[model].moment, beam.test.moment]);
  const most = Math.max(...points('bestEstimate').flat(), ...points('response').flat());
  return (
    <div class="plots">
      <Chart
        title="Published beams: test against prediction"
        caption="A beam above the line carried more than was predicted."
        x={{ label: 'Predicted moment', unit: 'kN·m', min: 0 }}
        y={{ label: 'Moment in the test', unit: 'kN·m', min: 0 }}
        height={320}
        series={[
          {
            name: 'Test equals prediction',
            tone: 0,
            points: [
              [0, 0],
              [most, most],
            ],
          },
          { name: 'Best estimate', kind: 'dots', tone: 1, points: points('bestEstimate') },
          { name: 'Whole beam', kind: 'dots', tone: 2, points: points('response') },
        ]}
        table={() => ({
          columns: ['Beam', 'Test, kN·m', 'Best estimate, kN·m', 'Whole beam, kN·m'],
          rows: beams.map(({ beam, test, bestEstimate, response }) => [
            beam,
            test.moment,
            bestEstimate.moment,
            response.moment,
          ]),
        })}
      />
    </div>
  );
}
