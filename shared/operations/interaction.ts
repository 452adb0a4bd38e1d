import { Assessor } from '../methods/assessment.ts';
import { frpThickness } from '../methods/beam.ts';
import { checkUnderAxialForce, interactionDiagram, SLENDERNESS } from '../methods/column.ts';
import { explainFailure, explainFrp } from '../methods/explain/failure.ts';
import type { BeamSolver } from '../methods/solver.ts';
import { toUserUnits } from '../schema/fields.ts';
import { readRequest } from '../schema/read.ts';
import { type InteractionRequest, interactionRequest } from '../schema/request.ts';
import { type InteractionResult, interactionResult } from '../schema/result.ts';
import { phrase } from '../working/quantity.ts';
import { Working } from '../working/working.ts';
import { type Options, printWorking, resultHeading } from './report.ts';

type LoadPoint = { axialForce: number; moment: number };

/** The axial force–moment diagram with and without FRP, and load points checked against it. Throws `InvalidRequest`. */
export function interaction(request: InteractionRequest, options: Options = {}): InteractionResult {
  const { solver, units, request: read } = readRequest(interactionRequest, request, 'analysis');
  const { beam } = solver;
  const { axialForce } = beam.loads;
  const thickness = frpThickness(beam) ?? 0;
  beam.frp.bothFaces ??= !beam.frp.wrap && !beam.frp.nearSurface;
  beam.loads.axialForce = undefined;
  solver.load(beam);

  const assessor = new Assessor(solver);
  const own =
    axialForce !== undefined || assessor.demand !== undefined
      ? [{ axialForce: axialForce ?? 0, moment: assessor.demand ?? 0 }]
      : [];
  const points = [...(read.loadPoints ?? []), ...own];
  const unstrengthened = interactionDiagram(solver, 0);
  const strengthened = interactionDiagram(solver, thickness);

  const work = new Working(assessor.opening);
  explainFrp(work, solver);
  const loadPoints = points.map((point, index) => checkPoint(work, solver, thickness, point, index + 1));
  if (points.length === 0)
    work.skip(
      { id: 'load-points', title: 'Load points', clause: solver.method.clauses.section, mendable: true },
      'Needs an axial force and a moment to check.',
    );
  work.warn('slenderness-not-checked', SLENDERNESS);

  // The full working is shown for the point that is nearest to failing, or else for pure bending.
  const used = ({ designMoment, capacity }: (typeof loadPoints)[number]) => designMoment / (capacity ?? 1);
  const [worst] = loadPoints.filter((point) => (point.capacity ?? 0) > 0).toSorted((a, b) => used(b) - used(a));
  beam.loads.axialForce = worst?.axialForce;
  if (solver.analyse(thickness) && solver.state.curvature > 0) explainFailure(work, solver, assessor.materials);

  const result = {
    ...resultHeading(solver, units),
    ...printWorking([assessor.opening, work], units, options),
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
  point: LoadPoint,
  n: number,
): InteractionResult['loadPoints'][number] {
  const capacityWith = (frp: number) => (solver.analyse(frp, undefined, point.axialForce) ? solver.moment : undefined);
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
  if (capacity === undefined) work.fail(heading, phrase`The axial force is outside the diagram.`);
  else {
    work.solved(`M_R${n}`, 'Capacity under this force', capacity, 'moment', 'The section at failure, as below');
    designMoment = checkUnderAxialForce(work, solver, heading, [`N_p${n}`, `M_p${n}`, `M_R${n}`]);
  }
  return {
    ...point,
    designMoment,
    capacity,
    unstrengthenedCapacity,
    status: work.checks.at(-1)?.status ?? 'not-checked',
  };
}
