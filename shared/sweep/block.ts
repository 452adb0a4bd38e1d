import type { FailureMode } from '../mechanics/section.ts';
import { noCapacityFault } from '../model/faults/beam.ts';
import { givenSize } from '../model/frp.ts';
import type { BeamSolver } from '../solver/solver.ts';
import { UNITS, type Units } from '../units/units.ts';
import type { Fault } from '../working/quantity.ts';
import { BLOCK } from './layout.ts';
import { OUTCOMES, OUTPUTS, type OutputName, type Whole } from './result.ts';

export const RUPTURE = OUTCOMES.indexOf('frp-rupture');
const DEBONDING = OUTCOMES.indexOf('frp-debonding');
export const CRUSHING = OUTCOMES.indexOf('concrete-crushing');
const PEELING = OUTCOMES.indexOf('cover-peeling');
export const TENDON = OUTCOMES.indexOf('tendon-rupture');
export const INFEASIBLE = OUTCOMES.indexOf('infeasible');
export const INVALID = OUTCOMES.indexOf('invalid');

export function outcomeOf(mode: FailureMode): number {
  switch (mode) {
    case 'frp-rupture':
      return RUPTURE;
    case 'concrete-crushing':
      return CRUSHING;
    case 'frp-debonding':
      return DEBONDING;
    case 'cover-peeling':
      return PEELING;
    case 'tendon-rupture':
      return TENDON;
  }
}

/** Fills blocks with the cases of one sweep. */
export interface CaseRunner {
  fill(block: Block): void;
}

interface Columns {
  outputs: readonly OutputName[];
  /** To leave the outputs in. None, if the runner gives them in the request's own. */
  units: Units | undefined;
  variables: number;
}

const column = () => new Float64Array(BLOCK);

/** The answers of up to `BLOCK` cases in a row, a column for each output. What a case lacks is NaN. It is reused. */
export class Block {
  first = 0;
  size = 0;
  /** Places in `OUTCOMES`. */
  readonly outcomes = new Uint8Array(BLOCK);
  /** Holds only where the outcome is invalid. */
  readonly faults = new Array<Fault | undefined>(BLOCK).fill(undefined);
  readonly outputs: Record<OutputName, Float64Array> = {
    moment: column(),
    area: column(),
    neutralAxisDepth: column(),
    thickness: column(),
    concreteStrain: column(),
    steelStrain: column(),
    frpStrain: column(),
    momentRatio: column(),
    lambda: column(),
    demand: column(),
    margin: column(),
    weight: column(),
  };
  /** For samples: each variable's value, which tenth of its distribution that is in, and whether the sample failed. */
  readonly values: Float64Array[];
  readonly levels: Uint8Array[];
  readonly failed = new Uint8Array(BLOCK);
  /** For a full sweep, where the outcome is not invalid. */
  readonly wholes: Whole[] = [];
  private readonly columns: Columns;

  constructor(columns: Columns) {
    this.columns = columns;
    this.values = Array.from({ length: columns.variables }, column);
    this.levels = this.values.map(() => new Uint8Array(BLOCK));
  }

  /** Solves the cases from `first`, and leaves their outputs in the request's units. */
  run(runner: CaseRunner, first: number, size: number): void {
    const { outputs, units } = this.columns;
    this.first = first;
    this.size = size;
    for (const name of outputs) this.outputs[name].fill(Number.NaN);
    runner.fill(this);
    for (const name of outputs) {
      const unit = units ? UNITS[units][OUTPUTS[name].quantity].size : 1;
      const values = this.outputs[name];
      if (unit !== 1) for (let i = 0; i < size; i++) values[i] = (values[i] as number) / unit;
    }
  }

  /** False, and the case marked invalid, if the axial force leaves no capacity in bending. */
  analyse(i: number, solver: BeamSolver): boolean {
    const { beam } = solver;
    const bends = solver.analyse(givenSize(beam) ?? 0) && solver.moment > 0 && solver.state.curvature > 0;
    const carries = bends && !solver.passesCap(beam.loads.axialForce ?? 0);
    if (carries) this.solved(i, solver);
    else this.invalid(i, noCapacityFault(beam));
    return carries;
  }

  /** Takes the section that the solver holds. */
  solved(i: number, solver: BeamSolver): void {
    const { state, section } = solver;
    const { outputs } = this;
    const depth = state.neutralAxisDepth;
    const area = section.frpArea * (1 + section.wrapShare);
    if (!Number.isFinite(solver.moment + depth + area)) throw new RangeError('a figure is not finite');
    this.outcomes[i] = outcomeOf(state.mode);
    outputs.moment[i] = solver.moment;
    outputs.area[i] = area;
    outputs.neutralAxisDepth[i] = depth;
    outputs.thickness[i] = solver.frp.kind === 'plies' ? solver.frp.thickness : 0;
    outputs.concreteStrain[i] = state.topStrain;
    outputs.steelStrain[i] = state.steelStrain(section);
    outputs.frpStrain[i] = state.frpStrain;
  }

  invalid(i: number, fault: Fault): void {
    this.outcomes[i] = INVALID;
    this.faults[i] = fault;
  }

  /** For a case in which the solver threw. One such among a billion is reported, and does not stop the rest. */
  unsolved(i: number, error: unknown): void {
    for (const name of this.columns.outputs) this.outputs[name][i] = Number.NaN;
    this.invalid(i, {
      path: '',
      message: [`The solver found no answer: ${error instanceof Error ? error.message : error}`],
    });
  }
}
