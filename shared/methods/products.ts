import type { Fibre } from './beam.ts';

/** From makers' data sheets, mostly older editions. In N and mm. */
export interface Product {
  id: string;
  name: string;
  fibre: Fibre;
  form: 'strip' | 'sheet';
  plyThickness: number;
  /** Strips come in these widths. A sheet is cut to the width available. */
  widths?: number[];
  modulus: number;
  strength: number;
  ruptureStrain?: number;
  /** What kind of value the maker lists. */
  basis: string;
}

const strip = { fibre: 'carbon', form: 'strip' } as const;
const sheet = { fibre: 'carbon', form: 'sheet' } as const;

export const PRODUCTS: readonly Product[] = [
  {
    ...strip,
    id: 'sika-carbodur-s',
    name: 'Sika CarboDur S',
    plyThickness: 1.2,
    widths: [50, 80, 100],
    modulus: 160_000,
    strength: 2800,
    ruptureStrain: 0.017,
    basis: 'minimum values, 2005',
  },
  {
    ...strip,
    id: 'sp-cfk-150-1.2',
    name: 'S&P CFK 150/2000, 1.2 mm',
    plyThickness: 1.2,
    widths: [50, 80, 100],
    modulus: 165_000,
    strength: 2700,
    ruptureStrain: 0.014,
    basis: 'minimum values',
  },
  {
    ...strip,
    id: 'sp-cfk-150-1.4',
    name: 'S&P CFK 150/2000, 1.4 mm',
    plyThickness: 1.4,
    widths: [50, 80, 100],
    modulus: 165_000,
    strength: 2700,
    ruptureStrain: 0.014,
    basis: 'minimum values',
  },
  {
    ...strip,
    id: 'sp-cfk-200',
    name: 'S&P CFK 200/2000',
    plyThickness: 1.4,
    widths: [50, 80, 100, 120],
    modulus: 205_000,
    strength: 2400,
    ruptureStrain: 0.012,
    basis: 'minimum values',
  },
  {
    ...strip,
    id: 'puma-carbotec-lm',
    name: 'Puma Carbotec LM',
    plyThickness: 1.4,
    widths: [50, 80, 100, 120, 150],
    modulus: 170_000,
    strength: 2595,
    basis: "the maker's page",
  },
  {
    ...sheet,
    id: 'tyfo-sch-41',
    name: 'Tyfo SCH-41',
    plyThickness: 1,
    modulus: 82_000,
    strength: 834,
    ruptureStrain: 0.0085,
    basis: 'design values of the cured laminate, older sheet',
  },
  {
    ...sheet,
    id: 'tyfo-sch-11up',
    name: 'Tyfo SCH-11UP',
    plyThickness: 0.51,
    modulus: 82_000,
    strength: 834,
    ruptureStrain: 0.0085,
    basis: 'design values of the cured laminate',
  },
  {
    ...sheet,
    id: 'sikawrap-hex-103c',
    name: 'SikaWrap Hex 103C',
    plyThickness: 1,
    modulus: 73_100,
    strength: 960,
    ruptureStrain: 0.0133,
    basis: 'brochure values of the cured laminate',
  },
  {
    ...sheet,
    id: 'sikawrap-hex-230c',
    name: 'SikaWrap Hex-230 C',
    plyThickness: 0.381,
    modulus: 74_700,
    strength: 801,
    ruptureStrain: 0.0101,
    basis: 'mean less three deviations, cured laminate',
  },
  {
    ...sheet,
    id: 'sikawrap-hex-320g',
    name: 'SikaWrap Hex 320G',
    fibre: 'glass',
    plyThickness: 0.33,
    modulus: 26_100,
    strength: 600,
    ruptureStrain: 0.0224,
    basis: 'brochure values of the cured laminate',
  },
];

export function findProduct(id: string | undefined): Product | undefined {
  return PRODUCTS.find((product) => product.id === id);
}
