import { phrase } from '../../working/quantity.ts';
import type { Working } from '../../working/working.ts';
import { FIT } from '../beam.ts';
import type { Subject } from '../details.ts';
import { farthestLayer } from '../explain/elastic.ts';
import { layersBelow } from '../explain/tension-steel.ts';
import { explainFactor } from '../method.ts';
import { CODE, factors } from './clauses.ts';

const clause = `${CODE}, 7.3.4`;
export const CRACK_WIDTH = { id: 'crack-width', title: 'Crack width', clause, mendable: true, needs: 'loads' } as const;

/** Under the quasi-permanent load, for ribbed bars. The FRP lowers the steel's stress; its bond is not counted on to close the spacing. */
export function checkCrackWidth(work: Working, subject: Subject): number | undefined {
  const { beam, solver } = subject;
  const { height, steelDepth } = solver.section;
  const layers = layersBelow(subject, Math.max(height / 2, height - 2.5 * (height - steelDepth)));
  if (layers.some((i) => !work.has(`D_${i}`))) {
    work.skip(CRACK_WIDTH, 'Needs the tension bars by count and diameter.');
    return undefined;
  }
  work.topic('Crack width');
  if (work.value('M_k') <= work.value('M_cr') && solver.initialMoment <= work.value('M_cr')) {
    work.solved('w_k', 'Crack width', 0, 'length', 'The rare moment is below the cracking moment');
  } else explainWidth(work, subject, layers);
  explainFactor(work, beam, factors, 'crackWidthLimit', 'w_max', `${CODE}, 7.3.1`);
  work.check(
    CRACK_WIDTH,
    'w_k',
    'w_max',
    phrase`More FRP helps only with load that comes after bonding. Take load off while bonding, and inject the cracks.`,
  );
  return work.value('w_k');
}

function outerRow(work: Working, steelDepth: number, layers: number[]): number[] {
  const behind = (i: number) => steelDepth - work.value(`d_${i}`);
  const diameter = Math.max(...layers.filter((i) => behind(i) <= 0).map((i) => work.value(`D_${i}`)));
  return layers.filter((i) => behind(i) <= diameter * FIT);
}

function explainWidth(work: Working, { beam, solver }: Subject, layers: number[]): void {
  const sum = (term: (i: number) => string) => layers.map(term).join(' + ');
  const outer = farthestLayer(solver.section);
  const single = layers.length === 1;
  const flanged = beam.section.shape === 'tee' && beam.bending === 'hogging';
  const face = flanged ? 'b_fl' : 'b';
  const centre = single ? `d_${outer}` : `(${sum((i) => `A_s${i}*d_${i}`)})/(${sum((i) => `A_s${i}`)})`;
  work.derive(
    'h_eff',
    'Depth of the concrete around the bars',
    `min(2.5*(h - ${centre}), (h - x_qp)/3, h/2)`,
    'length',
    `${CODE}, 7.3.2`,
  );
  const area = flanged ? '(b*h_eff + (b_fl - b)*min(h_eff, h_fl))' : '(b*h_eff)';
  work.derive('rho_eff', 'Steel ratio there', `(${sum((i) => `A_s${i}`)})/${area}`, 'number', clause);
  const meanDiameter = (some: number[]) =>
    some.length === 1
      ? `D_${some[0]}`
      : `(${some.map((i) => `n_${i}*D_${i}^2`).join(' + ')})/(${some.map((i) => `n_${i}*D_${i}`).join(' + ')})`;
  work.derive('D_eq', 'Bar diameter', meanDiameter(layers), 'length', clause);
  const row = outerRow(work, solver.section.steelDepth, layers);
  work.derive('D_row', 'Bar diameter in the outer row', meanDiameter(row), 'length', clause);
  const bars = work.derive(
    'n_row',
    'Bars in that row',
    row.map((i) => `n_${i}`).join(' + '),
    'number',
    'Those within one diameter of the outermost',
  );
  const cover = work.derive('c_s', 'Cover to the bars', `max(h - d_${outer} - D_row/2, 0)`, 'length', 'Geometry');
  const even = `${face}/n_row`;
  const spread = bars >= 2 - 1e-9 ? `max(${even}, (${face} - 2*c_s - D_row)/(n_row - 1))` : even;
  const spacing = work.derive('s_b', 'Bar spacing', spread, 'length', 'Bars spread over the face');
  const close = spacing <= 5 * (cover + work.value('D_eq') / 2) * FIT;
  work.derive(
    's_rmax',
    'Greatest crack spacing',
    close ? '3.4*c_s + 0.17*D_eq/rho_eff' : '1.3*(h - x_qp)',
    'length',
    `${CODE} (${close ? '7.11' : '7.14'})`,
  );
  const strain = 'max(sigma_sqp - 0.4*f_t/rho_eff*(1 + E_s/E_c*rho_eff), 0.6*sigma_sqp)/E_s';
  work.derive('eps_sm', "Mean steel strain, less the concrete's", strain, 'number', `${CODE} (7.9)`);
  work.derive('w_k', 'Crack width', 's_rmax*eps_sm', 'length', `${CODE} (7.8)`);
}
