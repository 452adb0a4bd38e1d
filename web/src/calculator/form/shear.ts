import { MOST_MEMBER_LAYERS } from '../../../../shared/mechanics/section.ts';
import { has, unitsOf, without } from '../draft.ts';
import { cornerInput, SHEETS } from './column.ts';
import { type Entry, type Form, type Group, isRead, optional, required, tick } from './items.ts';
import { extentInputs } from './steel.ts';

function stirrupInputs({ draft, calculator }: Form): Entry[] {
  const size = (path: string): Entry => ({
    ...optional(`${path}.bars`, 'Stirrups', unitsOf(draft) === 'SI' ? 'As T10@200; two legs' : 'As #3 @ 10"; two legs'),
    replaces: [`${path}.area`, `${path}.spacing`],
  });
  const row = (path: string, last: boolean) => [
    size(path),
    { ...required(`${path}.area`, undefined, last ? 'All the legs of one' : undefined), replaces: [`${path}.bars`] },
    required(`${path}.spacing`, undefined),
    optional(`${path}.yieldStrength`, 'Yield strength', '', 'as the bars'),
    ...extentInputs(path, last),
  ];
  if (calculator === 'member')
    return [
      {
        list: 'shear.stirrups',
        noun: 'run of stirrups',
        most: MOST_MEMBER_LAYERS,
        row,
        blank: { area: '', spacing: '' },
      },
    ];
  return [
    size('shear.stirrups'),
    { ...optional('shear.stirrups.area', undefined, 'All the legs of one'), replaces: ['shear.stirrups.bars'] },
    optional('shear.stirrups.spacing', undefined, 'Along the member'),
    optional('shear.force', undefined, 'Factored', has(draft, 'member') ? 'from the span' : undefined),
  ];
}

export function shearGroup(form: Form): Group {
  const { draft } = form;
  const wrapped = has(draft, 'shear.wrap');
  const continuous = (draft['shear.wrap.continuous'] ?? String(!draft['shear.wrap.product'])) === 'true';
  const sized = continuous || draft['shear.wrap.plies'] ? 'continuous' : 'sized';
  const wrap: Entry[] = [
    optional('shear.wrap.scheme', undefined, 'Round the web', 'u'),
    {
      ...optional('shear.wrap.product', undefined, 'A sheet', 'as above'),
      among: SHEETS,
    },
    {
      ...required('shear.wrap.plyThickness', 'Wrap ply thickness', 'Of one ply'),
      placeholder: draft['shear.wrap.product'] ? "the product's" : 'as above',
    },
    optional('shear.wrap.plies', undefined, 'Empty to have them sized', 'sized'),
    optional('shear.wrap.depth', undefined, 'dfv, from the tension steel', 'worked out'),
    optional('shear.wrap.width', undefined, 'Of one strip', sized),
    optional('shear.wrap.spacing', undefined, 'Between centres', sized),
  ];
  const wrapMaterial: Entry[] = [
    optional('shear.wrap.continuous', undefined, 'Or strips, where they are sized', String(continuous)),
    cornerInput(draft),
    optional('shear.wrap.angle', undefined, 'Degrees to the axis', '90'),
    optional('shear.wrap.fibre', undefined, 'If it differs', 'as above'),
    optional('shear.wrap.modulus', 'Wrap modulus', 'If it differs', 'as above'),
    optional('shear.wrap.strength', 'Wrap strength', 'If it differs', 'as above'),
    optional('shear.wrap.ruptureStrain', 'Wrap rupture strain', 'As listed', 'as above'),
  ];
  return {
    title: 'Shear',
    items: [
      ...(isRead(form, 'shear.stirrups') ? stirrupInputs(form) : []),
      optional('shear.steelResistance', 'Stirrup resistance', 'If known; 0 for no stirrups'),
      isRead(form, 'shear.wrap') &&
        tick(
          'shear.wrap:given',
          'Wrap the web with FRP',
          wrapped ? undefined : "For shear, and to clamp the FRP's ends",
          wrapped,
          (on) => (on ? { ...draft, 'shear.wrap.plyThickness': '' } : without(draft, 'shear.wrap')),
        ),
      ...(wrapped ? wrap : []),
    ],
    more: [
      form.calculator !== 'member' &&
        optional('shear.stirrups.yieldStrength', undefined, 'If it differs', 'as the bars'),
      ...(wrapped ? wrapMaterial : []),
    ],
  };
}
