import { describe, expect, test } from 'vitest';
import { analyse } from '../../shared/operations/analyse.ts';
import { design } from '../../shared/operations/design.ts';
import { DESIGN_EXAMPLES } from '../../shared/operations/examples.ts';
import { baseBeam, changed, relativeError } from '../support/beams.ts';
import { referenceRows, studyBeam } from '../support/reference.ts';

const example = (id) => DESIGN_EXAMPLES.find((each) => each.id === id).request;
const shortcut = (result, name) => result.approximations.find((each) => each.name === name);

/** One test a table, which names every row that is out. */
function everyRow(name, count, errorsOf) {
  const rows = referenceRows(name);
  expect(rows).toHaveLength(count);
  const out = rows.flatMap((row) =>
    errorsOf(row).flatMap(([what, error, most]) => (error <= most ? [] : [{ what, error, row }])),
  );
  expect(out).toEqual([]);
}

describe('Hatami (2004)', () => {
  test('appendix A: flat laminates, exact and by the cubic', () => {
    everyRow('study-flat', 326, (row) => {
      const result = design(studyBeam(row));
      return [
        ['c', Math.abs(result.capacity.neutralAxisDepth - row.c_mm), 0.01],
        ['t', relativeError(result.required.thickness, row.t_f_mm), 0.002],
        ['cubic c', relativeError(shortcut(result, 'cubic').neutralAxisDepth, row.cubic_c_mm), 0.007],
      ];
    });
  });

  test('appendix B: FRP ratios, exact and by the line', () => {
    everyRow('study-regression', 65, (row) => {
      const result = design(studyBeam(row));
      return [
        ['exact', relativeError(result.required.area / (row.b_mm * 350), row.rho_f), 0.001],
        ['line', relativeError(shortcut(result, 'regression').area / (row.b_mm * 350), row.regression_rho_f), 0.001],
      ];
    });
  });

  test('appendices C and D: wrapped laminates', () => {
    everyRow('study-wrapped', 215, (row) => {
      const wrap = { height: row.wrap_height_mm, thicknessRatio: row.thickness_ratio };
      const { capacity, unstrengthened } = analyse(changed(studyBeam(row), { frp: { wrap, thickness: row.t_f_mm } }));
      return [
        ['moment ratio', relativeError(capacity.moment / unstrengthened.momentAtFrpLimit, row.moment_ratio), 0.0005],
      ];
    });
  });

  test('table 1: beams that fail by rupture', () => {
    everyRow('rupture-beams', 9, (row) => {
      const top = row.As_top_mm2 ? [{ area: row.As_top_mm2, depth: row.d_top_mm }] : [];
      const { capacity } = analyse({
        method: 'hognestad',
        section: { shape: 'rectangle', width: row.b_mm, height: row.h_mm },
        concrete: { strength: row.fc_MPa },
        steel: { yieldStrength: row.fy_MPa, layers: [{ area: row.As_mm2, depth: row.d_mm }, ...top] },
        // Beam E's plate is listed 2 mm wider than its soffit, so the same area is spread over the soffit.
        frp: {
          fibre: row.fibre,
          modulus: row.Ef_MPa,
          strength: row.ffu_MPa,
          thickness: (row.tf_mm * row.bf_mm) / row.b_mm,
        },
      });
      return [['moment', relativeError(capacity.moment, row.Mn_kNm), 0.01]];
    });
  });

  test('ISIS example: 377 kN·m needs 115 mm²', () => {
    const { required, capacity, warnings } = design(example('isis'));
    expect(required.area).toBeCloseTo(115.0, 0);
    expect(relativeError(capacity.neutralAxisDepth, 89.36)).toBeLessThan(2e-4);
    expect(warnings.map((warning) => warning.code)).toContain('needs-anchorage');
  });

  test('ISIS example with top steel: 379 kN·m needs 116 mm²', () => {
    const layers = [
      { area: 1500, depth: 546 },
      { area: 400, depth: 54 },
    ];
    const { required, capacity } = design(changed(example('isis'), { steel: { layers }, target: { moment: 379 } }));
    expect(required.area).toBeCloseTo(116.0, 0);
    expect(relativeError(capacity.neutralAxisDepth, 83.57)).toBeLessThan(2e-4);
  });
});

describe('Hatami and Rasheed', () => {
  const result = design(example('hatami'));

  test('the worked example, as an independent solver computes it', () => {
    expect(result.unstrengthened.momentAtFrpLimit).toBeCloseTo(155.106, 3);
    expect(result.unstrengthened.moment).toBeCloseTo(156.499, 3);
    expect(result.capacity).toMatchObject({
      moment: expect.closeTo(232.658, 3),
      neutralAxisDepth: expect.closeTo(70.646, 3),
      mode: 'frp-rupture',
    });
    expect(result.required).toMatchObject({ area: expect.closeTo(537.16, 2), thickness: expect.closeTo(1.7905, 4) });
  });

  test('the flat line gives the printed 1.818 mm, on the safe side', () => {
    expect(shortcut(result, 'regression')).toMatchObject({
      area: expect.closeTo(1.818 * 300, 0),
      error: expect.closeTo(0.015, 3),
      unsafe: false,
    });
  });

  test('at a ratio of 1.1 the line gives 11 to 21 % too little, and is marked', () => {
    const line = shortcut(design(changed(example('hatami'), { target: { ratio: 1.1 } })), 'regression');
    expect(line.error).toBeLessThan(-0.11);
    expect(line.error).toBeGreaterThan(-0.21);
    expect(line.unsafe).toBe(true);
  });

  test('the line runs backwards: λ 0.4529 gives m = (0.4529 + 0.9691)/0.9527', () => {
    const back = analyse(changed(example('hatami'), { frp: { thickness: 1.79 } }));
    expect(shortcut(back, 'regression').moment).toBeCloseTo(
      (155.106 * ((537 * 400) / (1355.25 * 350) + 0.9691)) / 0.9527,
      2,
    );
  });

  test('the balanced FRP ratio is 0.01586 with the parabola, not the printed 0.0195', () => {
    expect(result.limits.balancedArea / (300 * 347.5)).toBeCloseTo(0.01586, 5);
  });

  test('the largest ductile area, by hand: c = 347.5·0.003/0.00475', () => {
    const c = (347.5 * 0.003) / 0.00475;
    expect(result.limits.largestDuctileArea).toBeCloseTo(
      (0.75 * 50 * 300 * c - 1355.25 * 350) / ((45_000 * 0.003 * (400 - c)) / c),
      2,
    );
  });
});

test("Dong, Zhao and Ansari's stress block, by hand from its quadratic", () => {
  const [beta, frp, steel] = [0.85 - (0.05 * 22) / 7, 3000 * 45_000 * 0.003, 1355 * 350];
  const block = 0.85 * 50 * 300 * beta;
  const c = (steel - frp + Math.sqrt((steel - frp) ** 2 + 4 * block * frp * 400)) / (2 * block);
  const moment = steel * (347.5 - (beta * c) / 2) + ((frp * (400 - c)) / c) * (400 - (beta * c) / 2);
  const found = shortcut(analyse(changed(baseBeam, { frp: { thickness: 10 } })), 'stress-block');
  expect(found).toMatchObject({
    neutralAxisDepth: expect.closeTo(c, 6),
    moment: expect.closeTo(moment / 1e6, 6),
    unsafe: false,
  });
  // Below its range the FRP ruptures first, and the shortcut is not offered.
  expect(shortcut(analyse(changed(baseBeam, { frp: { thickness: 1 } })), 'stress-block')).toBeUndefined();
});
