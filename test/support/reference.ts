import { readFileSync } from 'node:fs';
import Papa from 'papaparse';

export function referenceRows(name) {
  const text = readFileSync(new URL(`../reference/${name}.csv`, import.meta.url), 'utf8');
  return Papa.parse(text, { header: true, dynamicTyping: true, skipEmptyLines: true }).data;
}

const STUDY_FRP = { glass: { modulus: 45_000, strength: 400 }, carbon: { modulus: 400_000, strength: 3000 } };

/** A beam of Hatami's parametric study: h 400, d 350, top steel at 50, ratios of b·d, FRP over the full width. */
export function studyBeam(row) {
  return {
    method: 'hognestad',
    section: { shape: 'rectangle', width: row.b_mm, height: 400 },
    concrete: { strength: row.fc_MPa },
    steel: {
      yieldStrength: row.fy_MPa,
      layers: [
        { ratio: row.rho_s, depth: 350 },
        { ratio: row.rho_top, depth: 50 },
      ],
    },
    frp: { fibre: row.fibre, ...STUDY_FRP[row.fibre] },
    target: { ratio: row.moment_ratio, over: 'frp-limit' },
  };
}
