// Requests that engine 0.1.0 answered wrongly. Each figure is a hand calculation or a separate solver's.

import { describe, expect, test } from 'vitest';
import { analyse } from '../../shared/operations/analyse.ts';
import { compare } from '../../shared/operations/compare.ts';
import { design } from '../../shared/operations/design.ts';
import { interaction } from '../../shared/operations/interaction.ts';
import { runSweep } from '../../shared/sweep/run.ts';
import { changed, refusal } from '../support/beams.ts';
import { checkOf, statuses, stepOf, unusedIn, warningsOf, within } from '../support/working.ts';
import requests from './requests.json' with { type: 'json' };

const near = (value) => within(value, 0.002);
const fails = (demand, limit) => ({ status: 'failed', demand: near(demand), limit: near(limit) });
const unmade = (words) => ({ status: 'not-checked', message: expect.stringContaining(words) });

describe('coverage', () => {
  test('full-bond-code: ISIS holds the FRP to its debonding strain, and lists what it does not cover', () => {
    const request = requests['full-bond-code'];
    const result = design(request);
    expect(result.verdict).toBe('incomplete');
    expect(statuses(result)).toMatchObject({ debonding: 'passed', shear: 'not-checked', anchorage: 'not-checked' });
    const released = analyse(changed(request, { frp: { width: 240, thickness: 1.2 } }));
    expect(released.capacity.moment).toEqual(near(491.8));
    expect(checkOf(released, 'debonding')).toMatchObject(fails(480, 377.6));
  });

  test('full-bond-column: 0.8 × (0.805 × 0.6 × 30 × 157 600 + 0.85 × 400 × 2400) N', () => {
    const result = interaction(requests['full-bond-column']);
    expect(checkOf(result, 'axial-cap')).toMatchObject(fails(3200, 2479.7));
    expect([result.loadPoints[0].status, result.strengthened.at(-1).axialForce]).toEqual(['failed', near(2479.7)]);
  });

  test('frp-lost', () => {
    expect(checkOf(design(requests['frp-lost']), 'frp-loss')).toMatchObject(fails(26, 16.46));
  });

  test('cantilever-root: √(192 000/√30) mm behind the fixed end', () => {
    const backed = (backspan) => design(changed(requests['cantilever-root'], { member: { backspan } }));
    expect(checkOf(backed(undefined), 'root-anchorage')).toMatchObject(unmade('187.2 mm'));
    expect(checkOf(backed(150), 'root-anchorage')).toMatchObject(fails(187.2, 150));
    expect(backed(1000)).toMatchObject({ verdict: 'passed', cutoffs: [{ start: near(-187.2) }] });
  });

  test('weak-substrate', () => {
    expect(checkOf(analyse(requests['weak-substrate']), 'substrate')).toMatchObject(fails(1.4, 1));
  });

  test('short-frp-in-samples', () => {
    expect(runSweep(requests['short-frp-in-samples']).reliability.index).toBeCloseTo(0.67, 1);
  });
});

describe('loads', () => {
  test('no-live-load', () => {
    const request = requests['no-live-load'];
    const result = design(request);
    for (const id of ['service-steel', 'service-concrete', 'service-frp', 'strengthening-limit'])
      expect(checkOf(result, id)).toMatchObject(unmade('live load'));
    const { width, thickness } = result.frp;
    const loaded = analyse(changed(request, { frp: { width, thickness }, loads: { liveMoment: 81.875 } }));
    expect(checkOf(loaded, 'strengthening-limit')).toMatchObject(fails(138.4, 126.5));
    expect(checkOf(loaded, 'service-steel')).toMatchObject(fails(396, 336));
  });

  test('no-dead-load: 1.35 × 4.5 + 1.5 × 22 kN/m over 7 m', () => {
    const request = requests['no-dead-load'];
    expect(checkOf(design(request), 'flexure')).toMatchObject(unmade('dead load'));
    expect(design(changed(request, { member: { selfWeight: true } })).demand).toEqual(near(239.3));
  });

  test('position-in-metres', () => {
    const request = requests['position-in-metres'];
    const result = design(request);
    expect(result.verdict).toBe('incomplete');
    expect(checkOf(result, 'likely-unit').message).toMatch(/member\.pointLoads\.0\.position.*enter 4000/);
    expect(design(changed(request, { member: { pointLoads: [{ position: 4000, live: 60 }] } }))).toMatchObject({
      demand: near(249.6),
      unstrengthened: { moment: near(126.5) },
    });
  });

  test('bar-number-as-inches', () => {
    const request = requests['bar-number-as-inches'];
    expect(checkOf(design(request), 'likely-unit')).toMatchObject(unmade('#3, enter 0.375'));
    const meant = design(changed(request, { steel: { layers: [{ area: 3 * 0.11, depth: 21.5 }] } }));
    expect(meant.unstrengthened.moment).toEqual(near(31.9));
  });

  test('development-with-no-dead-load: 19.2 kN/m reaches the cracking moment 896 mm from the support', () => {
    const result = design(changed(requests['development-with-no-dead-load'], { member: { deadLoad: 0 } }));
    expect(checkOf(result, 'development-length')).toMatchObject({ status: 'passed', limit: near(896.3 - 150) });
    expect(statuses(design(requests['development-with-no-dead-load']))['development-length']).toBe('not-checked');
  });
});

describe('inputs', () => {
  test('strip-width', () => {
    const result = analyse(requests['strip-width']);
    expect(checkOf(result, 'flexure')).toMatchObject(fails(180, 145.1));
    expect(warningsOf(result)).toContain('one-strip');
  });

  test('glass-wrap', () => {
    const request = requests['glass-wrap'];
    expect(checkOf(analyse(request), 'shear')).toMatchObject(unmade('own sheet'));
    for (const wrap of [{ modulus: 26_100, strength: 600 }, { product: 'sikawrap-hex-320g' }]) {
      const result = analyse(changed(request, { shear: { wrap } }));
      expect(result.shear.wraps.contribution).toEqual(near(37.9));
      expect(checkOf(result, 'shear')).toMatchObject(fails(290, 208.7));
    }
  });

  test('interaction-drops-inputs', () => {
    const result = interaction(requests['interaction-drops-inputs']);
    expect(unusedIn(result)).toEqual(['shear.force']);
    expect(result.loadPoints).toMatchObject([{ moment: near(216) }]);
  });

  test('mean-model-on-characteristic-strengths', () => {
    const { methods } = compare(requests['mean-model-on-characteristic-strengths']);
    const warned = methods.filter(({ result }) => warningsOf(result).includes('strengths-as-means'));
    expect(warned.map(({ method }) => method)).toEqual(['best-estimate']);
  });
});

describe('shear', () => {
  test.each([
    // 0.75 × 0.66 × 0.7906 × 0.0119^⅓ × √30 × 300 × 550 N
    ['wide-stirrups-aci', 165, 80.74],
    ['wide-stirrups-eurocode', 170, 104.5],
    ['no-stirrups', 190, 86],
    ['wrap-above-the-slab', 290, 263],
  ])('%s', (id, demand, limit) => {
    const result = analyse(requests[id]);
    expect(checkOf(result, 'shear')).toMatchObject(fails(demand, limit));
    expect(warningsOf(result).includes('stirrups-not-counted')).toBe(id.startsWith('wide'));
  });

  test('cantilever-cut-short: the strips run on to where 57.3 kN/m gives 1.4·VRd,c', () => {
    const result = design(requests['cantilever-cut-short']);
    expect(statuses(result)['end-shear']).toBe('passed');
    const concrete = 0.12 * (1 + Math.sqrt(200 / 550)) * Math.cbrt((100 * 942.5 * 30) / 165_000) * 165;
    expect(result.frpEnd.distance).toEqual(near((1.4 * concrete) / 0.0573));
  });
});

describe('cracking and debonding', () => {
  test('uncracked-deflection', () => {
    const result = design(requests['uncracked-deflection']);
    expect(checkOf(result, 'deflection')).toMatchObject({ status: 'failed', limit: 18 });
    const released = analyse(changed(requests['uncracked-deflection'], { frp: { width: 50, thickness: 1.2 } }));
    expect(checkOf(released, 'deflection')).toMatchObject(fails(22.2, 18));
    expect(stepOf(result, 'zeta')).toEqual(near(1 - 0.5 * (12.358 / 16.453) ** 2));
  });

  test('initial-strain-jump', () => {
    const request = requests['initial-strain-jump'];
    const result = analyse(request);
    expect(result.initialStrain).toEqual(within(0.00106));
    expect(checkOf(result, 'service-steel')).toMatchObject(fails(352, 336));
    expect(analyse(changed(request, { concrete: { cracked: false } })).initialStrain).toEqual(within(0.000132));
  });

  test('split-layer', () => {
    const { layers } = requests['split-layer'].steel;
    for (const order of [layers, layers.toReversed()])
      expect(analyse(changed(requests['split-layer'], { steel: { layers: order } })).service.crackWidth).toEqual(
        near(0.1637),
      );
  });

  test('thin-sheet', () => {
    const result = analyse(requests['thin-sheet']);
    expect(result.capacity.frpStrainLimit).toBe(0.008);
    expect(checkOf(result, 'flexure')).toMatchObject(fails(181.5, 174.3));
  });

  test('thick-side-plies', () => {
    expect(analyse(requests['thick-side-plies']).capacity.moment).toEqual(near(248.4));
  });
});

describe('fit', () => {
  test('nineteen-plates', () => {
    const result = design(requests['nineteen-plates']);
    expect([result.verdict, result.layout.plies <= 3]).toEqual(['failed', true]);
    const stacked = analyse(changed(requests['nineteen-plates'], { frp: { width: 200, thickness: 22.8 } }));
    expect(checkOf(stacked, 'fit')).toMatchObject({ status: 'failed', message: expect.stringContaining('19 plies') });
  });

  test('past-the-support', () => {
    const result = design(requests['past-the-support']);
    expect([result.cutoffs[0].start, statuses(result)['development-length']]).toEqual([150, 'failed']);
  });

  test('folded-plate', () => {
    const { status, message } = checkOf(design(requests['folded-plate']), 'fit');
    expect([status, message]).toEqual(['failed', expect.stringContaining('cannot be bent')]);
  });

  test('forty-bars', () => {
    expect(refusal(analyse, requests['forty-bars'])).toMatchObject([{ path: 'frp.nearSurface.count' }]);
  });
});

describe('along the span', () => {
  const laid = (request, { layout: { strips, stripWidth, width, thickness } }, member) =>
    analyse(changed(request, { frp: { strips, stripWidth, width, thickness }, member }));

  test('cracks-beyond-the-frp: the bare section cracked 0.366 mm where the FRP stopped, so it runs further', () => {
    // The release took this beam as whole while bonding. Cracked, it fails at midspan whatever the FRP.
    expect(checkOf(design(requests['cracks-beyond-the-frp']), 'crack-width').status).toBe('failed');
    const request = changed(requests['cracks-beyond-the-frp'], { concrete: { cracked: false } });
    const result = design(request);
    expect(result.verdict).toBe('passed');
    expect(result.cutoffs[0].start).toBeLessThan(1800);
    expect(checkOf(laid(request, result, { frpEndDistance: 2362 }), 'crack-width')).toMatchObject(fails(0.366, 0.3));
  });

  test('patch-mends-deflection: bare it is 25.7 mm, and the sheet runs far enough to mend that', () => {
    const request = requests['patch-mends-deflection'];
    expect(checkOf(analyse(changed(request, { frp: { thickness: 0 } })), 'deflection')).toMatchObject(fails(25.7, 25));
    const result = design(request);
    expect(result.verdict).toBe('passed');
    expect(checkOf(laid(request, result, { frpEndDistance: (6250 - 274) / 2 }), 'deflection').status).toBe('failed');
    expect(checkOf(laid(request, result, { frpEndDistance: result.cutoffs[0].start }), 'deflection').status).toBe(
      'passed',
    );
  });
});
