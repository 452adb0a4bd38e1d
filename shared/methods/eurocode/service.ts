import { deflectionCoefficient } from '../../mechanics/statics.ts';
import { phrase } from '../../working/quantity.ts';
import type { Working } from '../../working/working.ts';
import { combine } from '../actions.ts';
import type { Details, Subject } from '../details.ts';
import { explainGrossSection } from '../explain/elastic.ts';
import { explainCracked, explainMoment, explainStresses, LACKS_LOADS } from '../explain/service.ts';
import { explainFactor } from '../method.ts';
import { CODE, explainLiveShare, factors, PAPER } from './clauses.ts';
import { CRACK_WIDTH, checkCrackWidth } from './crack-width.ts';

const ELASTIC = `${PAPER} (4.19), (4.20)`;
const LIMITS = `${CODE}, 7.2`;
const CONCRETE = {
  id: 'service-concrete',
  title: 'Concrete stress in service',
  clause: LIMITS,
  mendable: true,
  needs: 'loads',
} as const;
const SUSTAINED = {
  id: 'service-concrete-sustained',
  title: 'Concrete stress, quasi-permanent',
  clause: LIMITS,
  mendable: true,
  needs: 'loads',
} as const;
const STEEL = {
  id: 'service-steel',
  title: 'Steel stress in service',
  clause: LIMITS,
  mendable: true,
  needs: 'loads',
} as const;
const FRP = {
  id: 'service-frp',
  title: 'FRP stress in service',
  clause: `${PAPER}, 4.8`,
  mendable: true,
  needs: 'loads',
} as const;
const DEFLECTION = {
  id: 'deflection',
  title: 'Deflection',
  clause: `${CODE}, 7.4.3`,
  mendable: true,
  needs: 'loads',
} as const;

/** Against creep rupture, over the characteristic strength. */
const FRP_STRESS_LIMITS = { carbon: 0.8, aramid: 0.5, glass: 0.3 };

export function checkService(work: Working, subject: Subject, obstacle: string | undefined): Details {
  const { beam, solver, actions } = subject;
  const { hasFrp } = solver.section;
  if (obstacle || !actions.given) {
    for (const heading of [CONCRETE, SUSTAINED, STEEL, ...(hasFrp ? [FRP] : []), DEFLECTION, CRACK_WIDTH])
      work.skip(heading, obstacle ?? LACKS_LOADS);
    return {};
  }
  const tooHigh = phrase`FRP does little for the concrete's stress. Take load off while bonding, or deepen the section.`;
  work.topic('Service: the rare load');
  explainMoment(
    work,
    subject,
    { symbol: 'M_k', title: 'Rare moment', formula: 'M_D + M_L', dead: 1, live: 1 },
    'EN 1990, 6.5.3',
  );
  const stresses = explainStresses(work, subject, 'k', ELASTIC);
  explainFactor(work, beam, factors, 'concreteStressLimit', 'k_1', LIMITS);
  work.derive('sigma_clim', 'Concrete stress allowed', 'k_1*f_c', 'stress', LIMITS);
  work.check(CONCRETE, 'sigma_ck', 'sigma_clim', tooHigh);
  explainFactor(work, beam, factors, 'steelStressLimit', 'k_3', LIMITS);
  work.derive('sigma_slim', 'Steel stress allowed', 'k_3*f_y', 'stress', LIMITS);
  work.check(
    STEEL,
    'sigma_sk',
    'sigma_slim',
    phrase`More or stiffer FRP would help, as would taking load off while bonding.`,
  );
  if (hasFrp) {
    work.inputOr(
      'eta_f',
      factors.frpStressLimit.label,
      beam.factors.frpStressLimit,
      FRP_STRESS_LIMITS[beam.frp.fibre],
      'number',
      FRP.clause,
    );
    work.derive('sigma_flim', 'FRP stress allowed', 'eta_f*f_fu', 'stress', FRP.clause);
    work.check(
      FRP,
      'sigma_fk',
      'sigma_flim',
      phrase`More FRP would help, or a fibre that resists creep rupture better.`,
    );
  }

  work.topic('Service: the quasi-permanent load');
  const share = explainLiveShare(work, beam, 'psi2');
  explainMoment(
    work,
    subject,
    { symbol: 'M_qp', title: 'Quasi-permanent moment', formula: 'M_D + psi_2*M_L', dead: 1, live: share },
    'EN 1990, 6.5.3',
  );
  explainStresses(work, subject, 'qp', ELASTIC);
  explainFactor(work, beam, factors, 'sustainedStressLimit', 'k_2', LIMITS);
  work.derive('sigma_cqplim', 'Concrete stress allowed', 'k_2*f_c', 'stress', LIMITS);
  work.check(SUSTAINED, 'sigma_cqp', 'sigma_cqplim', tooHigh);

  explainGrossSection(work, solver);
  return {
    service: {
      ...stresses,
      deflection: checkDeflection(work, subject, share),
      crackWidth: checkCrackWidth(work, subject),
    },
  };
}

function checkDeflection(work: Working, subject: Subject, share: number): number | undefined {
  const { beam, actions } = subject;
  const { clause } = DEFLECTION;
  if (!actions.dead || !actions.live) {
    work.skip(DEFLECTION, 'Needs the member, with its span and loading.');
    return undefined;
  }
  work.topic('Deflection');
  const moment = work.value('M_qp');
  if (moment === 0) work.solved('delta', 'Long-term deflection', 0, 'length', 'No load is quasi-permanent');
  else {
    explainFactor(work, beam, factors, 'creepCoefficient', 'phi', clause);
    explainFactor(work, beam, factors, 'durationFactor', 'beta', clause);
    work.derive('E_eff', 'Effective concrete modulus', 'E_c/(1 + phi)', 'stress', clause);
    work.derive('kappa_I', 'Curvature, uncracked', 'M_qp/(E_eff*I_g)', 'curvature', clause);
    explainCracked(work, subject, 'II', 'M_qp', 'E_eff', ELASTIC);
    // The greatest moment that the member has seen is what cracks it.
    const greatest = subject.solver.initialMoment > work.value('M_k') ? 'M_0' : 'M_k';
    if (work.value(greatest) > work.value('M_cr'))
      work.derive('zeta', 'Share that acts as cracked', `1 - beta*(M_cr/${greatest})^2`, 'number', clause);
    else work.solved('zeta', 'Share that acts as cracked', 0, 'number', 'The rare moment is below the cracking moment');
    const coefficient = deflectionCoefficient(combine(actions.dead, 1, actions.live, share));
    work.solved(
      'k_delta',
      'Deflection over curvature and span squared',
      coefficient,
      'number',
      'Elastic beam under this loading',
    );
    work.derive('delta', 'Long-term deflection', 'k_delta*L^2*(zeta*kappa_II + (1 - zeta)*kappa_I)', 'length', clause);
  }
  explainFactor(work, beam, factors, 'spanOverDeflection', 'n_delta', `${CODE}, 7.4.1`);
  work.derive('delta_lim', 'Deflection allowed', 'L/n_delta', 'length', `${CODE}, 7.4.1`);
  work.check(
    DEFLECTION,
    'delta',
    'delta_lim',
    phrase`Stiffer FRP helps a little. Jacking the beam up while bonding, or a deeper section, helps more.`,
  );
  return work.value('delta');
}
