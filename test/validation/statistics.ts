import { mean, sampleStandardDeviation } from 'simple-statistics';

export const round = (value, places = 3) => Number(value.toFixed(places));

export function scatter(ratios) {
  return { mean: mean(ratios), cov: ratios.length > 1 ? sampleStandardDeviation(ratios) / mean(ratios) : 0 };
}

const share = (items, holds) => round(items.filter(holds).length / items.length);

/** Of outcomes `{ratio, mode, predictedMode?, inside?}`, where the ratio is test over predicted. */
function summarise(outcomes) {
  const error = scatter(outcomes.map(({ ratio }) => ratio));
  const [{ inside, predictedMode }] = outcomes;
  return {
    count: outcomes.length,
    mean: round(error.mean),
    cov: outcomes.length > 1 ? round(error.cov) : undefined,
    overPredicted: share(outcomes, ({ ratio }) => ratio < 1),
    rightMode: predictedMode && share(outcomes, (outcome) => outcome.predictedMode === outcome.mode),
    insideInterval: inside === undefined ? undefined : share(outcomes, (outcome) => outcome.inside),
  };
}

const BINS = { from: 0.4, width: 0.05, count: 32 };

function histogram(ratios) {
  const places = ratios.map((ratio) => Math.floor((ratio - BINS.from) / BINS.width));
  const number = (holds) => places.filter(holds).length;
  return {
    from: BINS.from,
    width: BINS.width,
    counts: Array.from({ length: BINS.count }, (_, bin) => number((place) => place === bin)),
    below: number((place) => place < 0),
    above: number((place) => place >= BINS.count),
  };
}

/** Statistics alone: nothing in them leads back to one beam. */
export function statisticsOf(outcomes) {
  const modes = [...new Set(outcomes.flatMap(({ mode }) => mode ?? []))].sort();
  return {
    all: outcomes.length > 0 ? summarise(outcomes) : { count: 0 },
    byMode: Object.fromEntries(modes.map((mode) => [mode, summarise(outcomes.filter((each) => each.mode === mode))])),
    histogram: histogram(outcomes.map(({ ratio }) => ratio)),
  };
}
