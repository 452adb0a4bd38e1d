// Beams with wraps for shear, by each design code that has rules for them.

import { METHODS } from '../../shared/methods.ts';
import { SCHEME_NAMES } from '../../shared/model/beam.ts';
import { analyse } from '../../shared/operations/analyse.ts';
import { InvalidRequest } from '../../shared/schema/errors.ts';
import { readRows } from './rows.ts';
import { statisticsOf } from './statistics.ts';

const SCHEMES = { side: 'two-sides', U: 'u', full: 'full' };
const FIBRES = { G: 'glass', A: 'aramid' };
/** The file has no longitudinal steel. Only the concrete's share depends on it. */
const STEEL_RATIO = 0.02;

function requestOf(row, { id, strengthName }) {
  const [width, height, depth, strength] = ['bw_mm', 'h_mm', 'd_mm', 'fc_MPa'].map(row.positive);
  const top = row.optional('frp_top_mm') ?? 0;
  const sheet = {
    fibre: FIBRES[row.text('fibre')[0]] ?? 'carbon',
    modulus: row.positive('Ef_MPa'),
    strength: row.positive('ffu_MPa'),
  };
  const [wide, apart] = [row.positive('wf_mm'), row.positive('sf_mm')];
  const angle = row.positive('angle_deg');
  // A slanting sheet with no gaps is listed at its width over the sine of its angle.
  const strips = apart * Math.sin((angle * Math.PI) / 180) > 1.01 * wide && { width: wide, spacing: apart };
  const stirrups = row.optional('Av_mm2') && {
    area: row.number('Av_mm2'),
    spacing: row.positive('stirrup_s_mm'),
    yieldStrength: row.positive('fyt_MPa'),
  };
  return {
    method: id,
    section: { shape: 'rectangle', width, height },
    concrete: strengthName === 'fck' ? { strength: strength - 8, meanStrength: strength } : { strength },
    steel: { yieldStrength: 500, layers: [{ ratio: STEEL_RATIO, depth }] },
    frp: { ...sheet, exposure: 'interior', thickness: 0 },
    shear: {
      force: row.positive('V_kN'),
      ...(stirrups ? { stirrups } : { steelResistance: 0 }),
      wrap: {
        ...strips,
        scheme: row.choice('scheme', SCHEMES),
        plies: 1,
        plyThickness: row.positive('tf_mm'),
        angle,
        depth: depth - top,
      },
    },
  };
}

/** Nothing, where the code refuses the beam, has no rule for its wraps, or counts nothing for them. */
function predict(request) {
  try {
    const { shear } = analyse(request, { steps: false });
    return shear.wraps?.contribution > 0 ? [{ ratio: request.shear.force / shear.resistance }] : [];
  } catch (error) {
    if (error instanceof InvalidRequest) return [];
    throw error;
  }
}

export function shearSet(file) {
  const rows = readRows(file);
  const models = METHODS.filter((method) => method.shear).flatMap((method) =>
    Object.entries(SCHEMES).map(([name, scheme]) => {
      const own = rows.filter((row) => row.choice('scheme', SCHEMES) && row.text('scheme') === name);
      const outcomes = own.flatMap((row) => predict(requestOf(row, method)));
      const heading = {
        id: `${method.id}/${scheme}`,
        title: `${method.title}, ${SCHEME_NAMES[scheme]}`,
        kind: 'design',
      };
      return { ...heading, refused: own.length - outcomes.length, ...statisticsOf(outcomes) };
    }),
  );
  return {
    id: 'shear',
    title: 'Beams with wraps for shear',
    count: rows.length,
    method: 'Test over design resistance, with every factor applied. Nothing was fitted to these.',
    credit: {
      compiler: 'David Yang',
      url: 'https://github.com/cedavidyang/FRP_reliability',
      testers: [...new Set(rows.map((row) => row.text('source')).filter(Boolean))].sort(),
    },
    models: models.filter(({ all }) => all.count > 0),
  };
}
