import { findPeak } from '../../mechanics/roots.ts';
import { amount, phrase } from '../../working/quantity.ts';
import type { Working } from '../../working/working.ts';
import type { Details, Subject } from '../details.ts';
import {
  ANCHORED,
  checkRoot,
  cutBetween,
  explainEndForces,
  explainShearReach,
  explainSupport,
  type FrpEnd,
  frpEnds,
  LACKS_MEMBER,
  worstEnd,
} from '../frp-ends.ts';
import { PAPER } from './clauses.ts';

const CLAUSE = `${PAPER}, mechanism 4`;
const ANCHORAGE = {
  id: 'anchorage',
  title: 'Anchorage of the FRP',
  clause: CLAUSE,
  mendable: true,
  needs: 'demand',
} as const;
const END_SHEAR = {
  id: 'end-shear',
  title: "Shear at the FRP's end",
  clause: `${PAPER} (4.16)`,
  mendable: false,
  needs: 'demand',
} as const;
const END_MOMENT = {
  id: 'end-moment',
  title: "Moment at the FRP's end",
  clause: `${PAPER} (4.17)`,
  mendable: true,
  needs: 'demand',
} as const;

/** Mechanisms 4 and 7: where the FRP may stop, and whether it peels there. `V_Rdc` must be defined. */
export function checkEnds(work: Working, subject: Subject, obstacle: string | undefined): Details {
  if (!subject.solver.section.hasFrp) return {};
  if (obstacle || subject.cases.length === 0) {
    for (const heading of [ANCHORAGE, END_SHEAR, END_MOMENT]) work.skip(heading, obstacle ?? LACKS_MEMBER);
    checkRoot(work, subject, CLAUSE, { lacks: obstacle ?? LACKS_MEMBER });
    return {};
  }
  work.topic('Anchorage');
  work.derive('z', 'Lever arm', '0.95*d', 'length', CLAUSE);
  work.derive('a_l', 'Shift of the moment diagram', 'z/2', 'length', CLAUSE);
  work.derive('N_max', 'Greatest force that bond anchors', 'b_f*sqrt(0.6*f_tb*k_b*E_f*t_f)/gamma_fb', 'force', CLAUSE);
  work.derive('k_N', "Whole tension over the FRP's", '1 + A_s*E_s/(A_f*E_f)', 'number', `${PAPER} (4.13)`);
  // With heavy steel, 0.95d overstates the lever arm, and the FRP would stop where the bare section is too weak.
  work.derive(
    'N_0',
    'FRP force where the bare section suffices',
    'min(A_s*f_yd, M_bare/z, M_Ed/z)/k_N',
    'force',
    `${PAPER} (4.13)`,
  );
  work.derive('M_lim', "Moment allowed at the FRP's end", '2/3*M_R', 'moment', END_MOMENT.clause);
  work.derive('V_lim', "Shear allowed at the FRP's end", '1.4*V_Rdc', 'force', END_SHEAR.clause);
  explainSupport(work, subject.beam);
  const ends = frpEnds(subject);
  for (const end of ends) explainEnd(work, subject, end);

  const tight = worstEnd(ends, (tag) => work.value(`l_b${tag}`) - work.value(`l_av${tag}`));
  if (subject.beam.frp.anchored) {
    work.skip(ANCHORAGE, ANCHORED);
  } else {
    work.check(
      ANCHORAGE,
      `l_b${tight}`,
      `l_av${tight}`,
      phrase`There is too little length to anchor the FRP. Run it nearer the support, make it wider and thinner, or anchor it mechanically.`,
    );
  }
  const behind = checkRoot(work, subject, CLAUSE, 'l_bmax');
  const cut = cutBetween(
    subject,
    ends.map(({ tag }) => work.value(`x_e${tag}`)),
    behind,
  );
  const cantilever = subject.beam.member?.support === 'cantilever';
  const length =
    ends.length > 1 ? 'L - x_el - x_er' : cantilever ? `L - x_e${behind ? ' + min(l_bmax, l_back)' : ''}` : 'L - 2*x_e';
  work.confirm('L_f', 'Length of the FRP', cut.length > 0 ? length : `max(${length}, 0)`, cut.length, 'length', CLAUSE);
  return { cutoffs: Array.from({ length: subject.plies }, () => cut), frpEnd: checkPeeling(work, subject, ends) };
}

/** Places section A, and the end of the FRP one bond length beyond it. */
function explainEnd(work: Working, { beam }: Subject, end: FrpEnd): void {
  const { tag, name, distanceTo } = end;
  const given = beam.member?.frpEndDistance;
  const [most, fullBond, shift] = [work.value('N_max'), work.value('l_bmax'), work.value('a_l')];
  const momentPerForce = work.value('k_N') * work.value('z');
  const farthestEnd = (force: number) =>
    distanceTo(force * momentPerForce) - shift - fullBond * (1 - Math.sqrt(1 - force / most));
  const first = Math.min(work.value('N_0'), most);
  // A little less force needs much less bond, so where length is short, section A moves on towards the support.
  const moved = farthestEnd(first) < (given ?? work.value('x_s')) ? findPeak(farthestEnd, 0, first) : first;
  const title = `Force to anchor${name}`;
  if (farthestEnd(moved) > farthestEnd(first))
    work.solved(`N_a${tag}`, title, moved, 'force', `${CLAUSE}: section A moved to where the least length is needed`);
  else work.derive(`N_a${tag}`, title, 'min(N_0, N_max)', 'force', CLAUSE);

  const moment = work.derive(`M_A${tag}`, `Moment at section A${name}`, `N_a${tag}*k_N*z`, 'moment', `${PAPER} (4.13)`);
  work.solved(`x_A${tag}`, `Distance to that moment, before the shift${name}`, distanceTo(moment), 'length', 'Statics');
  work.derive(
    `l_b${tag}`,
    `Bond length needed${name}`,
    `l_bmax*(1 - sqrt(max(1 - N_a${tag}/N_max, 0)))`,
    'length',
    CLAUSE,
  );
  if (given === undefined) {
    work.derive(`l_av${tag}`, `Bond length there is room for${name}`, `x_A${tag} - a_l - x_s`, 'length', CLAUSE);
    work.solved(
      `x_lim${tag}`,
      `Distance to the moment allowed at the end${name}`,
      distanceTo(work.value('M_lim')),
      'length',
      'Statics',
    );
    const shear = explainShearReach(work, beam, end, 'V_lim') ? ', x_V' : '';
    work.derive(
      `x_e${tag}`,
      `End distance of the FRP${name}`,
      `max(min(x_A${tag} - a_l - l_b${tag}, x_lim${tag}${shear}), x_s)`,
      'length',
      CLAUSE,
    );
  } else {
    work.input(`x_e${tag}`, `End distance of the FRP${name}`, given, 'length');
    work.derive(`l_av${tag}`, `Bond length provided${name}`, `x_A${tag} - a_l - x_e${tag}`, 'length', CLAUSE);
  }
}

function checkPeeling(work: Working, { beam }: Subject, ends: FrpEnd[]): Details['frpEnd'] {
  work.topic("Peeling at the FRP's end");
  for (const end of ends) explainEndForces(work, end);
  const tag = worstEnd(ends, (each) => work.value(`V_end${each}`));
  const shearShortfall = work.derive(
    'V_short',
    'Shear lacking there',
    `max(V_end${tag} - V_lim, 0)`,
    'force',
    END_SHEAR.clause,
  );
  const metByCutting = beam.member?.frpEndDistance === undefined;
  const cantilever = beam.member?.support === 'cantilever';
  work.check(
    { ...END_SHEAR, metByCutting: metByCutting && cantilever },
    `V_end${tag}`,
    'V_lim',
    phrase`Strengthen the ends of the FRP in shear, for ${amount(shearShortfall, 'force')}${cantilever && !metByCutting ? ', or run it nearer the tip' : ''}.`,
  );
  const bent = worstEnd(ends, (each) => work.value(`M_end${each}`));
  work.check(
    { ...END_MOMENT, metByCutting },
    `M_end${bent}`,
    'M_lim',
    phrase`Run the FRP nearer the ${cantilever ? 'tip' : 'support'}.`,
  );
  return {
    distance: work.value(`x_e${tag}`),
    shear: work.value(`V_end${tag}`),
    moment: work.value(`M_end${tag}`),
    shearShortfall,
  };
}
