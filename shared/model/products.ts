export const FIBRES = ['carbon', 'glass', 'aramid'] as const;
export type Fibre = (typeof FIBRES)[number];

/** From makers' data sheets, mostly older editions. In N and mm. */
export interface Product {
  id: string;
  name: string;
  fibre: Fibre;
  form: 'strip' | 'sheet';
  plyThickness: number;
  /** Strips come in these widths. A sheet is cut to the width available. */
  widths?: number[];
  /** Set for a bar, which lies in a groove. */
  barArea?: number;
  modulus: number;
  strength: number;
  ruptureStrain?: number;
  /** What kind of value the maker lists. */
  basis: string;
  caution?: string;
}

type Listed = [plyThickness: number, modulus: number, strength: number, ruptureStrain?: number];

function sheet(id: string, name: string, listed: Listed, basis: string, fibre: Fibre = 'carbon'): Product {
  const [plyThickness, modulus, strength, ruptureStrain] = listed;
  return { id, name, fibre, form: 'sheet', plyThickness, modulus, strength, ruptureStrain, basis };
}

function strip(id: string, name: string, listed: Listed, widths: number[], basis = 'minimum values'): Product {
  return { ...sheet(id, name, listed, basis), form: 'strip', widths };
}

function aslan(size: number, barArea: number, strength: number, strain: number): Product {
  const listed: Listed = [0, 124_000, strength, strain];
  return {
    ...sheet(`aslan-200-${size}`, `Aslan 200 #${size}`, listed, 'guaranteed values, 2011'),
    form: 'strip',
    barArea,
  };
}

const CURED = 'of the cured laminate';

export const PRODUCTS: readonly Product[] = [
  strip('sika-carbodur-s', 'Sika CarboDur S', [1.2, 160_000, 2800, 0.017], [50, 80, 100], 'minimum values, 2005'),
  strip('sp-cfk-150-1.2', 'S&P CFK 150/2000, 1.2 mm', [1.2, 165_000, 2700, 0.014], [50, 80, 100]),
  strip('sp-cfk-150-1.4', 'S&P CFK 150/2000, 1.4 mm', [1.4, 165_000, 2700, 0.014], [50, 80, 100]),
  strip('sp-cfk-200', 'S&P CFK 200/2000', [1.4, 205_000, 2400, 0.012], [50, 80, 100, 120]),
  strip('puma-carbotec-lm', 'Puma Carbotec LM', [1.4, 170_000, 2595], [50, 80, 100, 120, 150], "the maker's page"),
  sheet('tyfo-sch-41', 'Tyfo SCH-41', [1, 82_000, 834, 0.0085], `design values ${CURED}, older sheet`),
  sheet(
    'tyfo-sch-41-later',
    'Tyfo SCH-41, later sheet',
    [1.016, 87_000, 903, 0.009],
    `design values ${CURED}, undated`,
  ),
  sheet('tyfo-sch-11up', 'Tyfo SCH-11UP', [0.51, 82_000, 834, 0.0085], `design values ${CURED}`),
  sheet('sikawrap-hex-103c', 'SikaWrap Hex 103C', [1, 73_100, 960, 0.0133], `brochure values ${CURED}`),
  sheet(
    'sikawrap-hex-230c',
    'SikaWrap Hex-230 C',
    [0.381, 74_700, 801, 0.0101],
    'mean less three deviations, cured laminate',
  ),
  sheet('sikawrap-hex-320g', 'SikaWrap Hex 320G', [0.33, 26_100, 600, 0.0224], `brochure values ${CURED}`, 'glass'),
  {
    ...sheet('sikawrap-300c', 'SikaWrap-300 C', [0.166, 230_000, 3900, 0.015], 'nominal values of the dry fibre, 2009'),
    caution: "The cured laminate is weaker than its dry fibre. Ask the maker for the laminate's design values.",
  },
  aslan(2, 31.67, 2241, 0.0181),
  aslan(3, 71.26, 2172, 0.0175),
  aslan(4, 126.7, 2068, 0.0167),
];

export function findProduct(id: string | undefined): Product | undefined {
  return PRODUCTS.find((product) => product.id === id);
}
