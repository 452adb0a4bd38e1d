import { Assessor } from '../methods/assessment.ts';
import { frpThickness, plyCount, stripCount } from '../methods/beam.ts';
import { axialForceFault } from '../methods/faults.ts';
import { analysisShortcuts } from '../methods/hognestad/shortcuts.ts';
import { areaLimits } from '../methods/sizing.ts';
import { refuse } from '../schema/errors.ts';
import { toUserUnits } from '../schema/fields.ts';
import { readRequest } from '../schema/read.ts';
import { type BeamRequest, beamRequest } from '../schema/request.ts';
import { type AnalysisResult, analysisResult } from '../schema/result.ts';
import { type Options, sectionReport } from './report.ts';

/** The capacity and checks of a given section. Throws `InvalidRequest`. */
export function analyse(request: BeamRequest, options: Options = {}): AnalysisResult {
  const reading = readRequest(beamRequest, request, 'analysis');
  const { solver, units } = reading;
  const { beam } = solver;
  const baseline = solver.momentAtFrpLimit();
  const limits = areaLimits(solver);
  const assessor = new Assessor(solver);
  assessor.noteLoads();
  const thickness = frpThickness(beam) ?? 0;
  if (!solver.analyse(thickness) || !(solver.moment > 0 && solver.state.curvature > 0))
    refuse([axialForceFault(beam)], units);
  const plies = plyCount(beam, thickness);
  const report = sectionReport(
    assessor,
    assessor.assess({ plies, strips: stripCount(beam) }),
    limits,
    reading,
    options,
  );
  return toUserUnits(analysisResult, { ...report, approximations: analysisShortcuts(solver, baseline) }, units);
}
