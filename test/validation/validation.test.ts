import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { analyse } from '../../shared/operations/analyse.ts';
import { FITTED } from '../../shared/research/best-estimate/fitted.ts';
import { within } from '../support/working.ts';
import { readCleanBeams, withFrp } from './beams.ts';
import { fitConstants, leaveAuthorsOut, specimenOf } from './calibration.ts';
import { ROOT } from './format.ts';
import { assessPublished } from './laboratory.ts';
import { statisticsOf } from './statistics.ts';
import { fillTables } from './tables.ts';

const folder = mkdtempSync(join(tmpdir(), 'soffit-validation-'));
afterAll(() => rmSync(folder, { recursive: true }));
const read = (...path) => readFileSync(join(...path), 'utf8');
const figures = JSON.parse(read(ROOT, 'docs/validation.json'));
const published = assessPublished();

describe.each(['bestEstimate', 'response'])('the published beams, by %s', (model) => {
  const predicted = Object.fromEntries(published.map((beam) => [beam.beam, beam[model]]));

  test.each(published.filter(({ beam }) => beam !== 'B0'))('$beam is within 20 % of its test', (beam) => {
    expect(beam[model].moment).toEqual(within(beam.test.moment, 0.2));
    expect(beam.test.moment).toEqual(within(beam[model].moment, 0.2));
  });

  test('the short laminates peel, and are weaker than the long one', () => {
    expect(['B1', 'B2', 'B5', 'B6'].map((beam) => predicted[beam].mode)).toEqual(Array(4).fill('cover-peeling'));
    expect([predicted.B3.mode, predicted.c.mode]).toEqual(['frp-debonding', 'frp-debonding']);
    expect(predicted.B1.moment).toBeLessThan(predicted.B3.moment);
  });
});

test("the manual's figures are those of this engine", () => {
  expect(figures.published).toEqual(published);
  expect(figures.laboratory[0].models[0].all).toMatchObject({
    mean: FITTED.errors.soffit.mean,
    cov: FITTED.errors.soffit.cov,
  });
  const page = read(ROOT, 'docs/validation.md');
  expect(page).toMatch(/\| Best estimate +\| 194 /);
  expect(fillTables(page, figures)).toBe(page);
  expect(read(ROOT, 'docs/best-estimate.md')).toContain(`C = ${FITTED.factor} and q = ${FITTED.exponent}`);
});

test('statistics, by hand', () => {
  const ratios = [0.3, 0.92, 1.12, 1.66];
  const { all, byMode, histogram } = statisticsOf(ratios.map((ratio, i) => ({ ratio, mode: i < 2 ? 'a' : 'b' })));
  expect(all).toEqual({ count: 4, mean: 1, cov: 0.562, overPredicted: 0.5 });
  expect(byMode.b).toMatchObject({ count: 2, mean: 1.39, overPredicted: 0 });
  expect([histogram.below, histogram.counts[10], histogram.counts[14], histogram.counts[25]]).toEqual([1, 1, 1, 1]);
});

const HEADER =
  'id,source,b_mm,h_mm,flange_b_mm,flange_h_mm,plate_end_to_support_mm,shear_span_mm,span_mm,d_mm,d2_mm,fc_MPa,Es_MPa,fy_MPa,As_mm2,As2_mm2,frp_type,Ef_MPa,ffu_MPa,tf_mm,bf_mm,test_type,failure_mode,Mu_kNm';

/** Made-up beams in five series, whose "tests" follow the model with a factor of 0.7 and an exponent of 0.3. */
function writeMadeUpBeams() {
  const rows = Array.from({ length: 10 }, (_, i) => {
    const [area, width] = [300 + 50 * i, i % 2 ? 160 : 80];
    const type = ['four-point', 'three-point', 'cantilever'][i % 3];
    return `M${i},Series${i % 5} 2000,200,400,,,50,1500,3000,360,,36,200000,500,${area},0,C-P,160000,2800,1,${width},${type},IC,`;
  });
  const write = (moments) =>
    writeFileSync(join(folder, 'beams.csv'), [HEADER, ...rows.map((row, i) => row + (moments[i] ?? 1))].join('\n'));
  write([]);
  write(
    readCleanBeams(folder).map(({ request }) => {
      const strainLimit = 0.7 * Math.sqrt(6 / 160_000) * (request.steel.layers[0].area / request.frp.width) ** 0.3;
      return analyse(withFrp(request, { debondingModel: 'none', strainLimit })).capacity.moment;
    }),
  );
}

describe('the fit', () => {
  test('finds the constants that made the data', () => {
    writeMadeUpBeams();
    expect(fitConstants(readCleanBeams(folder).map(specimenOf))).toMatchObject({ factor: 0.7, exponent: 0.3 });
  });

  test('does not see the author that it leaves out', () => {
    writeMadeUpBeams();
    const beams = readCleanBeams(folder).map((beam) =>
      beam.author === 'Series2' ? { ...beam, moment: 1.3 * beam.moment } : beam,
    );
    const folds = leaveAuthorsOut(beams.map(specimenOf));
    expect(folds.get('Series2').constants).toMatchObject({ factor: 0.7, exponent: 0.3 });
    expect(folds.get('Series1').interval.upper).toBeGreaterThan(1.1);
  });
});

describe('the command', () => {
  const validate = (...args) => {
    for (const name of ['validation.json', 'validation.md']) copyFileSync(join(ROOT, 'docs', name), join(folder, name));
    const env = { ...process.env, SOFFIT_DOCS: folder };
    return spawnSync(process.execPath, [join(import.meta.dirname, 'validate.ts'), ...args], { env, encoding: 'utf8' });
  };

  test('with no folder, runs the published beams and keeps the laboratory figures', () => {
    const { status, stdout } = validate();
    expect([status, stdout]).toEqual([0, expect.stringContaining('| B1 |')]);
    for (const name of ['validation.json', 'validation.md']) expect(read(folder, name)).toBe(read(ROOT, 'docs', name));
  });

  test('with a folder, writes statistics and no row of it', () => {
    writeMadeUpBeams();
    expect(validate(folder).status).toBe(0);
    const [clean, ...kept] = JSON.parse(read(folder, 'validation.json')).laboratory;
    expect(clean.models[0].all).toMatchObject({ count: 10, mean: within(1, 0.01) });
    expect(kept).toEqual(figures.laboratory.slice(1));
    expect(read(folder, 'validation.json')).not.toContain('"M1"');
    expect(read(folder, 'validation.md')).toContain('Series4 2000');
  });

  test('names a bad cell or folder, and writes nothing', () => {
    writeMadeUpBeams();
    writeFileSync(join(folder, 'beams.csv'), read(folder, 'beams.csv').replace(',36,', ',C36,'));
    expect(validate(folder)).toMatchObject({ status: 2, stderr: 'beams.csv, row 2: fc_MPa is "C36", not a number.\n' });
    expect(read(folder, 'validation.json')).toBe(read(ROOT, 'docs/validation.json'));
    expect(validate(join(folder, 'none'))).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('holds beams.csv'),
    });
  });
});
