import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { readAmount, readSize, writeFeetAndInches } from '../../shared/notation/amounts.ts';
import { areaOf, readBars, readStirrups, writeBars } from '../../shared/notation/bars.ts';
import { fromCube, readConcrete, readSteel } from '../../shared/notation/grades.ts';
import { forAll } from '../support/beams.ts';
import { within } from '../support/working.ts';

const inBase = ({ value, unit }) => value * (unit?.size ?? 1);

// Areas by hand in mm²: 314.16 for a bar of 20 mm, and 0.79 in² or 509.68 for a #8.
test.each([
  ...['3T20', '3H20', '3Y20', '3N20', '3Ø20', '3x20', '3 φ20', '3-20mm', '3 No. T20', '3×20'].map((text) => [
    text,
    942.48,
  ]),
  ...['4#8', '4-#8', '4 – #8'].map((text) => [text, 2038.7]),
  ['3-25M', 1500],
  ['2T16+1T12', 515.22],
  ['3D22', 1140.4],
])('%s is %d mm²', (text, area) => {
  expect(readBars(text, 'SI').reduce((sum, bars) => sum + bars.count * areaOf(bars), 0)).toEqual(within(area, 1e-4));
});

test.each([
  ['T12@150', 'SI', 12, 150],
  ['H12-150', 'SI', 12, 150],
  ['#4 @ 12"', 'SI', 12.7, 304.8],
  ['#4@12 o.c.', 'US', 12.7, 304.8],
  ['#5 @ 7 1/2"', 'US', 15.875, 190.5],
  ['Ø10/200', 'US', 10, 200],
  ['Ø10/20', 'SI', 10, 200],
  ['15M @ 300 c/c', 'SI', 16, 300],
])('%s, in %s, is bars of %d at %d mm', (text, units, diameter, spacing) => {
  expect(readBars(text, units)).toMatchObject([{ diameter: within(diameter, 1e-9), spacing: within(spacing, 1e-9) }]);
});

test('what is taken for granted is said', () => {
  const taken = (text) => readBars(text, 'SI')[0].taken.join();
  expect(['3D22', 'Ø10/20', '4#10', '3T20'].map(taken)).toEqual([
    'D22 is a bar of 22 mm',
    'the spacing is 20 cm',
    "#10 is ASTM's bar of 32.3 mm, not one of 10 mm",
    '',
  ]);
});

test('stirrups have two legs unless they say otherwise', () => {
  const texts = ['T10@200', 'T10@200 4 legs', '4L-T10@200', 'T10@200 (3 legs)'];
  expect(texts.map((text) => readStirrups(text, 'SI').legs)).toEqual([2, 4, 4, 3]);
});

// 4000 psi is 27.579 MPa, and 210 kgf/cm² 20.594. A cube of 40 lies 3/8 of the way from 30/37 to 35/45.
test.each([
  ['C25/30', 25],
  ['C32/40', 32],
  ['M25', 20],
  ['fcu 40', 31.875],
  ['4000 psi', 27.579],
  ['4,000 psi', 27.579],
  ["f'c = 4 ksi", 27.579],
  ['210 kg/cm²', 20.594],
])('concrete %s is %d MPa', (text, strength) => expect(readConcrete(text).strength).toEqual(within(strength, 1e-4)));

test("cubes give EN 1992's classes, and nothing past the last", () => {
  const cubes = [15, 20, 25, 30, 37, 45, 50, 55, 60, 67, 75, 85, 95, 105];
  expect(cubes.map((cube) => fromCube(cube).strength)).toEqual([
    12, 16, 20, 25, 30, 35, 40, 45, 50, 55, 60, 70, 80, 90,
  ]);
  expect(fromCube(106).cause).toMatch(/outside the classes/);
});

test.each([
  ['B500B', 500],
  ['Fe415', 415],
  ['Grade 60', 413.69],
  ['Grade 460', 460],
  ['400W', 400],
  ['4200 kg/cm2', 411.88],
])('steel %s is %d MPa', (text, strength) => expect(readSteel(text).strength).toEqual(within(strength, 1e-4)));

// In N and mm, and per mm of a slab.
test.each([
  ['24 ft', 7315.2],
  [`24'-6"`, 7467.6],
  ['24′ 6½″', 7480.3],
  ['7/8', 0.875],
  ['1 1/2"', 38.1],
  ['6.5 m', 6500],
  ['6,5 m', 6500],
  ['210 kgf/cm²', 20.594],
  ['2 tf', 19_613.3],
  ['26 tf·m', 254.97e6],
  ['5 kN/m²', 0.005],
  ['100 psf', 0.004788],
  ['565 mm²/m', 0.565],
  ['55 kN·m/m', 55_000],
])('%s is %d', (text, value) => expect(inBase(readAmount(text))).toEqual(within(value, 1e-4)));

test('a size is the width by the height', () => {
  const sides = ['300x600', '30 × 60 cm', '600 deep x 300 wide'].map((text) => readSize(text).map(inBase));
  expect(sides).toEqual(Array(3).fill([300, 600]));
});

test.each([
  [readConcrete, 'C30', /"30 MPa" if it is on cylinders, or "fcu 30"/],
  [readConcrete, 'C30/25', /cylinders comes first/],
  [readBars, '#4@15', /#4@15", or #4@15cm/],
  [readBars, '3T20@150', /3T20 for their count, or T20@150/],
  [readBars, '4#16', /no bar #16.*Ø16/],
  [readBars, '325M', /cannot be read/],
  [readStirrups, '2T10@200', /2 legs, or T10@200 4 legs/],
  [readSize, '300x600x900', /not a size/],
])('%o refuses %s, with what to write', (read, text, remedy) => expect(read(text, 'SI').cause).toMatch(remedy));

test.each([`24'-13"`, '1,500 mm', '200/8', '6 furlongs'])('%s is no amount', (text) => {
  expect(readAmount(text)).toBeUndefined();
});

test('bars that are printed read back the same, in either system', () => {
  const name = fc.constantFrom('T8', 'H12', 'Y25', 'N36', 'Ø10', 'R6', 'D22', '#3', '#8', '#18', '10M', '55M');
  const spacing = fc.oneof(
    fc.integer({ min: 20, max: 900 }),
    fc.integer({ min: 8, max: 96 }).map((quarters) => 6.35 * quarters),
  );
  const [count, units] = [fc.integer({ min: 1, max: 40 }), fc.constantFrom('SI', 'US')];
  forAll([fc.array(fc.record({ name, count }), { minLength: 1, maxLength: 3 }), units], 300, (groups, system) => {
    expect(readBars(groups.map(writeBars).join('+'), system)).toMatchObject(groups);
  });
  forAll([fc.record({ name, spacing, legs: fc.integer({ min: 1, max: 8 }) }), units], 300, (bars, system) => {
    expect(readStirrups(writeBars(bars), system)).toMatchObject({ ...bars, spacing: within(bars.spacing, 1e-8) });
  });
});

test('feet and inches that are printed read back the same', () => {
  forAll([fc.integer({ min: 1, max: 30_000 })], 500, (sixteenths) => {
    expect(inBase(readAmount(writeFeetAndInches(sixteenths / 16)))).toEqual(within((25.4 * sixteenths) / 16, 1e-12));
  });
});
