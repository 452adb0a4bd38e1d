import { type Block, INFEASIBLE, TENDON } from '../block.ts';
import { type GridAxis, indexAt, levelCount, levelOf, MOST_LEVELS } from '../grid/axes.ts';
import { BLOCK } from '../layout.ts';
import type { SweepPlan } from '../plan.ts';
import { OUTCOMES } from '../result.ts';
import { addExactly } from './exact-sum.ts';
import type { EffectTally, Tally } from './tally.ts';

const KINDS = OUTCOMES.length;

// Scratch for one block. As constants they are read with fewer checks than fields would be.
/** The chief output, with 0 for a case that has none. */
const chief = new Float64Array(BLOCK);
const counts = new Int32Array(MOST_LEVELS * KINDS);
const sums = new Float64Array(MOST_LEVELS);

/** Counts outcomes: in all, by the levels of each input, and over the map. */
export class EffectCounter {
  /** The places of the last block's cases that have outputs. */
  solved = new Uint16Array();
  private readonly places = new Uint16Array(BLOCK);
  private readonly plan: SweepPlan;
  /** A grid's levels. Those of samples come with the block. */
  private readonly levels: Uint8Array[];
  /** The block as a whole, for the axes that keep one value all through it. */
  private readonly blockCounts = new Int32Array(KINDS);
  private blockSum = 0;

  constructor(plan: SweepPlan) {
    this.plan = plan;
    this.levels = plan.cases.kind === 'grid' ? plan.cases.axes.map(() => new Uint8Array(BLOCK)) : [];
  }

  add(block: Block, tally: Tally): void {
    const { cases } = this.plan;
    this.addWhole(block, tally);
    if (cases.kind === 'sampling') {
      for (const [place, effect] of tally.effects.entries())
        this.addByLevel(block, block.levels[place] as Uint8Array, effect);
      addFailures(block, tally);
      return;
    }
    cases.axes.forEach((axis, place) => {
      const levels = this.levels[place] as Uint8Array;
      const effect = tally.effects[place] as EffectTally;
      if ((block.first % axis.stride) + block.size <= axis.stride || axis.count === 1) {
        const level = levelOf(axis, indexAt(axis, block.first));
        levels.fill(level);
        this.addAtLevel(level, effect);
      } else this.addByRun(block, axis, levels, effect);
    });
    if (cases.map) this.addMap(block, tally.map, cases.map, levelCount(cases.axes[cases.map[0]] as GridAxis));
  }

  private addWhole({ size, outcomes, outputs }: Block, tally: Tally): void {
    const { blockCounts, places } = this;
    const values = outputs[this.plan.chief];
    let sum = 0;
    let count = 0;
    blockCounts.fill(0);
    for (let i = 0; i < size; i++) {
      const outcome = outcomes[i] as number;
      let value = 0;
      if (outcome < INFEASIBLE || outcome === TENDON) {
        value = values[i] as number;
        places[count++] = i;
      }
      (blockCounts[outcome] as number)++;
      chief[i] = value;
      sum += value;
    }
    this.blockSum = sum;
    this.solved = places.subarray(0, count);
    for (let kind = 0; kind < KINDS; kind++) (tally.outcomes[kind] as number) += blockCounts[kind] as number;
  }

  private addAtLevel(level: number, effect: EffectTally): void {
    for (let kind = 0; kind < KINDS; kind++)
      (effect.outcomes[level * KINDS + kind] as number) += this.blockCounts[kind] as number;
    addExactly(effect.sums, level, this.blockSum);
  }

  private addByLevel({ size, outcomes }: Block, levels: Uint8Array, effect: EffectTally): void {
    counts.fill(0);
    sums.fill(0);
    for (let i = 0; i < size; i++) {
      const level = levels[i] as number;
      (counts[level * KINDS + (outcomes[i] as number)] as number)++;
      (sums[level] as number) += chief[i] as number;
    }
    this.addLevels(effect);
  }

  /** An axis keeps each value for a run of cases. It also writes the level of each case. */
  private addByRun({ first, size, outcomes }: Block, axis: GridAxis, levels: Uint8Array, effect: EffectTally): void {
    // Whole numbers of 32 bits keep the loop below out of floating point.
    const [{ stride }, count] = [axis, axis.count | 0];
    const grouped = count > MOST_LEVELS;
    counts.fill(0);
    sums.fill(0);
    let index = indexAt(axis, first) | 0;
    let end = Math.min(size, stride - (first % stride)) | 0;
    const run = Math.min(size, stride) | 0;
    for (let i = 0; i < size; end = end + run < size ? end + run : size) {
      const level = grouped ? levelOf(axis, index) | 0 : index;
      const row = (level * KINDS) | 0;
      let sum = 0;
      for (; i < end; i++) {
        levels[i] = level;
        (counts[(row + (outcomes[i] as number)) | 0] as number)++;
        sum += chief[i] as number;
      }
      (sums[level] as number) += sum;
      index = index + 1 === count ? 0 : index + 1;
    }
    this.addLevels(effect);
  }

  private addLevels(effect: EffectTally): void {
    for (let i = 0; i < effect.outcomes.length; i++) (effect.outcomes[i] as number) += counts[i] as number;
    for (let level = 0; level < effect.failures.length; level++) addExactly(effect.sums, level, sums[level] as number);
  }

  private addMap({ size, outcomes }: Block, map: number[], [x, y]: [number, number], across: number): void {
    const xs = this.levels[x] as Uint8Array;
    const ys = this.levels[y] as Uint8Array;
    for (let i = 0; i < size; i++)
      (map[((ys[i] as number) * across + (xs[i] as number)) * KINDS + (outcomes[i] as number)] as number)++;
  }
}

function addFailures({ size, failed, levels }: Block, tally: Tally): void {
  for (let i = failed.indexOf(1); i >= 0 && i < size; i = failed.indexOf(1, i + 1)) {
    tally.failures++;
    for (const [place, effect] of tally.effects.entries()) (effect.failures[levels[place]?.[i] as number] as number)++;
  }
}
