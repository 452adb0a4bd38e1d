// A line from a drawing, as in "300x600, 3T20, C25/30, 30 cover", sorted into the form's fields.

import { PRODUCTS } from '../../../shared/model/products.ts';
import { quoted, readAmount, readSize, tidy, type Unread } from '../../../shared/notation/amounts.ts';
import { readBars, readStirrups } from '../../../shared/notation/bars.ts';
import { readConcrete, readSteel } from '../../../shared/notation/grades.ts';
import type { Units } from '../../../shared/units/units.ts';
import { type Draft, toDraft } from '../lib/address.ts';
import { convertDraft, has, rowCount, unitsOf, without } from './draft.ts';
import { withExposure } from './exposure.ts';
import type { Form } from './form/items.ts';
import { withMember } from './form/loads.ts';

/** Words that name the amount beside them, and its path in a beam. */
const LABELS: [words: string, path: string][] = [
  ['(?:clear )?cover|clr\\.?|cvr', 'cover'],
  ['spans?|long|L', 'member.span'],
  ['slab|thick|thk\\.?|(?:thick|thk\\.?) slab', 'slab'],
  ['dead(?: load)?|S?DL|gk', 'member.deadLoad'],
  ['live(?: load)?|imposed|LL|qk', 'member.liveLoad'],
  ['Mu|MEd|Mf', 'target.moment'],
  ['Vu|VEd', 'shear.force'],
  ['b|bw|wide', 'section.width'],
  ['h|deep', 'section.height'],
];
/** A comma parts two things, unless it stands inside one number, as in 6,5 m or 4,000 psi. */
const BETWEEN_PARTS =
  /[;\n]| w\/ | with | \+ (?=s)|(?<!(?:^|[\s=:,;])\d{1,3}),|,(?!\d{1,3}(?![\d'/]| ?[-#x×]|[a-zø]\d))/i;
const TOP = /\b([Tt]op|TOP|T1?)\b\.?/;
const BOTTOM = /\b(bottom|btm|bott?|B1?)\b\.?/i;
const STIRRUPS = /\b(links?|stirrups?|ties?)\b/i;

type Part = [path: string, text: string];
const isRead = (read: object) => !('cause' in read);

function readPart(typed: string, units: Units, slab: boolean): Part[] | Unread {
  const text = typed.replace(/^\((\d+)\)/, '$1');
  for (const [words, path] of LABELS) {
    const [, after, before] =
      new RegExp(`^(?:(?:${words})(?: ?[=:] ?| )(.+)|(.+?) (?:${words}))$`, 'i').exec(text) ?? [];
    const { value = 0, unit } = readAmount(after ?? before ?? '') ?? {};
    // So short a span is in metres or feet.
    if (path === 'member.span' && value && !unit && value < 60)
      return [[path, `${value} ${units === 'SI' ? 'm' : 'ft'}`]];
    if (readAmount(after ?? before ?? '')) return [[path, after ?? before ?? '']];
  }
  if (/^(self|own)[ -]?weight$/i.test(text)) return [['member.selfWeight', 'true']];
  const [, both = ''] = /^(.+) (?:T ?[&+] ?B|top (?:&|and) bottom)$/i.exec(text) ?? [];
  if (isRead(readBars(both, units)))
    return [
      ['bottom', both],
      ['top', both],
    ];
  const amount = readAmount(text);
  if (amount?.unit?.quantity === 'length' && amount.value * amount.unit.size >= 1000) return [['member.span', text]];
  const key = (name: string) => name.toLowerCase().replace(/\W/g, '');
  const product = PRODUCTS.find(({ id, name }) => [id, name].map(key).includes(key(text)));
  if (product) return [['frp.product', product.id]];
  const [concrete, steel] = [readConcrete(text), readSteel(text)];
  if ('strength' in steel && steel.strength >= 200) return [['steel.grade', text]];
  if (isRead(concrete)) return [['concrete.grade', text]];
  const size = readSize(text.replace(/ beam$/i, ''));
  const bare = text.replace(TOP, '').replace(BOTTOM, '').replace(STIRRUPS, '').trim();
  const bars = readBars(bare, units);
  // 3x20 is bars, and 12x24 a section.
  if (Array.isArray(size) && (size[0].value >= 8 || size[0].unit))
    return Object.entries(toDraft({ section: { size: text.replace(/ beam$/i, '') } }));
  const stirrups = readStirrups(bare, units);
  if (STIRRUPS.test(text) || (!slab && /[@/]|-\d{3}|legs?/.test(bare) && isRead(stirrups)))
    return 'cause' in stirrups ? stirrups : [['shear.stirrups.bars', bare]];
  if (isRead(bars)) return [[TOP.test(text) ? 'top' : BOTTOM.test(text) ? 'bottom' : 'bars', bare]];
  const doubt = [concrete, bars].find(
    (read): read is Unread => 'cause' in read && /ambiguous|no bar|no class/.test(read.cause),
  );
  return doubt ?? { cause: `${quoted(text)} was not understood. Enter it in its own field.` };
}

const OF_A_MEMBER: Record<string, string> = {
  'member.span': 'spans.0',
  'member.selfWeight': 'selfWeight',
  'member.deadLoad': 'actions.0.line',
  'member.liveLoad': 'actions.1.line',
  'shear.stirrups.bars': 'shear.stirrups.0.bars',
};
const REPLACES: Record<string, string[]> = {
  'concrete.grade': ['concrete.strength', 'concrete.cubeStrength'],
  'steel.grade': ['steel.yieldStrength'],
  'shear.stirrups.bars': ['shear.stirrups', 'shear.steelResistance'],
  'member.deadLoad': ['loads.deadMoment'],
  'member.liveLoad': ['loads.liveMoment'],
  'frp.product': [
    'frp.fibre',
    'frp.form',
    'frp.modulus',
    'frp.strength',
    'frp.ruptureStrain',
    'frp.plyThickness',
    'frp.stripWidth',
  ],
};

/** The blank form in each system, and whether the form is still that or an example. */
export interface Blanks {
  blanks: Record<Units, Draft>;
  fresh: boolean;
}

/** The form with all of the line that could be read, and a sentence on each part that could not. */
export function fromDrawing(
  line: string,
  form: Form,
  { blanks, fresh }: Blanks,
): { draft: Draft; unread: string[]; note?: string } {
  const texts = line.split(BETWEEN_PARTS).map(tidy).filter(Boolean);
  const imperial = /#\s?\d|['"]|\b(psi|ksi|ft|klf|psf)\b/.test(tidy(line)) && !/\d{3} ?x ?\d{3}/.test(tidy(line));
  const units = imperial
    ? 'US'
    : /\d{3} ?x ?\d{3}|\b(mm|m|MPa|kN)\b|@ ?\d{3}/.test(tidy(line))
      ? 'SI'
      : unitsOf(form.draft);
  const slab =
    /\bslab\b/i.test(line) || (!fresh && form.draft['section.shape'] === 'slab' && !/\d ?[x×] ?\d{2}/.test(line));
  const read = texts.filter((text) => !/^(slab|beam)$/i.test(text)).map((text) => readPart(text, units, slab));
  const all = read.flatMap((each) => (Array.isArray(each) ? each : []));
  // Further bars with no face may be hangers, or run the other way.
  const main = all.some(([path]) => path === 'bottom') ? undefined : all.find(([path]) => path === 'bars');
  const faceless = all.filter((part) => part[0] === 'bars' && part !== main);
  const parts = all
    .filter((part) => !faceless.includes(part))
    .map(([path, text]): Part => [path === 'bars' ? 'bottom' : path, text]);
  // Nothing of an example, or of the beam before, may pass for this one's.
  const { title, method } = form.draft;
  const anew = fresh || parts.some(([path]) => path === 'slab' || (path === 'section.height' && parts.length > 2));
  const chosen = !fresh &&
    units === unitsOf(form.draft) && {
      ...(method && { method }),
      ...Object.fromEntries(
        Object.entries(form.draft).filter(([path]) => /^frp\.(?!width|thickness|strips|spacing|wrap)/.test(path)),
      ),
    };
  let draft = anew
    ? { ...(chosen ? without(blanks[units], 'frp') : blanks[units]), ...chosen, ...(title && { title }) }
    : convertDraft(form.draft, form.schema, units);
  const shape =
    parts.some(([path]) => path === 'slab') || slab
      ? 'slab'
      : draft['section.shape'] === 'slab'
        ? 'rectangle'
        : undefined;
  if (shape && shape !== draft['section.shape'])
    draft = {
      ...without(draft, 'section', 'shear.stirrups'),
      'section.shape': shape,
      'section.height': '',
      ...(shape === 'slab' && { 'shear.steelResistance': '0' }),
    };

  // What is given twice stands in its field as both, where it is refused.
  const givenFor = (name: string) => parts.flatMap(([path, text]) => (path === name ? text : []));
  const cover = givenFor('cover').join(' + ') || undefined;
  const layers = parts
    .filter(([path]) => path === 'top' || path === 'bottom')
    .map(([face, bars]) => ({ bars, cover: cover ?? '', face }));
  if (layers.length > 0) draft = { ...without(draft, 'steel.layers'), ...toDraft({ steel: { layers } }) };
  else
    for (let i = 0; cover && i < rowCount(draft, 'steel.layers'); i++)
      draft = {
        ...without(draft, `steel.layers.${i}.depth`),
        [`steel.layers.${i}.cover`]: cover,
        ...(!draft[`steel.layers.${i}.face`] && i > 0 && { [`steel.layers.${i}.face`]: 'top' }),
      };
  for (const [name] of parts.filter(([path]) => !['cover', 'top', 'bottom'].includes(path))) {
    const path = name === 'slab' ? 'section.height' : (form.calculator === 'member' && OF_A_MEMBER[name]) || name;
    draft = { ...without(draft, ...(REPLACES[name] ?? [])), [path]: givenFor(name).join(' + ') };
  }
  const switched = units !== unitsOf(form.draft);
  return {
    draft: withExposure(has(draft, 'member') ? withMember(draft) : draft, form.calculator),
    unread: [
      ...read.flatMap((each) => ('cause' in each ? each.cause : [])),
      ...faceless.map(
        ([, bars]) => `${quoted(bars)} was left out, as its face is not known. Write top or bottom after it.`,
      ),
    ],
    note: switched
      ? `It reads as ${units} units, so the form is now in those. Check the method and the product.`
      : undefined,
  };
}
