import { has, unitsOf } from '../draft.ts';
import { type Form, type Group, methodOf, optional, required, standard } from './items.ts';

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
  [55, 67],
  [60, 75],
  [70, 85],
  [80, 95],
  [90, 105],
] as const;
const CONCRETES = {
  SI: CLASSES.map(([cylinder, cube]) => [`C${cylinder}/${cube}`, cylinder] as const),
  US: [2.5, 3, 3.5, 4, 4.5, 5, 6, 7, 8].map((ksi) => [`${1000 * ksi} psi`, ksi] as const),
};
export const takesMeans = ({ draft, calculator }: Form) =>
  methodOf(draft)?.basis === 'mean' || calculator === 'response';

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
      (methodOf(draft)?.reads.includes('concrete.meanStrength') || has(draft, 'shear.wrap')) &&
        optional('concrete.meanStrength', 'Mean strength', 'fcm, for bond', 'fck + 8 MPa'),
      optional('concrete.pullOffStrength', undefined, 'By test on site', 'to be tested'),
      optional('concrete.cracked', undefined, 'Before the FRP is bonded', "the method's"),
      optional('concrete.peakStrain', undefined, 'Of the stress–strain curve', "the method's"),
    ],
  };
}
