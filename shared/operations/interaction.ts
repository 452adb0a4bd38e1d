import { type Column, checkAxialCap, checkUnderAxialForce, SLENDERNESS } from '../checks/column.ts';
import { checkHeldStrain } from '../checks/debonding.ts';
import { checkFit } from '../checks/fit.ts';
import { checkSubstrate } from '../checks/substrate.ts';
import { Assessor } from '../design/assessment.ts';
import { interactionDiagram } from '../design/interaction.ts';
import { explainFailure } from '../explain/failure.ts';
import { explainFrp } from '../explain/frp.ts';
import { lackingLoads } from '../model/actions.ts';
import { FIT } from '../model/beam.ts';
import { frpWidth, stripCount } from '../model/frp.ts';
import { InvalidRequest } from '../schema/errors.ts';
import { readRequest } from '../schema/read.ts';
import { type InteractionRequest, interactionRequest } from '../schema/request.ts';
import { type InteractionResult, interactionResult } from '../schema/result.ts';
import { toUserUnits } from '../units/fields.ts';
import { type Phrase, phrase } from '../working/quantity.ts';
import { given, solved } from '../working/terms.ts';
import { Working } from '../working/working.ts';
import { noteInputs } from './input-notes.ts';
import { type Options, printWorking, resultHeading } from './report.ts';

/** `lacks` is what would have to be known for it to pass. */
type LoadPoint = { axialForce: number; moment: number; lacks?: Phrase };

/** The axial force–moment diagram with and without FRP, and load points checked against it. Throws `InvalidRequest`. */
export function interaction(request: InteractionRequest, options: Options = {}): InteractionResult {
  const reading = readRequest(interactionRequest, request, 'interaction');
  const { method, units, request: read } = reading;
  const { frp, loads, target, tendons } = reading.station.beam;
  if (tendons?.length)
    throw new InvalidRequest([{ path: 'tendons', message: 'Tendons under an axial force are not covered.' }]);
  const fitsBoth =
    frpWidth(reading.station.beam, reading.station.section) <= reading.station.section.outline.first.topWidth * FIT;
  const station = reading.station.with({
    frp: { ...frp, bothFaces: frp.bothFaces ?? (!frp.wrap && !frp.nearSurface && fitsBoth) },
    loads: { ...loads, axialForce: undefined },
  });
  const { beam } = station;
  const { opening, terms } = new Assessor(station, method);
  const own = {
    axialForce: loads.axialForce ?? 0,
    moment: terms.demand?.value ?? 0,
    lacks: terms.demand && !target ? lackingLoads(beam) : undefined,
  };
  const points: LoadPoint[] = [
    ...(read.loadPoints ?? []),
    ...(loads.axialForce !== undefined || terms.demand ? [own] : []),
  ];

  const work = new Working();
  const failure = { frp: station.frp(), frpLimit: station.sectionWith(station.frp()).frpLimit };
  const bonded = explainFrp(work, station, method, terms, failure);
  const column = { station, method, terms, failure, ...bonded };
  const loadPoints = points.map((point, index) => checkPoint(work, column, point, index + 1));
  const heading = { id: 'load-points', title: 'Load points', clause: method.clauses.section, mendable: true };
  if (points.every((point) => !point.axialForce && !point.moment))
    work.skip(heading, 'Needs an axial force and a moment to check.');
  checkAxialCap(work, column, Math.max(...points.map((point) => point.axialForce)));
  if (bonded.bond) {
    checkHeldStrain(work, column, points);
    checkSubstrate(work, beam, method, terms.materials.ft);
    checkFit(work, station, failure.frp, {
      strips: stripCount(beam),
      designing: false,
      byCode: method.basis === 'design',
      ends: false,
    });
  }
  work.warn`slenderness-not-checked: ${SLENDERNESS}`;
  work.warn`not-covered: A diagram leaves out shear, the FRP's ends and any anchors, the service states and loss of the FRP.`;

  // The full working is shown for the point that is nearest to failing, or else for pure bending.
  const used = ({ designMoment, capacity }: (typeof loadPoints)[number]) => designMoment / (capacity ?? 1);
  const [worst] = loadPoints.filter((point) => (point.capacity ?? 0) > 0).toSorted((a, b) => used(b) - used(a));
  const shown = station.fail(failure.frp, worst?.axialForce);
  if (shown && shown.curvature > 0) explainFailure(work, station, method, terms, bonded, shown);

  const result = {
    ...resultHeading(reading),
    ...printWorking([opening, work, noteInputs(reading, bonded.bond !== undefined)], units, options),
    strengthened: interactionDiagram(station, method, failure.frp),
    unstrengthened: interactionDiagram(station, method, station.frp(0)),
    loadPoints,
  };
  return toUserUnits(interactionResult, result, units);
}

function checkPoint(
  work: Working,
  column: Column,
  { lacks, ...point }: LoadPoint,
  n: number,
): InteractionResult['loadPoints'][number] {
  const { station, method, failure } = column;
  const capped = point.axialForce > (method.axialCap?.(station.beam, station.section) ?? point.axialForce);
  const [capacity, unstrengthenedCapacity] = [failure.frp, station.frp(0)].map((frp) =>
    capped ? undefined : station.fail(frp, point.axialForce)?.moment,
  );
  const heading = { id: `load-point-${n}`, title: `Load point ${n}`, clause: method.clauses.section, mendable: true };
  const step = work.topic(heading.title, 'The section at failure, as below');
  const axialForce = step.force(`N_p${n}`, 'Axial force, compression positive', given(point.axialForce));
  const moment = step.moment(`M_p${n}`, 'Moment', given(point.moment));
  let designMoment = point.moment;
  if (capacity === undefined)
    work.fail(heading, phrase`The axial force is outside the diagram. Lower it, or enlarge the section.`);
  else {
    const carried = step.moment(`M_R${n}`, 'Capacity under this force', solved(capacity));
    designMoment = checkUnderAxialForce(work, column, heading, { axialForce, moment, capacity: carried });
  }
  work.withhold(({ id }) => (id === heading.id ? lacks : undefined));
  return {
    ...point,
    designMoment,
    capacity,
    unstrengthenedCapacity,
    status: work.checks.at(-1)?.status ?? 'not-checked',
  };
}
