import { type Assessment, Assessor } from '../methods/assessment.ts';
import { MOST_PLIES, mostPlies, tensionFaceWidth } from '../methods/beam.ts';
import { designShortcuts } from '../methods/hognestad/shortcuts.ts';
import { chooseLayout, hasLayout, MOST_CHECKED, mendableFailures, type Option } from '../methods/layout.ts';
import { areaLimits, maximumMoment, sizeFrp } from '../methods/sizing.ts';
import type { BeamSolver } from '../methods/solver.ts';
import { toUserUnits } from '../schema/fields.ts';
import { utilisation } from '../schema/print.ts';
import { readRequest } from '../schema/read.ts';
import { type BeamRequest, beamRequest } from '../schema/request.ts';
import { type DesignResult, designResult } from '../schema/result.ts';
import { formatPhrase, type Units } from '../schema/units.ts';
import { amount, type Phrase, phrase } from '../working/quantity.ts';
import { frpAmount, governingCheck, type Options, sectionReport } from './report.ts';

type Outcome = Pick<DesignResult, 'feasible'> & Partial<DesignResult> & { assessment: Assessment };

/** The least FRP that reaches a target, and whole strips and plies where a product is given. Throws `InvalidRequest`. */
export function design(request: BeamRequest, options: Options = {}): DesignResult {
  const reading = readRequest(beamRequest, request, 'design');
  const { solver, units } = reading;
  solver.momentAtFrpLimit();
  const limits = areaLimits(solver);
  const assessor = new Assessor(solver);
  assessor.noteLoads();
  const { assessment, ...outcome } = findDesign(solver, assessor, units);
  const report = sectionReport(assessor, assessment, limits, reading, options);
  const verdict = outcome.feasible ? report.verdict : 'failed';
  return toUserUnits(designResult, { approximations: [], ...report, ...outcome, verdict }, units);
}

/** Leaves the solver holding the section that was assessed. */
function findDesign(solver: BeamSolver, assessor: Assessor, units: Units): Outcome {
  const demand = solver.demand();
  const wanted = amount(demand, 'moment');
  const bare = () => {
    solver.analyse(0);
    return assessor.assess({ plies: 0 }, 'No FRP');
  };
  const outOfReach = (most: number, reason: Phrase): Outcome => ({
    feasible: false,
    reason: formatPhrase(reason, units),
    maximumMoment: most,
    assessment: bare(),
  });

  if (!sizeFrp(solver, demand)) {
    const most = maximumMoment(solver);
    if (solver.section.steelDepth < solver.section.height / 2)
      return outOfReach(
        most,
        phrase`No FRP reaches ${wanted}, as all of the steel is in the compressed half. Depths are from the top face, in hogging too.`,
      );
    return outOfReach(
      most,
      phrase`No amount of this FRP that fits${solver.beam.frp.plyThickness ? `, in up to ${mostPlies(solver.beam)} plies,` : ''} reaches ${wanted} with the tension steel still yielding. The most is ${amount(most, 'moment')}. A deeper section, more compression steel, or FRP that works to a higher strain would help.`,
    );
  }
  const found = {
    feasible: true,
    required: frpAmount(solver),
    approximations: designShortcuts(solver, solver.momentAtFrpLimit()),
  };
  const exact =
    solver.thickness === 0 ? bare() : assessor.assess({ plies: 1 }, 'The least that reaches the moment to carry');
  const needsNone = solver.thickness === 0 && mendableFailures(exact).length === 0;
  if (needsNone || !hasLayout(solver.beam))
    return {
      ...found,
      assessment: exact,
      advice: adviceFor(exact, 'This is the least FRP for the moment alone', units),
    };

  const { best, runnersUp, highest, exhaustive } = chooseLayout(solver, assessor, demand);
  if (!best && found.required.area === 0)
    return {
      ...found,
      assessment: bare(),
      advice: adviceFor(exact, 'No layout of this FRP keeps the steel yielding', units),
    };
  if (!best) {
    const most = Math.max(highest, solver.bareMoment());
    return outOfReach(
      most,
      phrase`${amount(found.required.area, 'area')} of FRP would reach ${wanted}, but no whole strips and plies that fit do so with the tension steel still yielding. The most is ${amount(most, 'moment')}. Thinner plies, more of them, or other strip widths would help.`,
    );
  }
  const { assessment, layout } = best;
  if (layout.plies > MOST_PLIES[solver.beam.frp.form ?? 'sheet']) {
    assessment.work.warn(
      'many-plies',
      phrase`${amount(layout.plies)} plies is more than is usual. Ask the maker, or choose a thicker or stiffer product.`,
    );
  }
  solver.analyse(layout.thickness, layout.width);
  return {
    ...found,
    assessment,
    layout: describeLayout(best),
    alternatives: runnersUp.map(describeLayout),
    advice: adviceFor(
      assessment,
      exhaustive
        ? 'No layout of this FRP passes every check'
        : `None of the ${MOST_CHECKED} least layouts passes every check, and larger ones were not tried`,
      units,
    ),
  };
}

function adviceFor(assessment: Assessment, opening: string, units: Units): string | undefined {
  const unmendable = assessment.work.checks.filter((check) => check.status === 'failed' && !check.mendable);
  const stop = governingCheck(mendableFailures(assessment)) ?? governingCheck(unmendable);
  if (!stop) return undefined;
  const why = stop.mendable ? opening : 'More FRP on the tension face does not mend this';
  return `${why}: "${stop.title}" fails. ${formatPhrase(stop.message ?? [], units)}`;
}

function describeLayout({ layout, assessment, area, moment }: Option): NonNullable<DesignResult['layout']> {
  const { strips, plies, stripWidth } = layout;
  const { cutoffs } = assessment.details;
  const governing = governingCheck(assessment.work.checks.filter((check) => check.mendable));
  const size = assessment.subject.beam.frp.nearSurface ? { thickness: 0, width: 0 } : layout;
  return {
    strips,
    plies,
    stripWidth,
    spacing: tensionFaceWidth(assessment.subject.beam) / strips,
    plyThickness: size.thickness / plies,
    thickness: size.thickness,
    width: size.width,
    area,
    moment,
    length: cutoffs?.[0]?.length,
    totalLength: cutoffs && strips * cutoffs.reduce((sum, cut) => sum + cut.length, 0),
    governingCheck: governing?.id,
    utilisation: governing && utilisation(governing),
  };
}
