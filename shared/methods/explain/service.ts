import { peakMoment } from '../../mechanics/statics.ts';
import type { Working } from '../../working/working.ts';
import { combine, hasMixedLoads } from '../actions.ts';
import type { Subject } from '../details.ts';
import { farthestLayer, transformedMoment } from './elastic.ts';

export const LACKS_LOADS = 'Needs the dead and live moments, or a member with its loads.';

/** The greatest moment under a mix of the dead and live loads. `formula` is that mix of `M_D` and `M_L`. */
export function explainMoment(
  work: Working,
  { beam, actions }: Subject,
  mix: { symbol: string; title: string; formula: string; dead: number; live: number },
  clause: string,
): number {
  // Loads of different shapes have their greatest sum at a section of its own.
  if (hasMixedLoads(beam) && actions.dead && actions.live) {
    const moment = peakMoment(combine(actions.dead, mix.dead, actions.live, mix.live));
    return work.solved(mix.symbol, mix.title, moment, 'moment', `${clause}; statics, at its own greatest`);
  }
  return work.derive(mix.symbol, mix.title, mix.formula, 'moment', clause);
}

/** Defines `x_tag` and `kappa_tag` for the cracked section under `M_tag`, with the concrete modulus `modulus`. */
export function explainCracked(
  work: Working,
  { solver }: Subject,
  tag: string,
  moment: string,
  modulus: string,
  clause: string,
): void {
  const cracked = solver.elastic(work.value(modulus));
  cracked.bend(work.value(moment));
  const x = `x_${tag}`;
  work.solved(
    x,
    'Neutral axis of the cracked section',
    cracked.neutralAxisDepth,
    'length',
    `${clause}: where the forces balance`,
  );
  work.derive(
    `I_${tag}`,
    'Second moment of the concrete and steel',
    transformedMoment(solver, 2, x, modulus),
    'inertia',
    clause,
  );
  const aboutFrp = cracked.frpWorks
    ? `(I_${tag} + (${transformedMoment(solver, 1, x, modulus)})*(d_f - ${x}))`
    : `I_${tag}`;
  const title = cracked.frpWorks ? 'Curvature, from moments about the FRP' : 'Curvature';
  work.confirm(`kappa_${tag}`, title, `${moment}/(${modulus}*${aboutFrp})`, cracked.curvature, 'curvature', clause);
}

/** Defines `sigma_c`, `sigma_s` and `sigma_f`, each with `tag` added to its subscript, under the moment `M_tag`. */
export function explainStresses(work: Working, subject: Subject, tag: string, clause: string) {
  const { section } = subject.solver;
  explainCracked(work, subject, tag, `M_${tag}`, 'E_c', clause);
  const strain = (depth: string) => `kappa_${tag}*(${depth} - x_${tag})`;
  return {
    concreteStress: work.derive(`sigma_c${tag}`, 'Concrete stress', `E_c*kappa_${tag}*x_${tag}`, 'stress', clause),
    steelStress: work.derive(
      `sigma_s${tag}`,
      'Steel stress',
      `E_s*${strain(`d_${farthestLayer(section)}`)}`,
      'stress',
      clause,
    ),
    frpStress: section.hasFrp
      ? work.derive(`sigma_f${tag}`, 'FRP stress', `E_f*max(${strain('d_f')} - eps_bi, 0)`, 'stress', clause)
      : 0,
  };
}
