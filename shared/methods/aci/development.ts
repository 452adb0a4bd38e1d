import { amount, phrase } from '../../working/quantity.ts';
import type { Working } from '../../working/working.ts';
import type { Details, Subject, Wraps } from '../details.ts';
import { explainGrossSection } from '../explain/elastic.ts';
import {
  cutBetween,
  explainEndForces,
  type FrpEnd,
  frpEnds,
  LACKS_MEMBER,
  noteFixedEnd,
  worstEnd,
} from '../frp-ends.ts';
import { GUIDE } from './clauses.ts';

const DEVELOPMENT = {
  id: 'development-length',
  title: 'Development length',
  clause: `${GUIDE}, 14.1.3`,
  mendable: true,
};
const PEELING = { id: 'end-shear', title: "Peeling at the FRP's end", clause: `${GUIDE}, 14.1.2`, mendable: false };
const ANCHORED = 'The FRP is mechanically anchored, and Soffit does not design the anchors.';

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
    return {};
  }
  work.topic('Development length');
  const from = nearSurface ? explainBarLength(work, nearSurface.diameter) : explainPlyLength(work, subject);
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
  noteFixedEnd(work, subject);

  // Where length is short, the outer plies stop no sooner than they should, even if that leaves no stagger.
  const stop = (tag: string, ply: number) => {
    const longest = work.value(`x_e${tag}`);
    return Math.max(longest, work.value(`x_d${tag}`) - work.value('l_need') + ply * STAGGER);
  };
  const cutoffs = Array.from({ length: plies }, (_, ply) =>
    cutBetween(
      subject,
      ends.map(({ tag }) => (ply === 0 ? work.value(`x_e${tag}`) : stop(tag, ply))),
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

function explainEnd(work: Working, { beam }: Subject, { tag, name, distanceTo }: FrpEnd, from: string): void {
  const given = beam.member?.frpEndDistance;
  const { clause } = DEVELOPMENT;
  work.solved(
    `x_d${tag}`,
    `Distance to ${from === 'M_cr' ? 'the cracking moment' : 'the bare capacity'}${name}`,
    distanceTo(work.value(from)),
    'length',
    'Statics, under the factored loads',
  );
  if (given === undefined)
    work.derive(`x_e${tag}`, `End distance of the FRP${name}`, `max(x_d${tag} - l_need, 0)`, 'length', clause);
  else work.input(`x_e${tag}`, `End distance of the FRP${name}`, given, 'length');
  work.derive(
    `l_av${tag}`,
    `Length available${name}`,
    given === undefined ? `x_d${tag}` : `x_d${tag} - x_e${tag}`,
    'length',
    clause,
  );
}

function checkPeeling(work: Working, { beam }: Subject, ends: FrpEnd[], wraps: Wraps | undefined): Details['frpEnd'] {
  work.topic("Peeling at the FRP's end");
  for (const end of ends) explainEndForces(work, end);
  const tag = worstEnd(ends, (each) => work.value(`V_end${each}`));
  const allowed = work.derive('V_lim', 'Shear allowed there without U-wraps', '0.67*V_c', 'force', PEELING.clause);
  const shear = work.value(`V_end${tag}`);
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
  else work.check(PEELING, `V_end${tag}`, 'V_lim', phrase`Clamp each end of the FRP with U-wraps.`);
  return {
    distance: work.value(`x_e${tag}`),
    shear,
    moment: work.value(`M_end${tag}`),
    shearShortfall: Math.max(0, shear - allowed),
  };
}
