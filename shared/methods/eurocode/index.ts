import { checkLoss } from '../../checks/frp-loss.ts';
import { firstYield } from '../../mechanics/first-yield.ts';
import { amount, phrase } from '../../working/quantity.ts';
import type { Working } from '../../working/working.ts';
import { STEEL_MODULUS } from '../beam.ts';
import type { Subject } from '../details.ts';
import { farthestLayer } from '../explain/elastic.ts';
import { explainTensionSteel, UNDER_AXIAL_FORCE } from '../explain/tension-steel.ts';
import { checkBareEnds } from '../frp-ends.ts';
import { explainFactor, LOAD_FACTORS, type Method } from '../method.ts';
import { BeamSolver } from '../solver.ts';
import { checkEnds } from './anchorage.ts';
import {
  CODE,
  CRUSHING_STRAIN,
  concreteModulus,
  explainLiveShare,
  factors,
  PAPER,
  PEAK_STRAIN,
  tensileStrength,
} from './clauses.ts';
import { explainLimit, setLimit } from './limit.ts';
import { checkService } from './service.ts';
import { checkShear } from './shear.ts';

const STRENGTHS = { least: 12, most: 50 };
const STRONGEST_STEEL = 600;

const inFactors = (names: string) => names.split(' ').map((name) => `factors.${name}`);

/** EN 1992-1-1 with Triantafillou's procedure for bonded FRP. Input is characteristic. */
export const eurocode: Method = {
  id: 'eurocode',
  title: 'Eurocode 2',
  basis: 'design',
  factors,
  reads: [
    'concrete.pullOffStrength',
    'frp.fibre',
    'frp.form',
    'frp.anchored',
    'member.frpEndDistance',
    ...inFactors('gammaC gammaS gammaF gammaBond alphaCc kb crackFactor'),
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
      ...inFactors('psi2 creepCoefficient durationFactor spanOverDeflection crackWidthLimit'),
      ...inFactors('concreteStressLimit sustainedStressLimit steelStressLimit frpStressLimit'),
    ],
    loss: ['factors.psi1'],
    substrate: [],
    fit: [],
  },
  substrate: { least: 1.5, clause: 'Practice, from memory†' },
  debondingModels: [],
  direct: false,
  barsDisplaceConcrete: true,
  clauses: { section: `${PAPER} (4.5) to (4.12)`, ductility: `${PAPER} (4.9)`, loads: 'EN 1990 (6.10)' },
  concreteModulus,
  crackingStress: tensileStrength,
  setLimit,
  explainLimit,
  leastEccentricity: { formula: 'max(h/30, 20)', clause: `${CODE}, 6.1` },

  findFaults({ frp, concrete }, faults) {
    if (frp.nearSurface)
      faults.push({
        path: 'frp.nearSurface',
        message: [
          'The eurocode method covers FRP bonded to the surface alone. Use aci-440.2r-17 for near-surface bars.',
        ],
      });
    if (concrete.peakStrain !== undefined)
      faults.push({
        path: 'concrete.peakStrain',
        message: ['Eurocode 2 sets the strain at peak stress itself. Leave this out.'],
      });
  },

  findOutOfScope({ concrete }, faults) {
    if (concrete.strength >= STRENGTHS.least * (1 - 1e-9) && concrete.strength <= STRENGTHS.most * (1 + 1e-9)) return;
    const [least, most] = [amount(STRENGTHS.least, 'stress'), amount(STRENGTHS.most, 'stress')];
    const message = phrase`Concrete strength ${amount(concrete.strength, 'stress')} is outside this method, which covers C12 to C50: ${least} to ${most}.`;
    faults.push({ path: 'concrete.strength', message });
  },

  setMaterials(beam, section) {
    const own = beam.factors;
    section.shape = 'plateau';
    section.pivots = true;
    section.peakStress =
      ((own.alphaCc ?? factors.alphaCc.default) * beam.concrete.strength) / (own.gammaC ?? factors.gammaC.default);
    section.peakStrain = PEAK_STRAIN;
    section.crushingStrain = CRUSHING_STRAIN;
    section.steelModulus = beam.steel.modulus ?? STEEL_MODULUS;
    section.yieldStress = beam.steel.yieldStrength / (own.gammaS ?? factors.gammaS.default);
    section.frpModulus = beam.frp.modulus;
  },

  explainMaterials(work, beam) {
    const table = `${CODE}, table 3.1`;
    work.inputOr('E_c', 'Concrete modulus', beam.concrete.modulus, '22000*((f_c + 8)/10)^0.3', 'stress', table);
    work.inputOr('f_t', 'Mean tensile strength', beam.concrete.tensileStrength, '0.3*f_c^(2/3)', 'stress', table);
    work.inputOr('eps_c0', 'Concrete strain at peak stress', undefined, PEAK_STRAIN, 'number', table);
    work.inputOr('eps_cu', 'Concrete crushing strain', undefined, CRUSHING_STRAIN, 'number', table);
    explainFactor(work, beam, factors, 'gammaC', 'gamma_c', `${CODE}, table 2.1N`);
    explainFactor(work, beam, factors, 'gammaS', 'gamma_s', `${CODE}, table 2.1N`);
    explainFactor(work, beam, factors, 'alphaCc', 'alpha_cc', `${PAPER} (4.5)`);
    work.derive('f_cd', 'Design concrete strength', 'f_c/gamma_c', 'stress', `${CODE}, 3.1.6`);
    work.derive('f_yd', 'Design steel strength', 'f_y/gamma_s', 'stress', `${CODE}, 3.2.7`);
    return { peakStress: 'alpha_cc*f_cd', yieldStress: 'f_yd', steelModulus: 'E_s', frpModulus: 'E_f' };
  },

  checkSection(work, subject) {
    if (subject.beam.steel.yieldStrength > STRONGEST_STEEL) {
      work.warn('steel-out-of-range', phrase`Eurocode 2 covers steel up to ${amount(STRONGEST_STEEL, 'stress')}.`);
    }
  },

  checkMember(work, subject) {
    checkCurvature(work, subject);
    checkBareEnds(work, subject);
    const obstacle = explainTensionSteel(work, subject);
    const shear = checkShear(work, subject, obstacle);
    const details = { ...shear, ...checkEnds(work, subject, obstacle), ...checkService(work, subject, obstacle) };
    if (subject.solver.section.hasFrp) checkAccident(work, subject);
    return details;
  },
};

/** Losing the FRP is an accident: the bare member, with lower factors, carries the frequent load. */
function checkAccident(work: Working, subject: Subject): void {
  const { beam } = subject;
  const explain = () => {
    const gammaC = Math.min(1.2, beam.factors.gammaC ?? 1.2);
    const bare = new BeamSolver(
      { ...beam, factors: { ...beam.factors, gammaC, gammaS: 1 } },
      subject.solver.method,
    ).bareMoment();
    work.solved(
      'M_acc',
      'Capacity without FRP, in an accident',
      bare,
      'moment',
      `${CODE}, table 2.1N: γc ${gammaC} and γs 1`,
    );
    return { formula: 'M_D + psi_1*M_L', dead: 1, live: explainLiveShare(work, beam, 'psi1'), capacity: 'M_acc' };
  };
  checkLoss(work, subject, { id: 'frp-loss', clause: 'EN 1990 (6.11b)', explain });
}

/** From the real curvatures: the paper's (4.18) assumes crushing, and overstates it where the FRP governs. */
function checkCurvature(work: Working, { beam, solver }: Subject): void {
  const { section, state } = solver;
  const heading = { id: 'curvature-ductility', title: 'Curvature ductility', clause: `${PAPER}, 4.5`, mendable: true };
  const asked = beam.factors.curvatureDuctility;
  const remedy = phrase`Less or thinner FRP, or anchoring it, would let the section bend further.`;
  if (beam.loads.axialForce || !state.steelYields(section)) {
    if (asked === undefined) return;
    if (beam.loads.axialForce) work.skip(heading, UNDER_AXIAL_FORCE);
    else work.fail(heading, remedy);
    return;
  }
  work.solved(
    'x_y',
    'Neutral axis at first yield',
    firstYield(section, state).neutralAxisDepth,
    'length',
    'Where the forces balance',
  );
  work.derive(
    'mu',
    'Curvature at failure over that at yield',
    `kappa*(d_${farthestLayer(section)} - x_y)/eps_y`,
    'number',
    heading.clause,
  );
  if (asked === undefined) return;
  work.input('mu_min', factors.curvatureDuctility.label, asked, 'number');
  work.check(heading, 'mu_min', 'mu', remedy);
}
