import type { DesignResult } from '../../../shared/schema/result.ts';
import { type CalculatorName, type Draft, toDraft, toFragment } from '../lib/address.ts';
import { has, numberText, without } from './draft.ts';
import { withExposure } from './form/groups.ts';
import { withMember } from './form/loads.ts';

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
  const special: Partial<Record<CalculatorName, Draft>> = {
    design: without(beam, 'frp.thickness', 'frp.strips', 'frp.nearSurface.count'),
    comparison: without(beam, 'method'),
    response: withMember(beam),
  };
  return calculators.map((name) => [
    LABELS[name] ?? name,
    `/${name}/${toFragment(withExposure(special[name] ?? beam, name))}`,
  ]);
}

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
