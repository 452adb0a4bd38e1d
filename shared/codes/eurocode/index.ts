import { explainTensionSteel, UNDER_AXIAL_FORCE } from '../../checks/bending.ts';
import { checkBareEnds, LACKS_MEMBER } from '../../checks/ends.ts';
import { checkLoss } from '../../checks/frp-loss.ts';
import type { Method } from '../../checks/method.ts';
import { yieldOf } from '../../explain/terms.ts';
import { isHighStrength, tensileStrength } from '../../model/debonding.ts';
import { under } from '../../model/inputs.ts';
import { LOAD_FACTORS } from '../../model/method.ts';
import { amount, phrase } from '../../working/quantity.ts';
import { f, given, solved } from '../../working/terms.ts';
import type { Topic, Working } from '../../working/working.ts';
import { checkEnds } from './anchorage.ts';
import {
  CODE,
  concreteModulus,
  type EuroBond,
  type EuroMaterials,
  type EuroSection,
  explainLiveShare,
  factors,
  PAPER,
} from './clauses.ts';
import { explainLimit, setLimit } from './limit.ts';
import { explainMaterials, setMaterials } from './materials.ts';
import { checkService } from './service.ts';
import { checkShear } from './shear.ts';

const STRENGTHS = { least: 12, most: 90 };
const STRONGEST_STEEL = 600;

/** EN 1992-1-1 with Triantafillou's procedure for bonded FRP. Input is characteristic. */
export const eurocode: Method<EuroMaterials, EuroBond> = {
  id: 'eurocode',
  title: 'Eurocode 2',
  aliases: ['EC2'],
  basis: 'design',
  strengthName: 'fck',
  factors,
  reads: [
    'concrete.pullOffStrength',
    'frp.fibre',
    'frp.form',
    'frp.anchored',
    'member.frpEndDistance',
    ...under('factors', 'gammaC gammaS gammaF gammaBond alphaCc kb crackFactor'),
  ],
  covers: {
    bending: LOAD_FACTORS,
    brittleness: ['factors.curvatureDuctility'],
    debonding: [],
    ends: ['member.supportWidth', 'member.backspan'],
    shear: ['factors.concreteShearResistance'],
    service: [
      'loads.category',
      'loads.sustained',
      ...under('factors', 'psi1 psi2 creepCoefficient durationFactor spanOverDeflection crackWidthLimit'),
      ...under('factors', 'concreteStressLimit sustainedStressLimit steelStressLimit frpStressLimit'),
    ],
    loss: ['factors.psi1'],
    substrate: [],
    fit: [],
  },
  substrate: { least: 1.5, clause: 'Practice, from memory†' },
  debondingModels: [],
  fixedLimit: false,
  barsDisplaceConcrete: true,
  clauses: { section: `${PAPER} (4.5) to (4.12)`, ductility: `${PAPER} (4.9)`, loads: 'EN 1990 (6.10)' },
  concreteModulus,
  crackingStress: tensileStrength,
  tendonModulus: 195_000,
  setMaterials,
  explainMaterials,
  setLimit,
  explainLimit,
  leastEccentricity: (h) => ({ formula: f`max(${h}/30, 20)`, clause: `${CODE}, 6.1` }),

  findFaults({ frp, concrete }, faults) {
    if (frp.nearSurface)
      faults.add`frp.nearSurface: The eurocode method covers FRP bonded to the surface alone. Use aci-440.2r-17 for near-surface bars.`;
    if (concrete.peakStrain !== undefined)
      faults.add`concrete.peakStrain: Eurocode 2 sets the strain at peak stress itself. Leave this out.`;
  },

  findOutOfScope({ concrete }, faults) {
    if (concrete.strength >= STRENGTHS.least * (1 - 1e-9) && concrete.strength <= STRENGTHS.most * (1 + 1e-9)) return;
    const [least, most] = [amount(STRENGTHS.least, 'stress'), amount(STRENGTHS.most, 'stress')];
    faults.add`concrete.strength: Concrete strength ${amount(concrete.strength, 'stress')} is outside this method, which covers C12 to C90: ${least} to ${most}.`;
  },

  checkSection(work, { terms }) {
    if (terms.layers.some(({ fy, tendon }) => !tendon && fy.value > STRONGEST_STEEL))
      work.warn`steel-out-of-range: Eurocode 2 covers steel up to ${amount(STRONGEST_STEEL, 'stress')}.`;
    if (isHighStrength(terms.fc.value))
      work.warn`concrete-out-of-range: The model of bond rests on few tests above C50. Confirm the surface by pull-off tests.`;
  },

  checkMember(work, section) {
    checkCurvature(work, section);
    checkBareEnds(work, section);
    const steel = explainTensionSteel(work, section);
    const shear = checkShear(work, section, steel);
    const ends = checkEnds(work, section, shear && section.cases.length > 0 ? shear : (steel.lacks ?? LACKS_MEMBER));
    const service = checkService(work, section, steel);
    if (section.bond) checkAccident(work, section);
    return { shear: shear?.findings, ...ends, service };
  },
};

/** Losing the FRP is an accident: the bare member, with lower factors, carries the frequent load. */
function checkAccident(work: Working, section: EuroSection): void {
  const { beam, station } = section;
  const explain = (step: Topic) => {
    const gammaC = Math.min(1.2, beam.factors.gammaC ?? 1.2);
    const bare = solved(station.with({ factors: { ...beam.factors, gammaC, gammaS: 1 } }).bareMoment);
    const why = `${CODE}, table 2.1N: γc ${gammaC} and γs 1`;
    const capacity = step.moment('M_acc', 'Capacity without FRP, in an accident', bare, why);
    return { capacity, mix: { dead: 1, live: explainLiveShare(step, beam, 'psi1') } };
  };
  checkLoss(work, section, { id: 'frp-loss', clause: 'EN 1990 (6.11b)', explain });
}

/** From the real curvatures: the paper's (4.18) assumes crushing, and overstates it where the FRP governs. */
function checkCurvature(work: Working, { beam, station, failure, terms, curvature }: EuroSection): void {
  const heading = { id: 'curvature-ductility', title: 'Curvature ductility', clause: `${PAPER}, 4.5`, mendable: true };
  const asked = beam.factors.curvatureDuctility;
  const remedy = phrase`Less or thinner FRP, or anchoring it, would let the section bend further.`;
  if (failure.axialForce || !failure.steelYields || !terms.outer || terms.gross.prestress) {
    if (asked === undefined) return;
    if (failure.axialForce) work.skip(heading, UNDER_AXIAL_FORCE);
    else if (failure.steelYields)
      work.skip(
        heading,
        'Soffit does not work this out for a prestressed section. Read it from a moment–curvature curve.',
      );
    else work.fail(heading, remedy);
    return;
  }
  const step = work.topic('Capacity', heading.clause);
  const value = solved(station.firstYieldDepth(failure));
  const x = step.length('x_y', 'Neutral axis at first yield', value, 'Where the forces balance');
  const ratio = f`${curvature}*(${terms.outer.depth} - ${x})*${terms.Es}/${yieldOf(terms.materials, terms.outer)}`;
  const reached = step.number('mu', 'Curvature at failure over that at yield', ratio);
  if (asked !== undefined)
    work.check(heading, step.number('mu_min', factors.curvatureDuctility.label, given(asked)), reached, remedy);
}
