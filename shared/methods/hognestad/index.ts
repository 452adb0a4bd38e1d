import { expectedDebonding } from '../../checks/debonding.ts';
import type { Section } from '../../mechanics/section.ts';
import { amount, phrase } from '../../working/quantity.ts';
import type { Working } from '../../working/working.ts';
import { type Beam, ruptureStrain, STEEL_MODULUS } from '../beam.ts';
import { concreteModulus, crackingStress, explainElasticConcrete } from '../defaults.ts';
import type { Subject } from '../details.ts';
import { checkBareEnds } from '../frp-ends.ts';
import { LOAD_FACTORS, loadFactors, type Method } from '../method.ts';

const PEAK_STRAIN = 0.002;
const CRUSHING_STRAIN = 0.003;
/** The parabola was fitted to concrete of normal strength; these bounds are generous. */
const STRENGTHS = { least: 12, most: 70 };
const CLAUSE = 'Hatami and Rasheed, after Hognestad';

/** Nominal strength with full bond and Hognestad's parabola. */
export const hognestad: Method = {
  id: 'hognestad',
  title: 'Hognestad (nominal)',
  basis: 'nominal',
  factors: loadFactors(1, 1),
  reads: [],
  covers: { bending: LOAD_FACTORS, brittleness: [], fit: [] },
  fullBond: () => true,
  debondingModels: [],
  direct: true,
  clauses: { section: CLAUSE, ductility: 'The tension steel yields before failure', loads: 'No load factors' },
  concreteModulus,
  crackingStress,

  findFaults() {
    // It takes any section that is physically possible.
  },

  setMaterials(beam: Beam, section: Section) {
    section.shape = 'parabola';
    section.pivots = false;
    section.peakStress = beam.concrete.strength;
    section.peakStrain = beam.concrete.peakStrain ?? PEAK_STRAIN;
    section.crushingStrain = CRUSHING_STRAIN;
    section.steelModulus = beam.steel.modulus ?? STEEL_MODULUS;
    section.yieldStress = beam.steel.yieldStrength;
    section.frpModulus = beam.frp.modulus;
  },

  setLimit(beam: Beam, section: Section) {
    section.frpLimit = ruptureStrain(beam.frp);
    section.limitMode = 'frp-rupture';
  },

  explainMaterials(work: Working, beam: Beam) {
    explainElasticConcrete(work, beam);
    work.inputOr('eps_c0', 'Concrete strain at peak stress', beam.concrete.peakStrain, PEAK_STRAIN, 'number', CLAUSE);
    work.inputOr('eps_cu', 'Concrete crushing strain', undefined, CRUSHING_STRAIN, 'number', CLAUSE);
    return { peakStress: 'f_c', yieldStress: 'f_y', steelModulus: 'E_s', frpModulus: 'E_f' };
  },

  explainLimit: () => ({ formula: 'eps_fu', clause: 'Full bond, up to rupture' }),

  checkSection(work: Working, { beam, solver }: Subject) {
    const { strength } = beam.concrete;
    if (strength < STRENGTHS.least || strength > STRENGTHS.most) {
      const [least, most] = [amount(STRENGTHS.least, 'stress'), amount(STRENGTHS.most, 'stress')];
      work.warn(
        'concrete-out-of-range',
        phrase`Hognestad's parabola is for concrete of normal strength, about ${least} to ${most}.`,
      );
    }
    if (!solver.section.hasFrp) return;
    const debonds = expectedDebonding(solver);
    if (solver.state.frpStrain > debonds) {
      work.warn(
        'needs-anchorage',
        phrase`The FRP's strain, ${amount(solver.state.frpStrain)}, is past the ${amount(debonds)} at which ACI 440.2R-17 expects it to debond. This result assumes full bond, so it needs mechanical anchorage.`,
      );
    }
  },

  checkMember(work: Working, subject: Subject) {
    checkBareEnds(work, subject);
    return {};
  },
};
