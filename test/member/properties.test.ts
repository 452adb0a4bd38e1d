import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { design } from '../../shared/operations/design.ts';
import { member } from '../../shared/operations/member.ts';
import { slowEnvelope } from '../support/slow-member.ts';
import { checkOf, statuses, within } from '../support/working.ts';
import { anyMember, CODES, floorBeam, line, mirrored } from './examples.ts';

const quiet = { steps: false };
const check = (property, numRuns) =>
  fc.assert(property, { seed: 14, numRuns: numRuns * Number(process.env.SOFFIT_RUNS ?? 1) });
const FACTORS = {
  eurocode: { dead: 1.35, live: 1.5 },
  'cnr-dt-200-r1': { dead: 1.3, live: 1.5 },
  'aci-440.2r-17': { dead: 1.2, live: 1.6, alone: 1.4 },
};

test('the envelope is that of a slow solver that lists every pattern', () => {
  check(
    fc.property(anyMember, (request) => {
      const factors = FACTORS[request.method];
      const slow = slowEnvelope(request, {
        ...factors,
        least: request.ends.left === 'free' ? (factors.alone ? 0.9 : 1) : factors.dead,
      });
      const { stations } = member({ ...request, zones: [], wraps: [] }, quiet);
      const errors = stations.flatMap((station) =>
        Object.entries(slow(station.at)).map(([name, value]) => Math.abs(station[name] - value)),
      );
      expect(Math.max(...errors)).toBeLessThan(1e-3);
    }),
    40,
  );
});

test('designed zones and wraps give the same answer when they are sent back, and every station lies within its capacity', () => {
  let passed = 0;
  check(
    fc.property(anyMember, (request) => {
      const result = member(request, quiet);
      const again = member({ ...request, zones: result.zones, wraps: result.wraps }, quiet);
      expect([again.verdict, statuses(again), again.zones, again.wraps]).toEqual([
        result.verdict,
        statuses(result),
        result.zones,
        result.wraps,
      ]);
      if (result.verdict !== 'passed') return;
      passed += Number(result.zones.length > 0);
      const over = result.stations.filter(
        (each) =>
          Math.max(
            each.saggingDemand - each.saggingCapacity,
            each.hoggingDemand - each.hoggingCapacity,
            each.shear - each.shearCapacity,
          ) > 1e-3,
      );
      expect(over).toEqual([]);
    }),
    60,
  );
  expect(passed).toBeGreaterThan(15);
});

test('a mirrored member has mirrored zones and wraps', () => {
  check(
    fc.property(anyMember, (request) => {
      const total = request.spans.reduce((sum, span) => sum + span);
      const [one, other] = [request, mirrored(request)].map((each) => member(each, quiet));
      const listed = (items, flip) =>
        items
          .map(({ from, to, ...rest }) =>
            JSON.stringify([rest, ...(flip ? [total - to, total - from] : [from, to]).map((x) => Math.round(x) + 0)]),
          )
          .sort();
      expect([listed(other.zones, true), listed(other.wraps, true), other.verdict]).toEqual([
        listed(one.zones),
        listed(one.wraps),
        one.verdict,
      ]);
    }),
    40,
  );
});

test('doubling the stations moves no utilisation by 0.5 %', () => {
  check(
    fc.property(anyMember, (request) => {
      const { zones, wraps, checks } = member(request, quiet);
      const finer = member({ ...request, zones, wraps, intervals: 80 }, quiet);
      for (const { id, utilisation } of checks.filter((each) => each.utilisation))
        expect(checkOf(finer, id).utilisation, id).toEqual(within(utilisation, 0.005));
    }),
    40,
  );
});

const spans = fc.record({
  method: fc.constantFrom(...CODES),
  cantilever: fc.boolean(),
  length: fc.integer({ min: 45, max: 60 }),
  dead: fc.integer({ min: 6, max: 12 }),
  live: fc.integer({ min: 6, max: 16 }),
  product: fc.constantFrom('sika-carbodur-s', 'tyfo-sch-41'),
});

test('one span agrees with a design of the same beam', () => {
  let laid = 0;
  check(
    fc.property(spans, ({ method, cantilever, length, dead, live, product }) => {
      const span = length * (cantilever ? 55 : 100);
      const { spans: _, actions: __, ...beam } = floorBeam(method, { frp: { product } });
      const loads = { span, loading: { type: 'uniform' }, deadLoad: dead, liveLoad: live };
      const single = design(
        {
          ...beam,
          ...(cantilever
            ? { bending: 'hogging', member: { ...loads, support: 'cantilever', backspan: 1000 } }
            : { member: loads }),
        },
        quiet,
      );
      const ends = cantilever ? { ends: { left: 'fixed', right: 'free' }, backspan: 1000 } : {};
      const whole = member(
        { ...beam, ...ends, spans: [span], actions: [line('dead', dead), line('live', live)] },
        quiet,
      );
      expect(whole.verdict).toBe(single.verdict);
      if (single.verdict !== 'passed') return;
      expect(whole.zones.map(({ width, thickness }) => [width, thickness])).toEqual(
        single.layout ? [[single.layout.width, expect.closeTo(single.layout.thickness, 9)]] : [],
      );
      for (const id of ['flexure', 'deflection'])
        expect(checkOf(whole, id).utilisation, id).toBeGreaterThan(0.98 * checkOf(single, id).utilisation);
      if (!single.layout) return;
      laid++;
      const [{ from, to }, { start, end }] = [whole.zones[0], single.cutoffs[0]];
      for (const further of [start - from, to - end]) expect(further).toSatisfy((each) => each > -1 && each < 51);
    }),
    130,
  );
  expect(laid).toBeGreaterThan(20);
});
