import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { METHODS } from '../../shared/methods.ts';
import { analyse } from '../../shared/operations/analyse.ts';
import { anyMember, between, changed, forAll, relativeError } from '../support/beams.ts';
import { slowAnalyse } from '../support/slow-solver.ts';
import { expectStepsToHold, within } from '../support/working.ts';
import { ownSection, SHAPES } from './examples.ts';

/** A stack of slices, each as its depth's share, its half width on each side, and whether it steps there. */
const anyPolygon = fc
  .record({
    height: between(300, 1500),
    slices: fc.array(fc.tuple(between(0.2, 1), between(80, 500), between(80, 500), fc.boolean()), {
      minLength: 2,
      maxLength: 6,
    }),
    hollow: fc.boolean(),
    backwards: fc.boolean(),
  })
  .map(({ height, slices, hollow, backwards }) => {
    const upTo = (i) => slices.slice(1, i + 1).reduce((sum, [share]) => sum + share, 0);
    const side = (which, sign) =>
      slices.flatMap((slice, i) => {
        const depth = (height * upTo(i)) / upTo(slices.length - 1);
        const steps = slice[3] && i > 0 && i < slices.length - 1;
        return [...(steps ? [[sign * slices[i - 1][which], depth]] : []), [sign * slice[which], depth]];
      });
    const outline = [...side(1, 1), ...side(2, -1).reverse()];
    const holes = hollow
      ? [
          [
            [-60, 0.08 * height],
            [50, 0.15 * height],
            [0, 0.7 * height],
          ],
        ]
      : undefined;
    return { shape: 'polygon', outline: backwards ? outline.reverse() : outline, holes, height };
  });

const anySection = (methods, tendons) =>
  fc
    .record({
      method: fc.constantFrom(...methods),
      polygon: anyPolygon,
      hogging: fc.boolean(),
      strength: between(25, 90),
      layers: fc.array(fc.tuple(between(0.001, 0.012), between(0.06, 0.94), between(240, 600), between(0, 0.4)), {
        minLength: 1,
        maxLength: 3,
      }),
      tendon: fc.tuple(
        between(0.0003, 0.005),
        between(0.55, 0.9),
        between(0.45, 0.7),
        fc.constantFrom(1720, 1860, 1570),
      ),
      thickness: fc.oneof(fc.constant(0), between(0.1, 3), between(0.1, 3)),
    })
    .map(({ polygon: { height, ...section }, hogging, tendon, ...the }) => {
      const depth = (share) => height * (hogging ? 1 - share : share);
      return {
        method: the.method,
        bending: hogging ? 'hogging' : 'sagging',
        section,
        concrete: { strength: the.strength },
        steel: {
          yieldStrength: 500,
          layers: the.layers.map(([ratio, share, yieldStrength, loss]) => ({
            area: ratio * 300 * height,
            depth: depth(share),
            yieldStrength,
            loss,
          })),
        },
        tendons: tendons
          ? [
              {
                area: tendon[0] * 300 * height,
                depth: depth(tendon[1]),
                stress: tendon[2] * tendon[3],
                strength: tendon[3],
              },
            ]
          : undefined,
        frp: {
          fibre: 'carbon',
          modulus: 160_000,
          strength: 2800,
          exposure: 'interior',
          width: 150,
          thickness: the.thickness,
        },
      };
    });

function expectAsSlow(request) {
  const result = analyse(request);
  expect(relativeError(result.capacity.moment, slowAnalyse(request).moment)).toBeLessThan(1e-6);
  expectStepsToHold(result.steps);
}

test('random outlines, grades and losses agree with the slow solver', () => {
  forAll([anySection(['eurocode', 'aci-440.2r-17', 'hognestad', 'isis-canada'], false)], 160, expectAsSlow);
});

test('random tendons agree with the slow solver', () => {
  forAll([anySection(['eurocode', 'aci-440.2r-17'], true)], 160, expectAsSlow);
});

test('a circle is within 0.02 % of a true one', () => {
  forAll([between(0.001, 0.02), between(25, 90)], 15, (ratio, strength) => {
    const layers = [{ area: ratio * 280_000, depth: 520 }];
    const request = changed(ownSection(SHAPES.circle, layers, 1), { concrete: { strength }, frp: { thickness: 0 } });
    expect(relativeError(analyse(request).capacity.moment, slowAnalyse(request).moment)).toBeLessThan(2e-4);
  });
});

test('a rectangle and a tee, given as polygons, answer as themselves', () => {
  forAll([anyMember(...METHODS.map(({ id }) => id))], 120, (member) => {
    const { width, height, flangeWidth = width, flangeThickness = height / 2 } = member.section;
    const side = [
      [flangeWidth / 2, 0],
      [flangeWidth / 2, flangeThickness],
      [width / 2, flangeThickness],
      [width / 2, height],
    ];
    const corners = flangeWidth === width ? [side[0], side[3]] : side;
    const outline = [...corners, ...corners.map(([x, depth]) => [-x, depth]).reverse()];
    const named = changed(member, {
      unitsConfirmed: true,
      frp: { thickness: member.frp.plyThickness },
      loads: { initialStrain: 0.0003 },
    });
    const [own, drawn] = [named, { ...named, section: { shape: 'polygon', outline } }].map((request) => {
      try {
        const { capacity, checks } = analyse(request, { steps: false });
        return [capacity.moment, ...checks.flatMap(({ id, status, utilisation }) => [id, status, utilisation])];
      } catch (error) {
        if (!error.errors) throw error;
        return error.errors.map(({ path }) => path);
      }
    });
    expect(drawn).toEqual(own.map((each) => (typeof each === 'number' && each ? within(each, 1e-8) : each)));
  });
});
