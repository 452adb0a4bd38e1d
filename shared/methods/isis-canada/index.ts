import { hognestad } from '../hognestad/index.ts';
import { DEAD_ALONE, explainFactor, LOAD_FACTORS, loadFactors, type Method } from '../method.ts';

const CLAUSE = 'ISIS Canada Design Manual 4, as Hatami (2004) applies it';
const resistance = { min: 0.3, max: 1, safety: true };

const factors = {
  ...loadFactors(1.25, 1.5),
  deadAloneFactor: DEAD_ALONE,
  phiConcrete: { ...resistance, label: 'Resistance factor for concrete', default: 0.6 },
  phiSteel: { ...resistance, label: 'Resistance factor for steel', default: 0.85 },
  phiFrp: { ...resistance, label: 'Resistance factor for FRP', default: 0.75 },
};

/** The `hognestad` method with its forces factored. Strains, and so yield and rupture, are as they were. */
export const isisCanada: Method = {
  ...hognestad,
  id: 'isis-canada',
  title: 'ISIS Canada',
  basis: 'design',
  factors,
  reads: ['factors.phiConcrete', 'factors.phiSteel', 'factors.phiFrp'],
  covers: {
    bending: [...LOAD_FACTORS, 'factors.deadAloneFactor'],
    brittleness: [],
    debonding: ['frp.anchored'],
    substrate: [],
    fit: ['member.supportWidth'],
  },
  substrate: { least: 1.5, clause: 'Practice, from memory†' },
  clauses: { ...hognestad.clauses, section: CLAUSE, loads: 'National Building Code of Canada' },

  axialCap: {
    clause: 'CSA A23.3, 10.10.4†',
    force({ beam, section }) {
      const share = Math.min(0.8, 0.2 + 0.002 * Math.min(beam.section.width, section.height));
      const alpha = Math.max(0.67, 0.85 - 0.0015 * beam.concrete.strength);
      const steel = section.steelArea;
      return share * (alpha * section.peakStress * (section.grossArea - steel) + section.yieldStress * steel);
    },
    explain(work) {
      work.derive('alpha_1', 'Stress block factor', 'max(0.85 - 0.0015*f_c, 0.67)', 'number', 'CSA A23.3, 10.1.7†');
      return 'min(0.2 + 0.002*min(b, h), 0.8)*(alpha_1*phi_c*f_c*(A_g - A_st) + phi_s*f_y*A_st)';
    },
  },

  setMaterials(beam, section) {
    hognestad.setMaterials(beam, section);
    const steel = beam.factors.phiSteel ?? factors.phiSteel.default;
    section.peakStress *= beam.factors.phiConcrete ?? factors.phiConcrete.default;
    section.steelModulus *= steel;
    section.yieldStress *= steel;
    section.frpModulus *= beam.factors.phiFrp ?? factors.phiFrp.default;
  },

  explainMaterials(work, beam) {
    hognestad.explainMaterials(work, beam);
    explainFactor(work, beam, factors, 'phiConcrete', 'phi_c', CLAUSE);
    explainFactor(work, beam, factors, 'phiSteel', 'phi_s', CLAUSE);
    explainFactor(work, beam, factors, 'phiFrp', 'phi_f', CLAUSE);
    return { peakStress: 'phi_c*f_c', yieldStress: 'phi_s*f_y', steelModulus: 'phi_s*E_s', frpModulus: 'phi_f*E_f' };
  },
};
