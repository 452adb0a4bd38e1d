import { expect, test } from 'vitest';
import { METHODS } from '../../shared/methods.ts';
import { analyse } from '../../shared/operations/analyse.ts';
import { compare } from '../../shared/operations/compare.ts';
import { baseBeam, changed, refusal } from '../support/beams.ts';

const entry = (result, method) => result.methods.find((each) => each.method === method);

test('every method gives what it gives alone', () => {
  const request = changed(baseBeam, { method: undefined, frp: { exposure: 'interior' } });
  const alone = ({ warnings, ...rest }) => ({
    ...rest,
    warnings: warnings.filter(({ code }) => code !== 'strengths-as-means'),
  });
  expect(compare(request).methods.map((each) => alone(each.result))).toEqual(
    METHODS.map(({ id }) => analyse({ ...request, method: id })),
  );
});

test('a method that cannot take the beam says why, and each keeps to its own factors', () => {
  const result = compare(
    changed(baseBeam, { frp: { thickness: undefined }, target: { moment: 232.609 }, factors: { kb: 1 } }),
  );
  expect(result.operation).toBe('design');
  expect(entry(result, 'aci-440.2r-17').errors[0].path).toBe('frp.exposure');
  expect(entry(result, 'hognestad')).toMatchObject({
    notUsed: ['factors.kb'],
    result: { required: { thickness: expect.closeTo(1.79, 4) } },
  });
  expect(entry(result, 'eurocode').notUsed).toEqual([]);
});

test('a beam that no method takes is refused', () => {
  expect(refusal(compare, changed(baseBeam, { frp: { modulus: 45 } }))[0].path).toBe('frp.modulus');
});
