import type { BeamRequest } from '../schema/request.ts';

export interface Example<Request = BeamRequest> {
  id: string;
  title: string;
  /** Where it was published, and anything that had to be assumed. */
  source: string;
  request: Request;
}

const aciBeam = {
  method: 'aci-440.2r-17',
  section: { shape: 'rectangle', width: 305, height: 609.6 },
  concrete: { strength: 34.5 },
  steel: { yieldStrength: 414, layers: [{ area: 1935, depth: 546 }] },
  loads: { deadMoment: 98, liveMoment: 176 },
} satisfies Partial<BeamRequest>;

const aciSheet = {
  fibre: 'carbon',
  form: 'sheet',
  modulus: 37_000,
  strength: 621,
  exposure: 'interior',
  plyThickness: 1.02,
} as const;
const aciBars = { fibre: 'carbon', modulus: 132_700, strength: 1725, exposure: 'interior' } as const;
const aciSpan = { span: 7320, supportWidth: 0, loading: { type: 'uniform' } } as const;

const papersBeam = {
  method: 'hognestad',
  section: { shape: 'rectangle', width: 300, height: 400 },
  concrete: { strength: 50 },
  steel: { yieldStrength: 350, layers: [{ area: 1355.25, depth: 347.5 }] },
  frp: { modulus: 45_000, strength: 400 },
} satisfies BeamRequest;

const eurocodeTee = {
  method: 'eurocode',
  section: { shape: 'tee', width: 250, height: 500, flangeWidth: 1200, flangeThickness: 150 },
  concrete: { strength: 20.25, tensileStrength: 2.2, modulus: 29_000 },
  steel: {
    yieldStrength: 500.25,
    layers: [
      { area: 940, depth: 450 },
      { area: 400, depth: 40 },
    ],
  },
  frp: { fibre: 'carbon', form: 'strip', modulus: 150_000, strength: 1800, plyThickness: 1.1, stripWidth: 50 },
  loads: { initialMoment: 47 },
  target: { moment: 203.125 },
  factors: { kb: 1, crackFactor: 2.5, concreteShearResistance: 40 },
  member: { span: 5000, supportWidth: 0, loading: { type: 'uniform' } },
} satisfies BeamRequest;

const EUROCODE_SOURCE =
  'Triantafillou, Flexural Strengthening of Reinforced Concrete, 4.7. The web and the flange thickness are assumed.';
const PAPERS_SOURCE = 'Hatami and Rasheed, Closed Form Design Equations for Strengthened Concrete Beams';

export const DESIGN_EXAMPLES: Example[] = [
  { id: 'eurocode-4.7', title: 'Eurocode: tee with carbon strips', source: EUROCODE_SOURCE, request: eurocodeTee },
  {
    id: 'aci-16.3',
    title: 'ACI 16.3: carbon sheets',
    source: 'ACI 440.2R-17, example 16.3. The guide tries two plies; one is the least that passes.',
    request: { ...aciBeam, frp: aciSheet, member: aciSpan },
  },
  {
    id: 'aci-16.4',
    title: 'ACI 16.4: near-surface bars',
    source: 'ACI 440.2R-17, example 16.4. The guide tries three bars; two are the least that pass.',
    request: { ...aciBeam, frp: { ...aciBars, nearSurface: { barArea: 64.5, depth: 602.1 } }, member: aciSpan },
  },
  {
    id: 'hatami',
    title: 'Closed form: glass to rupture',
    source: PAPERS_SOURCE,
    request: { ...papersBeam, target: { ratio: 1.5, over: 'frp-limit' } },
  },
  {
    id: 'isis',
    title: 'ISIS Canada: carbon to rupture',
    source: "Hatami (2004), after ISIS Canada's Design Manual 4. The steel strength and the target are inferred.",
    request: {
      method: 'isis-canada',
      section: { shape: 'rectangle', width: 400, height: 600 },
      concrete: { strength: 45 },
      steel: { yieldStrength: 400, layers: [{ area: 1500, depth: 546 }] },
      frp: { modulus: 155_000, strength: 2402.5, width: 100 },
      target: { moment: 377 },
    },
  },
];

export const ANALYSIS_EXAMPLES: Example[] = [
  {
    id: 'aci-16.3',
    title: 'ACI 16.3: carbon sheets',
    source: 'ACI 440.2R-17, example 16.3',
    request: { ...aciBeam, frp: { ...aciSheet, thickness: 2.04 }, member: aciSpan },
  },
  {
    id: 'aci-16.4',
    title: 'ACI 16.4: near-surface bars',
    source: 'ACI 440.2R-17, example 16.4',
    request: {
      ...aciBeam,
      frp: { ...aciBars, nearSurface: { barArea: 64.5, depth: 602.1, count: 3 } },
      member: aciSpan,
    },
  },
  {
    id: 'aci-16.5',
    title: 'ACI 16.5: a prestressed tee',
    source: 'ACI 440.2R-17, example 16.5, from memory†',
    request: {
      method: 'aci-440.2r-17',
      section: { shape: 'tee', width: 610, height: 635, flangeWidth: 2210, flangeThickness: 102 },
      concrete: { strength: 27.6 },
      steel: { yieldStrength: 414, layers: [] },
      tendons: [{ area: 495, depth: 571, stress: 1138, yieldStrength: 1586, strength: 1860 }],
      frp: { ...aciSheet, ruptureStrain: 0.015, thickness: 1.02 },
      loads: { initialMoment: 199 },
    },
  },
  {
    id: 'box',
    title: 'Box girder: strips on the soffit',
    source: 'A section of our own',
    request: {
      method: 'eurocode',
      section: {
        shape: 'box',
        width: 900,
        height: 700,
        wallThickness: 130,
        flangeThickness: 110,
        bottomFlangeThickness: 120,
      },
      concrete: { strength: 30 },
      steel: { yieldStrength: 500, layers: [{ count: 8, diameter: 25, depth: 645 }] },
      frp: { product: 'sp-cfk-150-1.2', stripWidth: 100, strips: 6, thickness: 1.2 },
      target: { moment: 1200 },
    },
  },
  {
    id: 'aci-16.6',
    title: 'ACI 16.6: U-wraps for shear',
    source: 'ACI 440.2R-17, example 16.6. The section and its main steel are assumed.',
    request: {
      method: 'aci-440.2r-17',
      section: { shape: 'tee', width: 457, height: 610, flangeWidth: 1500, flangeThickness: 153 },
      concrete: { strength: 20.7 },
      steel: { yieldStrength: 414, layers: [{ area: 2580, depth: 559 }] },
      frp: { fibre: 'carbon', form: 'sheet', modulus: 227_530, strength: 3868, exposure: 'interior', thickness: 0 },
      factors: { concreteShearResistance: 196.6 },
      shear: {
        force: 253.3,
        steelResistance: 87.2,
        wrap: { plyThickness: 0.1651, plies: 1, width: 254, spacing: 304.8, depth: 406 },
      },
    },
  },
  {
    id: 'eurocode-4.7',
    title: 'Eurocode: tee with carbon strips',
    source: EUROCODE_SOURCE,
    request: { ...eurocodeTee, frp: { ...eurocodeTee.frp, width: 100, thickness: 1.1 } },
  },
  {
    id: 'hatami',
    title: 'Closed form: glass to rupture',
    source: PAPERS_SOURCE,
    request: { ...papersBeam, frp: { ...papersBeam.frp, thickness: 1.79 } },
  },
];
