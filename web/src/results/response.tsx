import type { ResponseRequest, ResponseResult } from '../../../shared/schema/response.ts';
import { UNITS } from '../../../shared/units/units.ts';
import { formatNumber, formatQuantity, MODES } from '../lib/format.ts';
import { Chart, type Point, type Series, type Tone } from '../parts/Chart.tsx';
import { givenFrp } from '../pictures/CrossSection.tsx';
import { SectionFigure } from '../pictures/SectionFigure.tsx';
import { type Answer, NOT_FOR_DESIGN, verdictOf } from './answer.ts';
import { TableBlock } from './TableBlock.tsx';
import type { Shown, View } from './view.ts';

type Props = Shown<ResponseRequest, ResponseResult>;
type Station = ResponseResult['profiles'][number]['stations'][number];

/** The state at failure takes the main tone, and the ones before it the rest. */
const EARLIER: Tone[] = [2, 3, 4, 5, 0];

function answer(_: ResponseRequest, result: ResponseResult): Answer {
  const { failure, unstrengthened, units } = result;
  const load = (value: number) => formatQuantity(value, 'force', units, 3);
  return {
    headline: `Fails at ${load(failure.load)}, by ${MODES[failure.mode].words}.`,
    sentence: failure.description,
    verdict: verdictOf(
      result.checks.filter(({ id, status }) => id !== 'flexure' || status !== 'not-checked'),
      {
        signal: 'info',
        title: 'A prediction, not a check',
        detail: 'It is what a load test would be expected to show, with no margin of safety.',
      },
    ),
    context: 'Beam with slip, on mean strengths',
    notForDesign: NOT_FOR_DESIGN[result.basis],
    facts: [
      ['Moment', formatQuantity(failure.moment, 'moment', units, 3)],
      ['Deflection', formatQuantity(failure.deflection, 'length', units, 3)],
      ['Without FRP', load(unstrengthened.failure.load)],
      ['Strength ratio', formatNumber(result.strengthRatio, 3)],
      ['Deflection ratio', formatNumber(result.deflectionRatio, 2)],
    ],
  };
}

function statesOf(result: ResponseResult) {
  const states = [
    ['Cracking', result.cracking],
    ['FRP bonded', result.bonding],
    ['Yield', result.yield],
    [MODES[result.failure.mode].name, result.failure],
  ] as const;
  return states.flatMap(([label, state]) => (state ? [{ label, state }] : []));
}

function Lead({ result }: Props) {
  const { length, force, stress } = UNITS[result.units];
  const at = (point: { deflection: number; load: number }): Point => [point.deflection, point.load];
  const along = (value: (station: Station) => number) =>
    result.profiles.map(({ load, stations }, i, all): Series => {
      const last = i === all.length - 1;
      return {
        name: formatQuantity(load, 'force', result.units, 3) + (last ? ', failure' : ''),
        tone: last ? 1 : EARLIER[i % EARLIER.length],
        points: stations.map((station) => [station.position, value(station)]),
      };
    });
  const position = { label: 'Position', unit: length.label, min: 0 };
  return (
    <>
      <Chart
        title="Load–deflection"
        caption="The total load against the greatest deflection."
        height={340}
        x={{ label: 'Deflection', unit: length.label }}
        y={{ label: 'Load', unit: force.label }}
        series={[
          { name: 'Without FRP', tone: 0, points: result.unstrengthened.curve.map(at) },
          { name: 'With FRP', tone: 1, points: result.curve.map(at) },
        ]}
        marks={statesOf(result).map(({ label, state }) => ({ at: at(state), label }))}
      />
      {result.profiles.length > 0 && (
        <div class="figures">
          <Chart
            title="FRP strain along the span"
            height={240}
            x={position}
            y={{ label: 'Strain', unit: '‰' }}
            series={along((station) => 1000 * station.frpStrain)}
          />
          <Chart
            title="Bond stress along the span"
            height={240}
            x={position}
            y={{ label: 'Bond stress', unit: stress.label }}
            series={along((station) => station.bondStress)}
          />
        </div>
      )}
    </>
  );
}

function Tables({ result }: Props) {
  const { length, force, moment } = UNITS[result.units];
  const { failure } = result.unstrengthened;
  const states = [...statesOf(result), { label: `Without FRP: ${MODES[failure.mode].words}`, state: failure }];
  return (
    <TableBlock
      title="States"
      columns={['State', `Load, ${force.label}`, `Moment, ${moment.label}`, `Deflection, ${length.label}`]}
      rows={states.map(({ label, state }) => [label, state.load, state.moment, state.deflection])}
    />
  );
}

export const responseView: View<ResponseRequest, ResponseResult> = {
  title: 'Beam response',
  path: '/analysis/response',
  answer,
  parts: (result) => [result],
  Lead,
  Figures: ({ request }) => <SectionFigure beam={request} bonded={givenFrp(request)} />,
  Tables,
};
