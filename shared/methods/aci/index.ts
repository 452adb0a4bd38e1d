import { amount, phrase } from '../../working/quantity.ts';
import { STEEL_MODULUS } from '../beam.ts';
import { blockDepthRatio, concreteModulus, crackingStress, explainElasticConcrete } from '../defaults.ts';
import { explainTensionSteel } from '../explain/tension-steel.ts';
import { checkBareEnds } from '../frp-ends.ts';
import { LOAD_FACTORS, type Method } from '../method.ts';
import { CRUSHING_STRAIN, factors, GUIDE } from './clauses.ts';
import { checkEnds } from './development.ts';
import { explainLimit, setLimit } from './limit.ts';
import { axialCap, explainResistance, isHeld, resist } from './resistance.ts';
import { checkService, checkStrengtheningLimit } from './service.ts';
import { checkShear } from './shear.ts';

/** In MPa. Weaker concrete cannot hold bonded FRP (ACI 440.2R-17, 1.2.1.4); ACI 318 admits no stronger bars. */
const WEAKEST_CONCRETE = 17;
const STRONGEST_STEEL = 690;
const STRONGEST_USUAL_CONCRETE = 70;

export const aci: Method = {
  id: 'aci-440.2r-17',
  title: GUIDE,
  basis: 'design',
  factors,
  reads: [
    ...['fibre', 'exposure', 'debondingModel'].map((name) => `frp.${name}`),
    ...['exposureFactor', 'psiF', 'phiTension', 'phiCompression'].map((name) => `factors.${name}`),
  ],
  covers: {
    bending: [...LOAD_FACTORS, 'factors.deadAloneFactor'],
    brittleness: [],
    debonding: [],
    ends: ['frp.anchored', 'member.supportWidth', 'member.backspan'],
    shear: ['shear.wrap', 'factors.phiShear', 'factors.concreteShearResistance'],
    service: [],
    loss: ['loads.sustained', 'loads.category'],
    substrate: [],
    fit: [],
  },
  substrate: { least: 1.4, clause: `${GUIDE}, 1.2.1.4` },
  debondingModels: ['aci-2017', 'aci-2002'],
  direct: false,
  clauses: { section: `${GUIDE}, 10.2.10`, ductility: `${GUIDE}, 10.2.7`, loads: 'ACI 318, table 5.3.1' },
  concreteModulus,
  crackingStress,
  setLimit,
  explainLimit,
  resist,
  axialCap,
  explainResistance,

  findFaults({ frp }, faults) {
    if (frp.exposure === undefined)
      faults.push({
        path: 'frp.exposure',
        message: [`${GUIDE} needs the FRP's exposure: interior, exterior or aggressive.`],
      });
    if (frp.nearSurface && frp.debondingModel === 'aci-2002')
      faults.push({ path: 'frp.debondingModel', message: ['The 2002 edition does not cover near-surface bars.'] });
  },

  findOutOfScope({ concrete, steel }, faults) {
    if (concrete.strength < WEAKEST_CONCRETE * (1 - 1e-9)) {
      const message = phrase`Concrete strength ${amount(concrete.strength, 'stress')} is too weak to bond to: ${GUIDE} needs ${amount(WEAKEST_CONCRETE, 'stress')}.`;
      faults.push({ path: 'concrete.strength', message });
    }
    if (steel.yieldStrength > STRONGEST_STEEL || steel.yieldStrength > 0.004 * (steel.modulus ?? STEEL_MODULUS)) {
      const message = phrase`ACI's strength reduction factors are for steel that yields by ${amount(STRONGEST_STEEL, 'stress')} and a strain of 0.004.`;
      faults.push({ path: 'steel.yieldStrength', message });
    }
  },

  setMaterials(beam, section) {
    const { strength, peakStrain } = beam.concrete;
    section.shape = 'parabola';
    section.pivots = false;
    section.peakStress = strength;
    section.peakStrain = peakStrain ?? (1.7 * strength) / concreteModulus(beam);
    section.crushingStrain = CRUSHING_STRAIN;
    section.blockStress = 0.85 * strength;
    section.blockDepthRatio = blockDepthRatio(strength);
    section.steelModulus = beam.steel.modulus ?? STEEL_MODULUS;
    section.yieldStress = beam.steel.yieldStrength;
    section.frpModulus = beam.frp.modulus;
  },

  explainMaterials(work, beam) {
    explainElasticConcrete(work, beam);
    work.inputOr(
      'eps_c0',
      'Concrete strain at peak stress',
      beam.concrete.peakStrain,
      '1.7*f_c/E_c',
      'number',
      `${GUIDE}, 16.3`,
    );
    work.inputOr('eps_cu', 'Concrete crushing strain', undefined, CRUSHING_STRAIN, 'number', `${GUIDE}, 10.2.1`);
    work.derive(
      'beta_1',
      'Depth ratio of the block at crushing',
      'min(max(0.85 - 0.05*(f_c - 28)/7, 0.65), 0.85)',
      'number',
      'ACI 318, 22.2.2.4.3',
    );
    return { peakStress: 'f_c', yieldStress: 'f_y', steelModulus: 'E_s', frpModulus: 'E_f' };
  },

  checkSection(work, { beam, solver }) {
    if (beam.concrete.strength > STRONGEST_USUAL_CONCRETE) {
      work.warn(
        'concrete-out-of-range',
        phrase`The guide's debonding strain and stress block rest on few tests above ${amount(STRONGEST_USUAL_CONCRETE, 'stress')}.`,
      );
    }
    if (isHeld(solver)) {
      work.warn(
        'modes-meet',
        phrase`Here the guide's parabola and its stress block give no solution, so the concrete was taken as crushing with the FRP held to its limit.`,
      );
    }
  },

  checkMember(work, subject) {
    if (subject.beam.frp.anchored)
      work.warn(
        'anchorage-not-counted',
        phrase`${GUIDE} gives no higher strain for anchored FRP without tests, so none was taken.`,
      );
    checkBareEnds(work, subject);
    const obstacle = explainTensionSteel(work, subject);
    const service = checkService(work, subject, obstacle);
    const { shear } = checkShear(work, subject, obstacle);
    const ends = checkEnds(work, subject, obstacle, shear?.wraps);
    checkStrengtheningLimit(work, subject, shear?.wraps?.counted === true);
    return { ...service, shear, ...ends };
  },
};
