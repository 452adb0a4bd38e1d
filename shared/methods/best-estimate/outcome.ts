import type { LoadPath } from '../../mechanics/response/load-path.ts';
import type { FailureMode, FrpMode } from '../../mechanics/section.ts';
import { type LoadedSpan, momentAt, peakMoment, peakPosition } from '../../mechanics/statics.ts';
import { amount, phrase } from '../../working/quantity.ts';
import type { Working } from '../../working/working.ts';
import { FLEXURE, LACKS_DEMAND, withholdUnknown } from '../assessment.ts';
import type { BeamSolver } from '../solver.ts';
import { PEELING, warnOfPeeling } from './checks.ts';
import { peelingLacks } from './peeling.ts';
import { shearSpan } from './shear-span.ts';

const MODEL = 'The whole beam, with slip';
const RATIOS = 'Dong, Zhao and Ansari';
/** The least strain at which bars of the most brittle usual class may break. EN 1992-1-1, annex C, class B. */
const BAR_RUPTURE_STRAIN = 0.05;

const AT_A_CRACK: Record<FrpMode, string> = {
  'frp-rupture': 'The FRP ruptures.',
  'frp-debonding': 'The FRP debonds, starting at a crack.',
  'cover-peeling': 'The cover peels off with the FRP, starting at its end.',
};

/** A failure at the greatest moment is named by the load or the peak beside it, not by the middle of a segment. */
function nearestPeak(loads: LoadedSpan, position: number): number {
  const greatest = peakMoment(loads);
  if (momentAt(loads, position) < 0.995 * greatest) return position;
  const atPeak = loads.points.map((point) => point.position).filter((x) => momentAt(loads, x) >= greatest * (1 - 1e-9));
  const distance = (x: number) => Math.abs(x - position);
  return atPeak.sort((a, b) => distance(a) - distance(b))[0] ?? peakPosition(loads);
}

export function describeFailure(
  path: LoadPath,
  loads: LoadedSpan,
  frp?: { start: number; end: number; limitMode: FrpMode },
): { mode: FailureMode; position: number; description: string } {
  const { failure } = path;
  const { span, support } = loads;
  const position = failure === 'slip' ? path.position : nearestPeak(loads, path.position);
  if (!frp || failure === 'crushing') {
    const beyond = frp && (position < frp.start || position > frp.end);
    const description = `The concrete crushes${beyond ? ', beyond the end of the FRP' : ''}.`;
    return { mode: 'concrete-crushing', position, description };
  }
  const nearerEnd = support === 'simple' && position <= span / 2 ? frp.start : frp.end;
  if (failure === 'slip') {
    const where = position === nearerEnd ? 'at its end' : 'where its force changes fastest';
    return { mode: 'frp-debonding', position, description: `The FRP slips until its bond is lost, ${where}.` };
  }
  const mode = frp.limitMode;
  return { mode, position: mode === 'cover-peeling' ? nearerEnd : position, description: AT_A_CRACK[mode] };
}

/** Adds the results, the checks and the warnings of a response to its working, and returns the two ratios. */
export function judgeResponse(work: Working, solver: BeamSolver, path: LoadPath, bare: LoadPath, mode: FailureMode) {
  const { section } = solver;
  const how = 'The last state in equilibrium that breaks no limit';
  work.topic('Failure');
  work.solved('M_u', 'Greatest moment at failure', path.last.moment, 'moment', how);
  work.derive('P_u', 'Load at failure', 'M_u/k_M', 'force', 'Statics');
  work.solved('delta_u', 'Deflection at failure', path.last.deflection, 'length', 'The curvature, integrated twice');
  work.solved('M_bare', 'Greatest moment at failure without FRP', bare.last.moment, 'moment', how);
  work.solved('delta_bare', 'Deflection at failure without FRP', bare.last.deflection, 'length', MODEL);
  const ratios = {
    strengthRatio: work.derive('SR', 'Strength ratio', 'M_u/M_bare', 'number', RATIOS),
    deflectionRatio: work.derive('DR', 'Deflection ratio', 'delta_u/delta_bare', 'number', RATIOS),
  };
  const flexure = { ...FLEXURE, clause: MODEL };
  if (solver.demand() > 0) {
    work.solved('M_Ed', 'Moment to carry', solver.demand(), 'moment', 'The larger of the target and the loads');
    work.check(flexure, 'M_Ed', 'M_u', phrase`The beam fails below the moment to carry. More or longer FRP may help.`);
  } else work.skip(flexure, LACKS_DEMAND);
  withholdUnknown(work, solver);
  const ductility = { id: 'ductility', title: 'Tension steel yields', clause: MODEL, mendable: true };
  work.derive('eps_y', 'Yield strain of the steel', 'f_y/E_s', 'number', MODEL);
  const steelStrain = path.last.usage.yield.ratio * section.yieldStrain;
  work.solved('eps_s', 'Greatest steel strain at failure, at a crack', steelStrain, 'number', MODEL);
  work.check(
    ductility,
    'eps_y',
    'eps_s',
    phrase`The beam fails before its steel yields, with no warning. Less FRP would help.`,
  );
  if (solver.thickness > 0) checkPeeling(work, solver, path, mode);
  warnOfLimits(work, solver, path, bare);
  return ratios;
}

function checkPeeling(work: Working, { beam, section }: BeamSolver, path: LoadPath, mode: FailureMode): void {
  const lacks = peelingLacks(beam, section);
  const remedy = phrase`The cover peels from the end of the FRP. Longer or thinner FRP, or anchors at its ends, would help.`;
  if (lacks !== undefined) work.skip(PEELING, lacks);
  else if (mode !== 'cover-peeling') {
    const strain = path.last.usage['frp-strain'].ratio * work.value('eps_lim');
    work.solved('eps_f', 'Greatest FRP strain at failure', strain, 'number', MODEL);
    work.check(PEELING, 'eps_f', 'eps_peel', remedy);
  } else {
    warnOfPeeling(work);
    if (work.has('M_Ed')) work.check(PEELING, 'M_Ed', 'M_u', remedy);
    else work.fail(PEELING, remedy);
  }
}

function warnOfLimits(work: Working, { beam, section, thickness }: BeamSolver, path: LoadPath, bare: LoadPath): void {
  work.warn('shear-not-checked', phrase`The beam is taken to be strong enough in shear, and shear adds no deflection.`);
  if (section.steelDepth < section.height / 2)
    work.warn(
      'no-tension-steel',
      phrase`All of the steel is in the compressed half. Depths are from the top face, in hogging too.`,
    );
  if (beam.member && shearSpan(beam.member) < 2 * section.height)
    work.warn('deep-beam', phrase`The shear span is short for this height, so plane sections may not stay plane.`);
  if (thickness > 0 && path.last.moment <= bare.last.moment) {
    const [strengthened, alone] = [amount(path.last.moment, 'moment'), amount(bare.last.moment, 'moment')];
    work.warn(
      'frp-adds-nothing',
      phrase`This FRP adds nothing: the beam fails with it at ${strengthened}, and carries ${alone} without it.`,
    );
  }
  const strain = bare.last.usage.yield.ratio * section.yieldStrain;
  if (strain > BAR_RUPTURE_STRAIN) {
    work.warn(
      'steel-may-break',
      phrase`Without FRP the steel reaches a strain of ${amount(strain)}. Bars may break before that, which is not modelled, so the bare beam's strength and deflection may be too high.`,
    );
  }
}
