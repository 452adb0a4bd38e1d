import type { InteractionRequest } from '../../../shared/schema/request.ts';
import type { InteractionResult } from '../../../shared/schema/result.ts';
import { UNITS } from '../../../shared/units/units.ts';
import { formatNumber, formatQuantity, MODES, plural } from '../lib/format.ts';
import { Chart, type Point } from '../parts/Chart.tsx';
import { givenFrp, sketchOf, widthOf } from '../pictures/CrossSection.tsx';
import { SectionFigure } from '../pictures/SectionFigure.tsx';
import { type Answer, contextOf, cutLength, NOT_FOR_DESIGN, verdictOf } from './answer.ts';
import { TableBlock } from './TableBlock.tsx';
import type { Shown, View } from './view.ts';

type Props = Shown<InteractionRequest, InteractionResult>;

const STATUS = { passed: 'Passes', failed: 'Fails', 'not-checked': 'Not checked' };

function jacketWords(
  { units, unstrengthened }: InteractionResult,
  jacket: NonNullable<InteractionResult['jacket']>,
  words: Pick<Answer, 'headline' | 'sentence'>,
) {
  const { plies, thickness, axialStrength, reason } = jacket;
  const bare = formatQuantity(Math.max(...unstrengthened.map((point) => point.axialForce)), 'force', units);
  const gain = axialStrength
    ? ` Its axial strength rises from ${bare} to ${formatQuantity(axialStrength, 'force', units)}.`
    : '';
  return {
    headline:
      plies > 0
        ? `A jacket of ${plural(plies, 'ply', 'plies')}, ${formatQuantity(thickness, 'length', units, 3)} thick.`
        : 'No jacket.',
    sentence: `${words.headline}${gain}${reason ? ` ${reason}` : ''}`,
  };
}

function answer(request: InteractionRequest, result: InteractionResult): Answer {
  const { strengthened, unstrengthened, loadPoints, units } = result;
  const force = (value: number) => formatQuantity(value, 'force', units, 3);
  const moment = (value: number) => formatQuantity(value, 'moment', units, 3);
  const nose = strengthened.reduce((a, b) => (b.moment > a.moment ? b : a));
  const forces = strengthened.map((point) => point.axialForce);
  const carried = loadPoints.filter((point) => point.status === 'passed').length;
  const all =
    loadPoints.length === 1 ? 'the load' : loadPoints.length === 2 ? 'both loads' : `all ${loadPoints.length} loads`;
  const most = `${moment(nose.moment)} under ${force(nose.axialForce)}`;
  const words =
    loadPoints.length === 0
      ? { headline: `Carries up to ${most}.`, sentence: 'Add a load to check it against the diagram.' }
      : {
          headline:
            carried === loadPoints.length
              ? `The section carries ${all}.`
              : `${loadPoints.length - carried} of ${plural(loadPoints.length, 'load')} ${loadPoints.some(({ status }) => status === 'failed') ? 'not carried' : 'not checked'}.`,
          sentence: `Its greatest moment is ${most}.${result.checks.some(({ id }) => id === 'slenderness') ? '' : ' Slenderness is not checked.'}`,
        };
  const facts: Answer['facts'] = [
    ['Greatest moment', moment(nose.moment)],
    ['Without FRP', moment(Math.max(0, ...unstrengthened.map((point) => point.moment)))],
    ['Greatest compression', force(Math.max(...forces))],
    ['Greatest tension', force(Math.abs(Math.min(...forces)))],
  ];
  if (result.jacket?.plies)
    facts.push(
      ['Confined strength', formatQuantity(result.jacket.strength, 'stress', units, 3)],
      ['Sheet round it', cutLength(result.jacket.length, units)],
    );
  return {
    ...words,
    ...(result.jacket && jacketWords(result, result.jacket, words)),
    verdict: verdictOf(result.checks),
    context: contextOf(request, result),
    notForDesign: NOT_FOR_DESIGN[result.basis],
    facts,
  };
}

function Lead({ result: { strengthened, unstrengthened, loadPoints, units } }: Props) {
  const { force, moment } = UNITS[units];
  const curve = (points: typeof strengthened) => points.map((point): Point => [point.moment, point.axialForce]);
  const rows = (name: string, points: typeof strengthened) =>
    points.map((point) => [name, point.axialForce, point.moment, MODES[point.mode].name]);
  return (
    <Chart
      title="Interaction diagram"
      caption="Compression is positive. A load is drawn at the moment that was checked, with any least eccentricity."
      height={380}
      x={{ label: 'Moment', unit: moment.label }}
      y={{ label: 'Axial force', unit: force.label }}
      series={[
        { name: 'Without FRP', tone: 0, points: curve(unstrengthened) },
        { name: 'With FRP', tone: 1, points: curve(strengthened) },
      ]}
      marks={loadPoints.map((point, i) => ({
        at: [point.designMoment, point.axialForce],
        label: `Load ${i + 1}${point.status === 'failed' ? ' fails' : ''}`,
      }))}
      table={() => ({
        columns: ['Curve', `Axial force, ${force.label}`, `Moment, ${moment.label}`, 'Mode'],
        rows: [...rows('With FRP', strengthened), ...rows('Without FRP', unstrengthened)],
      })}
    />
  );
}

function ConfinedCurve({ result: { jacket, units } }: Props) {
  if (!jacket?.axialStrength) return null;
  const points = (curve: typeof jacket.curve) => curve.map(({ strain, stress }): Point => [1000 * strain, stress]);
  return (
    <Chart
      title="Confined concrete"
      caption={`Under axial load, with a pressure of ${formatQuantity(jacket.pressure, 'stress', units, 3)}.`}
      height={240}
      x={{ label: 'Strain', unit: '‰' }}
      y={{ label: 'Stress', unit: UNITS[units].stress.label }}
      series={[
        { name: 'Unconfined', tone: 0, points: points(jacket.unconfinedCurve) },
        { name: 'In the jacket', tone: 1, points: points(jacket.curve) },
      ]}
    />
  );
}

function Figures(props: Props) {
  const beam = { ...props.request, frp: props.request.frp ?? {} };
  const { bothFaces, wrap, nearSurface } = beam.frp;
  const given = givenFrp(beam);
  const fits = given.width <= widthOf(sketchOf(beam).faces[beam.bending === 'hogging' ? 'bottom' : 'top']) * 1.0001;
  const plies = props.result.jacket?.plies;
  const jacket = plies ? plural(plies, 'ply', 'plies') : undefined;
  return (
    <>
      <SectionFigure
        beam={beam}
        bonded={{ ...given, jacket, bothFaces: bothFaces ?? (!wrap && !nearSurface && fits) }}
      />
      <ConfinedCurve {...props} />
    </>
  );
}

function Tables({ result: { loadPoints, units } }: Props) {
  if (loadPoints.length === 0) return null;
  const { force, moment } = UNITS[units];
  return (
    <TableBlock
      title="Loads"
      note={`In ${force.label} and ${moment.label}. A dash means that the axial force alone is too much.`}
      columns={['Load', 'Axial force', 'Moment', 'Moment checked', 'Capacity', 'Without FRP', 'Result']}
      rows={loadPoints.map((point, i) => [
        formatNumber(i + 1),
        point.axialForce,
        point.moment,
        point.designMoment,
        point.capacity,
        point.unstrengthenedCapacity,
        STATUS[point.status],
      ])}
    />
  );
}

export const interactionView: View<InteractionRequest, InteractionResult> = {
  title: 'Column interaction',
  path: '/analysis/interaction',
  answer,
  parts: (result) => [result],
  Lead,
  Figures,
  Tables,
};
