import { SWEEP_PRESETS, type SweepPreset } from '../../../shared/sweep/presets.ts';
import { FLOOR_BEAM } from '../calculator/openings.ts';

const FLOOR_SWEEP: SweepPreset = {
  id: 'floor-beam',
  title: 'Floor beam',
  description: "The design calculator's floor beam: the FRP it needs as the live load and the concrete change.",
  request: {
    operation: 'design',
    base: FLOOR_BEAM.request,
    axes: [
      { path: 'member.liveLoad', from: 10, to: 40, count: 31 },
      { path: 'concrete.strength', values: [16, 20, 25, 30, 35, 40, 45, 50] },
    ],
  },
};

/** The builder opens on the first. */
export const OPENINGS = [FLOOR_SWEEP, ...SWEEP_PRESETS] as const;
