import { momentAt, peakMoment } from '../../mechanics/statics.ts';
import { amount, phrase, type Quantity } from '../../working/quantity.ts';
import type { Working } from '../../working/working.ts';
import { FRP_END } from '../frp-ends.ts';
import type { BeamSolver } from '../solver.ts';
import { steelPerWidth } from './debonding.ts';
import { FITTED } from './fitted.ts';
import { frpStretch, loadingPattern } from './member.ts';
import { peelingLacks, TOOTH_MODEL } from './peeling.ts';

export const PEELING = { id: 'cover-peeling', title: 'Cover peeling', clause: TOOTH_MODEL, mendable: true };

/** Warns of what the laboratory beams did not cover. The solver must hold some FRP. */
export function warnBeyondTests(work: Working, { beam, section, thickness, width }: BeamSolver): void {
  const inputs: [keyof typeof FITTED.ranges, string, number, Quantity][] = [
    ['concreteStrength', 'The concrete strength', beam.concrete.strength, 'stress'],
    ['yieldStrength', "The steel's yield strength", beam.steel.yieldStrength, 'stress'],
    ['height', 'The height', section.height, 'length'],
    ['frpStiffness', "The FRP's modulus times its thickness", beam.frp.modulus * thickness, 'stiffness'],
    ['steelPerWidth', "The tension steel's area over the FRP's width", steelPerWidth(section, width), 'length'],
  ];
  for (const [name, label, value, quantity] of inputs) {
    const { least, most } = FITTED.ranges[name];
    if (value >= least && value <= most) continue;
    work.warn(
      'outside-test-range',
      phrase`${label}, ${amount(value, quantity)}, is outside the ${amount(least, quantity)} to ${amount(most, quantity)} of the laboratory beams. The error may be greater than theirs.`,
    );
  }
  const untested = [beam.frp.wrap && 'side plies', beam.loads.axialForce && 'an axial force'].filter(Boolean);
  if (untested.length > 0) {
    work.warn(
      'outside-test-range',
      phrase`The debonding strain is that of flat FRP in bending. It was not checked on beams with ${untested.join(' or ')}.`,
    );
  }
  if (beam.frp.anchored) {
    work.warn(
      'anchorage-not-counted',
      phrase`Anchors are taken to stop failure at the ends of the FRP, but not debonding at a crack. For full bond, set the debonding model to "none".`,
    );
  }
}

export function warnOfPeeling(work: Working): void {
  work.warn(
    'thin-evidence',
    phrase`Cover peeling governs. Its model was checked on six beams from one laboratory, so the error may be much greater than for debonding at a crack.`,
  );
}

/** Peeling is one of the FRP's limits, so the check shows how near it is when the beam fails. */
export function checkPeeling(work: Working, solver: BeamSolver, demand: number | undefined): void {
  const lacks = peelingLacks(solver.beam, solver.section);
  if (lacks !== undefined) {
    work.skip(PEELING, lacks);
    return;
  }
  const peels = solver.state.mode === 'cover-peeling';
  const remedy = phrase`The cover peels from the end of the FRP. Longer or thinner FRP, or anchors at its ends, would help.`;
  if (peels) warnOfPeeling(work);
  if (!peels) work.check(PEELING, 'eps_f', 'eps_peel', remedy);
  else if (demand === undefined) work.fail(PEELING, remedy);
  else work.check(PEELING, 'M_Ed', 'M_R', remedy);
}

/** Beyond the FRP the beam is bare: under the moment to carry, or with none under the capacity. */
export function checkFrpEnd(work: Working, { beam }: BeamSolver, demand: number | undefined): void {
  const { member } = beam;
  if (member === undefined) return;
  if (member.frpEndDistance === undefined) {
    work.skip(FRP_END, "It needs the member's FRP end distance.");
    return;
  }
  const loads = loadingPattern(beam, member);
  const { start, end } = frpStretch(member);
  const greater = Math.max(momentAt(loads, end), member.support === 'cantilever' ? 0 : momentAt(loads, start));
  work.topic('End of the FRP');
  work.solved('k_end', "Moment at the FRP's end over the greatest", greater / peakMoment(loads), 'number', 'Statics');
  work.derive(
    'M_end',
    "Moment at the FRP's end",
    `k_end*${demand === undefined ? 'M_R' : 'M_Ed'}`,
    'moment',
    'Statics',
  );
  work.check(FRP_END, 'M_end', 'M_bare', phrase`The bare beam beyond the FRP fails first. Run the FRP further.`);
}
