import DxfParser from 'dxf-parser';
import { expect, test } from 'vitest';
import { cuttingList } from '../../shared/drawing/cutting-list.ts';
import { memberDxf } from '../../shared/drawing/dxf.ts';
import { member } from '../../shared/operations/member.ts';
import { MEMBER_EXAMPLES } from '../../shared/operations/member-examples.ts';
import { floorBeam, line } from './examples.ts';

const parse = (text) => new DxfParser().parseSync(text);
const wordsOf = ({ entities }) => entities.flatMap(({ type, text }) => (type === 'TEXT' ? text : [])).join('\n');
const drawn = (request) => parse(memberDxf(request, member(request, { steps: false })));

test.each(MEMBER_EXAMPLES)(
  '$title: an independent reader finds each zone at full size, its dimensions, marks and notes',
  ({ request }) => {
    const result = member(request, { steps: false });
    const drawing = parse(memberDxf(request, result));
    expect(drawing.header.$INSUNITS).toBe(request.units === 'US' ? 1 : 4);
    const runs = drawing.entities
      .filter(({ layer, vertices }) => layer === 'FRP' && vertices)
      .map(({ vertices }) => [vertices[0].x, vertices[1].x]);
    for (const { from, to } of result.zones) expect(runs).toContainEqual([from, to]);
    const dimensions = drawing.entities.filter(({ type }) => type === 'DIMENSION');
    const measured = dimensions.map(({ linearOrAngularPoint1: a, linearOrAngularPoint2: b }) =>
      Math.hypot(b.x - a.x, b.y - a.y),
    );
    for (const span of request.spans) expect(measured).toContainEqual(expect.closeTo(span, 6));
    expect(dimensions.filter(({ block }) => !wordsOf(drawing.blocks[block]))).toEqual([]);
    const words = wordsOf(drawing);
    for (const { product, pieces } of result.quantities)
      for (const { mark } of pieces) expect(words).toMatch(new RegExp(`^${mark}: .*${product}`, 'm'));
    expect(words.match(/^SECTION/gm)).toHaveLength(result.zones.length);
    expect(words).toMatch(/ELEVATION.*PLAN OF THE SOFFIT.*PLAN OF THE TOP.*pull-off tests/s);
    expect(words).not.toContain('NOT FOR CONSTRUCTION');
  },
);

test.each([
  ['failed', { zones: [] }],
  ['incomplete', { actions: [line('dead', 14)] }],
])('a design that is %s says so on its drawing and in its cutting list', (verdict, changes) => {
  expect(wordsOf(drawn(floorBeam('eurocode', changes)))).toContain(
    `NOT FOR CONSTRUCTION: THIS DESIGN HAS NOT PASSED. Its verdict is ${verdict}`,
  );
  const zones = [{ face: 'bottom', from: 500, to: 5500, width: 50, thickness: 1.2 }];
  expect(cuttingList(member(floorBeam('eurocode', { ...changes, zones })))).toContain(
    `B1,bending,Sika CarboDur S,1,50,5000,5000,250000,${verdict}`,
  );
});

test('a title stays text', () => {
  const [plain, odd] = ['Bay 4', 'Bay\n0\nLINE\r\n%%c ^J \\U+0041 梁'].map((title) =>
    drawn(floorBeam('eurocode', { title })),
  );
  expect(odd.entities.map(({ type }) => type)).toEqual(plain.entities.map(({ type }) => type));
  expect(wordsOf(odd)).toContain('Bay 0 LINE %%%%%%c ^ J \\U+005CU+0041 梁');
});
