import { ENGINE_VERSION } from '../../operations/version.ts';
import { INFEASIBLE, INVALID, TENDON } from '../block.ts';
import { firstIndexOf, type GridAxis, levelCount, valueAt } from '../grid/axes.ts';
import type { Grid } from '../grid/plan.ts';
import type { SweepPlan } from '../plan.ts';
import {
  COMMON_MODES,
  type Effect,
  type Level,
  OUTCOMES,
  type Regression,
  type Statistics,
  type SweepSummary,
} from '../result.ts';
import { type RandomVariable, SAMPLE_LEVELS } from '../samples/plan.ts';
import { histogram, quantile, spansOf } from './buckets.ts';
import { caseInputs } from './cases.ts';
import { sumAt } from './exact-sum.ts';
import { HULL_STEP } from './hull.ts';
import { describeReliability } from './reliability.ts';
import type { EffectTally, LineTally, OutputTally, Tally } from './tally.ts';
import { warningsFor } from './warnings.ts';

const total = (counts: readonly number[]) => counts.reduce((sum, count) => sum + count, 0);
const outcomesAt = (counts: readonly number[], place: number) =>
  counts.slice(place * OUTCOMES.length, (place + 1) * OUTCOMES.length);
const whichCase = (plan: SweepPlan, caseNumber: number) => ({ case: caseNumber, inputs: caseInputs(plan, caseNumber) });

function describeOutcomes(counts: readonly number[]) {
  const modes = Object.fromEntries(COMMON_MODES.map((mode, i) => [mode, counts[i] ?? 0])) as SweepSummary['modes'];
  return {
    modes,
    infeasible: counts[INFEASIBLE] ?? 0,
    invalid: counts[INVALID] ?? 0,
    ...(counts[TENDON] && { tendonRuptures: counts[TENDON] }),
  };
}

function describeOutput(plan: SweepPlan, { count, sums, min, max, buckets }: OutputTally): Statistics | undefined {
  if (!min || !max) return undefined;
  const mean = Math.min(max[0], Math.max(min[0], sumAt(sums, 0) / count));
  const variance = min[0] === max[0] ? 0 : Math.max(0, sumAt(sums, 1) / count - mean * mean);
  const spans = spansOf(buckets);
  const at = (percent: number) => quantile(spans, percent / 100, count, min[0], max[0]);
  return {
    count,
    mean,
    standardDeviation: Math.sqrt(variance),
    min: { value: min[0], ...whichCase(plan, min[1]) },
    max: { value: max[0], ...whichCase(plan, max[1]) },
    quantiles: { p1: at(1), p5: at(5), p25: at(25), p50: at(50), p75: at(75), p95: at(95), p99: at(99) },
    histogram: histogram(spans),
  };
}

function axisLevels(axis: GridAxis): Level[] {
  return Array.from({ length: levelCount(axis) }, (_, level) => {
    const [first, last] = [firstIndexOf(axis, level), firstIndexOf(axis, level + 1) - 1];
    return { from: valueAt(axis, first), ...(last > first && { to: valueAt(axis, last) }) };
  });
}

/** The outer tenths of a distribution may have no end, which is then null. */
function variableLevels({ distribution }: RandomVariable): Level[] {
  const edge = (level: number) =>
    level % SAMPLE_LEVELS === 0 && distribution.kind !== 'uniform'
      ? null
      : distribution.quantile(level / SAMPLE_LEVELS);
  return Array.from({ length: SAMPLE_LEVELS }, (_, level) => ({ from: edge(level), to: edge(level + 1) }));
}

function describeEffect(plan: SweepPlan, place: number, tally: EffectTally, chief: Statistics | undefined): Effect {
  const { cases } = plan;
  const names =
    cases.kind === 'grid'
      ? axisLevels(cases.axes[place] as GridAxis)
      : variableLevels(cases.variables[place] as RandomVariable);
  let between = 0;
  const levels = names.map((name, level) => {
    const counts = outcomesAt(tally.outcomes, level);
    const solved = total(counts.slice(0, INFEASIBLE)) + (counts[TENDON] ?? 0);
    const mean = sumAt(tally.sums, level) / solved;
    if (chief && solved > 0) between += (solved / chief.count) * (mean - chief.mean) ** 2;
    return {
      ...name,
      count: total(counts),
      ...describeOutcomes(counts),
      ...(solved > 0 && { mean }),
      ...(cases.kind === 'sampling' && { failures: tally.failures[level] ?? 0 }),
    };
  });
  // Below this, the scatter is only the rounding of the sums.
  const varies = chief !== undefined && chief.standardDeviation > 1e-6 * Math.abs(chief.mean);
  const share = varies && { share: Math.min(1, between / chief.standardDeviation ** 2) };
  return { path: plan.paths[place] as string, output: plan.chief, ...share, levels };
}

function describeMap({ axes, map }: Grid, counts: readonly number[]): SweepSummary['map'] {
  const [x, y] = (map ?? [])
    .map((place) => axes[place] as GridAxis)
    .map((axis) => ({ path: axis.path, levels: axisLevels(axis) }));
  if (!x || !y) return undefined;
  const cells = y.levels.map((_, row) =>
    x.levels.map((_, column) => outcomesAt(counts, row * x.levels.length + column)),
  );
  const kinds = cells.flat().some((cell) => cell[TENDON]) ? OUTCOMES.length : TENDON;
  return {
    x,
    y,
    outcomes: OUTCOMES.slice(0, kinds),
    counts: cells.map((row) => row.map((cell) => cell.slice(0, kinds))),
  };
}

function fitLine(plan: SweepPlan, { count, sums, hull, points }: LineTally): Regression | undefined {
  const [x = 0, y = 0, xx = 0, xy = 0, yy = 0] = [0, 1, 2, 3, 4].map((place) => sumAt(sums, place) / count);
  const [spreadX, spreadY, shared] = [xx - x * x, yy - y * y, xy - x * y];
  if (!(spreadX > 1e-10 * xx && spreadY > 1e-10 * yy)) return undefined;
  const slope = shared / spreadX;
  const intercept = y - slope * x;
  const [worst] = hull
    .map(([steps, rise, caseNumber]) => {
      const [momentRatio, lambda] = [steps * HULL_STEP, Math.max(1, rise) * HULL_STEP];
      return {
        error: Math.max(0, slope * momentRatio + intercept) / lambda - 1,
        momentRatio,
        lambda,
        case: caseNumber,
      };
    })
    .sort((a, b) => a.error - b.error);
  return {
    slope,
    intercept,
    r2: Math.min(1, shared ** 2 / (spreadX * spreadY)),
    count,
    ...(worst && worst.error < 0 && { worstUnsafe: { ...worst, ...whichCase(plan, worst.case) } }),
    points: points.map(([caseNumber, momentRatio, lambda]) => ({ case: caseNumber, momentRatio, lambda })),
  };
}

/** What a tally means, whether of the whole sweep or of the part that is done. */
export function summarise(plan: SweepPlan, tally: Tally): SweepSummary {
  const { cases } = plan;
  const outputs: SweepSummary['outputs'] = {};
  // Samples that crowd round a design point say nothing of the usual beam.
  const fair = !(cases.kind === 'sampling' && cases.importance?.weighted);
  plan.outputs.forEach((name, i) => {
    const statistics = fair && name !== 'weight' && describeOutput(plan, tally.outputs[i] as OutputTally);
    if (statistics) outputs[name] = statistics;
  });
  const map = cases.kind === 'grid' && describeMap(cases, tally.map);
  const regression = fitLine(plan, tally.line);
  const reliability = cases.kind === 'sampling' ? describeReliability(cases, tally) : undefined;
  const [passed = 0, failed = 0, incomplete = 0] = tally.verdicts;
  return {
    engine: ENGINE_VERSION,
    units: plan.units,
    count: tally.count,
    ...describeOutcomes(tally.outcomes),
    ...(plan.full && { verdicts: { passed, failed, incomplete } }),
    causes: Object.values(tally.causes)
      .sort((a, b) => b.count - a.count || a.case - b.case)
      .map((cause) => ({ ...cause, ...whichCase(plan, cause.case) })),
    outputs,
    effects: fair ? tally.effects.map((effect, place) => describeEffect(plan, place, effect, outputs[plan.chief])) : [],
    ...(map && { map }),
    ...(regression && { regression }),
    ...(reliability && { reliability }),
    warnings: warningsFor(plan, tally, reliability !== undefined),
  };
}
