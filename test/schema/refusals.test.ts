import { expect, test } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { analyse } from '../../shared/operations/analyse.ts';
import { design } from '../../shared/operations/design.ts';
import { convertRequest } from '../../shared/schema/convert.ts';
import { baseBeam, changed, refusal } from '../support/beams.ts';

const span = { span: 5000, loading: { type: 'uniform' } };
const layer = (fields) => ({ steel: { layers: [{ depth: 347.5, ...fields }] } });

test.each([
  [
    'a modulus in GPa',
    { frp: { modulus: 45 } },
    'frp.modulus',
    'FRP modulus 45 MPa is too low for any FRP. If you meant 45 GPa, enter 45000.',
  ],
  [
    'a depth in metres',
    layer({ area: 1355, depth: 0.3475 }),
    'steel.layers.0.depth',
    'If you meant 0.3475 m, enter 347.5',
  ],
  ['steel in ksi', { steel: { yieldStrength: 60 } }, 'steel.yieldStrength', 'If you meant 60 ksi'],
  ['a strain in per cent', { frp: { ruptureStrain: 1.7 } }, 'frp.ruptureStrain', 'If you meant 1.7 %, enter 0.017'],
  ['a moment in N·mm', { target: { moment: 232e6 } }, 'target.moment', 'N·mm, enter 232'],
  ['a negative moment', { loads: { deadMoment: -5 } }, 'loads.deadMoment', 'hogging'],
  ['steel outside the section', layer({ area: 1355, depth: 450 }), 'steel.layers.0.depth', 'outside the section'],
  ['an area and a ratio', layer({ area: 1355, ratio: 0.01 }), 'steel.layers.0.area', 'one of'],
  ['a count with no diameter', layer({ count: 3 }), 'steel.layers.0.diameter', 'diameter'],
  ['bars that do not fit', layer({ count: 20, diameter: 20 }), 'steel.layers.0.count', 'do not fit'],
  ['21 layers', { steel: { layers: Array(21).fill({ area: 10, depth: 300 }) } }, 'steel.layers', 'at most 20'],
  ['FRP wider than the face', { frp: { width: 301 } }, 'frp.width', 'wider than the face'],
  [
    'a flange narrower than the web',
    { section: { shape: 'tee', flangeWidth: 200, flangeThickness: 80 } },
    'section.flangeWidth',
    'narrower',
  ],
  ['a flange on a rectangle', { section: { flangeWidth: 900 } }, 'section.flangeWidth', 'no flange'],
  ['a misspelt field', { concrete: { modulos: 30_000 } }, 'concrete.modulos', 'Did you mean "modulus"?'],
  ['a missing field', { concrete: { strength: undefined } }, 'concrete.strength', 'Concrete strength is required'],
  ['no FRP strength', { frp: { strength: undefined } }, 'frp.strength', 'required'],
  ['a number as text', { section: { width: '300' } }, 'section.width', 'not text'],
  ['not a number', { section: { width: Number.NaN } }, 'section.width', 'finite'],
  ['an unknown method', { method: 'bs-8110' }, 'method', 'hognestad'],
  ['no thickness', { frp: { thickness: undefined } }, 'frp.thickness', 'thickness'],
  ['no steel and no FRP', { steel: { layers: [] }, frp: { thickness: 0 } }, 'steel.layers', 'nothing carries tension'],
  ["another method's factor", { factors: { gammaF: 1.2 } }, 'factors.gammaF', 'no such factor'],
  // By hand: k = 0.325, so the steel yields at 474.25 kN × 347.5·(1 − k/3) = 147 kN·m.
  ['an initial moment that yields the steel', { loads: { initialMoment: 150 } }, 'loads.initialMoment', '147 kN·m'],
  [
    'an initial moment and strain',
    { loads: { initialMoment: 1, initialStrain: 0.0001 } },
    'loads.initialStrain',
    'not both',
  ],
  ['an axial force past the squash load', { loads: { axialForce: 7000 } }, 'loads.axialForce', 'no capacity'],
  [
    'loads and moments',
    { loads: { deadMoment: 10 }, member: { ...span, liveLoad: 5 } },
    'loads.deadMoment',
    'not both',
  ],
  ['a sagging cantilever', { member: { ...span, support: 'cantilever' } }, 'bending', 'hogs'],
  [
    'four-point loading with no shear span',
    { member: { span: 5000, loading: { type: 'four-point' } } },
    'member.loading.shearSpan',
    'shear span',
  ],
  [
    'a load off the span',
    { member: { ...span, pointLoads: [{ position: 6000, live: 1 }] } },
    'member.pointLoads.0.position',
    'not within',
  ],
  ['ACI with no exposure', { method: 'aci-440.2r-17' }, 'frp.exposure', 'exposure'],
  [
    'ACI on weak concrete',
    { method: 'aci-440.2r-17', frp: { exposure: 'interior' }, concrete: { strength: 15 } },
    'concrete.strength',
    '17 MPa',
  ],
  ['Eurocode above C90', { method: 'eurocode', concrete: { strength: 95 } }, 'concrete.strength', 'C90'],
])('%s is refused by name', (_, changes, path, words) => {
  expect(refusal(analyse, changed(baseBeam, changes))).toContainEqual({
    path,
    message: expect.stringContaining(words),
  });
});

test("US units with f'c 4000 name psi, and speak in ksi", () => {
  const request = changed(convertRequest(baseBeam, 'US'), { concrete: { strength: 4000 } });
  expect(refusal(analyse, request)).toEqual([
    { path: 'concrete.strength', message: expect.stringContaining('If you meant 4000 psi, enter 4.') },
  ]);
});

test('every field that is out of range is named at once', () => {
  const paths = refusal(analyse, changed(baseBeam, { frp: { modulus: 45 }, concrete: { strength: 4000 } })).map(
    (error) => error.path,
  );
  expect(paths).toEqual(['concrete.strength', 'frp.modulus']);
});

test.each([null, 5, 'beam', []])('%j is not a request', (request) => {
  expect(refusal(design, request)).toEqual([{ path: '', message: 'The request must be an object.' }]);
});

test('a design needs something to carry, and no axial force', () => {
  expect(refusal(design, baseBeam)[0].path).toBe('target');
  expect(refusal(design, changed(baseBeam, { target: { moment: 200, ratio: 2 } }))[0].path).toBe('target');
  expect(refusal(design, changed(baseBeam, { target: { moment: 200 }, loads: { axialForce: 10 } }))[0].path).toBe(
    'loads.axialForce',
  );
});

test("results carry the package's version", () => {
  expect(analyse(baseBeam).engine).toBe(manifest.version);
});
