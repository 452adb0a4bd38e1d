import type { BeamSolver } from '../methods/solver.ts';
import { phrase } from '../working/quantity.ts';
import type { Working } from '../working/working.ts';

/** Checks the greatest compression against the code's cap on it, where the code has one. */
export function checkAxialCap(work: Working, solver: BeamSolver, axialForce: number): void {
  const cap = solver.method.axialCap;
  if (!cap || axialForce <= 0) return;
  const heading = { id: 'axial-cap', title: 'Cap on the axial force', clause: cap.clause, mendable: false };
  work.topic(heading.title);
  const { section } = solver;
  work.solved('A_g', 'Gross area of concrete', section.grossArea, 'area', 'Geometry');
  work.solved('A_st', 'Area of all the steel', section.steelArea, 'area', 'Geometry');
  work.confirm(
    'N_cap',
    'Greatest axial force allowed',
    cap.explain(work, solver.beam),
    cap.force(solver),
    'force',
    cap.clause,
  );
  work.solved('N_max', 'Greatest axial force', axialForce, 'force', 'Given');
  work.check(
    heading,
    'N_max',
    'N_cap',
    phrase`FRP along the member adds nothing in compression. Lower the force, or enlarge the section.`,
  );
}
