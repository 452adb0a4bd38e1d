import { Assessor } from '../methods/assessment.ts';
import { frpThickness } from '../methods/beam.ts';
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
  const { solver, units } = readRequest(beamRequest, request, 'analysis');
  const { beam } = solver;
  const baseline = solver.momentAtFrpLimit();
  const limits = areaLimits(solver);
  const assessor = new Assessor(solver);
  const thickness = frpThickness(beam) ?? 0;
  if (!solver.analyse(thickness) || !(solver.moment > 0 && solver.state.curvature > 0))
    refuse([axialForceFault(beam)], units);
  const plies = beam.frp.plyThickness ? Math.max(1, Math.ceil(thickness / beam.frp.plyThickness - 0.01)) : 1;
  const report = sectionReport(assessor, assessor.assess(plies), limits, units, options);
  return toUserUnits(analysisResult, { ...report, approximations: analysisShortcuts(solver, baseline) }, units);
}
