import {
  ANCHORED,
  checkRoot,
  cutForShear,
  endCheck,
  explainEndForces,
  explainSupport,
  type PlacedEnd,
  placeEnd,
} from '../../checks/ends.ts';
import type { FrpEnd, Shear, Stops, Web } from '../../checks/method.ts';
import { LACKS_STIRRUPS } from '../../checks/shear.ts';
import { FIT } from '../../model/beam.ts';
import { barDiameter } from '../../model/frp.ts';
import { phrase } from '../../working/quantity.ts';
import { f, givenOr, type Part, solved, type Term, usual } from '../../working/terms.ts';
import type { Topic, Working } from '../../working/working.ts';
import { worstOf } from '../../working/worst.ts';
import { findClamps } from './clamps.ts';
import { type AciSection, GUIDE } from './clauses.ts';
import { LACKS_VC } from './shear.ts';

const DEVELOPMENT = endCheck('development-length', 'Development length', `${GUIDE}, 14.1.3`, true);
const INFLECTION = {
  ...endCheck('past-inflection', 'FRP runs past the point of inflection', `${GUIDE}, 14.1.2†`, true),
  metByCutting: true,
};
const PEELING = endCheck('end-shear', "Peeling at the FRP's end", `${GUIDE}, 14.1.2`, false);

/** Each ply runs this far past the one outside it, in mm. */
export const STAGGER = 150;

/** Where each ply stops, and whether the ends need U-wraps. `lacks` is what stops both being checked. */
export function checkEnds(work: Working, section: AciSection, shear?: Shear, lacks?: string): Stops | undefined {
  const { beam, frp, bond, plies } = section;
  if (!bond) return undefined;
  if (lacks) {
    for (const heading of frp.kind === 'bars' ? [DEVELOPMENT] : [DEVELOPMENT, PEELING]) work.skip(heading, lacks);
    checkRoot(work, section, DEVELOPMENT.clause, lacks);
    return undefined;
  }
  const step = work.topic(DEVELOPMENT.title, DEVELOPMENT.clause);
  const { needed, from } =
    frp.kind === 'bars'
      ? explainBarLength(step, section, frp.barArea, bond.limit)
      : explainPlyLength(step, section, bond.K ?? 0);
  const behind = checkRoot(work, section, DEVELOPMENT.clause, needed);
  if (section.ends.length === 0) return { distances: [], behind };
  const face = explainSupport(step, section);
  const allowed =
    frp.kind === 'plies' && shear
      ? step.force('V_lim', 'Shear allowed at the end without U-wraps', f`0.67*${shear.concrete}`, PEELING.clause)
      : undefined;
  const ends = section.ends.map((end) => {
    const title = `Distance to ${from === section.terms.bareMoment ? 'the bare capacity' : 'the cracking moment'}${end.name}`;
    const why = 'Statics, under the factored loads';
    const start = step.length(`x_d${end.tag}`, title, solved(end.distanceTo(from.value)), why);
    const turn = explainInflection(step.citing(INFLECTION.clause), end, shear, plies);
    const limits = () => (turn ? [f`${turn.at} - ${turn.past}`] : []);
    const placed = placeEnd(step, end, { from: start, bond: needed, face, limits, shear: allowed });
    if (turn) {
      const room = step.length('l_past', 'Length past it', f`${turn.at} - ${placed.distance}`);
      work.check(
        INFLECTION,
        turn.past,
        room,
        phrase`Run the FRP further. Where the span hogs throughout, run it through the next support.`,
      );
    }
    return { ...placed, start };
  });
  const remedy = phrase`There is too little length to develop the FRP. Run it further, use fewer and wider plies, or anchor it.`;
  if (beam.frp.anchored) work.skip(DEVELOPMENT, ANCHORED);
  else work.check(DEVELOPMENT, needed, worstOf(ends, ({ room }) => -room.value).room, remedy);
  // Where length is short, the outer plies stop no sooner than they should, even if that leaves no stagger.
  const outer = Array.from({ length: Math.max(0, plies - 1) }, (_, i) => {
    const past = needed.value - (i + 1) * STAGGER;
    const distances = ends.map(({ distance, start }) =>
      Math.min(Math.max(distance.value, start.value - past), distance.value + (i + 1) * STAGGER),
    );
    return { distances, behind: Math.max(0, Math.min(behind, past)) };
  });
  if (frp.kind === 'plies' && !shear) work.skip(PEELING, LACKS_VC);
  const room = Math.min(...ends.map((end) => end.distanceTo(Number.POSITIVE_INFINITY) - end.distance.value));
  return {
    distances: ends.map(({ distance }) => distance.value),
    behind,
    outer,
    ...(allowed && shear && checkPeeling(work, section, { ends, room }, shear, allowed)),
  };
}

/** Where hogging ends in a continuous span, and how far past that the longest ply runs. */
function explainInflection(step: Topic, { hogging }: FrpEnd, web: Web | undefined, plies: number) {
  if (hogging?.inflection === undefined || !web) return undefined;
  const stagger = plies > 1 ? f` + ${STAGGER * (plies - 1)}` : '';
  return {
    at: step.length('x_i', 'Distance to the point of inflection', solved(hogging.inflection), 'Statics'),
    past: step.length('l_i', 'Length needed past it', f`max(${web.d}/2, 150)${stagger}`),
  };
}

/** The length that the longest ply needs, and the moment that it is measured from. */
function explainPlyLength(step: Topic, { beam, terms, plies }: AciSection, K: Part) {
  const one = step.length('l_df', 'Development length', f`sqrt(${K}/sqrt(${terms.fc}))`);
  const count =
    beam.frp.plyThickness === undefined
      ? step.number('n_p', 'Plies', usual(plies), 'No ply thickness was given')
      : step.number('n_p', 'Plies', solved(plies), 'The thickness over one ply');
  const all = plies > 1 ? f`${one} + ${STAGGER}*(${count} - 1)` : f`${one}`;
  // Very lightly reinforced, the bare section is weaker than the moment that cracks it.
  const from = worstOf([terms.gross.crackingMoment, terms.bareMoment], ({ value }) => -value);
  return { needed: step.length('l_need', 'Length needed by the longest ply', all, PEELING.clause), from };
}

function explainBarLength(topic: Topic, { beam, terms }: AciSection, barArea: Term, limit: Term) {
  const step = topic.citing(`${GUIDE}, 14.3`);
  const stated = beam.frp.nearSurface?.diameter;
  const trusted = barDiameter(beam, barArea.value) === stated ? stated : undefined;
  const value = givenOr(trusted, f`sqrt(4*${barArea}/pi)`);
  const diameter = step.length('d_b', 'Bar diameter', value, 'A round bar of that area');
  const bond = step.stress('tau_b', 'Mean bond strength', usual(6.9));
  const formula = f`${diameter}*${terms.Ef}*${limit}/(4*${bond})`;
  const needed = step.length('l_need', 'Length past where the bare section suffices', formula);
  return { needed, from: terms.bareMoment };
}

/** `room` runs from an end to the greatest moment. */
function checkPeeling(
  work: Working,
  section: AciSection,
  { ends, room }: { ends: PlacedEnd[]; room: number },
  web: Shear,
  certain: Term,
): Pick<Stops, 'frpEnd' | 'clamps'> {
  const { beam } = section;
  const step = work.topic(PEELING.title, PEELING.clause);
  const { shear, describe } = explainEndForces(step, ends);
  // Stirrups that are not described may yet raise the concrete's share.
  const unknown = shear.value > certain.value && web.concreteAtBest;
  const allowed = unknown
    ? step.force('V_lims', 'Shear allowed there with the least stirrups', f`0.67*${unknown}`)
    : certain;
  const peels = shear.value > allowed.value;
  // Clamps serve whatever the stirrups turn out to be.
  const found = shear.value > certain.value * FIT ? findClamps(work, section, web, room, ends[0]?.clamp) : {};
  if (found.clamps) work.pass(PEELING);
  else if (peels && beam.frp.anchored) work.skip(PEELING, ANCHORED);
  else if (unknown && !peels) work.skip(PEELING, LACKS_STIRRUPS);
  else work.check({ ...PEELING, metByCutting: cutForShear(ends) }, shear, allowed, found.remedy ?? []);
  return { frpEnd: describe(allowed), clamps: found.clamps };
}
