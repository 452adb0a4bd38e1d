import { METHODS } from '../../shared/methods.ts';
import { convertRequest } from '../../shared/schema/convert.ts';
import { valueIn, withValues } from '../../shared/sweep/paths.ts';
import { kindOf, optionsOf } from '../../shared/units/fields.ts';
import { SHAPES } from '../sections/examples.ts';
import { changed, soundBeam } from '../support/beams.ts';

const unsized = { width: undefined, height: undefined };
const uniform = { deadLoad: undefined, liveLoad: undefined };
const ownSheet = { product: undefined, fibre: 'carbon', modulus: 70_000, strength: 900, plyThickness: 0.5 };
const bars = {
  ...ownSheet,
  plyThickness: undefined,
  width: undefined,
  thickness: undefined,
  nearSurface: { barArea: 40, depth: 590, count: 2 },
};
const wrap = { plyThickness: 0.3, plies: 1, width: 100, spacing: 200, modulus: 70_000, strength: 400 };

/** Between them, these give every field something to do. */
const VARIANTS = [
  {},
  { member: { liveLoad: 13, frpEndDistance: 400 }, frp: ownSheet },
  { member: { deadLoad: 5, liveLoad: 0, frpEndDistance: 3950 }, frp: { width: undefined, stripWidth: 50 } },
  { member: { deadLoad: 18, liveLoad: 1 }, frp: { ...ownSheet, strength: 250, width: undefined } },
  { member: { ...uniform, frpEndDistance: 1500 }, loads: { deadMoment: 40, liveMoment: 110 }, frp: { width: 250 } },
  { member: uniform, target: { moment: 230 }, loads: { initialMoment: 20 }, frp: { thickness: 8 } },
  { member: uniform, target: { ratio: 1.2 }, loads: { initialStrain: 0.0005 }, frp: { ...ownSheet, width: 40 } },
  { section: { shape: 'tee', flangeWidth: 500, flangeThickness: 40 }, member: { liveLoad: 14 } },
  { steel: { layers: [{ area: 900, depth: 550 }] }, shear: { stirrups: undefined, steelResistance: 90 } },
  { steel: { layers: [{ ratio: 0.03, depth: 550 }] } },
  { member: { liveLoad: 13 }, frp: { ...ownSheet, wrap: { height: 100 } } },
  { shear: { wrap } },
  { shear: { wrap: { ...wrap, scheme: 'full', strength: 3000 } }, section: { cornerRadius: 25 } },
  { shear: { force: 380, wrap: { product: 'tyfo-sch-41' } } },
  { member: { liveLoad: 22, frpEndDistance: 1500 } },
  { member: { liveLoad: 14 }, frp: bars },
  { member: { deadLoad: 8, liveLoad: 22 }, frp: bars },
  { loads: { axialForce: -520, initialStrain: 0 }, frp: { width: 300 } },
  { member: { loading: { type: 'four-point', shearSpan: 2500 }, deadLoad: 40, liveLoad: 90 } },
  {
    member: {
      loading: { type: 'points', points: [{ position: 3000 }, { position: 6000 }] },
      deadLoad: 30,
      liveLoad: 70,
      pointLoads: [{ position: 4500, dead: 5, live: 5 }],
    },
  },
  {
    bending: 'hogging',
    steel: { layers: [{ count: 3, diameter: 20, depth: 50 }] },
    member: { support: 'cantilever', span: 4000, liveLoad: 13 },
  },
  { member: { pointLoads: [{ position: 4, live: 1 }] } },
  { member: undefined, target: { moment: 230 } },
  ...['i', 'box', 'polygon'].map((shape) => ({
    section: { ...unsized, ...SHAPES[shape] },
    steel: { layers: [{ area: 5000, depth: 550 }] },
  })),
  {
    section: { ...unsized, ...SHAPES.slab },
    frp: { spacing: 400 },
    steel: { layers: [{ diameter: 16, spacing: 200, depth: 550 }] },
  },
  {
    section: { ...unsized, ...SHAPES.circle },
    frp: { thickness: 0 },
    steel: { ring: { count: 6, diameter: 20, cover: 40 } },
  },
  { tendons: [{ area: 100, depth: 500, stress: 1000, strength: 1570 }] },
];

const EXTRAS = {
  interaction: { column: {}, loadPoints: [{ axialForce: 200, moment: 50 }] },
  'moment-curvature': { model: { points: 10, concreteTension: true } },
  response: { model: { segments: 40 }, profileLoads: [150] },
};

const jacketed = {
  section: { height: 400, cornerRadius: 30 },
  steel: { layers: [50, 350].map((depth) => ({ area: 900, depth })) },
  frp: { thickness: 0, exposure: undefined },
  member: undefined,
  shear: { force: 150, stirrups: { spacing: 150 } },
  column: { effectiveLength: 1000, deadForce: 900, liveForce: 700 },
};
const COLUMNS = [
  changed(jacketed, { frp: { exposure: 'interior' }, jacket: { ...ownSheet, plies: 6, strength: 300 } }),
  changed(jacketed, { jacket: { ...ownSheet, plies: 6, strength: 300, exposure: 'interior' } }),
  changed(jacketed, { jacket: { product: 'tyfo-sch-41', plies: 3, exposure: 'interior' } }),
];

export const BEAMS = (method, operation) =>
  [...VARIANTS, ...(operation === 'interaction' ? COLUMNS : [])].map((variant) =>
    changed(changed(soundBeam(method), variant), EXTRAS[operation] ?? {}),
  );

/** For the numbers that a trial beam may leave out. */
const NUMBERS = {
  'concrete.modulus': [21_000],
  'concrete.meanStrength': [60],
  'section.cornerRadius': [5],
  'jacket.ruptureStrain': [0.002],
  'column.effectiveLength': [2000],
  'column.deadForce': [900],
  'column.liveForce': [700],
  'concrete.tensileStrength': [1.2],
  'concrete.peakStrain': [0.0025],
  'concrete.pullOffStrength': [1],
  'steel.modulus': [190_000],
  'steel.layers.0.yieldStrength': [300],
  'steel.layers.0.loss': [0.2],
  'steel.stirrupDiameter': [10],
  'tendons.0.yieldStrength': [1200],
  'tendons.0.modulus': [170_000],
  'frp.modulus': [120_000],
  'frp.strength': [300],
  'frp.ruptureStrain': [0.003],
  'frp.strainLimit': [0.002],
  'frp.plyThickness': [0.2],
  'frp.stripWidth': [30],
  'frp.strips': [3],
  'frp.maxPlies': [1],
  'frp.wrap.thicknessRatio': [2],
  'frp.nearSurface.diameter': [30],
  'frp.nearSurface.maxCount': [1],
  'frp.nearSurface.depth': [585],
  'loads.axialForce': [100],
  'member.supportWidth': [2400],
  'member.backspan': [100],
  'member.loading.points.0.share': [3],
  'member.loading.uniformShare': [1],
  'shear.force': [300],
  'shear.stirrups.yieldStrength': [250],
  'shear.wrap.depth': [200],
  'shear.wrap.angle': [45],
  'shear.wrap.ruptureStrain': [0.002],
  'factors.concreteShearResistance': [20, 900],
  'model.tensionDecay': [1.5],
  'model.tensionModulusRatio': [0.5],
  'model.steelHardening': [0.05],
  'bond.peakStress': [3],
  'bond.peakSlip': [0.02],
  'bond.ultimateSlip': [0.6],
};

function valuesFor(path, schema, given) {
  if (optionsOf(schema)) return optionsOf(schema).filter((option) => option !== given);
  if (kindOf(schema) === 'boolean') return [true, false];
  if (path === 'section.diameter') return given ? [1.1 * given] : [];
  if (given && path !== 'frp.nearSurface.depth') return [schema.safeParse(0.5).success ? 0.9 * given : given + 1];
  const factor = METHODS.map(({ factors }) => factors[path.replace('factors.', '')]).find(Boolean);
  return NUMBERS[path] ?? (factor ? [factor.min, factor.max] : []);
}

const turned = (beam) =>
  changed(
    beam,
    VARIANTS.find(({ bending }) => bending),
  );

/** Fields that cannot change unless others change with them. */
const TOGETHER = {
  units: (beam) => convertRequest(beam, 'US'),
  'section.shape': (beam) => changed(beam, { section: { shape: 'tee', flangeWidth: 900, flangeThickness: 100 } }),
  bending: turned,
  'member.support': turned,
};

/** The beam with the field at other values. */
export function changesOf(beam, path, schema) {
  if (TOGETHER[path]) return [TOGETHER[path](beam)];
  return valuesFor(path, schema, valueIn(beam, path.split('.'))).map((value) => withValues(beam, { [path]: value }));
}
