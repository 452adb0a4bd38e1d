import { hognestad } from '../hognestad/index.ts';
import { explainFactor, loadFactors, type Method } from '../method.ts';

const CLAUSE = 'ISIS Canada Design Manual 4, as Hatami (2004) applies it';
const resistance = { min: 0.3, max: 1, safety: true };

const factors = {
  ...loadFactors(1.25, 1.5),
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
  clauses: { ...hognestad.clauses, section: CLAUSE, loads: 'National Building Code of Canada' },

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
