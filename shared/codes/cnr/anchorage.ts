import { ANCHORED, checkRoot, endCheck, explainSupport, LACKS_MEMBER, placeEnd } from '../../checks/ends.ts';
import type { Shear, Stops } from '../../checks/method.ts';
import { overGrades } from '../../explain/inputs.ts';
import { CNR } from '../../rules/cnr/bond.ts';
import { CODE } from '../../rules/en-1992/clauses.ts';
import { phrase } from '../../working/quantity.ts';
import { f, solved, type Term } from '../../working/terms.ts';
import type { Working } from '../../working/working.ts';
import { worstOf } from '../../working/worst.ts';
import type { CnrSection } from './clauses.ts';

const ANCHORAGE = endCheck('anchorage', 'Anchorage of the FRP', `${CNR}, anchorage†`, true);
const OURS = "Soffit's own rule";

/** The FRP's stress one bond length from its end is no more than debonds an end. A shorter bond holds less. */
export function checkEnds(work: Working, section: CnrSection, shear?: Shear, lacks?: string): Stops | undefined {
  const { beam, terms, frp, bond } = section;
  if (!bond || frp.kind !== 'plies') return undefined;
  if (!shear || lacks) {
    work.skip(ANCHORAGE, lacks ?? LACKS_MEMBER);
    checkRoot(work, section, ANCHORAGE.clause, lacks ?? LACKS_MEMBER);
    return undefined;
  }
  const behind = checkRoot(work, section, ANCHORAGE.clause, bond.fullBond);
  if (section.ends.length === 0) return { distances: [], behind };
  const { Ef, bareMoment } = terms;
  const { fullBond, endStress } = bond;
  const step = work.topic('Anchorage', ANCHORAGE.clause);
  const z = step.length('z', 'Lever arm', f`0.9*${shear.d}`);
  const shift = step.length('a_l', 'Shift of the moment diagram', f`${z}/2`, `${CODE}, 9.2.1.3, at cot θ = 1`);
  const share = f`${frp.area} + (${overGrades(shear.layers, ({ E }) => E)})/${Ef}`;
  const tension = step.area(
    'A_tr',
    'All that is in tension, as FRP',
    share,
    `${OURS}: the cracked section, with no initial strain`,
  );
  const held = step.moment(
    'M_A',
    'Moment up to which bond alone anchors it',
    f`min(${endStress}*${tension}*${z}, ${bareMoment})`,
  );
  const face = explainSupport(step, section);

  const ends = section.ends.map((end) => {
    const { tag, name, distanceTo, momentAt } = end;
    const reach = (symbol: string, title: string, moment: Term) =>
      step.length(symbol + tag, title + name, solved(distanceTo(moment.value)), 'Statics');
    const from = f`${reach('x_A', 'Distance to that moment', held)} - ${shift}`;
    const { distance } = placeEnd(step, end, { from, bond: fullBond, face, limits: () => [] });
    const needed = reach('x_0', 'Distance to the bare capacity', bareMoment);
    const bonded = step.length(
      `l_b${tag}`,
      `Bond before the FRP is needed${name}`,
      f`min(max(${needed} - ${shift} - ${distance}, 0), ${fullBond})`,
    );
    const there = solved(momentAt(distance.value + bonded.value + shift.value));
    const moment = step.moment(`M_b${tag}`, `Shifted moment at the end of that length${name}`, there, 'Statics');
    return {
      distance,
      stress: step.stress(`sigma_b${tag}`, `FRP stress there${name}`, f`${moment}/(${z}*${tension})`),
      allowed: step.stress(
        `f_b${tag}`,
        `Stress that this length anchors${name}`,
        f`${endStress}*${bonded}/${fullBond}*(2 - ${bonded}/${fullBond})`,
      ),
    };
  });
  const { stress, allowed } = worstOf(ends, (end) => end.stress.value - end.allowed.value);
  const remedy = phrase`The FRP would debond from its end. Run it further, make it wider and thinner, or anchor it mechanically.`;
  const metByCutting =
    ends.every(({ distance }) => distance.value > face.value) && section.ends.every((end) => end.given === undefined);
  if (beam.frp.anchored) work.skip(ANCHORAGE, ANCHORED);
  else work.check({ ...ANCHORAGE, metByCutting }, stress, allowed, remedy);

  return { distances: ends.map(({ distance }) => distance.value), behind };
}
