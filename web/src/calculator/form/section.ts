import { MOST_LAYERS } from '../../../../shared/mechanics/section.ts';
import { type Beam, STEEL_MODULUS } from '../../../../shared/model/beam.ts';
import { layerArea } from '../../../../shared/model/section.ts';
import type { Draft } from '../../lib/address.ts';
import { has, numberAt, numberText, readDraft, rowCount, unitsOf, without } from '../draft.ts';
import { type Entry, type Form, type Group, hint, methodOf, optional, required, standard } from './items.ts';

const LAYERS = 'steel.layers';
export const SLAB_WIDTH = { SI: 1000, US: 12 };

/** EN 206 classes, as cylinder and cube strengths. */
const CLASSES = [
  [12, 15],
  [16, 20],
  [20, 25],
  [25, 30],
  [30, 37],
  [35, 45],
  [40, 50],
  [45, 55],
  [50, 60],
] as const;
const CONCRETES = {
  SI: CLASSES.map(([cylinder, cube]) => [`C${cylinder}/${cube}`, cylinder] as const),
  US: [2.5, 3, 3.5, 4, 4.5, 5, 6, 7, 8].map((ksi) => [`${1000 * ksi} psi`, ksi] as const),
};
const STEELS = {
  SI: [220, 250, 300, 400, 420, 460, 500].map((strength) => [`Grade ${strength}`, strength] as const),
  US: [33, 40, 50, 60, 75, 80].map((strength) => [`Grade ${strength}`, strength] as const),
};
/** ASTM A615 nominal diameters, in inches. */
const US_BARS = Object.entries({
  '#3': 0.375,
  '#4': 0.5,
  '#5': 0.625,
  '#6': 0.75,
  '#7': 0.875,
  '#8': 1,
  '#9': 1.128,
  '#10': 1.27,
  '#11': 1.41,
  '#14': 1.693,
  '#18': 2.257,
});

const WAYS = { bars: ['count', 'diameter'], spacing: ['diameter', 'spacing'], area: ['area'], ratio: ['ratio'] };
type Way = keyof typeof WAYS;

function wayOf(draft: Draft, layer: string): Way {
  return (['spacing', 'area', 'ratio'] as const).find((way) => `${layer}.${way}` in draft) ?? 'bars';
}

/** Gives every layer another way, carrying over what follows from the old one. */
function giveLayersBy(way: Way, { draft, schema }: Form): Draft {
  const beam = readDraft(draft, schema).request as Beam;
  const width = numberAt(draft, 'section.width') ?? Number.NaN;
  let next = draft;
  for (let i = 0; i < rowCount(draft, LAYERS); i++) {
    const [path, layer] = [`${LAYERS}.${i}`, beam.steel.layers[i]];
    if (!layer || wayOf(draft, path) === way) continue;
    const known: Record<string, number | undefined> = {
      ...layer,
      area: layerArea({ ...beam, steel: { ...beam.steel, layers: beam.steel.layers.filter(Boolean) } }, layer),
      spacing: layer.count && width / layer.count,
    };
    next = without(next, ...Object.values(WAYS).flatMap((names) => names.map((name) => `${path}.${name}`)));
    for (const name of WAYS[way]) next = { ...next, [`${path}.${name}`]: known[name] ? numberText(known[name]) : '' };
  }
  return next;
}

function chooseShape(shape: string, form: Form): Draft {
  const { draft } = form;
  const way = wayOf(draft, `${LAYERS}.0`);
  const spaced = shape === 'slab' && way === 'bars' ? giveLayersBy('spacing', form) : draft;
  const plain = {
    ...without(spaced, 'slab', 'section.flangeWidth', 'section.flangeThickness'),
    'section.shape': 'rectangle',
  };
  if (shape === 'slab')
    return {
      ...without(plain, 'frp.width', 'frp.wrap'),
      slab: 'true',
      'section.width': String(SLAB_WIDTH[unitsOf(draft)]),
    };
  if (shape === 'rectangle') return plain;
  return { ...plain, 'section.shape': 'tee', 'section.flangeWidth': '', 'section.flangeThickness': '' };
}

function chooseBending(bending: string, draft: Draft): Draft {
  if (!has(draft, 'member')) return { ...draft, bending };
  const next = { ...draft, bending, 'member.support': bending === 'hogging' ? 'cantilever' : 'simple' };
  if (['uniform', 'points'].includes(draft['member.loading.type'] ?? '')) return next;
  return {
    ...without(next, 'member.loading'),
    'member.loading.type': bending === 'hogging' ? 'end-point' : 'three-point',
  };
}

export function sectionGroup(form: Form): Group {
  const { draft } = form;
  const shape = draft.slab && draft['section.shape'] === 'rectangle' ? 'slab' : (draft['section.shape'] ?? '');
  const hogging = draft.bending === 'hogging';
  return {
    title: 'Section',
    items: [
      {
        name: 'section.shape',
        owns: ['slab'],
        label: 'Shape',
        look: 'segments',
        help:
          shape === 'slab' ? 'A strip of a one-way slab' : shape === 'tee' ? 'Flange at the top' : 'A beam or a column',
        value: shape,
        choices: [
          ['rectangle', 'Rect.'],
          ['tee', 'Tee'],
          ['slab', 'Slab'],
        ],
        choose: (value) => chooseShape(value, form),
      },
      {
        name: 'bending',
        owns: ['member.support'],
        label: 'Bending',
        look: 'segments',
        help: hogging ? 'FRP on the top face' : 'FRP on the soffit',
        value: draft.bending ?? 'sagging',
        choices: [
          ['sagging', 'Sagging'],
          ['hogging', 'Hogging'],
        ],
        choose: (value) => chooseBending(value, draft),
      },
      shape === 'slab'
        ? required('section.width', 'Width of strip', 'Loads and results are per this')
        : required(
            'section.width',
            shape === 'tee' ? 'Web width' : 'Width',
            shape === 'tee' ? 'Below the flange' : 'Across the section',
          ),
      required('section.height', shape === 'slab' ? 'Thickness' : 'Height', 'Overall'),
      shape === 'tee' && required('section.flangeWidth', undefined, 'The effective width'),
      shape === 'tee' && required('section.flangeThickness', undefined, 'Of the slab'),
    ],
  };
}

const takesMeans = ({ draft, calculator }: Form) => methodOf(draft)?.basis === 'mean' || calculator === 'response';

export function concreteGroup(form: Form): Group {
  const { draft } = form;
  const mean = takesMeans(form);
  const help = `${mean ? 'The mean' : (methodOf(draft)?.strengthName ?? 'f′c')}, on cylinders`;
  return {
    title: 'Concrete',
    items: [
      // A grade is a characteristic strength, so it is not offered where a mean is wanted.
      !mean && standard(draft, 'concrete.strength', 'Grade', 'Fills in the strength', CONCRETES[unitsOf(draft)]),
      required('concrete.strength', undefined, help),
    ],
    more: [
      optional('concrete.modulus', undefined, 'Ec', "the method's"),
      optional('concrete.tensileStrength', 'Tensile strength', 'Cracking stress, or fctm', "the method's"),
      optional('concrete.pullOffStrength', undefined, 'By test on site', 'to be tested'),
      optional('concrete.cracked', undefined, 'Before the FRP is bonded', "the method's"),
      optional('concrete.peakStrain', undefined, 'Of the stress–strain curve', "the method's"),
    ],
  };
}

function layerRow(draft: Draft, path: string, last: boolean): Entry[] {
  const way = wayOf(draft, path);
  const input = (name: string, label: string, help: string) =>
    required(`${path}.${name}`, label, last ? help : undefined);
  const bars = way === 'bars' || way === 'spacing';
  return [
    way === 'bars' && input('count', 'Bars', 'How many'),
    bars &&
      unitsOf(draft) === 'US' &&
      standard(draft, `${path}.diameter`, 'Size', last ? 'ASTM A615' : undefined, US_BARS),
    bars && input('diameter', 'Diameter', 'Of one bar'),
    way === 'spacing' && input('spacing', 'Spacing', 'Between centres'),
    way === 'area' && input('area', 'Area', 'Of the whole layer'),
    way === 'ratio' && input('ratio', 'Ratio', 'As / (b·d)'),
    input('depth', 'Depth', 'Top to centre'),
  ];
}

export function steelGroup(form: Form): Group {
  const { draft } = form;
  const way = wayOf(draft, `${LAYERS}.0`);
  const mean = takesMeans(form);
  return {
    title: 'Steel',
    items: [
      !mean && standard(draft, 'steel.yieldStrength', 'Grade', 'Fills in the strength', STEELS[unitsOf(draft)]),
      required('steel.yieldStrength', 'Yield strength', mean ? 'The mean' : 'Before any factor'),
      {
        name: 'steel.layers:way',
        label: 'Give the layers by',
        look: 'segments',
        wide: true,
        value: way,
        choices: [
          ['bars', 'Bars'],
          ['spacing', 'Spacing'],
          ['area', 'Area'],
          ['ratio', 'Ratio'],
        ],
        choose: (value) => giveLayersBy(value as Way, form),
      },
      {
        list: LAYERS,
        noun: 'layer',
        most: MOST_LAYERS,
        row: (path, last) => layerRow(draft, path, last),
        blank: Object.fromEntries([...WAYS[way], 'depth'].map((name) => [name, ''])),
      },
    ],
    more: [optional('steel.modulus', undefined, 'Es', hint(draft, STEEL_MODULUS, 'stress'))],
  };
}
