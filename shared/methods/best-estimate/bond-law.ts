import type { BondLaw } from '../../mechanics/response/bond.ts';
import type { Working } from '../../working/working.ts';

const LU = 'Lu et al. (2005)';

/**
 * Works out the bilinear bond law from `f_t`, `b_f` and the width of the face, and defines `G_f` for it and `G_f0` for
 * the concrete's own. What the user gives takes the place of a default.
 */
export function explainBondLaw(work: Working, face: string, given: Partial<BondLaw> = {}): BondLaw {
  work.derive('beta_w', 'Width factor', `sqrt((2.25 - b_f/${face})/(1.25 + b_f/${face}))`, 'number', LU);
  work.derive('G_f0', "The concrete's fracture energy", '0.308*beta_w^2*sqrt(f_t)', 'stiffness', LU);
  const law = {
    peakStress: work.inputOr('tau_max', 'Peak bond stress', given.peakStress, '1.5*beta_w*f_t', 'stress', LU),
    peakSlip: work.inputOr('s_0', 'Slip at the peak', given.peakSlip, '0.0195*beta_w*f_t', 'length', LU),
    ultimateSlip: work.inputOr(
      's_u',
      'Slip at which the bond is lost',
      given.ultimateSlip,
      '2*G_f0/tau_max',
      'length',
      LU,
    ),
  };
  work.derive('G_f', 'Fracture energy of the bond', 'tau_max*s_u/2', 'stiffness', 'The area under the law');
  return law;
}
