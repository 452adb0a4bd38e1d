import type { LoadedSpan } from '../mechanics/statics.ts';
import type { Actions } from './actions.ts';
import type { Beam } from './beam.ts';
import type { BeamSolver } from './solver.ts';

/** What a method checks: a beam with one amount of FRP, which the solver holds at failure. */
export interface Subject {
  beam: Beam;
  solver: BeamSolver;
  actions: Actions;
  /** The factored moment to carry, if the request gives one. */
  demand?: number;
  /** The member's load cases at that moment. Their envelope is the design diagram. */
  cases: LoadedSpan[];
  plies: number;
  /** Whether the FRP is being chosen, not given. */
  designing: boolean;
}

export interface Cut {
  start: number;
  end: number;
  length: number;
}

/** What a method's checks find, beyond passing or failing. */
export interface Details {
  /** Where the FRP runs: the ply against the concrete, then each one outside it. */
  cutoffs?: Cut[];
  frpEnd?: { distance: number; shear: number; moment: number; shearShortfall: number };
  shear?: { demand: number; resistance: number; shortfall: number; wraps?: Wraps };
  service?: {
    concreteStress: number;
    steelStress: number;
    frpStress: number;
    deflection?: number;
    crackWidth?: number;
  };
}

export interface Wraps {
  scheme: 'u' | 'two-sides' | 'full';
  /** Left out when no ply thickness is known. */
  plies?: number;
  thickness: number;
  width: number;
  spacing: number;
  depth: number;
  effectiveStrain: number;
  /** Vf, before any factor. */
  contribution: number;
  /** φVn with these wraps. */
  resistance: number;
  /** Whether the shear check counts them. Wraps that are only proposed do not count. */
  counted: boolean;
}
