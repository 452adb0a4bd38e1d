import type { DesignResult } from '../../../shared/schema/result.ts';
import { type CalculatorName, type Draft, toFragment } from '../lib/address.ts';
import { has, numberText, without } from './draft.ts';

const LABELS: Partial<Record<CalculatorName, string>> = {
  design: 'Design the FRP',
  analysis: 'Analyse this section',
  'moment-curvature': 'Moment–curvature',
  response: 'Load it to failure',
  comparison: 'Compare the methods',
};

/** Links to the same beam in other calculators, without the inputs that only this one takes. */
export function onwardTo(draft: Draft, ...calculators: CalculatorName[]): [string, string][] {
  const beam = without(draft, 'model', 'bond', 'profileLoads', 'loadPoints', 'operation');
  const unsized = without(beam, 'frp.thickness', 'frp.nearSurface.count');
  return calculators.map((name) => [
    LABELS[name] ?? name,
    `/${name}/${toFragment(name === 'design' ? unsized : beam)}`,
  ]);
}

/** A design's form with the FRP that it found. */
export function withDesign(draft: Draft, { frp, layout }: Pick<DesignResult, 'frp' | 'layout'>): Draft {
  if (has(draft, 'frp.nearSurface')) return { ...draft, 'frp.nearSurface.count': String(layout?.strips ?? 0) };
  return {
    ...draft,
    'frp.thickness': numberText(frp.thickness),
    ...(frp.area > 0 && { 'frp.width': numberText(frp.width) }),
    ...(layout &&
      layout.strips > 1 && {
        'frp.stripWidth': numberText(layout.stripWidth),
        'frp.plyThickness': numberText(layout.plyThickness),
      }),
  };
}
