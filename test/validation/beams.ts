import { join } from 'node:path';
import { readRows } from './rows.ts';

// Tested beams, each as a request with the moment in kN·m at which it failed.

const LAB_MODES = { IC: 'frp-debonding', FR: 'frp-rupture', CC: 'concrete-crushing', PE: 'cover-peeling' };
const PUBLISHED_MODES = {
  crushing: 'concrete-crushing',
  'cover peeling': 'cover-peeling',
  'debonding at a crack': 'frp-debonding',
};
const FIBRES = { G: 'glass', A: 'aramid' };

function requestOf(row, layers, member, frp = {}) {
  // FRP that is listed as wider than the beam keeps its area.
  const width = Math.min(row.positive('bf_mm'), row.positive('b_mm'));
  return {
    method: 'best-estimate',
    section: { shape: 'rectangle', width: row.number('b_mm'), height: row.number('h_mm') },
    concrete: { strength: row.number('fc_MPa') },
    steel: {
      yieldStrength: row.number('fy_MPa'),
      modulus: row.number('Es_MPa'),
      layers: layers.filter((layer) => layer.area !== 0),
    },
    frp: {
      fibre: 'carbon',
      modulus: row.number('Ef_MPa'),
      strength: row.number('ffu_MPa'),
      thickness: row.number('tf_mm') * (row.number('bf_mm') / width),
      width,
      ...frp,
    },
    member,
  };
}

function labBeam(row, topDepth, member) {
  const type = row.text('frp_type');
  const layers = [
    { area: row.number('As_mm2'), depth: row.number('d_mm') },
    { area: row.number('As2_mm2'), depth: topDepth },
  ];
  const frp = { fibre: FIBRES[type[0]] ?? 'carbon', form: type.endsWith('-P') ? 'strip' : 'sheet' };
  return {
    id: row.text('id'),
    source: row.text('source'),
    author: row.name('source').split(/[\s(]/)[0],
    mode: row.choice('failure_mode', LAB_MODES),
    moment: row.positive('Mu_kNm'),
    request: requestOf(row, layers, member, frp),
  };
}

/** `beams.csv`. Many point loads stand for a uniform one, and a cantilever is turned so that its FRP is on top. */
export function readCleanBeams(folder) {
  return readRows(join(folder, 'beams.csv')).map((row) => {
    const shearSpan = row.number('shear_span_mm');
    const loading = row.choice('test_type', {
      'four-point': { type: 'four-point', shearSpan },
      'three-point': { type: 'three-point' },
      'multi-point': { type: 'uniform' },
      cantilever: { type: 'points', points: [{ position: shearSpan }] },
    });
    const member = { span: row.number('span_mm'), frpEndDistance: row.number('plate_end_to_support_mm'), loading };
    const beam = labBeam(row, row.optional('d2_mm'), member);
    const { request } = beam;
    if (row.optional('flange_b_mm')) {
      const flange = { flangeWidth: row.number('flange_b_mm'), flangeThickness: row.number('flange_h_mm') };
      Object.assign(request.section, { shape: 'tee' }, flange);
    }
    if (loading.type === 'points') {
      request.bending = 'hogging';
      member.support = 'cantilever';
      for (const layer of request.steel.layers) layer.depth = request.section.height - layer.depth;
    }
    return beam;
  });
}

/**
 * `beams-noisy.csv`, less the rows that it marks as impossible and every series that shares a beam with `known`.
 * It gives no depth for the top steel, so that takes the cover of the bottom steel.
 */
export function readOtherBeams(folder, known) {
  const rows = readRows(join(folder, 'beams-noisy.csv'));
  const beams = rows.map((row) => {
    const span = row.number('span_mm');
    const loading = { type: 'four-point', shearSpan: Math.min(row.number('shear_span_mm'), span / 2) };
    const beam = labBeam(row, row.number('h_mm') - row.number('d_mm'), { span, loading });
    return { ...beam, screened: row.text('screen') !== '' };
  });
  const marks = ({ moment, request }) => [moment, request.section.width, request.section.height, request.frp.modulus];
  const same = (a, b) => marks(a).every((value, i) => Math.abs(value / marks(b)[i] - 1) < 0.025);
  const shared = new Set(beams.filter((beam) => known.some((other) => same(beam, other))).map((beam) => beam.source));
  return beams.filter((beam) => !beam.screened && !shared.has(beam.source));
}

/** Dong, Zhao and Ansari's beams and Fu et al.'s, whose tension bars are all of 16 mm. The rest have no measured moment. */
export function readPublishedBeams() {
  const rows = readRows(join(import.meta.dirname, 'published-beams.csv')).filter((row) => row.optional('Mu_kNm'));
  return rows.map((row) => {
    const shearSpan = row.optional('shear_span_mm');
    const layers = [
      { count: Math.round(row.number('As_mm2') / 201), diameter: 16, depth: row.number('d_mm') },
      { area: row.number('As_top_mm2'), depth: row.number('d_top_mm') },
    ];
    const member = {
      span: row.number('span_mm'),
      frpEndDistance: row.optional('frp_end_to_support_mm'),
      loading: { type: row.text('loading'), shearSpan },
    };
    const initialMoment = ((row.optional('load_while_bonding_kN') ?? 0) * (shearSpan ?? 0)) / 2000;
    return {
      id: row.text('beam'),
      source: row.text('source'),
      mode: row.choice('failure', PUBLISHED_MODES),
      moment: row.number('Mu_kNm'),
      deflection: row.optional('deflection_mm'),
      request: { ...requestOf(row, layers, member), loads: { initialMoment } },
    };
  });
}

export const withFrp = (request, frp) => ({ ...request, frp: { ...request.frp, ...frp } });
