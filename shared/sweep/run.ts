import { Block, type CaseRunner } from './block.ts';
import { GridRunner } from './grid/runner.ts';
import { WholeRunner } from './grid/whole-runner.ts';
import { BLOCK, casesOfRange, rangeCount, SMALL_BLOCK } from './layout.ts';
import { readSweep, type SweepPlan } from './plan.ts';
import type { SweepRequest } from './request.ts';
import type { SweepSummary } from './result.ts';
import { type Chunk, type Row, RowPacker, unpackRows } from './rows.ts';
import { SampleRunner } from './samples/runner.ts';
import { summarise } from './summary/summary.ts';
import { Tallier } from './summary/tallier.ts';
import { emptyTally, mergeTallies, type Tally } from './summary/tally.ts';

export interface RangeResult {
  tally: Tally;
  chunks: Chunk[];
}

/** Solves ranges of one sweep. It keeps its parsed beams and its buffers from one range to the next. */
export class RangeRunner {
  readonly plan: SweepPlan;
  private readonly cases: CaseRunner;
  private readonly block: Block;
  private readonly idle: Tallier[] = [];

  constructor(plan: SweepPlan) {
    const { cases } = plan;
    this.plan = plan;
    this.cases =
      cases.kind === 'sampling' ? new SampleRunner(cases) : plan.full ? new WholeRunner(cases) : new GridRunner(cases);
    const variables = cases.kind === 'sampling' ? cases.variables.length : 0;
    this.block = new Block({ outputs: plan.outputs, units: plan.full ? undefined : plan.units, variables });
  }

  /** Pauses after each block, so that the caller can look up, give up, or work on another range. */
  *steps(range: number, keepRows = true): Generator<void, RangeResult> {
    const { plan, block } = this;
    const { from, to } = casesOfRange(plan.layout, range);
    const tallier = this.idle.pop() ?? new Tallier(plan);
    const packer = new RowPacker(plan);
    const size = plan.full ? SMALL_BLOCK : BLOCK;
    for (let first = from; first < to; first += size) {
      block.run(this.cases, first, Math.min(size, to - first));
      tallier.add(block);
      if (keepRows) packer.add(block);
      yield;
    }
    const tally = tallier.take();
    this.idle.push(tallier);
    return { tally, chunks: packer.take() };
  }

  run(range: number, keepRows = true): RangeResult {
    const steps = this.steps(range, keepRows);
    for (;;) {
      const step = steps.next();
      if (step.done) return step.value;
    }
  }
}

export function rowsOf({ cases }: SweepPlan, chunk: Chunk): Row[] {
  return unpackRows(chunk.bytes, cases.kind === 'grid' ? cases.axes : []);
}

/** A whole sweep on this thread. `onRows` gets the rows that it keeps, in case order. Throws `InvalidRequest`. */
export function runSweep(request: SweepRequest, onRows?: (rows: Row[], columns: string[]) => void): SweepSummary {
  const plan = readSweep(request);
  const runner = new RangeRunner(plan);
  let whole = emptyTally(plan);
  for (let range = 0; range < rangeCount(plan.layout); range++) {
    const { tally, chunks } = runner.run(range, onRows !== undefined);
    whole = mergeTallies(whole, tally);
    for (const chunk of chunks) onRows?.(rowsOf(plan, chunk), plan.columns);
  }
  return summarise(plan, whole);
}
