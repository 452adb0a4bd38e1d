import { Refinements } from '../mechanics/response/refinements.ts';
import { type CurvePoint, pointOf, SectionCurve, sampleCurve } from '../mechanics/response/section-curve.ts';
import { Assessor } from '../methods/assessment.ts';
import { frpThickness } from '../methods/beam.ts';
import { explainRefinements } from '../methods/best-estimate/whole-beam.ts';
import { axialForceFault } from '../methods/faults.ts';
import type { BeamSolver } from '../methods/solver.ts';
import { refuse } from '../schema/errors.ts';
import { toUserUnits } from '../schema/fields.ts';
import {
  DEFAULT_POINTS,
  type MomentCurvatureRequest,
  type MomentCurvatureResult,
  momentCurvatureRequest,
  momentCurvatureResult,
} from '../schema/moment-curvature.ts';
import { readRequest } from '../schema/read.ts';
import { amount, phrase } from '../working/quantity.ts';
import { Working } from '../working/working.ts';
import { noteInputs } from './input-notes.ts';
import { type Options, printWorking, resultHeading } from './report.ts';

type Curve = NonNullable<MomentCurvatureResult['unstrengthened']>;

const CHECKS_OF_THE_END = ['ductility', 'cover-peeling', 'initial-load'];

/** The section's curve with and without FRP, with full bond up to the method's limit. Throws `InvalidRequest`. */
export function momentCurvature(request: MomentCurvatureRequest, options: Options = {}): MomentCurvatureResult {
  const reading = readRequest(momentCurvatureRequest, request, 'moment-curvature');
  const { solver, units, request: read } = reading;
  const { beam, method, state } = solver;
  const thickness = frpThickness(beam) ?? 0;
  // A curve is checked against no load.
  const assessor = new Assessor(solver, false);
  if (!analyseToFailure(solver, thickness)) refuse([axialForceFault(beam)], units);
  const capacity = { moment: solver.moment, mode: state.mode };
  const reduced = Math.abs(solver.moment - state.moment) > 1e-9 * solver.moment;
  const block = solver.section.shape === 'block';
  const section = upToCapacity(assessor.assessSection(1).work);

  const work = new Working(assessor.opening);
  work.topic('Curve');
  const refinements = explainRefinements(work, read.model, { concreteTension: false, steelHardening: 0 });
  const refined = refinements.tension !== undefined || refinements.hardening > 0;
  const count = read.model.points ?? DEFAULT_POINTS;
  const unstrengthened = traceCurve(solver, 0, refinements, count);
  const own = traceCurve(solver, thickness, refinements, count);
  if (!own) refuse([axialForceFault(beam)], units);
  const curve = own as Curve;
  explainCurve(work, curve);
  if (reduced) {
    work.warn(
      'nominal-curve',
      phrase`The curve is of nominal moments. The method's strength reductions bring its capacity to ${amount(capacity.moment, 'moment')}.`,
    );
  }
  const leap = curve.failure.moment / (curve.curve.at(-2)?.moment ?? 1) - 1;
  if (block && !refined && Math.abs(leap) > 0.02) {
    work.warn(
      'stress-block',
      phrase`The method takes a stress block at crushing and a parabola before it, so the last point is not in line with the rest.`,
    );
  }
  if (read.model.tensionDecay !== undefined && !refinements.tension)
    work.warn('input-not-used', phrase`Not used, as concrete in tension is switched off: model.tensionDecay.`);

  const result = {
    ...resultHeading(solver, units),
    ...printWorking([assessor.opening, section, work, noteInputs(reading, thickness > 0)], units, options),
    ...curve,
    // A code's design value has all of its factors, and nothing that the code leaves out.
    basis: method.basis === 'design' && (reduced || refined) ? 'nominal' : method.basis,
    unstrengthened,
    capacity,
    initialStrain: solver.section.initialStrain,
  } as const;
  return toUserUnits(momentCurvatureResult, result, units);
}

function analyseToFailure(solver: BeamSolver, thickness: number): boolean {
  return solver.analyse(thickness) && solver.moment > 0 && solver.state.curvature > 0;
}

/** An analysis's working as far as the capacity, without the checks of the member. */
function upToCapacity({ steps, checks, warnings }: Working): Working {
  const work = new Working();
  work.steps.push(...steps.slice(0, steps.findIndex((step) => step.symbol === 'M_R') + 1));
  work.checks.push(...checks.filter((check) => CHECKS_OF_THE_END.includes(check.id)));
  work.warnings.push(...warnings);
  return work;
}

function traceCurve(solver: BeamSolver, thickness: number, refinements: Refinements, count: number): Curve | undefined {
  const { section, state, method, beam } = solver;
  if (!analyseToFailure(solver, thickness)) return undefined;
  const analysed = { ...pointOf(section, state), mode: state.mode };
  const axialForce = beam.loads.axialForce ? state.axialForce : 0;
  // A stress block holds only at crushing, so the method's parabola leads up to it.
  const block = section.shape === 'block';
  if (block) section.shape = 'parabola';
  const curve = new SectionCurve(section, refinements, axialForce);
  const origin = curve.at(0);
  const refined = refinements.tension !== undefined || refinements.hardening > 0;
  const ownEnd = refined || block ? curve.failure(analysed.curvature) : undefined;
  const failure = refined ? ownEnd : analysed;
  if (!origin || !failure) return undefined;

  const { mode: _, ...end } = failure;
  const yields = section.layerCount > 0 && end.steelStrain >= section.yieldStrain * (1 - 1e-9);
  const yielded = yields ? (curve.reaching(section.steelDepth, section.yieldStrain, end.curvature) ?? end) : undefined;
  const tension = refinements.tension ?? {
    modulus: method.concreteModulus(beam),
    strength: method.crackingStress(beam),
    decay: 1,
  };
  const uncracked = new SectionCurve(section, new Refinements(tension, refinements.hardening), axialForce);
  const cracking = uncracked.reaching(section.height, tension.strength / tension.modulus, end.curvature);

  const through = (...marks: (CurvePoint | undefined)[]) => {
    const inner = marks.flatMap((mark) => (mark && mark.curvature > 0 && mark.curvature < end.curvature ? mark : []));
    return [origin, ...inner.sort((a, b) => a.curvature - b.curvature), end];
  };
  const marks = through(refinements.tension && cracking, yielded);
  // The parabola may crush at less curvature than the block, and has no states between the two.
  const early = ownEnd && ownEnd.curvature < end.curvature ? curve.at(ownEnd.curvature) : undefined;
  const points = early
    ? [...sampleCurve(curve, [...marks.filter((mark) => mark.curvature < early.curvature), early], count - 1), end]
    : sampleCurve(curve, marks, count);
  return {
    curve: points,
    cracking,
    yield: yielded,
    failure,
    idealisation: through(cracking, yielded).map(({ curvature, moment }) => ({ curvature, moment })),
    ductility: yielded?.curvature ? end.curvature / yielded.curvature : undefined,
  };
}

function explainCurve(work: Working, curve: Curve): void {
  const marks = [
    ['crack', 'cracking', curve.cracking, 'The uncracked section, with the cracking strain at its tension face'],
    ['y', 'yield', curve.yield, 'The yield strain in the farthest layer'],
    ['u', 'failure', curve.failure, 'The first state at the limit of the concrete or the FRP'],
  ] as const;
  for (const [subscript, name, point, how] of marks) {
    if (!point) continue;
    work.solved(`kappa_${subscript}`, `Curvature at ${name}`, point.curvature, 'curvature', how);
    work.solved(`M_${subscript}`, `Moment at ${name}`, point.moment, 'moment', how);
  }
  if (curve.ductility !== undefined)
    work.derive('mu', 'Curvature ductility', 'kappa_u/kappa_y', 'number', 'Failure over yield');
  if (curve.cracking && curve.cracking.moment > curve.failure.moment) {
    work.warn(
      'fails-at-cracking',
      phrase`The section cracks at ${amount(curve.cracking.moment, 'moment')}, more than it carries once cracked. Under a steady load it fails as it cracks.`,
    );
  }
}
