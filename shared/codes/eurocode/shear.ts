import type { TensionSteel } from '../../checks/bending.ts';
import type { Findings } from '../../checks/method.ts';
import {
  checkShearForce,
  explainShearDemand,
  explainStirrups,
  LACKS_SHEAR,
  LACKS_STIRRUPS,
  shearHeading,
  stirrupsAreKnown,
} from '../../checks/shear.ts';
import type { LayerTerms } from '../../explain/terms.ts';
import { isSlab } from '../../model/section.ts';
import { phrase } from '../../working/quantity.ts';
import { type Expression, f, given, greatest, least, type Term, usual } from '../../working/terms.ts';
import type { Topic, Working } from '../../working/working.ts';
import { CODE, type EuroSection } from './clauses.ts';

const CONCRETE = `${CODE}, 6.2.2`;

export interface ShearTerms {
  As: Term;
  d: Term;
  layers: LayerTerms[];
  /** VRd,c. */
  concrete: Term;
  findings: Findings['shear'];
}

/** Checks the member under its new load. */
export function checkShear(work: Working, section: EuroSection, steel: TensionSteel): ShearTerms | undefined {
  const { beam, terms } = section;
  const heading = shearHeading(beam, `${CODE}, 6.2`);
  const step = work.topic('Shear', `${CODE}, 6.2.3`);
  const demand = steel.lacks === undefined && explainShearDemand(step, section);
  if (!demand) {
    work.skip(heading, steel.lacks ?? LACKS_SHEAR);
    return undefined;
  }
  const { b, fc, materials } = terms;
  const { d } = steel;
  const concrete = explainConcrete(step.citing(CONCRETE), section, steel);
  const nu = step.number('nu', 'Strength factor for cracked concrete', f`0.6*(1 - ${fc}/250)`, CONCRETE);
  const strut = f`${nu}*${materials.fcd}`;
  const most = step.force('V_web', 'Most that the web carries', f`${b}*0.9*${d}*${strut}/2`).value;
  const truss = explainTruss(work, step, section, d, strut);
  const value = greatest(truss ? [concrete, truss] : [concrete]);
  const resistance = step.force('V_R', 'Shear resistance', value, heading.clause);
  if (beam.shear?.steelResistance === 0 && !isSlab(beam))
    work.warn`few-stirrups: A beam should have the code's least stirrups. With none, a shear failure comes with no warning.`;
  const remedy = phrase`Strengthen it in shear; this method does not size the wraps.`;
  const lacks = stirrupsAreKnown(beam) ? undefined : LACKS_STIRRUPS;
  return {
    ...steel,
    concrete,
    findings: checkShearForce(work, step, heading, { demand, resistance, most, remedy, lacks }),
  };
}

function explainConcrete(
  step: Topic,
  { beam, terms: { b, fc, materials, gross } }: EuroSection,
  { As, d }: Pick<ShearTerms, 'As' | 'd'>,
): Term {
  const title = 'Shear resistance without stirrups';
  const stated = beam.factors.concreteShearResistance;
  if (stated !== undefined) return step.force('V_Rdc', title, given(stated));
  const k = step.number('k', 'Size factor', f`min(1 + sqrt(200/${d}), 2)`);
  const ratio = step.number('rho_l', 'Tension steel ratio', f`min(${As}/(${b}*${d}), 0.02)`);
  const stress = f`max(0.18/${materials.gammaC}*${k}*(100*${ratio}*${fc})^(1/3), 0.035*${k}^1.5*sqrt(${fc}))`;
  const squeeze = gross.prestress && f`min(${gross.prestress.P}/${gross.area}, 0.2*${materials.fcd})`;
  const gain = squeeze && step.stress('sigma_cp', 'Mean compression from the prestress', squeeze);
  return step.force('V_Rdc', title, f`${gain ? f`(${stress} + 0.15*${gain})` : stress}*${b}*${d}`);
}

/** What the stirrups and the struts carry together, if any stirrups count. */
function explainTruss(
  work: Working,
  step: Topic,
  section: EuroSection,
  d: Term,
  strut: Expression,
): Expression | undefined {
  const { b, fc, materials } = section.terms;
  const title = 'Shear resistance of the stirrups';
  const truss = (ties: Term, cot: Term) =>
    least([
      ties,
      step.force('V_Rdmax', 'Shear that crushes the struts', f`${b}*0.9*${d}*${strut}/(${cot} + 1/${cot})`),
    ]);
  const stated = section.beam.shear?.steelResistance;
  if (stated) {
    const why = 'The flattest, as the stirrups are not described';
    const cot = step.number('k_theta', 'Cotangent of the strut angle', usual(2.5), why);
    return truss(step.force('V_Rds', title, given(stated)), cot);
  }
  const rules = {
    clause: `${CODE}, 9.2.2`,
    widestSpacing: f`0.75*${d}`,
    leastRatio: (fyw: Term) => f`0.08*sqrt(${fc})/${fyw}`,
  };
  const stirrups = explainStirrups(work, step, section, rules);
  if (!stirrups) return undefined;
  const { Asw, s, fyw } = stirrups;
  const best = f`min(sqrt(max(${b}*${s}*${strut}*${materials.gammaS}/(${Asw}*${fyw}) - 1, 1)), 2.5)`;
  const cot = step.number('k_theta', 'Cotangent of the best strut angle', best);
  return truss(step.force('V_Rds', title, f`${Asw}/${s}*0.9*${d}*${fyw}/${materials.gammaS}*${cot}`), cot);
}
