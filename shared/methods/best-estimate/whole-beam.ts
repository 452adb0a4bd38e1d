import type { BondLaw } from '../../mechanics/response/bond.ts';
import { type CompressionLaw, PulledSection } from '../../mechanics/response/pulled-section.ts';
import { Refinements, type TensionLaw } from '../../mechanics/response/refinements.ts';
import type { Laminate } from '../../mechanics/response/slipping-beam.ts';
import type { FrpMode } from '../../mechanics/section.ts';
import { amount, type Fault, phrase } from '../../working/quantity.ts';
import type { Working } from '../../working/working.ts';
import type { Member } from '../beam.ts';
import { concreteModulus, explainElasticConcrete } from '../defaults.ts';
import { CRUSHING_STRAIN } from '../eurocode/clauses.ts';
import type { BeamSolver } from '../solver.ts';
import { explainBondLaw } from './bond-law.ts';
import { explainCrackStrain, faceSymbol } from './debonding.ts';
import { FIRST_LIMIT } from './index.ts';
import { findShortFrp, frpStretch } from './member.ts';
import { explainPeeling } from './peeling.ts';

export const DEFAULT_TENSION_DECAY = 0.6;
export const DEFAULT_HARDENING = 0.01;

export interface MaterialOptions {
  concreteTension?: boolean;
  tensionDecay?: number;
  tensionModulusRatio?: number;
  steelHardening?: number;
}

/** Adds what the model of the whole beam cannot take. */
export function findWholeBeamFaults({ beam, section }: BeamSolver, faults: Fault[]): void {
  const add = (path: string, message: string) => faults.push({ path, message: [message] });
  const { frp, concrete } = beam;
  if (!beam.member) add('member', 'A response needs a member: its span and its loading.');
  if (section.layerCount === 0) add('steel.layers', 'A response needs steel, as it compares the beam with a bare one.');
  if (frp.wrap) add('frp.wrap', 'A response models flat FRP alone. Leave out the wrap, or use an analysis.');
  if (frp.nearSurface) add('frp.nearSurface', 'A response models FRP on the surface alone. Use an analysis.');
  if (frp.bothFaces) add('frp.bothFaces', 'A response models FRP on the tension face alone.');
  if (beam.loads.axialForce) add('loads.axialForce', 'A response models bending alone. Leave out the axial force.');
  const least = (1.05 * concrete.strength) / concreteModulus(beam);
  if (concrete.peakStrain !== undefined && concrete.peakStrain < least) {
    const message = phrase`With this strength and modulus, the strain at peak stress must be at least ${amount(least)}.`;
    faults.push({ path: 'concrete.peakStrain', message });
  }
  findShortFrp(beam, faults);
}

/** Shows the options. The working must have `E_c` and `f_t`. */
export function explainRefinements(
  work: Working,
  options: MaterialOptions,
  defaults: { concreteTension: boolean; steelHardening: number },
): Refinements {
  let tension: TensionLaw | undefined;
  if (options.concreteTension ?? defaults.concreteTension) {
    const ratio = options.tensionModulusRatio;
    const modulus = ratio === undefined ? undefined : ratio * work.value('E_c');
    const why = 'The steep end of the usual range, as the cracking stress is a flexural strength';
    tension = {
      modulus: work.inputOr('E_t', 'Concrete modulus in tension', modulus, 'E_c', 'stress', 'As in compression'),
      strength: work.value('f_t'),
      decay: work.inputOr(
        'p',
        'Decay of tension after cracking',
        options.tensionDecay,
        DEFAULT_TENSION_DECAY,
        'number',
        why,
      ),
    };
    work.derive('eps_t0', 'Cracking strain', 'f_t/E_t', 'number', 'Linear up to cracking');
  }
  const title = "Steel's slope after yield, over its modulus";
  const hardening = work.inputOr(
    'k_h',
    title,
    options.steelHardening,
    defaults.steelHardening,
    'number',
    'Bilinear steel',
  );
  return new Refinements(tension, hardening);
}

export function explainMeanSection(
  work: Working,
  { beam, section }: BeamSolver,
  options: MaterialOptions,
): PulledSection {
  const { strength, peakStrain } = beam.concrete;
  const popovics = "Popovics's curve";
  explainElasticConcrete(work, beam);
  const law: CompressionLaw = {
    strength,
    peakStrain: work.inputOr('eps_c0', 'Concrete strain at peak stress', peakStrain, '2*f_c/E_c', 'number', popovics),
    exponent:
      peakStrain === undefined
        ? work.inputOr('n_c', 'Exponent of the curve', undefined, 2, 'number', popovics)
        : work.derive('n_c', 'Exponent of the curve', 'E_c/(E_c - f_c/eps_c0)', 'number', popovics),
    crushingStrain: work.inputOr(
      'eps_cu',
      'Concrete crushing strain',
      undefined,
      CRUSHING_STRAIN,
      'number',
      'EN 1992-1-1, table 3.1',
    ),
  };
  const refinements = explainRefinements(work, options, { concreteTension: true, steelHardening: DEFAULT_HARDENING });
  return new PulledSection(section, law, refinements);
}

/** The FRP that the solver holds, with its bond law and the lowest of its limits at a crack. */
export function explainLaminate(
  work: Working,
  { beam, section, thickness, width }: BeamSolver,
  member: Member,
  bond: Partial<BondLaw>,
): Laminate & { limitMode: FrpMode } {
  const { frp } = beam;
  work.topic('FRP');
  work.input('t_f', 'FRP thickness', thickness, 'length');
  work.inputOr('b_f', 'FRP width', frp.stripWidth === undefined ? frp.width : width, 'b', 'length', "The web's width");
  work.inputOr(
    'a_end',
    'FRP end distance',
    member.frpEndDistance,
    0,
    'length',
    'None given: the FRP runs the whole span',
  );
  work.topic('Bond');
  const law = explainBondLaw(work, faceSymbol(beam), bond);

  work.topic('Limits of the FRP');
  const limits: [string, FrpMode][] = [['eps_fu', 'frp-rupture']];
  if (explainCrackStrain(work, beam, section)) {
    const why = 'The strength of a joint goes with the root of its fracture energy';
    work.derive('eps_dbG', 'The same with this bond law', 'eps_db*sqrt(G_f/G_f0)', 'number', why);
    limits.push(['eps_dbG', 'frp-debonding']);
  }
  if (explainPeeling(work, beam, section)) limits.push(['eps_peel', 'cover-peeling']);
  if (frp.strainLimit !== undefined) {
    work.input('eps_user', 'Strain limit', frp.strainLimit, 'number');
    limits.push(['eps_user', 'frp-debonding']);
  }
  const formula = limits.length > 1 ? `min(${limits.map(([symbol]) => symbol).join(', ')})` : 'eps_fu';
  const limitStrain = work.derive('eps_lim', 'Limit strain of the FRP', formula, 'number', FIRST_LIMIT);
  const [, limitMode = 'frp-rupture'] = limits.find(([symbol]) => work.value(symbol) === limitStrain) ?? [];
  const rigidity = frp.modulus * thickness * width;
  return { ...frpStretch(member), width, rigidity, limitStrain, limitMode, law, anchored: frp.anchored === true };
}
