import { checkLoss } from '../../checks/frp-loss.ts';
import { phrase } from '../../working/quantity.ts';
import type { Working } from '../../working/working.ts';
import type { Details, Subject } from '../details.ts';
import { explainMoment, explainStresses, LACKS_LOADS } from '../explain/service.ts';
import { GUIDE } from './clauses.ts';

const LIMITS = `${GUIDE}, 10.2.8`;
const STEEL = {
  id: 'service-steel',
  title: 'Steel stress in service',
  clause: LIMITS,
  mendable: true,
  needs: 'loads',
} as const;
const CONCRETE = {
  id: 'service-concrete',
  title: 'Concrete stress in service',
  clause: LIMITS,
  mendable: true,
  needs: 'loads',
} as const;
const FRP = {
  id: 'service-frp',
  title: 'Creep rupture of the FRP',
  clause: `${GUIDE}, 10.2.9`,
  mendable: true,
  needs: 'loads',
} as const;

/** Over the design strength. ACI 440.2R-17, table 10.2.9. */
const CREEP_RUPTURE = { carbon: 0.55, aramid: 0.3, glass: 0.2 };

/** The bare beam must stand if the FRP is damaged or burns. */
export function checkStrengtheningLimit(work: Working, subject: Subject, wrapped: boolean): void {
  const { sustained, category } = subject.beam.loads;
  const live = sustained || category === 'storage' ? 1 : 0.75;
  const explain = () => ({ formula: `1.1*M_D + ${live}*M_L`, dead: 1.1, live, capacity: 'M_bare' });
  checkLoss(
    work,
    subject,
    { id: 'strengthening-limit', clause: `${GUIDE}, 9.2`, explain },
    wrapped ? 'V_R0' : undefined,
  );
}

/** Under the whole service load, as the guide's examples take it. */
export function checkService(work: Working, subject: Subject, obstacle: string | undefined): Details {
  const { hasFrp } = subject.solver.section;
  if (obstacle || !subject.actions.given) {
    for (const heading of [STEEL, CONCRETE, ...(hasFrp ? [FRP] : [])]) work.skip(heading, obstacle ?? LACKS_LOADS);
    return {};
  }
  work.topic('Service');
  explainMoment(
    work,
    subject,
    { symbol: 'M_k', title: 'Service moment', formula: 'M_D + M_L', dead: 1, live: 1 },
    LIMITS,
  );
  const service = explainStresses(work, subject, 'k', `${GUIDE}, 10.2.10`);
  work.derive('sigma_slim', 'Steel stress allowed', '0.8*f_y', 'stress', LIMITS);
  work.check(
    STEEL,
    'sigma_sk',
    'sigma_slim',
    phrase`More or stiffer FRP would help, as would taking load off while bonding.`,
  );
  work.derive('sigma_clim', 'Concrete stress allowed', '0.6*f_c', 'stress', LIMITS);
  work.check(
    CONCRETE,
    'sigma_ck',
    'sigma_clim',
    phrase`FRP does little for the concrete's stress. Take load off while bonding, or deepen the section.`,
  );
  if (hasFrp) {
    work.derive(
      'sigma_flim',
      'FRP stress allowed',
      `${CREEP_RUPTURE[subject.beam.frp.fibre]}*C_E*f_fu`,
      'stress',
      FRP.clause,
    );
    work.check(
      FRP,
      'sigma_fk',
      'sigma_flim',
      phrase`More FRP would help, or a fibre that resists creep rupture better.`,
    );
  }
  return { service };
}
