import { expect, test } from 'vitest';
import { beamRequest } from '../../shared/schema/request.ts';
import { convertDraft } from '../../web/src/calculator/draft.ts';
import { fromFragment } from '../../web/src/lib/address.ts';
import { checkSweep } from '../../web/src/sweeps/check.ts';
import { beamOf, sweepAddress, sweepDraft } from '../../web/src/sweeps/draft.ts';
import { chooseAxis, chooseOperation, chooseSpacing, withBeam } from '../../web/src/sweeps/edits.ts';
import { choicesAt, GROUPS, inputName, pathsIn } from '../../web/src/sweeps/inputs.ts';
import { readList } from '../../web/src/sweeps/list-text.ts';
import { OPENINGS } from '../../web/src/sweeps/openings.ts';

const [floor, study, , sampled] = OPENINGS.map(({ request }) => request);
const inUS = (draft) => withBeam(draft, convertDraft(beamOf(draft), beamRequest, 'US'));
const errorsOf = (request, changes) => checkSweep({ ...sweepDraft(request), ...changes }).errors;

const FROM_THE_API = {
  ...floor,
  title: 'a & b = #c',
  axes: [
    { path: 'method', values: ['isis-canada', 'eurocode'] },
    { path: 'frp.anchored', values: [true, false] },
    { path: 'frp.strainLimit', values: [null, 0.004, 1e-3] },
    { path: 'steel.layers', values: [[{ area: 900, depth: 500 }], [{ count: 4, diameter: 20, depth: 490 }]] },
  ],
};
const UNIFORM = {
  ...sampled,
  sampling: {
    count: 10,
    seed: 7,
    variables: [{ path: 'concrete.strength', distribution: 'uniform', min: 20, max: 40 }],
  },
};

test.each([...OPENINGS.map(({ request }) => request), FROM_THE_API, UNIFORM])(
  'sweep %# comes back whole from its address',
  (request) => {
    const { plan, errors, doubt } = checkSweep(fromFragment(sweepAddress(request).slice('/sweeps/'.length)));
    expect([errors, doubt]).toEqual([[], undefined]);
    expect(plan.request).toEqual(request);
  },
);

test.each([
  ['30 40 50', [30, 40, 50]],
  ['30, 40, 50,', [30, 40, 50]],
  ['1,5; 2,5', [1.5, 2.5]],
  ['1,5, 2', [1.5, 2]],
  ['0,5', [0.5]],
  ['−10 1e3', [-10, 1000]],
])('the list "%s" is read', (text, values) => expect(readList(text)).toEqual({ values }));

test.each(['', '30,40', '100,200,300', '1.5,2.5', '45 000', '1,355 20', '30 MPa'])(
  'the list "%s" is not guessed at',
  (text) => expect(readList(text)).toEqual({ error: expect.any(String) }),
);

// 1 ksi is 6.894757 MPa, 1 kip/ft is 14.5939 kN/m and 1 kip·ft is 1.355818 kN·m.
test('a change of units converts steps, lists, objects and means, but no ratio or count', () => {
  const request = (original) => checkSweep(inUS(sweepDraft(original))).plan.request;
  const [load, concrete] = request(floor).axes;
  expect(load).toMatchObject({ from: expect.closeTo(10 / 14.5939, 5), to: expect.closeTo(40 / 14.5939, 5), count: 31 });
  expect(concrete.values[0]).toBeCloseTo(16 / 6.894757, 5);
  const [frp, ratio] = request(study).axes;
  expect(frp.values[0]).toEqual({
    fibre: 'glass',
    modulus: expect.closeTo(45_000 / 6.894757, 2),
    strength: expect.closeTo(400 / 6.894757, 4),
  });
  expect(ratio.values).toEqual([0, 0.002, 0.01]);
  expect(request(sampled).sampling.variables.at(-1)).toMatchObject({
    mean: expect.closeTo(55 / 1.355818, 4),
    cov: 0.25,
  });
  expect(request(FROM_THE_API).axes[3].values[0][0].depth).toBeCloseTo(500 / 25.4, 8);
});

test('each error stands at the field that caused it', () => {
  const at = (request, changes) => errorsOf(request, changes).map(({ path }) => path);
  expect(at(floor, { 'axes.0.to': 'forty' })).toEqual(['axes.0.to']);
  expect(at(floor, { 'axes.0.count': '2.5' })).toEqual(['axes.0.count']);
  expect(at(floor, { 'axes.0.count': '900000000' })).toEqual(['axes']);
  expect(at(floor, { 'axes.1.path': 'concrete.strenght' })).toEqual(['axes.1.path']);
  expect(at(floor, { 'section.width': '0.3' })).toEqual(['section.width']);
  expect(at(study, { 'axes.0.json': '{"fibre":"straw"}' })).toEqual(['axes.0.values']);
  expect(at(study, { 'axes.0.json': '{fibre}' })).toEqual(['axes.0.values']);
  expect(at(sampled, { 'sampling.variables.0.cov': '' })).toEqual(['sampling.variables.0.cov']);
  expect(at(sampled, { 'sampling.variables.0.cov': '15' })).toEqual(['sampling.variables.0.cov']);
});

test('a grid that could solve nothing says so before it is run', () => {
  const { doubt, errors } = checkSweep(chooseOperation(sweepDraft(floor), 'analysis'));
  expect(doubt ?? errors[0]?.message).toMatch(/thickness/i);
});

test('steps become a list and back, and a map forgets an axis that is gone', () => {
  const listed = chooseSpacing({ ...sweepDraft(floor), 'axes.0.count': '4' }, 'axes.0', 'list');
  expect(listed['axes.0.values']).toBe('10 20 30 40');
  expect(checkSweep(chooseSpacing(listed, 'axes.0', 'steps')).plan.request.axes[0]).toEqual({
    path: 'member.liveLoad',
    from: 10,
    to: 40,
    count: 4,
  });
  expect(checkSweep(chooseAxis(sweepDraft(study), 'axes.4', 'section.width')).plan.request.map).toBeUndefined();
});

test('each input on offer has a name of its own, in words', () => {
  const paths = pathsIn(floor.base).filter((path) => GROUPS[path.split('.')[0]] && !path.startsWith('factors.'));
  const names = paths.map(inputName);
  expect(names.filter((name, i) => names.indexOf(name) !== i || /\w\.\w/.test(name))).toEqual([]);
  expect(choicesAt('frp.anchored')).toEqual([false, true]);
});
