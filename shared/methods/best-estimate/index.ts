import type { Section } from '../../mechanics/section.ts';
import { type Fault, phrase } from '../../working/quantity.ts';
import type { Working } from '../../working/working.ts';
import { type Beam, DEBONDING_MODELS, ruptureStrain } from '../beam.ts';
import { concreteModulus, crackingStress, explainElasticConcrete } from '../defaults.ts';
import type { Subject } from '../details.ts';
import { CRUSHING_STRAIN, PEAK_STRAIN } from '../eurocode/clauses.ts';
import { hognestad } from '../hognestad/index.ts';
import { LOAD_FACTORS, loadFactors, type Method } from '../method.ts';
import type { BeamSolver } from '../solver.ts';
import { checkFrpEnd, checkPeeling, warnBeyondTests } from './checks.ts';
import { crackStrain, debondingModel, explainCrackStrain } from './debonding.ts';
import { FITTED } from './fitted.ts';
import { findShortFrp } from './member.ts';
import { intervalFactors } from './model-error.ts';
import { explainPeeling, peelingStrain } from './peeling.ts';

const CLAUSE = 'Mean strengths, parabola–rectangle';
export const FIRST_LIMIT = 'Whichever comes first';

/** What a test would show: mean strengths, no factors, and the FRP lost by debonding or peeling. */
export const bestEstimate: Method = {
  id: 'best-estimate',
  title: 'Best estimate (mean)',
  basis: 'mean',
  factors: loadFactors(1, 1),
  reads: ['frp.debondingModel', 'frp.anchored', 'member.frpEndDistance'],
  covers: { bending: LOAD_FACTORS, brittleness: [], debonding: [], ends: [], fit: [] },
  fullBond: (beam) => debondingModel(beam) === 'none',
  debondingModels: DEBONDING_MODELS,
  direct: false,
  clauses: { section: CLAUSE, ductility: 'The tension steel yields before failure', loads: 'No load factors' },
  concreteModulus,
  crackingStress,

  findFaults(beam: Beam, faults: Fault[]) {
    if (beam.frp.nearSurface !== undefined) {
      const message = phrase`The best estimate has no model of the bond of near-surface bars. Use aci-440.2r-17.`;
      faults.push({ path: 'frp.nearSurface', message });
    }
    findShortFrp(beam, faults);
  },

  setMaterials(beam: Beam, section: Section) {
    // Like Hognestad's, the materials have no factors. The concrete holds its peak, and crushes later.
    hognestad.setMaterials(beam, section);
    section.shape = 'plateau';
    section.pivots = true;
    section.peakStrain = beam.concrete.peakStrain ?? PEAK_STRAIN;
    section.crushingStrain = CRUSHING_STRAIN;
  },

  setLimit(beam: Beam, section: Section, thickness: number, width: number) {
    const rupture = ruptureStrain(beam.frp);
    const debonding = crackStrain(beam, section, thickness, width);
    const limit = Math.min(rupture, debonding, peelingStrain(beam, section, thickness, width));
    section.frpLimit = limit;
    section.limitMode = limit === rupture ? 'frp-rupture' : limit === debonding ? 'frp-debonding' : 'cover-peeling';
  },

  interval({ beam, moment }: BeamSolver) {
    const { lower, upper } = intervalFactors(FITTED.errors[debondingModel(beam)]);
    return { lower: lower * moment, upper: upper * moment };
  },

  explainMaterials(work: Working, beam: Beam) {
    const source = 'EN 1992-1-1, table 3.1';
    explainElasticConcrete(work, beam);
    work.inputOr('eps_c0', 'Concrete strain at peak stress', beam.concrete.peakStrain, PEAK_STRAIN, 'number', source);
    work.inputOr('eps_cu', 'Concrete crushing strain', undefined, CRUSHING_STRAIN, 'number', source);
    return { peakStress: 'f_c', yieldStress: 'f_y', steelModulus: 'E_s', frpModulus: 'E_f' };
  },

  explainLimit(work: Working, { beam, section }: BeamSolver) {
    const limits = ['eps_fu'];
    if (explainCrackStrain(work, beam, section)) limits.push('eps_db');
    if (explainPeeling(work, beam, section)) limits.push('eps_peel');
    return { formula: limits.length > 1 ? `min(${limits.join(', ')})` : 'eps_fu', clause: FIRST_LIMIT };
  },

  checkSection(work: Working, { beam, solver, demand }: Subject) {
    const { lower, upper } = intervalFactors(FITTED.errors[debondingModel(beam)]);
    const tests = 'Lognormal error of this debonding model on laboratory beams';
    work.solved('k_5', 'Test over predicted, 5 % below', lower, 'number', tests);
    work.solved('k_95', 'Test over predicted, 5 % above', upper, 'number', tests);
    work.derive('M_5', 'Lower end of the interval', 'k_5*M_R', 'moment', tests);
    work.derive('M_95', 'Upper end of the interval', 'k_95*M_R', 'moment', tests);
    if (!solver.section.hasFrp) return;
    warnBeyondTests(work, solver);
    checkPeeling(work, solver, demand);
  },

  checkMember(work: Working, { solver, demand }: Subject) {
    if (solver.section.hasFrp) checkFrpEnd(work, solver, demand);
    return {};
  },
};
