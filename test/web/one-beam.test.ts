import { expect, test } from 'vitest';
import { design } from '../../shared/operations/design.ts';
import { MEMBER_EXAMPLES } from '../../shared/operations/member-examples.ts';
import { OPERATIONS } from '../../shared/operations/table.ts';
import { beamRequest } from '../../shared/schema/request.ts';
import { formsFor } from '../../web/src/calculator/carry.ts';
import { convertDraft, readDraft } from '../../web/src/calculator/draft.ts';
import { sectionGroup } from '../../web/src/calculator/form/section.ts';
import { fromDrawing } from '../../web/src/calculator/from-drawing.ts';
import { withDesign } from '../../web/src/calculator/onward.ts';
import { FLOOR_BEAM, STRENGTHENED_US_BEAM, US_EXAMPLES } from '../../web/src/calculator/openings.ts';
import { attempt } from '../../web/src/calculator/outcome.ts';
import { findRemedies } from '../../web/src/calculator/remedies.ts';
import { toDraft } from '../../web/src/lib/address.ts';
import { readProject } from '../../web/src/project/project.ts';
import { readScatter } from '../../web/src/studies/scatter.ts';
import { checkSweep } from '../../web/src/sweeps/check.ts';
import { within } from '../support/working.ts';

const floor = toDraft(FLOOR_BEAM.request);
const blanks = { SI: {}, US: { units: 'US' } };
const formOf = (draft) => ({ draft, schema: beamRequest, calculator: 'design' });
const run = (name, draft) => OPERATIONS[name].run(readDraft(draft, OPERATIONS[name].request).request, { steps: false });

test.each([FLOOR_BEAM, ...US_EXAMPLES].map(({ request }) => toDraft(request)))(
  'example %# passes, and every tab takes it',
  (draft) => {
    const result = run('design', draft);
    expect([result.verdict, result.frp.area > 0]).toEqual(['passed', true]);
    const {
      sweeps,
      chart,
      reliability,
      response: _,
      ...forms
    } = formsFor('design', draft, withDesign(draft, result), {});
    const results = Object.fromEntries(Object.entries(forms).map(([name, form]) => [name, run(name, form)]));
    expect(results.analysis.capacity.moment).toEqual(within(result.capacity.moment, 1e-6));
    expect(Math.max(...results.member.stations.map(({ maxMoment }) => maxMoment))).toEqual(within(result.demand, 1e-9));
    expect(checkSweep(sweeps)).toMatchObject({ errors: [], doubt: undefined });
    expect(checkSweep({ ...chart, operation: 'design' })).toMatchObject({ errors: [], doubt: undefined });
    const loaded = Object.keys(draft).some((path) => /(dead|live)(Load|Moment)$/.test(path));
    expect(readScatter(reliability).errors.map(({ path }) => path)).toEqual(loaded ? [] : ['loads']);
    expect(run('design', formsFor('member', forms.member, forms.member, {}).design).layout).toEqual(result.layout);
    expect(run('design', convertDraft(draft, beamRequest, draft.units ? 'SI' : 'US')).verdict).toBe('passed');
  },
);

test('the US example for analysis passes', () => {
  expect(run('analysis', toDraft(STRENGTHENED_US_BEAM.request)).verdict).toBe('passed');
});

test('a continuous member keeps its spans and its bars that stop while its section is changed as a beam', () => {
  const member = toDraft(MEMBER_EXAMPLES[0].request);
  const tabs = formsFor('member', member, member, {});
  const beam = { ...tabs.design, 'section.width': '350' };
  expect(formsFor('design', beam, beam, tabs).member).toEqual({ ...member, 'section.width': '350' });
});

test('a wide rectangle that becomes a slab keeps its loads for each square metre', () => {
  const wide = toDraft({
    ...FLOOR_BEAM.request,
    section: { shape: 'rectangle', width: 2000, height: 200 },
    steel: { yieldStrength: 500, layers: [{ bars: '10T12', depth: 170 }] },
  });
  expect(sectionGroup(formOf(wide)).items[0].choose('slab')).toMatchObject({
    'member.deadLoad': '8',
    'member.liveLoad': '8.5',
    'steel.layers.0.bars': 'T12@200',
  });
});

test("a drawing's line is sorted into fields, and what is left over is named", () => {
  const { draft, unread } = fromDrawing(
    '300x600, 3T20, 2T12 top, C25/30, B500B, 30 cover, T10@200, 6,5 m, LL 12, C30, fire 60',
    formOf({}),
    { blanks, fresh: true },
  );
  expect(draft).toMatchObject(
    toDraft({
      section: { width: 300, height: 600 },
      concrete: { grade: 'C25/30' },
      steel: {
        grade: 'B500B',
        layers: [
          { bars: '3T20', cover: 30, face: 'bottom' },
          { bars: '2T12', cover: 30, face: 'top' },
        ],
      },
      shear: { stirrups: { bars: 'T10@200' } },
      member: { span: '6,5 m', liveLoad: 12 },
    }),
  );
  expect(unread).toEqual([
    expect.stringMatching(/"C30" is ambiguous/),
    expect.stringMatching(/"fire 60" was not understood/),
  ]);
});

test('a line never keeps the last beam, drops a load given twice or guesses the face of further bars', () => {
  const line = '250x500, 3T20, 2T12, 30 cover, span 6, DL 25, SDL 5';
  const { draft, unread } = fromDrawing(line, formOf(floor), { blanks, fresh: false });
  expect(draft).toMatchObject({ method: 'eurocode', 'member.span': '6 m', 'member.deadLoad': '25 + 5' });
  expect(Object.keys(draft).filter((path) => /^(shear|concrete|steel.layers.1|member.live)/.test(path))).toEqual([]);
  expect(readDraft(draft, beamRequest).errors.map(({ path }) => path)).toEqual(['member.deadLoad']);
  expect(unread).toEqual([expect.stringMatching(/"2T12" was left out/)]);
  const us = fromDrawing('16"x28" w/ (5) #9 T&B', formOf(floor), { blanks, fresh: false });
  expect([us.unread, us.draft['steel.layers.1.face']]).toEqual([[], 'top']);
});

test.each([{}, { 'loads.initialMoment': '0' }])(
  'each remedy mends what it says, and none is what is already so: %j',
  (changes) => {
    const draft = { ...floor, 'member.liveLoad': '34', ...changes };
    const trial = (each) => attempt(() => design(readDraft(each, beamRequest).request)).result;
    const failing = (result) => result.checks.filter(({ status }) => status === 'failed').map(({ title }) => title);
    const remedies = [...findRemedies(formOf(draft), trial(draft), trial)].filter(Boolean);
    expect(remedies.length).toBeGreaterThan(0);
    for (const { draft: changed, mended } of remedies) {
      expect(changed).not.toEqual(draft);
      expect(failing(trial(draft))).toEqual(expect.arrayContaining([...mended, ...failing(trial(changed))]));
      expect(failing(trial(changed)).filter((title) => mended.includes(title))).toEqual([]);
    }
  },
);

test.each([
  ['[]', /not a project/],
  ['{"format": 2}', /later release/],
  ['{"format": 1, "beams": [{"calculator": "javascript:", "inputs": {}}]}', /beams.0.calculator/],
])('the project file %s is refused', (json, message) => expect(() => readProject(json)).toThrow(message));
