import type { DesignResult } from '../../../shared/schema/result.ts';
import { type CalculatorName, type Draft, toDraft } from '../lib/address.ts';
import type { Tab } from './carry.ts';
import { has, numberText, without } from './draft.ts';

const OF_A_BEAM: readonly CalculatorName[] = ['design', 'analysis', 'moment-curvature', 'response', 'comparison'];

/** Other tabs that a result leads on to, and from which calculators. */
export const ONWARD: [tab: Tab, label: string, from: readonly CalculatorName[]][] = [
  ['analysis', 'Analyse this section', ['design', 'moment-curvature', 'response']],
  ['design', 'Design the FRP', ['analysis', 'comparison']],
  ['member', 'Make it a whole member', ['design', 'analysis']],
  ['chart', 'Design chart', ['design', 'analysis']],
  ['reliability', 'Reliability', ['design', 'analysis']],
  ['sweeps', 'Sweep it', ['design', 'analysis']],
  ['comparison', 'Compare the methods', OF_A_BEAM],
  ['moment-curvature', 'Moment–curvature', OF_A_BEAM],
  ['response', 'Load it to failure', OF_A_BEAM],
];

/** The same form with the FRP stopping where a code put its end, for a model that does not place it. */
export function withFrpEnd(draft: Draft, { frpEnd }: Pick<DesignResult, 'frpEnd'>): Draft {
  return frpEnd ? { ...draft, 'member.frpEndDistance': numberText(frpEnd.distance) } : draft;
}

/** A design's form with the FRP that it found. */
export function withDesign(draft: Draft, { frp, layout }: Pick<DesignResult, 'frp' | 'layout'>): Draft {
  if (layout && draft['section.shape'] === 'slab') {
    const size = { thickness: frp.thickness, stripWidth: layout.stripWidth, plyThickness: layout.plyThickness };
    const laid = toDraft({ frp: { spacing: layout.spacing, ...(!has(draft, 'frp.nearSurface') && size) } });
    return { ...without(draft, 'frp.width'), ...laid };
  }
  if (has(draft, 'frp.nearSurface')) return { ...draft, 'frp.nearSurface.count': String(layout?.strips ?? 0) };
  return {
    ...without(draft, 'frp.spacing'),
    'frp.thickness': numberText(frp.thickness),
    ...(frp.area > 0 && { 'frp.width': numberText(frp.width) }),
    ...(layout && {
      'frp.strips': String(layout.strips),
      'frp.stripWidth': numberText(layout.stripWidth),
      'frp.plyThickness': numberText(layout.plyThickness),
    }),
  };
}
