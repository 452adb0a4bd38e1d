import { hasLoads } from '../model/actions.ts';
import type { SectionModel } from '../model/method.ts';
import type { Station } from '../solver/station.ts';
import {
  confirmed,
  type Expression,
  f,
  givenOr,
  type Origin,
  type Part,
  solved,
  sum,
  type Term,
} from '../working/terms.ts';
import type { Working } from '../working/working.ts';
import { explainDemand } from './demand.ts';
import { explainInputs } from './inputs.ts';
import type { Explainer, Given, Gross, Opening } from './terms.ts';

const CRACKED = 'Cracked elastic section';

function explainGrossSection(work: Working, station: Station, { b, h, zones }: Given, ft: Term): Gross {
  const step = work.topic('Gross section', 'Gross concrete section');
  const { outline } = station.section;
  const over = (term: (from: Part) => Expression) =>
    sum(zones.map(({ width, from = 0 }) => f`${width}*(${term(from)})`));
  const plain = zones.length === 1;
  const value = confirmed(outline.area, plain ? f`${b}*${h}` : over((y) => f`${h} - ${y}`));
  const area = step.area('A_g', 'Gross area', value);
  const middle = plain ? f`${h}/2` : f`(${over((y) => f`${h}^2 - ${y}^2`)})/(2*${area})`;
  const centroid = step.length('y_g', 'Depth of the centroid', confirmed(outline.centroid, middle));
  const second = plain ? f`${b}*${h}^3/12` : f`(${over((y) => f`(${h} - ${centroid})^3 + (${centroid} - ${y})^3`)})/3`;
  const inertia = step.add('inertia', ['I_g', 'Gross second moment of area', confirmed(outline.inertia, second)]);
  const cracking = confirmed(station.crackingMoment, f`${ft}*${inertia}/(${h} - ${centroid})`);
  return { area, centroid, inertia, crackingMoment: step.moment('M_cr', 'Cracking moment', cracking) };
}

/** The concrete's and the steel's moment about the neutral axis `x`, first or second, in terms of concrete of a modulus. */
export function transformedMoment(
  method: SectionModel,
  terms: Given,
  order: 1 | 2,
  x: Term,
  modulus: Term,
): Expression {
  const power = order + 1;
  const concrete = terms.zones
    .filter(({ depth }) => depth < x.value)
    .map(({ width, from }) => f`${width}*${from ? f`(${x} - ${from})` : x}^${power}/${power}`);
  const steel = terms.layers.map(({ area, depth }) => {
    const displaces = method.barsDisplaceConcrete && depth.value < x.value;
    const ratio = displaces ? f`(${terms.Es}/${modulus} - 1)` : f`${terms.Es}/${modulus}`;
    return f`${ratio}*${area}*${order === 1 ? f`(${x} - ${depth})` : f`(${depth} - ${x})^2`}`;
  });
  return sum([...concrete, ...steel]);
}

/** Says where the initial strain came from. */
function explainInitialStrain(
  work: Working,
  station: Station,
  method: SectionModel,
  terms: Given,
  Ec: Term,
  gross: Gross,
) {
  const { beam, section, initial } = station;
  const step = work.topic('Initial strain', CRACKED);
  const strain = (source: Origin, why?: string) => step.number('eps_bi', 'Initial strain at the FRP', source, why);
  if (initial.moment === 0) {
    const why = hasLoads(beam) ? 'No dead load acts while bonding' : 'No initial load and no dead load were given';
    return { initialStrain: strain(givenOr(beam.loads.initialStrain ?? beam.loads.initialMoment, 0), why) };
  }
  const source = 'The dead moment, as no initial load was given';
  const value = givenOr(beam.loads.initialMoment, initial.moment);
  const initialMoment = step.moment('M_0', 'Moment while bonding', value, source);
  const bent = (axis: Term, inertia: Term) =>
    confirmed(section.initialStrain, f`${initialMoment}*(${terms.df} - ${axis})/(${Ec}*${inertia})`);
  if (!initial.cracked)
    return { initialMoment, initialStrain: strain(bent(gross.centroid, gross.inertia), 'Uncracked elastic section') };
  const cracked = station.bend(station.frp(0), initial.moment);
  const how = 'Where the first moment of the cracked section is zero';
  const x = step.length('x_0', 'Neutral axis while bonding', solved(cracked.neutralAxisDepth), how);
  const second = confirmed(cracked.inertia, transformedMoment(method, terms, 2, x, Ec));
  const inertia = step.add('inertia', ['I_0', 'Cracked second moment of area', second]);
  const why = initial.moment > station.crackingMoment ? CRACKED : `${CRACKED}, as a member in service has cracked`;
  return { initialMoment, initialStrain: strain(bent(x, inertia), why) };
}

/** All that does not depend on the FRP. */
export function explainOpening(work: Working, station: Station, method: Explainer): Opening {
  const terms = explainInputs(work, station);
  const materials = method.explainMaterials(work.topic('Materials'), station.beam, terms);
  const gross = explainGrossSection(work, station, terms, materials.ft);
  const bare = work.topic('Without FRP', 'As below, for the bare section');
  const bareMoment = bare.moment('M_bare', 'Capacity without FRP', solved(station.bareMoment));
  const demand = explainDemand(work, station, method, gross.area, bareMoment);
  const initial = explainInitialStrain(work, station, method, terms, materials.Ec, gross);
  return { ...terms, ...demand, ...initial, materials, gross, bareMoment };
}
