import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { jointStrength } from '../../shared/mechanics/response/bond.ts';
import { METHODS } from '../../shared/methods.ts';
import { analyse } from '../../shared/operations/analyse.ts';
import { response } from '../../shared/operations/response.ts';
import { explainBondLaw } from '../../shared/research/best-estimate/bond-law.ts';
import { crackingStress } from '../../shared/rules/aci-318.ts';
import { InvalidRequest } from '../../shared/schema/errors.ts';
import { DEFAULT_SEGMENTS } from '../../shared/schema/response.ts';
import { given } from '../../shared/working/terms.ts';
import { Working } from '../../shared/working/working.ts';
import { readCleanBeams, readOtherBeams, readPublishedBeams, withFrp } from './beams.ts';
import { debondingStrainOf, FEWEST_AUTHORS, leaveAuthorsOut, specimenOf } from './calibration.ts';
import { readRows } from './rows.ts';
import { shearSet } from './shear.ts';
import { round, statisticsOf } from './statistics.ts';

const QUIET = { steps: false };
const PUBLISHED_MODELS = {
  'aci-2017': 'ACI 2017',
  'said-wu': 'Said and Wu',
  'aci-2002': 'ACI 2002',
  triantafillou: 'Triantafillou',
  'teng-2003': 'Teng et al. 2003',
  none: 'full bond',
};

const capacityOf = (request) => analyse(request, QUIET).capacity;

/** One row of a table. A beam that the model refuses is counted, not dropped in silence. */
function assess(heading, beams, predict) {
  const outcomes = beams.flatMap((beam) => {
    try {
      const { moment, mode, interval } = predict(beam);
      const inside = interval && beam.moment >= interval.lower && beam.moment <= interval.upper;
      return { ratio: beam.moment / moment, mode: beam.mode, predictedMode: mode, inside };
    } catch (error) {
      if (error instanceof InvalidRequest) return [];
      throw error;
    }
  });
  return { ...heading, refused: beams.length - outcomes.length, ...statisticsOf(outcomes) };
}

/** `own` gives the request for Soffit's fitted model, and the interval's factors where those are not the shipped ones. */
function assessModels(beams, own) {
  const bestEstimate = assess({ id: 'best-estimate', title: 'Best estimate', kind: 'fitted' }, beams, (beam) => {
    const { request, factors } = own(beam);
    const { moment, mode, interval } = capacityOf(request);
    return {
      moment,
      mode,
      interval: factors ? { lower: factors.lower * moment, upper: factors.upper * moment } : interval,
    };
  });
  let meshChange = 0;
  const whole = assess({ id: 'response', title: 'Whole beam, with slip', kind: 'fitted' }, beams, (beam) => {
    const [usual, fine] = [1, 2].map(
      (times) => response({ ...own(beam).request, model: { segments: times * DEFAULT_SEGMENTS } }, QUIET).failure,
    );
    meshChange = Math.max(meshChange, Math.abs(fine.load / usual.load - 1));
    return usual;
  });
  const published = Object.entries(PUBLISHED_MODELS).map(([debondingModel, name]) =>
    assess({ id: debondingModel, title: `Mean strengths, ${name}`, kind: 'published' }, beams, ({ request }) => {
      // These intervals were set on the clean beams, so their share inside would not be out of sample.
      const { moment, mode } = capacityOf(withFrp(request, { debondingModel }));
      return { moment, mode };
    }),
  );
  const methods = METHODS.filter(({ basis }) => basis !== 'mean').map(({ id, title, basis }) =>
    assess({ id, title, kind: basis }, beams, ({ request }) =>
      capacityOf({
        ...withFrp(request, { exposure: 'interior' }),
        method: id,
        member: undefined,
      }),
    ),
  );
  const unfactored = assess(
    { id: 'cnr-unfactored', title: 'CNR-DT 200, with no factors', kind: 'published' },
    beams,
    ({ request }) =>
      capacityOf({
        ...withFrp(request, { exposure: 'interior' }),
        method: 'cnr-dt-200-r1',
        concrete: {
          strength: request.concrete.strength,
          meanStrength: request.concrete.strength,
          tensileStrength: 0.3 * Math.max(1, request.concrete.strength - 8) ** (2 / 3),
        },
        factors: { gammaC: 1, gammaS: 1, gammaF: 1, gammaBond: 1, alphaCc: 1, exposureFactor: 1, loadSpreadFactor: 1 },
        member: undefined,
      }),
  );
  return [bestEstimate, { ...whole, meshChange: round(meshChange, 4) }, ...published, unfactored, ...methods];
}

const testersOf = (beams) => [...new Set(beams.map(({ source }) => source))].sort();
const shipped = ({ request }) => ({ request });

function cleanSet(beams) {
  const specimens = beams.map(specimenOf);
  const authors = new Set(beams.map(({ author }) => author)).size;
  const folds = authors >= FEWEST_AUTHORS ? leaveAuthorsOut(specimens) : undefined;
  const heldOut = (beam) => {
    const { constants, interval } = folds.get(beam.author);
    const strainLimit = debondingStrainOf(beam, constants);
    return { request: withFrp(beam.request, { debondingModel: 'none', strainLimit }), factors: interval };
  };
  return {
    id: 'beams',
    title: 'The clean set',
    count: beams.length,
    method: folds
      ? `The fitted rows leave out each of the ${authors} first authors in turn, and predict that author's beams from a fit to the rest.`
      : 'There are too few first authors to leave one out, so the fitted rows use the shipped constants.',
    credit: {
      compiler: 'David Yang',
      url: 'https://github.com/cedavidyang/FRP_reliability',
      testers: testersOf(beams),
    },
    models: assessModels(specimens, folds ? heldOut : shipped),
  };
}

function otherSet(beams) {
  return {
    id: 'beams-noisy',
    title: 'Other beams, with errors in the data',
    count: beams.length,
    method:
      'The shipped constants, which were not fitted to these. Rows marked as impossible, and series that share a beam with another set, are left out.',
    credit: {
      compiler: 'Nanjing Forestry University',
      url: 'https://github.com/NJFUxlab1902/FRP-strengthened-RC-beams-database-and-GUI',
      testers: testersOf(beams),
    },
    models: assessModels(beams, shipped),
  };
}

/** Joints shorter than the length over which the law develops its strength are left out. */
function bondSet(file) {
  const outcomes = readRows(file).flatMap((row) => {
    const [width, face] = [row.positive('bf_mm'), row.positive('bc_mm')];
    const stiffness = row.positive('Ef_MPa') * row.positive('tf_mm');
    const step = new Working().topic('Bond');
    const { law } = explainBondLaw(step, {
      ft: step.stress(
        'f_t',
        'Cracking stress',
        given(crackingStress({ concrete: { strength: row.positive('fc_MPa') } })),
      ),
      width: step.length('b_f', 'FRP width', given(Math.min(width, face))),
      face: step.length('b', 'Width', given(face)),
    });
    const developed = (Math.PI / 2) * Math.sqrt((stiffness * law.ultimateSlip) / law.peakStress);
    if (row.positive('Lf_mm') < 1.5 * developed) return [];
    return { ratio: (1e3 * row.positive('Pu_kN')) / jointStrength(law, stiffness, width) };
  });
  return {
    id: 'bond',
    title: 'Pull tests on long joints',
    count: outcomes.length,
    method:
      'Test over predicted force. A joint counts as long from 1.5·(π/2)·√(K·su/τmax). Nothing was fitted to these.',
    credit: {
      compiler: 'Guiqian Li',
      url: 'https://github.com/GuiqianLi/Predictor-of-FRP-concrete-bond-strength',
      testers: [],
    },
    models: [
      {
        id: 'lu-2005',
        title: 'Default bond law, Lu et al. 2005',
        kind: 'published',
        refused: 0,
        ...statisticsOf(outcomes),
      },
    ],
  };
}

/** Every method and model over the files that the folder holds. */
export function assessLaboratory(folder) {
  const clean = readCleanBeams(folder);
  const has = (name) => existsSync(join(folder, name));
  const others = has('beams-noisy.csv') ? readOtherBeams(folder, [...clean, ...readPublishedBeams()]) : [];
  const bond = has('bond.csv') ? [bondSet(join(folder, 'bond.csv'))] : [];
  return [
    cleanSet(clean),
    ...(others.length > 0 ? [otherSet(others)] : []),
    ...bond,
    ...(has('shear.csv') ? [shearSet(join(folder, 'shear.csv'))] : []),
  ];
}

/** The beams that the repository holds, one by one. */
export function assessPublished() {
  return readPublishedBeams().map(({ id, source, mode, moment, deflection, request }) => {
    const section = capacityOf(request);
    const { failure } = response(request, QUIET);
    const compared = (found) => ({
      moment: round(found.moment, 1),
      ratio: round(moment / found.moment),
      mode: found.mode,
    });
    return {
      beam: id,
      source,
      test: { moment, mode, deflection },
      bestEstimate: compared(section),
      response: { ...compared(failure), deflection: round(failure.deflection, 1) },
    };
  });
}
