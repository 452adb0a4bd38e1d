import { formatPhrase } from '../../units/units.ts';
import type { Fault } from '../../working/quantity.ts';
import { type Block, INVALID, RUPTURE } from '../block.ts';
import { BLOCK, forSampledCases } from '../layout.ts';
import type { SweepPlan } from '../plan.ts';
import type { Whole } from '../result.ts';
import { BUCKET_COUNT, takeBuckets } from './buckets.ts';
import { EffectCounter } from './effects.ts';
import { addExactly } from './exact-sum.ts';
import { addToHull, HULL_STEP } from './hull.ts';
import { emptyTally, type OutputTally, type Tally, VERDICTS } from './tally.ts';

/** The cases looked at for the scatter plot. */
const MOST_POINTS = 1000;
const NUMBERS = /-?\d[\d.]*(e[-+]?\d+)?/g;

const float = new Float32Array(BLOCK);
const floatBits = new Uint32Array(float.buffer);

function addOutput(
  tally: OutputTally,
  buckets: Uint32Array,
  values: Float64Array,
  solved: Uint16Array,
  first: number,
): void {
  let count = 0;
  let sum = 0;
  let squares = 0;
  let min = Number.POSITIVE_INFINITY;
  let max = Number.NEGATIVE_INFINITY;
  const size = solved.length | 0;
  for (let i = 0; i < size; i++) {
    const value = values[solved[i] as number] as number;
    if (!(value >= min && value <= max)) {
      if (Number.isNaN(value)) continue;
      if (value < min) min = value;
      if (value > max) max = value;
    }
    float[count] = value;
    count = (count + 1) | 0;
    sum += value;
    squares += value * value;
  }
  for (let i = 0; i < count; i++) (buckets[(floatBits[i] as number) >>> 16] as number)++;
  if (count === 0) return;
  tally.count += count;
  addExactly(tally.sums, 0, sum);
  addExactly(tally.sums, 1, squares);
  // Adding 0 turns -0, which JSON would lose, into 0.
  if (!tally.min || min < tally.min[0]) tally.min = [min + 0, first + values.indexOf(min)];
  if (!tally.max || max > tally.max[0]) tally.max = [max + 0, first + values.indexOf(max)];
}

/** Gathers blocks, in the order of their cases, into a tally. */
export class Tallier {
  private readonly plan: SweepPlan;
  private readonly buckets: Uint32Array[];
  private readonly effects: EffectCounter;
  private tally: Tally;

  constructor(plan: SweepPlan) {
    this.plan = plan;
    this.tally = emptyTally(plan);
    this.buckets = plan.outputs.map(() => new Uint32Array(BUCKET_COUNT));
    this.effects = new EffectCounter(plan);
  }

  add(block: Block): void {
    const { tally, plan } = this;
    const invalid = tally.outcomes[INVALID];
    tally.count += block.size;
    this.effects.add(block, tally);
    plan.outputs.forEach((name, i) => {
      addOutput(
        tally.outputs[i] as OutputTally,
        this.buckets[i] as Uint32Array,
        block.outputs[name],
        this.effects.solved,
        block.first,
      );
    });
    if (plan.chief === 'area') {
      this.addLine(block);
      this.addPoints(block);
    }
    if (plan.full) this.addVerdicts(block);
    if (plan.cases.kind === 'sampling' && plan.cases.importance) this.addWeights(block, plan.cases.importance.scale);
    if (tally.outcomes[INVALID] !== invalid) this.addCauses(block);
  }

  /** Hands over the tally, and starts a new one. */
  take(): Tally {
    const { tally } = this;
    tally.outputs.forEach((output, i) => {
      if (output.min && output.max)
        output.buckets = takeBuckets(this.buckets[i] as Uint32Array, output.min[0], output.max[0]);
    });
    this.tally = emptyTally(this.plan);
    return tally;
  }

  private addVerdicts({ size, outcomes, wholes }: Block): void {
    for (let i = 0; i < size; i++)
      if (outcomes[i] !== INVALID) (this.tally.verdicts[VERDICTS.indexOf((wholes[i] as Whole)[0])] as number)++;
  }

  private addWeights({ size, failed, outputs }: Block, scale: number): void {
    const { tally } = this;
    let [sum, squares, steps, last] = [0, 0, 0, 0];
    for (let i = 0; i < size; i++) {
      const weight = failed[i] ? (outputs.weight[i] as number) / scale : 0;
      sum += weight;
      squares += weight * weight;
      steps += (weight - last) ** 2 / 2;
      last = weight;
      tally.heaviest = Math.max(tally.heaviest, weight);
    }
    for (const [place, term] of [sum, squares, steps].entries()) addExactly(tally.weights, place, term);
  }

  private addLine({ first, size, outcomes, outputs }: Block): void {
    const { line } = this.tally;
    const { momentRatio, lambda } = outputs;
    let count = 0;
    let x = 0;
    let y = 0;
    let xx = 0;
    let xy = 0;
    let yy = 0;
    for (let i = 0; i < size; i++) {
      if (outcomes[i] !== RUPTURE) continue;
      const m = momentRatio[i] as number;
      const force = lambda[i] as number;
      if (!(m > 0 && force > 0)) continue;
      count++;
      x += m;
      y += force;
      xx += m * m;
      xy += m * force;
      yy += force * force;
      addToHull(line.hull, Math.floor(m / HULL_STEP + 0.5), Math.floor(force / HULL_STEP + 0.5), first + i);
    }
    line.count += count;
    for (const [place, sum] of [x, y, xx, xy, yy].entries()) addExactly(line.sums, place, sum);
  }

  private addPoints({ first, size, outcomes, outputs }: Block): void {
    const { total } = this.plan.layout;
    forSampledCases(first, first + size, Math.ceil(total / MOST_POINTS), total, (chosen) => {
      const [m = 0, force = 0] = [outputs.momentRatio[chosen - first], outputs.lambda[chosen - first]];
      if (outcomes[chosen - first] === RUPTURE && m > 0 && force > 0) this.tally.line.points.push([chosen, m, force]);
    });
  }

  /** Faults that differ only in their numbers are one cause. */
  private addCauses({ first, size, outcomes, faults }: Block): void {
    const { causes } = this.tally;
    let last: Fault | undefined;
    let key = '';
    for (let i = 0; i < size; i++) {
      if (outcomes[i] !== INVALID) continue;
      const fault = faults[i] as Fault;
      if (fault.path !== last?.path || fault.message[0] !== last.message[0])
        key = `${fault.path}: ${String(fault.message[0]).replace(NUMBERS, '')}`;
      last = fault;
      const cause = causes[key];
      if (cause) cause.count++;
      else
        causes[key] = {
          path: fault.path,
          message: formatPhrase(fault.message, this.plan.units),
          case: first + i,
          count: 1,
        };
    }
  }
}
