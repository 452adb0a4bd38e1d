import { MOST_LAYERS, MOST_MEMBER_LAYERS } from '../../../../shared/mechanics/section.ts';
import { type Beam, STEEL_MODULUS } from '../../../../shared/model/beam.ts';
import { MOST_TENDONS } from '../../../../shared/model/request-section.ts';
import { fromCompressedFace } from '../../../../shared/model/section.ts';
import { SLAB_WIDTH } from '../../../../shared/model/shapes.ts';
import { fromBase } from '../../../../shared/units/units.ts';
import type { Draft } from '../../lib/address.ts';
import { has, numberText, readDraft, rowCount, unitsOf, without } from '../draft.ts';
import { takesMeans } from './concrete.ts';
import { type Entry, type Form, type Group, hint, methodOf, optional, required, standard, tick } from './items.ts';

const LAYERS = 'steel.layers';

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

export function wayOf(draft: Draft, layer: string): Way {
  return (['spacing', 'area', 'ratio'] as const).find((way) => `${layer}.${way}` in draft) ?? 'bars';
}

/** Gives every layer another way, carrying over what follows from the old one. */
export function giveLayersBy(way: Way, { draft, schema }: Form): Draft {
  const beam = readDraft(draft, schema).request as Beam;
  const slab =
    draft['section.shape'] === 'slab' ? fromBase(SLAB_WIDTH[unitsOf(draft)], 'length', unitsOf(draft)) : undefined;
  const width = slab ?? beam.section.width ?? Number.NaN;
  const depths = beam.steel.layers.filter(Boolean).map(({ depth }) => fromCompressedFace(beam, depth));
  let next = draft;
  for (let i = 0; i < rowCount(draft, LAYERS); i++) {
    const [path, layer] = [`${LAYERS}.${i}`, beam.steel.layers[i]];
    if (!layer || wayOf(draft, path) === way) continue;
    const count = layer.count ?? (layer.spacing && width / layer.spacing);
    const ofBars = count && (count * Math.PI * (layer.diameter ?? 0) ** 2) / 4;
    const known: Record<string, number | undefined> = {
      ...layer,
      count,
      area: layer.area ?? ofBars ?? (layer.ratio && layer.ratio * width * Math.max(...depths)),
      spacing: count && width / count,
    };
    next = without(next, ...Object.values(WAYS).flatMap((names) => names.map((name) => `${path}.${name}`)));
    for (const name of WAYS[way]) next = { ...next, [`${path}.${name}`]: known[name] ? numberText(known[name]) : '' };
  }
  return next;
}

const OWN = /^steel\.layers\.\d+\.(yieldStrength|loss)$/;
const differs = (draft: Draft) => Object.keys(draft).some((path) => OWN.test(path));

/** Where something starts and ends along a whole member. */
export const extentInputs = (path: string, last: boolean) => [
  optional(`${path}.from`, 'From', last ? 'From the left end' : '', 'the start'),
  optional(`${path}.to`, 'To', '', 'the end'),
];

function layerRow({ draft, calculator }: Form, path: string, last: boolean): Entry[] {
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
    ...(calculator === 'member' ? extentInputs(path, last) : []),
    differs(draft) && optional(`${path}.yieldStrength`, 'Its own yield', last ? 'If it differs' : '', 'as above'),
    differs(draft) && { ...required(`${path}.loss`, 'Corroded', last ? 'Share lost, 0 to 1' : ''), placeholder: '0' },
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
      ...(draft['section.shape'] === 'circle'
        ? [
            optional('steel.ring.count', undefined, 'Evenly spaced'),
            optional('steel.ring.diameter', undefined, 'Of one bar'),
            optional('steel.ring.cover', undefined, 'To the stirrups'),
            optional('steel.stirrupDiameter', undefined, 'Or of the spiral', '0'),
          ]
        : []),
      rowCount(draft, LAYERS) > 0 && {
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
        most: form.calculator === 'member' ? MOST_MEMBER_LAYERS : MOST_LAYERS,
        row: (path, last) => layerRow(form, path, last),
        blank: Object.fromEntries([...WAYS[way], 'depth'].map((name) => [name, ''])),
      },
      rowCount(draft, LAYERS) > 0 &&
        tick('steel.layers:differ', 'Layers differ in grade, or have corroded', undefined, differs(draft), (on) =>
          on
            ? { ...draft, [`${LAYERS}.0.loss`]: '' }
            : without(draft, ...Object.keys(draft).filter((path) => OWN.test(path))),
        ),
    ],
    more: [optional('steel.modulus', undefined, 'Es', hint(draft, STEEL_MODULUS, 'stress'))],
  };
}

export function tendonGroup({ draft, calculator }: Form): Group | undefined {
  const covered = calculator === 'comparison' || methodOf(draft)?.tendonModulus !== undefined;
  if (!has(draft, 'tendons') && (!covered || calculator === 'interaction' || calculator === 'response'))
    return undefined;
  const row = (path: string, last: boolean) => [
    required(`${path}.area`, 'Area', last ? 'Of bonded strand' : undefined),
    required(`${path}.depth`, 'Depth', last ? 'Top to centre' : undefined),
    required(`${path}.stress`, 'Stress', last ? 'After all losses' : undefined),
    required(`${path}.strength`, 'Strength', last ? 'fpu, or fpk' : undefined),
    optional(`${path}.yieldStrength`, 'Yield strength', last ? 'fpy, or fp0.1k' : '', '0.9 of it'),
    optional(`${path}.modulus`, 'Modulus', last ? 'Ep' : '', "the method's"),
  ];
  const blank = { area: '', depth: '', stress: '', strength: '' };
  return { title: 'Prestress', items: [{ list: 'tendons', noun: 'tendon', most: MOST_TENDONS, row, blank }] };
}
