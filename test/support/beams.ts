import * as fc from 'fast-check';
import { xorshift128plus } from 'pure-rand/generator/xorshift128plus';
import { readRequest } from '../../shared/schema/read.ts';
import { beamRequest } from '../../shared/schema/request.ts';
import { BeamSolver } from '../../shared/solver/solver.ts';

/** The beam of Hatami and Rasheed's example, with its steel area rounded. */
export const baseBeam = {
  method: 'hognestad',
  section: { shape: 'rectangle', width: 300, height: 400 },
  concrete: { strength: 50 },
  steel: { yieldStrength: 350, layers: [{ area: 1355, depth: 347.5 }] },
  frp: { fibre: 'glass', modulus: 45_000, strength: 400, width: 300, thickness: 1.79 },
};

/** A copy with some fields changed. Objects merge; anything else replaces. */
export function changed(request, changes) {
  const merged = { ...request };
  for (const [key, value] of Object.entries(changes)) {
    const merges = value && typeof value === 'object' && !Array.isArray(value) && merged[key];
    merged[key] = merges ? changed(merged[key], value) : value;
  }
  return merged;
}

/** The errors that an operation refuses a request with. */
export function refusal(operation, request) {
  try {
    operation(request);
  } catch (error) {
    if (error.errors) return error.errors;
    throw error;
  }
  throw new Error('The request was accepted');
}

/** Evenly spread, where fast-check's own doubles crowd towards zero. */
export const between = (low, high) =>
  fc.noBias(fc.integer({ min: 0, max: 1e6 })).map((n) => low + ((high - low) * n) / 1e6);
const sometimes = (arbitrary) => fc.oneof(fc.constant(undefined), fc.constant(undefined), arbitrary);

const FRPS = [
  { fibre: 'glass', modulus: 45_000, strength: 400 },
  { fibre: 'glass', modulus: 26_100, strength: 600 },
  { fibre: 'carbon', modulus: 400_000, strength: 3000 },
  { fibre: 'carbon', modulus: 160_000, strength: 2800 },
  { fibre: 'aramid', modulus: 110_000, strength: 2000 },
];

/** Rectangles and tees, both ways up, from lightly to over-reinforced, with and without wraps and initial strain. */
export function anyBeam(...methods) {
  return fc
    .record({
      method: fc.constantFrom(...methods),
      width: between(150, 600),
      height: between(200, 1200),
      flange: sometimes(fc.tuple(between(1, 10), between(0.03, 0.4))),
      hogging: fc.boolean(),
      strength: between(17, 50),
      yieldStrength: between(240, 600),
      ratio: between(Math.log(0.002), Math.log(0.04)).map(Math.exp),
      depth: between(0.75, 0.94),
      others: fc.array(fc.tuple(between(0.0005, 0.006), between(0.05, 0.74)), { maxLength: 4 }),
      frp: fc.constantFrom(...FRPS),
      cover: between(0.2, 1),
      thickness: between(Math.log(0.02), Math.log(10)).map(Math.exp),
      wrap: sometimes(fc.tuple(between(0.05, 0.59), between(1, 2))),
      initialStrain: sometimes(between(0, 0.0012)),
      strainLimit: sometimes(between(0.001, 0.008)),
    })
    .map(({ width, height, flange, hogging, wrap, ...the }) => ({
      method: the.method,
      bending: hogging ? 'hogging' : 'sagging',
      section: flange
        ? { shape: 'tee', width, height, flangeWidth: width * flange[0], flangeThickness: height * flange[1] }
        : { shape: 'rectangle', width, height },
      concrete: { strength: the.strength },
      steel: {
        yieldStrength: the.yieldStrength,
        layers: [[the.ratio, the.depth], ...the.others].map(([ratio, depth]) => ({
          area: ratio * width * height,
          depth: (hogging ? 1 - depth : depth) * height,
        })),
      },
      frp: {
        ...the.frp,
        width: width * the.cover,
        thickness: the.thickness,
        strainLimit: the.strainLimit,
        exposure: 'interior',
        wrap: wrap && !(flange && hogging) ? { height: wrap[0] * height, thicknessRatio: wrap[1] } : undefined,
      },
      loads: { initialStrain: the.initialStrain },
    }));
}

/** Seeded. `SOFFIT_RUNS=20` runs twenty times as many cases. */
export function forAll(arbitraries, runs, property) {
  const numRuns = runs * Number(process.env.SOFFIT_RUNS ?? 1);
  // fast-check's own runner is asynchronous, so a test that forgot to await it would pass whatever happened.
  const random = new fc.Random(xorshift128plus(20_040_601));
  for (let run = 0; run < numRuns; run++) {
    const values = fc.tuple(...arbitraries).generate(random, undefined).value;
    try {
      property(...values);
    } catch (cause) {
      throw new Error(`Fails for ${JSON.stringify(values)}`, { cause });
    }
  }
}

export const relativeError = (value, expected) => Math.abs(value / expected - 1);

/** Members with bars by count, loads near their bare strength, a ply to lay out, and often stirrups or wraps. */
export function anyMember(...methods) {
  return fc
    .record({
      beam: anyBeam(...methods),
      slenderness: between(6, 16),
      load: between(0.3, 1.15),
      deadShare: between(0, 0.6),
      pattern: fc.constantFrom('uniform', 'point', 'four-point', 'mixed'),
      plyThickness: fc.constantFrom(0.33, 1, 1.4),
      stripWidth: fc.constantFrom(undefined, 50, 80),
      endShare: sometimes(between(0, 0.2)),
      stirrups: sometimes(between(100, 500)),
      wrap: sometimes(
        fc.constantFrom(
          {},
          { width: 150 },
          { plies: 2, width: 100, spacing: 250, scheme: 'two-sides', angle: 60 },
          { scheme: 'full' },
        ),
      ),
    })
    .map(({ beam, ...the }) => {
      const { height, width } = beam.section;
      const cantilever = beam.bending === 'hogging';
      const span = (the.slenderness * height) / (cantilever ? 2 : 1);
      const layers = beam.steel.layers.map(({ area, depth }) => ({
        count: Math.min(area / 314, width / 21),
        diameter: 20,
        depth: Math.min(height - 11, Math.max(11, depth)),
      }));
      const moment = (the.load * layers[0].count * 314 * beam.steel.yieldStrength * 0.7 * height) / 1e6;
      const uniform = the.pattern === 'uniform' || the.pattern === 'mixed';
      const fourPoint = !cantilever && the.pattern === 'four-point';
      const load = uniform
        ? (moment * (cantilever ? 2 : 8)) / (span / 1e3) ** 2
        : (moment * (cantilever ? 1 : 4)) / (span / 1e3);
      const pointType = cantilever ? 'end-point' : fourPoint ? 'four-point' : 'three-point';
      return {
        ...beam,
        steel: { ...beam.steel, layers },
        frp: {
          ...beam.frp,
          width: undefined,
          thickness: undefined,
          wrap: undefined,
          strainLimit: undefined,
          plyThickness: the.plyThickness,
          stripWidth: the.stripWidth,
          maxPlies: 4,
        },
        member: {
          span,
          support: cantilever ? 'cantilever' : 'simple',
          frpEndDistance: the.endShare && the.endShare * span,
          loading: { type: uniform ? 'uniform' : pointType, shearSpan: fourPoint ? 0.4 * span : undefined },
          deadLoad: load * the.deadShare,
          liveLoad: load * (1 - the.deadShare),
          pointLoads: the.pattern === 'mixed' ? [{ position: 0.3 * span, live: (0.1 * load * span) / 1e3 }] : undefined,
        },
        shear: {
          stirrups: the.stirrups && { area: 100, spacing: the.stirrups },
          wrap: the.wrap && { plyThickness: 0.5, ...the.wrap },
        },
      };
    });
}

/** A floor beam, described in full, that passes every check of each design code that can pass one. */
export const soundBeam = (method) => ({
  method,
  section: { shape: 'rectangle', width: 300, height: 600 },
  concrete: { strength: 30 },
  steel: { yieldStrength: 420, layers: [{ count: 3, diameter: 20, depth: 550 }] },
  frp: {
    product: 'sika-carbodur-s',
    width: 100,
    thickness: 1.2,
    exposure: method === 'eurocode' ? undefined : 'interior',
  },
  member: { span: 8000, loading: { type: 'uniform' }, deadLoad: 8, liveLoad: 8 },
  shear: { stirrups: { area: 157, spacing: 200 } },
});

/** Members as they are built, with loads a little past their bare strength, so that many designs pass and many do not. */
export function realMember(method) {
  return fc
    .record({
      slab: fc.constantFrom(false, false, true),
      width: between(250, 500),
      height: between(400, 900),
      flanged: fc.boolean(),
      cantilever: fc.constantFrom(false, false, true),
      strength: between(20, 50),
      yieldStrength: between(350, 550),
      ratio: between(0.003, 0.01),
      diameter: fc.constantFrom(16, 20, 25),
      second: sometimes(between(0, 60)),
      slenderness: between(9, 16),
      load: between(0.9, 1.45),
      deadShare: between(0.15, 0.6),
      point: sometimes(between(0.15, 0.85)),
      product: fc.constantFrom('sika-carbodur-s', 'sp-cfk-200', 'tyfo-sch-41', 'sikawrap-hex-230c'),
      stirrups: fc.constantFrom(undefined, 0, 0.2, 0.3, 0.3, 0.4, 0.45, 0.6, 0.9),
      wrap: sometimes(fc.constantFrom({}, { width: 100 })),
    })
    .map(({ slab, cantilever, diameter, ...the }) => {
      const [width, height] = slab ? [1000, the.height / 4 + 25] : [the.width, the.height];
      const cover = slab ? 30 : 50;
      const depth = height - cover;
      const place = (from) => (cantilever ? from : height - from);
      const area = the.ratio * width * depth;
      const layers = [
        { count: area / ((Math.PI * diameter ** 2) / 4), diameter, depth: place(cover) },
        { count: 2, diameter: 12, depth: place(the.second === undefined ? depth : cover + the.second) },
      ];
      const span = (the.slenderness * height * (slab ? 1.7 : 1)) / (cantilever ? 2.5 : 1);
      const moment = (the.load * area * the.yieldStrength * 0.8 * depth) / 1.42e6;
      const line = (moment * (cantilever ? 2 : 8) * (the.point ? 0.8 : 1)) / (span / 1e3) ** 2;
      const force = (0.1 * line * span) / 1e3;
      const flange = the.flanged && !slab && { shape: 'tee', flangeWidth: 3 * width, flangeThickness: 130 };
      return {
        method,
        bending: cantilever ? 'hogging' : 'sagging',
        section: { shape: 'rectangle', width, height, ...flange },
        concrete: { strength: the.strength },
        steel: { yieldStrength: the.yieldStrength, layers },
        frp: { product: the.product, exposure: 'interior' },
        member: {
          span,
          support: cantilever ? 'cantilever' : 'simple',
          backspan: cantilever ? 2000 : undefined,
          loading: { type: 'uniform' },
          deadLoad: line * the.deadShare,
          liveLoad: line * (1 - the.deadShare),
          pointLoads: the.point && [{ position: the.point * span, dead: 0.3 * force, live: 0.7 * force }],
        },
        shear: {
          stirrups: the.stirrups && !slab ? { area: 157, spacing: the.stirrups * depth } : undefined,
          steelResistance: the.stirrups === 0 || slab ? 0 : undefined,
          wrap: the.wrap && !slab ? { product: 'sikawrap-hex-230c', ...the.wrap } : undefined,
        },
      };
    });
}

/** The kernel that a sweep uses, loaded with a request's beam. */
export function kernelOf(request, calculation = 'analysis') {
  const { station, method } = readRequest(beamRequest, request, calculation);
  const solver = new BeamSolver(station.beam, method);
  solver.load(station.beam);
  return solver;
}
