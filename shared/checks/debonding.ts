import { ruptureStrain, thickestPlies } from '../methods/beam.ts';
import { debondingStrain } from '../methods/defaults.ts';
import { stiffnessFormula } from '../methods/explain/failure.ts';
import { ANCHORED } from '../methods/frp-ends.ts';
import { BeamSolver } from '../methods/solver.ts';
import { WAYS_OF_FAILING } from '../model/coverage.ts';
import { phrase } from '../working/quantity.ts';
import type { Working } from '../working/working.ts';

const clause = 'The debonding strain of ACI 440.2R-17, 10.1.1';

/** Where ACI 440.2R-17 expects the FRP that the solver holds to debond. */
export function expectedDebonding({ beam, thickness }: BeamSolver): number {
  if (beam.frp.nearSurface) return 0.7 * ruptureStrain(beam.frp);
  return debondingStrain(beam.concrete.strength, beam.frp.modulus * thickestPlies(beam, thickness));
}

/** For a code whose capacity assumes full bond: each load must still be carried with the FRP held to that strain. */
export function checkHeldStrain(
  work: Working,
  solver: BeamSolver,
  loads: readonly { axialForce: number; moment: number }[],
): void {
  const { beam, thickness, width } = solver;
  const { id, title } = WAYS_OF_FAILING.debonding;
  const heading = { id, title, clause, mendable: true, needs: 'demand' } as const;
  if (beam.frp.anchored) {
    work.skip(heading, ANCHORED);
    return;
  }
  if (loads.length === 0) {
    work.skip(heading, 'Needs a target moment, or the loads.');
    return;
  }
  work.topic(title);
  const formula = beam.frp.nearSurface ? '0.7*eps_fu' : `0.41*sqrt(f_c/(${stiffnessFormula(beam)}))`;
  const strain = work.confirm('eps_fd', 'Debonding strain', formula, expectedDebonding(solver), 'number', clause);
  const strainLimit = Math.min(strain, beam.frp.strainLimit ?? strain);
  const held = new BeamSolver({ ...beam, frp: { ...beam.frp, strainLimit } }, solver.method);
  const capacity = (frp: number, force: number) => (held.analyse(frp, width, force) ? held.moment : 0);
  // FRP that lets go below the bare capacity leaves the bare section.
  const [worst = { moment: 0, carried: 0 }] = loads
    .map(({ axialForce, moment }) => ({
      moment,
      carried: Math.max(capacity(thickness, axialForce), capacity(0, axialForce)),
    }))
    .sort((a, b) => b.moment * a.carried - a.moment * b.carried);
  work.solved('M_Edb', 'Moment to carry', worst.moment, 'moment', 'The load that is nearest to debonding');
  work.solved('M_Rdb', 'Capacity with the FRP held to it', worst.carried, 'moment', 'As the section at failure');
  work.check(heading, 'M_Edb', 'M_Rdb', phrase`The FRP would debond first. Use more, and make it wider and thinner.`);
}
