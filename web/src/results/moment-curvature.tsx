import type { MomentCurvatureRequest, MomentCurvatureResult } from '../../../shared/schema/moment-curvature.ts';
import { UNITS } from '../../../shared/units/units.ts';
import { formatNumber, formatQuantity, MODES } from '../lib/format.ts';
import { Chart, type Point } from '../parts/Chart.tsx';
import { givenFrp } from '../pictures/CrossSection.tsx';
import { SectionFigure } from '../pictures/SectionFigure.tsx';
import { type Answer, contextOf, NOT_FOR_DESIGN, verdictOf } from './answer.ts';
import { TableBlock } from './TableBlock.tsx';
import type { Shown, View } from './view.ts';

type Props = Shown<MomentCurvatureRequest, MomentCurvatureResult>;

/** Curvatures read best in millionths. */
const MILLION = 1e6;
const curvatureUnit = ({ units }: MomentCurvatureResult) => `10⁻⁶/${UNITS[units].length.label}`;

function answer(request: MomentCurvatureRequest, result: MomentCurvatureResult): Answer {
  const { failure, ductility, unstrengthened, capacity, units } = result;
  const moment = (value: number) => formatQuantity(value, 'moment', units, 3);
  const facts: Answer['facts'] = [];
  if (result.cracking) facts.push(['Cracks at', moment(result.cracking.moment)]);
  if (result.yield) facts.push(['Yields at', moment(result.yield.moment)]);
  if (unstrengthened) facts.push(['Without FRP, fails at', moment(unstrengthened.failure.moment)]);
  facts.push(['Capacity in an analysis', moment(capacity.moment)]);
  const bare = unstrengthened?.ductility ? `, against ${formatNumber(unstrengthened.ductility, 2)} without FRP` : '';
  return {
    headline: `Fails at ${moment(failure.moment)}, by ${MODES[failure.mode].words}.`,
    sentence: ductility
      ? `Curvature ductility ${formatNumber(ductility, 2)}${bare}.`
      : 'The steel does not yield first.',
    verdict: verdictOf(result.checks, {
      signal: 'info',
      title: 'A curve, not a check',
      detail: 'An analysis checks the section against its loads.',
    }),
    context: contextOf(request, result),
    notForDesign: NOT_FOR_DESIGN[result.basis],
    facts,
  };
}

function Lead({ result }: Props) {
  const at = (state: { curvature: number; moment: number }): Point => [MILLION * state.curvature, state.moment];
  const { curve, unstrengthened, cracking, failure, units } = result;
  const states = [
    { state: cracking, label: 'Cracking' },
    { state: result.yield, label: 'Yield' },
    { state: failure, label: MODES[failure.mode].name },
  ];
  return (
    <Chart
      title="Moment–curvature"
      height={360}
      x={{ label: 'Curvature', unit: curvatureUnit(result) }}
      y={{ label: 'Moment', unit: UNITS[units].moment.label }}
      series={[
        ...(unstrengthened ? [{ name: 'Without FRP', tone: 0, points: unstrengthened.curve.map(at) } as const] : []),
        { name: 'Straight lines through cracking and yield', tone: 3, points: result.idealisation.map(at) },
        { name: 'With FRP', tone: 1, points: curve.map(at) },
      ]}
      marks={states.flatMap(({ state, label }) => (state ? [{ at: at(state), label }] : []))}
    />
  );
}

function Tables({ result }: Props) {
  const states = [
    ['Cracking', result.cracking],
    ['Yield', result.yield],
    ['Failure', result.failure],
    ['Yield without FRP', result.unstrengthened?.yield],
    ['Failure without FRP', result.unstrengthened?.failure],
  ] as const;
  return (
    <TableBlock
      title="States"
      columns={[
        'State',
        `Moment, ${UNITS[result.units].moment.label}`,
        `Curvature, ${curvatureUnit(result)}`,
        'Concrete, ‰',
        'Steel, ‰',
        'FRP, ‰',
      ]}
      rows={states.flatMap(([name, state]) =>
        state
          ? [
              [
                name,
                state.moment,
                MILLION * state.curvature,
                -1000 * state.concreteStrain,
                1000 * state.steelStrain,
                1000 * state.frpStrain,
              ],
            ]
          : [],
      )}
    />
  );
}

export const momentCurvatureView: View<MomentCurvatureRequest, MomentCurvatureResult> = {
  title: 'Moment–curvature',
  path: '/analysis/moment-curvature',
  answer,
  parts: (result) => [result],
  Lead,
  Figures: ({ request }) => <SectionFigure beam={request} bonded={givenFrp(request)} />,
  Tables,
};
