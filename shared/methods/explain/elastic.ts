import { grossInertia } from '../../mechanics/elastic.ts';
import type { Section } from '../../mechanics/section.ts';
import type { Working } from '../../working/working.ts';
import { hasLoads } from '../actions.ts';
import type { BeamSolver } from '../solver.ts';

const GROSS = 'Gross concrete section';
const CRACKED = 'Cracked elastic section';

/** The symbols of the two bands of concrete, from the compressed face. */
export function bands({ beam }: BeamSolver): { face: string; depth: string; rest: string } {
  if (beam.section.shape === 'rectangle') return { face: 'b', depth: 'h', rest: 'b' };
  return beam.bending === 'sagging'
    ? { face: 'b_fl', depth: 'h_fl', rest: 'b' }
    : { face: 'b', depth: '(h - h_fl)', rest: 'b_fl' };
}

/** One term for each layer, added up. Layers count from 1. */
export function sumOverLayers(section: Section, term: (i: number, depth: number) => string): string {
  return section.steel.map((layer, index) => term(index + 1, layer.depth)).join(' + ') || '0';
}

/** The number of the layer farthest from the compressed face. */
export function farthestLayer(section: Section): number {
  return section.steel.findIndex((layer) => layer.depth === section.steelDepth) + 1;
}

/** Defines `y_g`, `I_g` and `M_cr`, once. */
export function explainGrossSection(work: Working, solver: BeamSolver): void {
  if (work.has('M_cr')) return;
  const { section, beam } = solver;
  const { face, depth, rest } = bands(solver);
  const tee = beam.section.shape === 'tee';
  const centroid = `(${face}*${depth}^2 + ${rest}*(h^2 - ${depth}^2))/(2*(${face}*${depth} + ${rest}*(h - ${depth})))`;
  const inertia = `(${face}*y_g^3 + ${rest}*(h - y_g)^3 - (${face} - ${rest})*(y_g - ${depth})^3)/3`;
  work.confirm('y_g', 'Depth of the centroid', tee ? centroid : 'h/2', section.centroid, 'length', GROSS);
  work.confirm(
    'I_g',
    'Gross second moment of area',
    tee ? inertia : 'b*h^3/12',
    grossInertia(section),
    'inertia',
    GROSS,
  );
  work.confirm('M_cr', 'Cracking moment', 'f_t*I_g/(h - y_g)', solver.crackingMoment, 'moment', GROSS);
}

/** The concrete's and the steel's moment about the neutral axis `x`, first or second, in terms of the modulus `modulus`. */
export function transformedMoment(solver: BeamSolver, order: 1 | 2, x: string, modulus: string): string {
  const { section, cracked } = solver;
  const { face, depth, rest } = bands(solver);
  const power = order + 1;
  const web =
    cracked.neutralAxisDepth > section.faceDepth ? ` - (${face} - ${rest})*(${x} - ${depth})^${power}/${power}` : '';
  const steel = sumOverLayers(section, (i, layerDepth) => {
    const displaces = cracked.barsDisplaceConcrete && layerDepth < cracked.neutralAxisDepth;
    const ratio = displaces ? `(E_s/${modulus} - 1)` : `E_s/${modulus}`;
    return `${ratio}*A_s${i}*${order === 1 ? `(${x} - d_${i})` : `(d_${i} - ${x})^2`}`;
  });
  return `${face}*${x}^${power}/${power}${web} + ${steel}`;
}

/** Defines `eps_bi`, and says where it came from. */
export function explainInitialStrain(work: Working, solver: BeamSolver): void {
  const { beam, section, initialMoment } = solver;
  const title = 'Initial strain at the FRP';
  work.topic('Initial strain');
  if (initialMoment === 0) {
    const given = beam.loads.initialStrain ?? beam.loads.initialMoment;
    work.inputOr(
      'eps_bi',
      title,
      given,
      0,
      'number',
      hasLoads(beam) ? 'No dead load acts while bonding' : 'No initial load and no dead load were given',
    );
    return;
  }
  const source = 'The dead moment, as no initial load was given';
  work.inputOr('M_0', 'Moment while bonding', beam.loads.initialMoment, initialMoment, 'moment', source);
  explainGrossSection(work, solver);
  if (!solver.crackedWhileBonding) {
    work.confirm(
      'eps_bi',
      title,
      'M_0*(d_f - y_g)/(E_c*I_g)',
      section.initialStrain,
      'number',
      'Uncracked elastic section',
    );
    return;
  }
  const cracked = solver.elastic();
  const why = initialMoment > solver.crackingMoment ? CRACKED : `${CRACKED}, as a member in service has cracked`;
  cracked.bendBare(initialMoment);
  work.solved(
    'x_0',
    'Neutral axis while bonding',
    cracked.neutralAxisDepth,
    'length',
    'Where the first moment of the cracked section is zero',
  );
  work.confirm(
    'I_0',
    'Cracked second moment of area',
    transformedMoment(solver, 2, 'x_0', 'E_c'),
    cracked.inertia,
    'inertia',
    CRACKED,
  );
  work.confirm('eps_bi', title, 'M_0*(d_f - x_0)/(E_c*I_0)', section.initialStrain, 'number', why);
}
