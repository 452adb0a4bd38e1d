import { csvLines } from '../files/csv.ts';
import type { AnalysisResult } from '../schema/result.ts';
import { rounded, UNITS } from '../units/units.ts';

/** What to cut, as CSV. The verdict stands in every row, so that none is taken from a design that has not passed. */
export function cuttingList({
  quantities = [],
  units,
  verdict,
}: Pick<AnalysisResult, 'quantities' | 'units' | 'verdict'>): string {
  const { length, area } = UNITS[units];
  const heads = [
    'Mark',
    'Use',
    'Product',
    'Pieces',
    `Width (${length.label})`,
    `Length (${length.label})`,
    `Total length (${length.label})`,
    `Total area (${area.label})`,
    'Verdict',
  ];
  const tidy = (...values: number[]) => values.map((value) => rounded(value, 8));
  const rows = quantities.flatMap(({ product, pieces, ...total }) => [
    ...pieces.map(({ mark, use, count, width, length: each }) => [
      mark,
      use,
      product,
      ...tidy(count, width, each, count * each, count * each * width),
      verdict,
    ]),
    ['Total', '', product, '', '', '', ...tidy(total.length, total.area), verdict],
  ]);
  return csvLines([heads, ...rows]);
}
