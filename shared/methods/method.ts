import type { Section } from '../mechanics/section.ts';
import type { Coverage } from '../model/coverage.ts';
import type { Fault, Quantity } from '../working/quantity.ts';
import type { Working } from '../working/working.ts';
import type { Beam, DebondingModel } from './beam.ts';
import type { Details, Subject } from './details.ts';
import type { BeamSolver } from './solver.ts';

/** A default of a method that `factors` in a request may override. */
export interface Factor {
  label: string;
  /** Left out where it follows from the beam. */
  default?: number;
  min: number;
  max: number;
  quantity?: Quantity;
  /** A margin of safety, which a reliability sample sets to 1. */
  safety?: boolean;
}

type Defaulted = Factor & { default: number };

export type LoadFactors = { deadFactor: Defaulted; liveFactor: Defaulted; deadAloneFactor?: Defaulted };

/** Read wherever there are loads to factor. */
export const LOAD_FACTORS = ['factors.deadFactor', 'factors.liveFactor'];

export const DEAD_ALONE = { label: 'Factor on the dead load alone', default: 1.4, min: 0.5, max: 3, safety: true };

export function loadFactors(dead: number, live: number): LoadFactors {
  return {
    deadFactor: { label: 'Dead load factor', default: dead, min: 0.5, max: 3, safety: true },
    liveFactor: { label: 'Live load factor', default: live, min: 0, max: 3, safety: true },
  };
}

/** Shows a factor in the working, as the user's or as the method's default. */
export function explainFactor<Name extends string>(
  work: Working,
  beam: Beam,
  factors: Record<NoInfer<Name>, Defaulted>,
  name: Name,
  symbol: string,
  clause: string,
): number {
  const factor = factors[name];
  return work.inputOr(symbol, factor.label, beam.factors[name], factor.default, factor.quantity ?? 'number', clause);
}

/**
 * A design code or a research model. The first group of functions runs for every case of a sweep, so it allocates
 * nothing on a valid beam. The second runs once, for a result that a person will read.
 */
export interface Method {
  id: string;
  title: string;
  basis: 'nominal' | 'design' | 'mean';
  factors: LoadFactors & Record<string, Factor>;
  /** The inputs that its section at failure reads, beyond those that every method's does. */
  reads: readonly string[];
  covers: Coverage;
  /** The least tensile strength of concrete that it bonds to, in MPa. */
  substrate?: { least: number; clause: string };
  /** Whether its capacity takes the FRP never to debond. */
  fullBond?(beam: Beam): boolean;
  /** The values of `frp.debondingModel` that it takes. */
  debondingModels: readonly DebondingModel[];
  /** Whether its limit strain is the same for any amount of FRP and its moment is the section's own: one root designs it. */
  direct: boolean;
  /** Of a column's axial force, as a formula. */
  leastEccentricity?: { formula: string; clause: string };
  /** Whether compressed bars displace concrete in its elastic sections. */
  barsDisplaceConcrete?: boolean;

  /** Adds what it cannot do without, or cannot model. */
  findFaults(beam: Beam, faults: Fault[]): void;
  /** Adds what is outside the range that it was written for. Random samples are not held to this. */
  findOutOfScope?(beam: Beam, faults: Fault[]): void;
  concreteModulus(beam: Beam): number;
  crackingStress(beam: Beam): number;
  /** Sets the concrete's law, and the steel's and the FRP's strength and stiffness, with their factors. */
  setMaterials(beam: Beam, section: Section): void;
  /** Sets `frpLimit` and `limitMode` for this much FRP, which may be none. The solver applies `frp.strainLimit`. */
  setLimit(beam: Beam, section: Section, thickness: number, width: number): void;
  /** For a method that does more than solve the section: sets `solver.moment` and `solver.reduction`. */
  resist?(solver: BeamSolver, axialForce: number): boolean;
  /** The greatest axial compression that it allows. `explain` gives that as a formula of `A_g` and `A_st`. */
  axialCap?: { clause: string; force(solver: BeamSolver): number; explain(work: Working, beam: Beam): string };
  /** The range that holds nine tests in ten, for the state that the solver holds. */
  interval?(solver: BeamSolver): { lower: number; upper: number };

  /** Defines `E_c`, `f_t`, and the values that the section is solved with; returns the symbols of the last. */
  explainMaterials(work: Working, beam: Beam): MaterialSymbols;
  /** Returns the limit strain as a formula of the steps that it adds. */
  explainLimit(work: Working, solver: BeamSolver): { formula: string; clause: string };
  /** Returns the capacity as a formula, where it is not `M_n` itself. */
  explainResistance?(work: Working, solver: BeamSolver): { formula: string; clause: string };
  /** Its own checks and warnings on the section at failure, after those that every method makes. */
  checkSection(work: Working, subject: Subject): void;
  /** Its checks of the member under its loads. */
  checkMember(work: Working, subject: Subject): Details;
  clauses: { section: string; ductility: string; loads: string };
}

export interface MaterialSymbols {
  peakStress: string;
  yieldStress: string;
  steelModulus: string;
  frpModulus: string;
}
