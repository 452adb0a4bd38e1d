import { steelStress } from '../mechanics/state.ts';
import { momentAt, shearAt } from '../mechanics/statics.ts';
import type { Assessment, Assessor } from '../methods/assessment.ts';
import type { Subject } from '../methods/details.ts';
import type { AreaLimits } from '../methods/sizing.ts';
import type { BeamSolver } from '../methods/solver.ts';
import { printCheck, printStep, printWarning, utilisation } from '../schema/print.ts';
import type { Reading } from '../schema/read.ts';
import type { AnalysisResult } from '../schema/result.ts';
import type { Units } from '../schema/units.ts';
import type { Check, Working } from '../working/working.ts';
import { noteInputs } from './input-notes.ts';
import { ENGINE_VERSION } from './version.ts';

export interface Options {
  /** False leaves `steps` empty, which is faster where nobody reads them. */
  steps?: boolean;
}

const DIAGRAM_INTERVALS = 40;

export function resultHeading({ method }: BeamSolver, units: Units) {
  return { engine: ENGINE_VERSION, units, method: method.id, basis: method.basis };
}

export function verdictOf(checks: readonly Pick<Check, 'status'>[]): AnalysisResult['verdict'] {
  if (checks.some((check) => check.status === 'failed')) return 'failed';
  return checks.some((check) => check.status === 'not-checked') ? 'incomplete' : 'passed';
}

/** The failed check that is worst, or else the one that is nearest to failing. */
export function governingCheck(checks: readonly Check[]): Check | undefined {
  const severity = (check: Check) => utilisation(check) ?? (check.status === 'failed' ? Number.MAX_VALUE : 0);
  const failed = checks.filter((check) => check.status === 'failed');
  const made =
    failed.length > 0
      ? failed
      : checks.filter(
          (check) => check.status === 'passed' && !check.metByCutting && !check.threshold && check.limit !== undefined,
        );
  return made.toSorted((a, b) => severity(b) - severity(a))[0];
}

/** The checks, warnings and steps of one or more workings, in the user's units. */
export function printWorking(parts: readonly Working[], units: Units, options: Options) {
  const checks = parts.flatMap((work) => work.checks);
  return {
    verdict: verdictOf(checks),
    checks: checks.map((check) => printCheck(check, units)),
    warnings: parts.flatMap((work) => work.warnings).map((warning) => printWarning(warning, units)),
    steps: options.steps === false ? [] : parts.flatMap((work) => work.steps).map((step) => printStep(step, units)),
  };
}

export function frpAmount({ beam, area, thickness, width }: BeamSolver): AnalysisResult['frp'] {
  return beam.frp.nearSurface ? { area, thickness: 0, width: 0 } : { area, thickness, width };
}

function capacityOf(solver: BeamSolver): AnalysisResult['capacity'] {
  const { section, state } = solver;
  return {
    moment: solver.moment,
    mode: state.mode,
    neutralAxisDepth: state.neutralAxisDepth,
    curvature: state.curvature,
    concreteStrain: state.topStrain,
    steelStrain: section.layerCount > 0 ? state.strainAt(section.steelDepth) : 0,
    frpStrain: state.frpStrain,
    frpStrainLimit: section.frpLimit,
    steelYields: state.steelYields(section),
    strengthReduction: solver.reduction,
    forces: {
      concrete: { force: state.concreteForce, depth: state.concreteCentre },
      steel: section.steel.map(({ area, depth }) => {
        const strain = state.strainAt(depth);
        return { force: area * steelStress(section, strain), depth, strain };
      }),
      frp: { force: state.frpForce, depth: state.frpCentre },
    },
    interval: solver.method.interval?.(solver),
  };
}

function diagramOf({ cases }: Subject): AnalysisResult['diagram'] {
  const [first] = cases;
  if (!first) return undefined;
  const even = Array.from({ length: DIAGRAM_INTERVALS + 1 }, (_, i) => (first.span * i) / DIAGRAM_INTERVALS);
  const positions = [...new Set([...even, ...first.points.map((point) => point.position)])].sort((a, b) => a - b);
  return positions.map((position) => ({
    position,
    moment: Math.max(...cases.map((loads) => momentAt(loads, position))),
    shear: Math.max(...cases.map((loads) => shearAt(loads, position))),
  }));
}

/** What design and analysis both answer, still in N and mm. The solver must hold the section that was assessed. */
export function sectionReport(
  assessor: Assessor,
  { work, subject, details }: Assessment,
  limits: AreaLimits,
  reading: Reading<{ unitsConfirmed?: boolean }>,
  options: Options,
) {
  const { solver } = subject;
  const { units } = reading;
  const notes = noteInputs(reading, solver.section.hasFrp || details.shear?.wraps?.counted === true);
  return {
    ...resultHeading(solver, units),
    ...printWorking([assessor.opening, work, notes], units, options),
    ...details,
    capacity: capacityOf(solver),
    frp: frpAmount(solver),
    unstrengthened: { moment: solver.bareMoment(), momentAtFrpLimit: solver.momentAtFrpLimit() },
    initialStrain: solver.section.initialStrain,
    demand: assessor.demand,
    limits,
    governingCheck: governingCheck(work.checks)?.id,
    diagram: diagramOf(subject),
  };
}
