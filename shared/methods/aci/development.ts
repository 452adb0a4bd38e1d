import { amount, phrase } from '../../working/quantity.ts';
import type { Working } from '../../working/working.ts';
import { barDiameter } from '../beam.ts';
import type { Details, Subject, Wraps } from '../details.ts';
import { explainGrossSection } from '../explain/elastic.ts';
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
import { LACKS_STIRRUPS } from '../shear.ts';
import { GUIDE } from './clauses.ts';

const DEVELOPMENT = {
  id: 'development-length',
  title: 'Development length',
  clause: `${GUIDE}, 14.1.3`,
  mendable: true,
  needs: 'demand',
} as const;
const PEELING = {
  id: 'end-shear',
  title: "Peeling at the FRP's end",
  clause: `${GUIDE}, 14.1.2`,
  mendable: false,
  needs: 'demand',
} as const;

/** Each ply runs this far past the one outside it, in mm. */
const STAGGER = 150;

/** Where each ply stops, and whether the ends need U-wraps. `V_c` must be defined. */
export function checkEnds(
  work: Working,
  subject: Subject,
  obstacle: string | undefined,
  wraps: Wraps | undefined,
): Details {
  const { beam, solver, cases, plies } = subject;
  const { nearSurface, anchored } = beam.frp;
  if (!solver.section.hasFrp) return {};
  if (obstacle || cases.length === 0) {
    for (const heading of nearSurface ? [DEVELOPMENT] : [DEVELOPMENT, PEELING])
      work.skip(heading, obstacle ?? LACKS_MEMBER);
    checkRoot(work, subject, DEVELOPMENT.clause, { lacks: obstacle ?? LACKS_MEMBER });
    return {};
  }
  work.topic('Development length');
  const from = nearSurface
    ? explainBarLength(work, barDiameter(nearSurface) === nearSurface.diameter ? nearSurface.diameter : undefined)
    : explainPlyLength(work, subject);
  explainSupport(work, beam);
  if (!nearSurface)
    work.derive('V_lim', 'Shear allowed at the end without U-wraps', '0.67*V_c', 'force', PEELING.clause);
  const ends = frpEnds(subject);
  for (const end of ends) explainEnd(work, subject, end, from);
  const tight = worstEnd(ends, (tag) => -work.value(`l_av${tag}`));
  if (anchored) work.skip(DEVELOPMENT, ANCHORED);
  else
    work.check(
      DEVELOPMENT,
      'l_need',
      `l_av${tight}`,
      phrase`There is too little length to develop the FRP. Run it nearer the support, use fewer and wider plies, or anchor it.`,
    );
  const behind = checkRoot(work, subject, DEVELOPMENT.clause, 'l_need');

  // Where length is short, the outer plies stop no sooner than they should, even if that leaves no stagger.
  const stop = (tag: string, ply: number) => {
    const longest = work.value(`x_e${tag}`);
    return Math.max(longest, work.value(`x_d${tag}`) - work.value('l_need') + ply * STAGGER);
  };
  const cutoffs = Array.from({ length: plies }, (_, ply) =>
    cutBetween(
      subject,
      ends.map(({ tag }) => (ply === 0 ? work.value(`x_e${tag}`) : stop(tag, ply))),
      Math.max(0, Math.min(behind, work.value('l_need') - ply * STAGGER)),
    ),
  );
  return nearSurface ? { cutoffs } : { cutoffs, frpEnd: checkPeeling(work, subject, ends, wraps) };
}

/** Defines `l_need`, and returns the moment that it is measured from. */
function explainPlyLength(work: Working, { beam, solver, plies }: Subject): string {
  explainGrossSection(work, solver);
  work.derive('l_df', 'Development length', 'sqrt(K/sqrt(f_c))', 'length', DEVELOPMENT.clause);
  if (beam.frp.plyThickness === undefined)
    work.inputOr('n_p', 'Plies', undefined, plies, 'number', 'No ply thickness was given');
  else work.solved('n_p', 'Plies', plies, 'number', 'The thickness over one ply');
  work.derive(
    'l_need',
    'Length needed by the longest ply',
    plies > 1 ? `l_df + ${STAGGER}*(n_p - 1)` : 'l_df',
    'length',
    PEELING.clause,
  );
  // Very lightly reinforced, the bare section is weaker than the moment that cracks it.
  return work.value('M_cr') <= work.value('M_bare') ? 'M_cr' : 'M_bare';
}

function explainBarLength(work: Working, diameter: number | undefined): string {
  const clause = `${GUIDE}, 14.3`;
  work.inputOr('d_b', 'Bar diameter', diameter, 'sqrt(4*A_bar/pi)', 'length', 'A round bar of that area');
  work.inputOr('tau_b', 'Mean bond strength', undefined, 6.9, 'stress', clause);
  work.derive('l_need', 'Length past where the bare section suffices', 'd_b*E_f*eps_lim/(4*tau_b)', 'length', clause);
  return 'M_bare';
}

function explainEnd(work: Working, { beam }: Subject, end: FrpEnd, from: string): void {
  const { tag, name, distanceTo } = end;
  const given = beam.member?.frpEndDistance;
  const { clause } = DEVELOPMENT;
  work.solved(
    `x_d${tag}`,
    `Distance to ${from === 'M_cr' ? 'the cracking moment' : 'the bare capacity'}${name}`,
    distanceTo(work.value(from)),
    'length',
    'Statics, under the factored loads',
  );
  if (given === undefined) {
    const bonded = `x_d${tag} - l_need`;
    const distance =
      !beam.frp.nearSurface && explainShearReach(work, beam, end, 'V_lim') ? `min(${bonded}, x_V)` : bonded;
    work.derive(`x_e${tag}`, `End distance of the FRP${name}`, `max(${distance}, x_s)`, 'length', clause);
  } else work.input(`x_e${tag}`, `End distance of the FRP${name}`, given, 'length');
  work.derive(
    `l_av${tag}`,
    `Length available${name}`,
    given === undefined ? `x_d${tag} - x_s` : `x_d${tag} - x_e${tag}`,
    'length',
    clause,
  );
}

function checkPeeling(work: Working, { beam }: Subject, ends: FrpEnd[], wraps: Wraps | undefined): Details['frpEnd'] {
  work.topic("Peeling at the FRP's end");
  for (const end of ends) explainEndForces(work, end);
  const tag = worstEnd(ends, (each) => work.value(`V_end${each}`));
  const shear = work.value(`V_end${tag}`);
  // Stirrups that are not described may yet raise the concrete's share.
  const unknown = shear > work.value('V_lim') && work.has('V_cs');
  if (unknown) work.derive('V_lim', 'The same with the least stirrups', '0.67*V_cs', 'force', PEELING.clause);
  const allowed = work.value('V_lim');
  const wrapped = wraps?.counted === true && wraps.scheme !== 'two-sides' && wraps.effectiveStrain > 0;
  if (shear > allowed && wrapped) {
    const area = work.derive(
      'A_anchor',
      'Area of wrap to clamp each end, both legs',
      'A_f*E_f*eps_f/(E_w*eps_fe)',
      'area',
      PEELING.clause,
    );
    work.skip(
      PEELING,
      phrase`Needs a detail: the wraps must clamp each end of the FRP with at least ${amount(area, 'area')}, both legs together.`,
    );
  } else if (shear > allowed && beam.frp.anchored) work.skip(PEELING, ANCHORED);
  else if (unknown && shear <= allowed) work.skip(PEELING, LACKS_STIRRUPS);
  else {
    const metByCutting = beam.member?.support === 'cantilever' && beam.member.frpEndDistance === undefined;
    work.check(
      { ...PEELING, metByCutting },
      `V_end${tag}`,
      'V_lim',
      phrase`Clamp each end of the FRP with U-wraps: give them as shear.wrap, and their area is worked out.`,
    );
  }
  return {
    distance: work.value(`x_e${tag}`),
    shear,
    moment: work.value(`M_end${tag}`),
    shearShortfall: Math.max(0, shear - allowed),
  };
}
