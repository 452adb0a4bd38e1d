import type { BeamSolver } from '../methods/solver.ts';
import { WAYS_OF_FAILING } from '../model/coverage.ts';
import { amount, phrase } from '../working/quantity.ts';
import type { Working } from '../working/working.ts';

/** The concrete's surface must hold what is bonded to it. With no strength given, a test on site is a condition. */
export function checkSubstrate(work: Working, { beam, method }: BeamSolver): void {
  if (!method.substrate) return;
  const { least, clause } = method.substrate;
  const { pullOffStrength, tensileStrength } = beam.concrete;
  if (pullOffStrength === undefined && tensileStrength === undefined) {
    work.warn(
      'pull-off-test',
      phrase`It is a condition of the work that pull-off tests on the prepared concrete reach ${amount(least, 'stress')}. Give their result as concrete.pullOffStrength.`,
    );
    return;
  }
  const { id, title } = WAYS_OF_FAILING.substrate;
  work.topic(title);
  if (pullOffStrength !== undefined) work.input('f_po', 'Pull-off strength', pullOffStrength, 'stress');
  const given = pullOffStrength === undefined ? 'f_t' : tensileStrength === undefined ? 'f_po' : 'min(f_po, f_t)';
  work.derive('f_sub', 'Tensile strength of the substrate', given, 'stress', clause);
  work.inputOr('f_submin', 'Least that holds bonded FRP', undefined, least, 'stress', clause);
  work.check(
    { id, title, clause, mendable: false, threshold: true },
    'f_submin',
    'f_sub',
    phrase`The concrete is too weak to bond to. Cut back to sound concrete and test again, or strengthen it another way.`,
  );
}
