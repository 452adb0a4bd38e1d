import { expect, test } from 'vitest';
import { formatNumber } from '../../web/src/lib/format.ts';
import { readNumber, shorten } from '../../web/src/lib/number-text.ts';
import { scaleFor } from '../../web/src/parts/scale.ts';

test.each([
  ['1,2', 1.2],
  ['1.2', 1.2],
  [' 300 ', 300],
  ['0,165', 0.165],
  [',5', 0.5],
  ['12,', 12],
  ['1355,250', 1355.25],
  ['1,3552', 1.3552],
  ['1.355', 1.355],
  ['200 000', 200_000],
  ['1\u202f355,25', 1355.25],
  ['1,355.25', 1355.25],
  ['1.355,25', 1355.25],
  ['1,000,000', 1_000_000],
  ['−250', -250],
  ['2,1e5', 210_000],
])('%s reads as %d', (typed, value) => {
  expect(readNumber(typed)).toEqual({ value });
});

test('a comma that could mark thousands or decimals is never guessed', () => {
  expect(readNumber('1,355').error).toBe('1,355 could be 1355 or 1.355. Type the one you mean.');
  expect(readNumber('200,000').value).toBeUndefined();
});

test.each(['30 MPa', '1,2,3', '1.2.3', '1 2', '0x10', 'Infinity', '1e999', '-', 'NaN', '1,2.3'])(
  '%s is refused',
  (typed) => {
    expect(readNumber(typed)).toEqual({ error: 'Enter a number.' });
  },
);

test('an empty field has no value and no error', () => {
  expect(readNumber('  ')).toEqual({});
});

test('a field shortens converted numbers alone', () => {
  expect(['11.811023622', '1355.25', '1,3552123'].map(shorten)).toEqual(['11.811', '1355.25', '1,3552123']);
});

test('numbers are set for reading', () => {
  expect([209.084, -17.316, 200_000, 0.004714, 1.274e-5, -2.47e9, 0].map((value) => formatNumber(value))).toEqual([
    '209.1',
    '−17.32',
    '200\u202f000',
    '0.004714',
    '1.274×10⁻⁵',
    '−2.47×10⁹',
    '0',
  ]);
});

test('a scale covers its values with round ticks, even when they are all one', () => {
  expect(scaleFor([3, 97], 0, 400, 80).ticks).toEqual([0, 20, 40, 60, 80, 100]);
  for (const values of [[], [0], [5, 5], [-3e-7, 2e-7]]) {
    const scale = scaleFor(values, 200, 0, 40);
    expect(scale.ticks.length).toBeGreaterThan(1);
    for (const value of values) expect(Math.abs(scale.at(value) - 100)).toBeLessThanOrEqual(100);
  }
});
