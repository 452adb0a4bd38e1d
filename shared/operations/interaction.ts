import { checkAxialCap } from '../checks/axial-cap.ts';
import { checkHeldStrain } from '../checks/debonding.ts';
import { checkFit } from '../checks/fit.ts';
import { checkSubstrate } from '../checks/substrate.ts';
import { lackingLoads } from '../methods/actions.ts';
import { Assessor, checksHeldStrain } from '../methods/assessment.ts';
import { frpThickness, stripCount } from '../methods/beam.ts';
import { checkUnderAxialForce, interactionDiagram, SLENDERNESS } from '../methods/column.ts';
import { explainFailure, explainFrp } from '../methods/explain/failure.ts';
import type { BeamSolver } from '../methods/solver.ts';
import { toUserUnits } from '../schema/fields.ts';
import { readRequest } from '../schema/read.ts';
import { type InteractionRequest, interactionRequest } from '../schema/request.ts';
import { type InteractionResult, interactionResult } from '../schema/result.ts';
import { type Phrase, phrase } from '../working/quantity.ts';
import { Working } from '../working/working.ts';
import { noteInputs } from './input-notes.ts';
import { type Options, printWorking, resultHeading } from './report.ts';

/** `lacks` is what would have to be known for it to pass. */
type LoadPoint = { axialForce: number; moment: number; lacks?: Phrase };

/** The axial force–moment diagram with and without FRP, and load points checked against it. Throws `InvalidRequest`. */
export function interaction(request: InteractionRequest, options: Options = {}): InteractionResult {
  const reading = readRequest(interactionRequest, request, 'interaction');
  const { solver, units, request: read } = reading;
  const { beam } = solver;
  const { axialForce } = beam.loads;
  const thickness = frpThickness(beam) ?? 0;
  beam.frp.bothFaces ??= !beam.frp.wrap && !beam.frp.nearSurface;
  beam.loads.axialForce = undefined;
  solver.load(beam);

  const assessor = new Assessor(solver);
  assessor.noteLoads();
  const lacks = assessor.demand === undefined || beam.target ? undefined : lackingLoads(beam);
  const own =
    axialForce !== undefined || assessor.demand !== undefined
      ? [{ axialForce: axialForce ?? 0, moment: assessor.demand ?? 0, lacks }]
      : [];
  const points: LoadPoint[] = [...(read.loadPoints ?? []), ...own];
  const unstrengthened = interactionDiagram(solver, 0);
  const strengthened = interactionDiagram(solver, thickness);

  const work = new Working(assessor.opening);
  explainFrp(work, solver);
  const loadPoints = points.map((point, index) => checkPoint(work, solver, thickness, point, index + 1));
  if (points.every((point) => !point.axialForce && !point.moment))
    work.skip(
      { id: 'load-points', title: 'Load points', clause: solver.method.clauses.section, mendable: true },
      'Needs an axial force and a moment to check.',
    );
  checkAxialCap(work, solver, Math.max(...points.map((point) => point.axialForce)));
  if (thickness > 0) {
    if (checksHeldStrain(solver)) checkHeldStrain(work, solver, points);
    checkSubstrate(work, solver);
    checkFit(work, solver, { strips: stripCount(beam), designing: false, supports: false });
  }
  work.warn('slenderness-not-checked', SLENDERNESS);
  work.warn(
    'not-covered',
    phrase`A diagram leaves out shear, the FRP's ends and any anchors, the service states and loss of the FRP.`,
  );

  // The full working is shown for the point that is nearest to failing, or else for pure bending.
  const used = ({ designMoment, capacity }: (typeof loadPoints)[number]) => designMoment / (capacity ?? 1);
  const [worst] = loadPoints.filter((point) => (point.capacity ?? 0) > 0).toSorted((a, b) => used(b) - used(a));
  beam.loads.axialForce = worst?.axialForce;
  if (solver.analyse(thickness) && solver.state.curvature > 0) explainFailure(work, solver, assessor.materials);

  const result = {
    ...resultHeading(solver, units),
    ...printWorking([assessor.opening, work, noteInputs(reading, thickness > 0)], units, options),
    strengthened,
    unstrengthened,
    loadPoints,
  };
  return toUserUnits(interactionResult, result, units);
}

function checkPoint(
  work: Working,
  solver: BeamSolver,
  thickness: number,
  { lacks, ...point }: LoadPoint,
  n: number,
): InteractionResult['loadPoints'][number] {
  const capacityWith = (frp: number) =>
    solver.analyse(frp, undefined, point.axialForce) && !solver.passesCap(point.axialForce) ? solver.moment : undefined;
  const unstrengthenedCapacity = capacityWith(0);
  const capacity = capacityWith(thickness);
  const heading = {
    id: `load-point-${n}`,
    title: `Load point ${n}`,
    clause: solver.method.clauses.section,
    mendable: true,
  };
  work.topic(heading.title);
  work.input(`N_p${n}`, 'Axial force, compression positive', point.axialForce, 'force');
  let designMoment = work.input(`M_p${n}`, 'Moment', point.moment, 'moment');
  if (capacity === undefined)
    work.fail(heading, phrase`The axial force is outside the diagram. Lower it, or enlarge the section.`);
  else {
    work.solved(`M_R${n}`, 'Capacity under this force', capacity, 'moment', 'The section at failure, as below');
    designMoment = checkUnderAxialForce(work, solver, heading, [`N_p${n}`, `M_p${n}`, `M_R${n}`]);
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
