import { findProduct, PRODUCTS } from '../../../../shared/model/products.ts';
import type { Draft } from '../../lib/address.ts';
import { has, without } from '../draft.ts';
import { type Entry, type Form, type Group, hint, type Input, methodOf, optional, required, tick } from './items.ts';

export const SHEETS = PRODUCTS.filter(({ form }) => form === 'sheet').map(({ id }) => id);

function chooseJacket(on: boolean, draft: Draft): Draft {
  const exposure = draft['jacket.exposure'] ?? draft['frp.exposure'];
  if (on)
    return {
      ...without(draft, 'frp'),
      'jacket.product': SHEETS[0] ?? '',
      ...(exposure && { 'jacket.exposure': exposure }),
    };
  const frp = has(draft, 'frp') || { 'frp.product': SHEETS[0] ?? '', 'frp.thickness': '0' };
  return {
    ...without(draft, 'jacket', 'shear', 'section.cornerRadius'),
    ...(frp !== true && frp),
    ...(exposure && { 'frp.exposure': exposure }),
  };
}

export function jacketGroup({ draft, calculator }: Form): Group | undefined {
  const jacketed = has(draft, 'jacket');
  if (calculator !== 'interaction' || !(jacketed || methodOf(draft)?.column)) return undefined;
  const product = findProduct(draft['jacket.product']);
  const material = [
    optional('jacket.fibre', undefined, 'Sets the durability factor', product?.fibre),
    optional('jacket.modulus', 'Jacket modulus', 'Of the ply as listed', hint(draft, product?.modulus, 'stress')),
    optional('jacket.strength', 'Jacket strength', 'Before any factor', hint(draft, product?.strength, 'stress')),
    optional('jacket.plyThickness', 'Jacket ply thickness', 'Of one ply', hint(draft, product?.plyThickness, 'length')),
  ];
  const items: Entry[] = [
    { ...optional('jacket.product', undefined, 'A sheet', 'my own values'), among: SHEETS, wide: true },
    ...(product ? [] : material),
    { ...required('jacket.plies', undefined, 'Empty to have it sized'), placeholder: 'sized' },
    optional('jacket.exposure', undefined, 'Sets the factor for durability'),
    draft['section.shape'] !== 'circle' && cornerInput(draft),
  ];
  return {
    title: 'Jacket',
    items: [
      tick('jacket:given', 'Jacket the column', undefined, jacketed, (on) => chooseJacket(on, draft)),
      ...(jacketed ? items : []),
    ],
    more: jacketed
      ? [
          ...(product ? material : []),
          optional('jacket.ruptureStrain', 'Jacket rupture strain', 'As listed', hint(draft, product?.ruptureStrain)),
        ]
      : [],
  };
}

export function cornerInput(draft: Draft): Input {
  return optional(
    'section.cornerRadius',
    undefined,
    'As rounded for the sheet',
    hint(draft, methodOf(draft)?.shear?.leastRadius, 'length'),
  );
}

export function columnGroup({ calculator }: Form): Group | undefined {
  if (calculator !== 'interaction') return undefined;
  return {
    title: 'Column',
    items: [
      optional('column.effectiveLength', undefined, 'k·l, for slenderness'),
      optional('column.ties', undefined, 'Sets the cap and φ', 'tied'),
      optional('column.deadForce', undefined, 'Unfactored'),
      optional('column.liveForce', undefined, 'Unfactored; 0 for none'),
    ],
  };
}
