import { mean, sum } from 'simple-statistics';
import { findRoot } from '../../shared/mechanics/roots.ts';
import { soffitStrain, steelPerWidth } from '../../shared/research/best-estimate/debonding.ts';
import { intervalFactors } from '../../shared/research/best-estimate/interval.ts';
import { InvalidRequest } from '../../shared/schema/errors.ts';
import { kernelOf } from '../support/beams.ts';
import { withFrp } from './beams.ts';
import { UnusableData } from './rows.ts';
import { scatter } from './statistics.ts';

/** The share of the scatter that lies between laboratories, not between the beams of one. */
const BETWEEN_LABORATORIES = 0.7;
export const FEWEST_AUTHORS = 5;

/** A tested beam, ready to be predicted under any constants by the engine's own solver. */
export function specimenOf(beam) {
  try {
    const solver = kernelOf(withFrp(beam.request, { debondingModel: 'none' }));
    const { concrete, steel, frp, section } = solver.beam;
    const inputs = {
      concreteStrength: concrete.strength,
      yieldStrength: steel.yieldStrength,
      height: section.height,
      frpStiffness: frp.modulus * frp.thickness,
      steelPerWidth: steelPerWidth(solver.section, frp.width),
    };
    return { ...beam, solver, inputs };
  } catch (error) {
    throw error instanceof InvalidRequest ? new UnusableData(`Beam ${beam.id}: ${error.message}`) : error;
  }
}

export function debondingStrainOf({ inputs }, constants) {
  return soffitStrain(inputs.concreteStrength, inputs.frpStiffness, inputs.steelPerWidth, constants);
}

function ratioOf(specimen, constants) {
  const { solver } = specimen;
  solver.beam.frp.strainLimit = debondingStrainOf(specimen, constants);
  solver.analyse(solver.beam.frp.thickness);
  return (1e6 * specimen.moment) / solver.moment;
}

/** To three digits, outwards. */
function rangeOf(values) {
  const outwards = (value, direction) => {
    const unit = 10 ** (Math.floor(Math.log10(value)) - 2);
    return Number((direction(Number((value / unit).toFixed(6))) * unit).toPrecision(3));
  };
  return { least: outwards(Math.min(...values), Math.floor), most: outwards(Math.max(...values), Math.ceil) };
}

/** What one beam of a series counts for in a mean: its beams share an error, so they are not independent tests. */
const weightOf = (series) => 1 / (1 + (series.length * BETWEEN_LABORATORIES) / (1 - BETWEEN_LABORATORIES));

/**
 * The exponent is by generalised least squares on the logarithm of test over predicted, with an error shared by each
 * first author's beams. The factor makes the mean 1 under the same weights, which is the mean for a new laboratory.
 */
export function fitConstants(specimens) {
  const names = Object.keys(specimens[0].inputs);
  const ranges = Object.fromEntries(names.map((name) => [name, rangeOf(specimens.map(({ inputs }) => inputs[name]))]));
  const series = [...Map.groupBy(specimens, ({ author }) => author).values()];
  const residuals = (factor, exponent) =>
    series.flatMap((beams) => {
      const errors = beams.map((beam) => Math.log(ratioOf(beam, { factor, exponent, ranges })));
      const shared = (1 - Math.sqrt(weightOf(beams))) * mean(errors);
      return errors.map((error) => error - shared);
    });
  const [, found] = leastSquares(residuals, [1, 0.2]);
  const exponent = Number(found.toFixed(3));
  const bias = (factor) =>
    sum(
      series.flatMap((beams) =>
        beams.map((beam) => weightOf(beams) * (ratioOf(beam, { factor, exponent, ranges }) - 1)),
      ),
    );
  if (!(bias(0.1) > 0 && bias(10) < 0)) throw new UnusableData('No factor brings the mean of these beams to 1.');
  return { factor: Number(findRoot(bias, 0.1, 10).toFixed(3)), exponent, ranges };
}

/** Gauss–Newton in two unknowns, halving any step that does not help. */
function leastSquares(residuals, start) {
  const dot = (a, b) => a.reduce((sum, value, i) => sum + value * b[i], 0);
  let [x, y] = start;
  for (let iteration = 0; iteration < 100; iteration++) {
    const here = residuals(x, y);
    const [u, v] = [residuals(x + 1e-5, y), residuals(x, y + 1e-5)].map((moved) =>
      moved.map((value, i) => (value - here[i]) / 1e-5),
    );
    const determinant = dot(u, u) * dot(v, v) - dot(u, v) ** 2;
    if (!(determinant > 1e-9 * dot(u, u) * dot(v, v))) break;
    const dx = (dot(u, v) * dot(v, here) - dot(v, v) * dot(u, here)) / determinant;
    const dy = (dot(u, v) * dot(u, here) - dot(u, u) * dot(v, here)) / determinant;
    const helps = (step) => {
      const there = x + step * dx > 0 && residuals(x + step * dx, y + step * dy);
      return there && dot(there, there) < dot(here, here);
    };
    const step = [1, 0.5, 0.25, 0.1, 0.01].find(helps) ?? 0;
    [x, y] = [x + step * dx, y + step * dy];
    if (step * Math.hypot(dx, dy) < 1e-4) return [x, y];
  }
  throw new UnusableData('These beams do not fix the two constants.');
}

/** For each first author: the constants, their ranges and the interval, from the other authors' beams alone. */
export function leaveAuthorsOut(specimens) {
  const authors = [...new Set(specimens.map(({ author }) => author))];
  return new Map(
    authors.map((author) => {
      const others = specimens.filter((beam) => beam.author !== author);
      const constants = fitConstants(others);
      const interval = intervalFactors(scatter(others.map((beam) => ratioOf(beam, constants))));
      return [author, { constants, interval }];
    }),
  );
}

/** Test over predicted for each beam, by a fit that did not see its author. */
export function heldOutRatios(specimens) {
  const folds = leaveAuthorsOut(specimens);
  return specimens.map((beam) => ratioOf(beam, folds.get(beam.author).constants));
}
