import { levelCount } from '../grid/axes.ts';
import type { SweepPlan } from '../plan.ts';
import { OUTCOMES } from '../result.ts';
import { SAMPLE_LEVELS } from '../samples/plan.ts';
import { type Buckets, mergeBuckets } from './buckets.ts';
import { addEach, type ExactSums, exactSums, zeros } from './exact-sum.ts';
import { type HullPoint, mergeHulls } from './hull.ts';

export const VERDICTS = ['passed', 'failed', 'incomplete'] as const;

export type Extreme = [value: number, caseNumber: number];

export interface OutputTally {
  count: number;
  /** Of the values, and of their squares. */
  sums: ExactSums;
  /** Null with no values. */
  min: Extreme | null;
  max: Extreme | null;
  buckets: Buckets;
}

export interface EffectTally {
  /** For each level, a count of each outcome. */
  outcomes: number[];
  failures: number[];
  /** For each level, of the chief output. */
  sums: ExactSums;
}

export interface Cause {
  path: string;
  /** Of the first case. */
  message: string;
  case: number;
  count: number;
}

export interface LineTally {
  count: number;
  /** Of m, λ, m², m·λ and λ². */
  sums: ExactSums;
  hull: HullPoint[];
  points: [caseNumber: number, momentRatio: number, lambda: number][];
}

/** What is kept of any set of whole blocks. It is plain JSON, and merges to the same bits in any order. */
export interface Tally {
  count: number;
  outcomes: number[];
  failures: number;
  /** A count of each of `VERDICTS`. */
  verdicts: number[];
  /** Over the failures of weighted samples: the weights, their squares, and half the squares of the steps between neighbours. */
  weights: ExactSums;
  heaviest: number;
  causes: Record<string, Cause>;
  outputs: OutputTally[];
  effects: EffectTally[];
  /** By the level of y, then of x, then by outcome. */
  map: number[];
  line: LineTally;
}

function levelCounts({ cases }: SweepPlan): number[] {
  return cases.kind === 'grid' ? cases.axes.map(levelCount) : cases.variables.map(() => SAMPLE_LEVELS);
}

export function emptyTally(plan: SweepPlan): Tally {
  const levels = levelCounts(plan);
  const map = plan.cases.kind === 'grid' ? plan.cases.map : undefined;
  return {
    count: 0,
    outcomes: zeros(OUTCOMES.length),
    failures: 0,
    verdicts: zeros(VERDICTS.length),
    weights: exactSums(3),
    heaviest: 0,
    causes: {},
    outputs: plan.outputs.map(() => ({
      count: 0,
      sums: exactSums(2),
      min: null,
      max: null,
      buckets: { keys: [], counts: [] },
    })),
    effects: levels.map((count) => ({
      outcomes: zeros(count * OUTCOMES.length),
      failures: zeros(count),
      sums: exactSums(count),
    })),
    map: zeros(map ? map.reduce<number>((size, place) => size * (levels[place] ?? 0), OUTCOMES.length) : 0),
    line: { count: 0, sums: exactSums(5), hull: [], points: [] },
  };
}

/** The one further in the direction of `sign`; of equals, the earlier case. */
function furthest(a: Extreme | null, b: Extreme | null, sign: 1 | -1): Extreme | null {
  if (a === null || b === null) return a ?? b;
  return (sign * (a[0] - b[0]) || b[1] - a[1]) > 0 ? a : b;
}

function mergeOutputs(a: OutputTally, b: OutputTally): OutputTally {
  return {
    count: a.count + b.count,
    sums: addEach(a.sums, b.sums),
    min: furthest(a.min, b.min, -1),
    max: furthest(a.max, b.max, 1),
    buckets: mergeBuckets(a.buckets, b.buckets),
  };
}

function mergeEffects(a: EffectTally, b: EffectTally): EffectTally {
  return {
    outcomes: addEach(a.outcomes, b.outcomes),
    failures: addEach(a.failures, b.failures),
    sums: addEach(a.sums, b.sums),
  };
}

function mergeCauses(a: Tally['causes'], b: Tally['causes']): Tally['causes'] {
  const merged = { ...a };
  for (const [key, cause] of Object.entries(b)) {
    const other = merged[key];
    merged[key] = other ? { ...(other.case < cause.case ? other : cause), count: other.count + cause.count } : cause;
  }
  return merged;
}

/** Of two tallies of one sweep that share no case. */
export function mergeTallies(a: Tally, b: Tally): Tally {
  return {
    count: a.count + b.count,
    outcomes: addEach(a.outcomes, b.outcomes),
    failures: a.failures + b.failures,
    verdicts: addEach(a.verdicts, b.verdicts),
    weights: addEach(a.weights, b.weights),
    heaviest: Math.max(a.heaviest, b.heaviest),
    causes: mergeCauses(a.causes, b.causes),
    outputs: a.outputs.map((output, i) => mergeOutputs(output, b.outputs[i] as OutputTally)),
    effects: a.effects.map((effect, i) => mergeEffects(effect, b.effects[i] as EffectTally)),
    map: addEach(a.map, b.map),
    line: {
      count: a.line.count + b.line.count,
      sums: addEach(a.line.sums, b.line.sums),
      hull: mergeHulls(a.line.hull, b.line.hull),
      points: [...a.line.points, ...b.line.points].sort((p, q) => p[0] - q[0]),
    },
  };
}
