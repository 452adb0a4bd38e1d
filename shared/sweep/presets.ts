import type { Axis, SweepRequest } from './request.ts';

export interface SweepPreset {
  id: string;
  title: string;
  description: string;
  request: SweepRequest;
}

// Hatami (2004), master's thesis TVBK-5123, Lund Institute of Technology.
const STUDY_BEAM = {
  method: 'hognestad',
  section: { shape: 'rectangle', width: 300, height: 400 },
  concrete: { strength: 30 },
  steel: {
    yieldStrength: 350,
    layers: [
      { ratio: 0.0045, depth: 350 },
      { ratio: 0, depth: 50 },
    ],
  },
  frp: { modulus: 45_000, strength: 400 },
  target: { ratio: 1.1, over: 'frp-limit' },
};

const STUDY_AXES: Axis[] = [
  {
    path: 'frp',
    values: [
      { fibre: 'glass', modulus: 45_000, strength: 400 },
      { fibre: 'carbon', modulus: 400_000, strength: 3000 },
    ],
  },
  { path: 'steel.layers.1.ratio', values: [0, 0.002, 0.01] },
  { path: 'concrete.strength', values: [30, 40, 50] },
  { path: 'steel.yieldStrength', values: [350, 450, 550] },
  { path: 'steel.layers.0.ratio', values: [0.0045, 0.00875, 0.013] },
];

const RATIOS: Axis = {
  path: 'target.ratio',
  values: [1.1, 1.2, 1.3, 1.4, 1.5, 2, 2.5, 3, 3.5, 4, 4.5, 5, 5.5, 6, 6.5, 7],
};
const STUDY_MAP = ['target.ratio', 'steel.layers.0.ratio'];

export const SWEEP_PRESETS: readonly SweepPreset[] = [
  {
    id: 'flat-study',
    title: 'Parametric study, flat laminates',
    description: "Hatami's 2,592 designs: two fibres, three each of four section properties, and 16 moment ratios.",
    request: { operation: 'design', base: STUDY_BEAM, axes: [...STUDY_AXES, RATIOS], map: STUDY_MAP },
  },
  {
    id: 'wrapped-study',
    title: 'Parametric study, U-wrapped laminates',
    description: 'The same beams with the sheet wrapped up both sides, at three heights and three thickness ratios.',
    request: {
      operation: 'design',
      base: STUDY_BEAM,
      axes: [
        ...STUDY_AXES,
        { path: 'frp.wrap.height', values: [20, 30, 60] },
        { path: 'frp.wrap.thicknessRatio', values: [1, 1.5, 2] },
        RATIOS,
      ],
      map: STUDY_MAP,
    },
  },
  {
    id: 'reliability',
    title: 'Reliability of a strengthened beam',
    description:
      'Two million samples of materials, depth, model error and loads. The scatter is an illustration: use your own.',
    request: {
      operation: 'analysis',
      base: {
        method: 'hognestad',
        section: { shape: 'rectangle', width: 300, height: 500 },
        concrete: { strength: 33 },
        steel: { yieldStrength: 460, layers: [{ area: 942, depth: 450 }] },
        frp: { modulus: 165_000, strength: 2700, strainLimit: 0.007, width: 100, thickness: 1.2 },
        loads: { initialMoment: 50, deadMoment: 70, liveMoment: 55 },
      },
      sampling: {
        count: 2_000_000,
        seed: 1,
        variables: [
          { path: 'concrete.strength', distribution: 'lognormal', mean: 33, cov: 0.15 },
          { path: 'steel.yieldStrength', distribution: 'lognormal', mean: 460, cov: 0.07 },
          { path: 'steel.layers.0.depth', distribution: 'normal', mean: 450, cov: 0.015 },
          { path: 'frp.strainLimit', distribution: 'lognormal', mean: 0.007, cov: 0.2 },
          { path: 'modelError', distribution: 'lognormal', mean: 1, cov: 0.1 },
          { path: 'loads.deadMoment', distribution: 'normal', mean: 70, cov: 0.1 },
          { path: 'loads.liveMoment', distribution: 'gumbel', mean: 55, cov: 0.25 },
        ],
      },
    },
  },
];

export function findSweepPreset(id: string): SweepPreset | undefined {
  return SWEEP_PRESETS.find((preset) => preset.id === id);
}
