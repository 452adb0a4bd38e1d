import type { FailureTerms } from '../explain/failure.ts';
import type { Bonded } from '../explain/frp.ts';
import type { Cited, Explainer, Materials, Opening } from '../explain/terms.ts';
import type { LoadedSpan } from '../mechanics/statics.ts';
import type { Actions } from '../model/actions.ts';
import type { Beam } from '../model/beam.ts';
import type { Failure, Station } from '../solver/station.ts';
import type { Term } from '../working/terms.ts';
import type { Topic, Working } from '../working/working.ts';

/** What a method checks: a station at failure with one amount of FRP, and the terms of its working so far. */
export interface Strengthened<M extends Materials = Materials, Bond extends Cited = Cited>
  extends Bonded<Bond>,
    FailureTerms {
  beam: Beam;
  method: Method;
  station: Station;
  failure: Failure;
  terms: Opening<M>;
  actions: Actions;
  /** The member's load cases at the moment to carry. Their envelope is the design diagram. */
  cases: LoadedSpan[];
  plies: number;
  /** Whether the FRP is being chosen, not given. */
  designing: boolean;
}

/** A design code or a research model. */
export interface Method<M extends Materials = Materials, Bond extends Cited = Cited> extends Explainer<M, Bond> {
  /** The least tensile strength of concrete that it bonds to, in MPa. */
  substrate?: { least: number; clause: string };
  /** Of a column's axial force, from the section's height. */
  leastEccentricity?(height: Term): Cited;
  /** `axialCap` as a formula. */
  explainAxialCap?(step: Topic, beam: Beam, terms: Opening<M>, steelArea: Term): Cited;
  /** Its own checks and warnings on the section at failure, after those that every method makes. */
  checkSection(work: Working, section: Strengthened<M, Bond>): void;
  /** Its checks of the member under its loads. */
  checkMember(work: Working, section: Strengthened<M, Bond>): Findings;
  /** Simpler rules of its own, beside the exact answer. */
  shortcuts?(station: Station, failure: Failure): Shortcut[];
}

/** A design compares areas, an analysis moments. */
export interface Shortcut {
  name: 'cubic' | 'regression' | 'regression-combined' | 'stress-block';
  area?: number;
  moment?: number;
  neutralAxisDepth?: number;
  /** Shortcut over exact, less 1. */
  error: number;
  /** Too little FRP, or too much moment. */
  unsafe: boolean;
}

export interface Cut {
  start: number;
  end: number;
  length: number;
}

/** What a method's checks find, beyond passing or failing. */
export interface Findings {
  /** The range that holds nine tests in ten. */
  interval?: { lower: number; upper: number };
  /** Where the FRP runs: the ply against the concrete, then each one outside it. */
  cutoffs?: Cut[];
  frpEnd?: { distance: number; shear: number; moment: number; shearShortfall: number };
  shear?: { demand: number; resistance: number; shortfall: number; wraps?: Wraps };
  service?: {
    concreteStress: number;
    steelStress: number;
    tendonStress?: number;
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
