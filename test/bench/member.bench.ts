import { design } from '../../shared/operations/design.ts';
import { medianTime, report } from './measure.ts';

const member = (method, changes) => ({
  method,
  section: { shape: 'tee', width: 300, height: 550, flangeWidth: 1200, flangeThickness: 130 },
  concrete: { strength: 30 },
  steel: {
    yieldStrength: 500,
    layers: [
      { count: 4, diameter: 20, depth: 500 },
      { count: 2, diameter: 12, depth: 45 },
    ],
  },
  frp: { product: 'puma-carbotec-lm', exposure: 'interior' },
  member: { span: 6500, loading: { type: 'uniform' }, deadLoad: 18, liveLoad: 23 },
  shear: { stirrups: { area: 100, spacing: 200 } },
  ...changes,
});

const CASES = {
  'Eurocode member, with layout and working': member('eurocode'),
  'ACI member, with layout and working': member('aci-440.2r-17'),
  'Eurocode member for which no layout passes': member('eurocode', { factors: { crackWidthLimit: 0.05 } }),
};

for (const [label, request] of Object.entries(CASES)) {
  if (!design(request).layout) throw new Error(`${label}: there is no layout`);
  report(label, `${medianTime(() => design(request)).toFixed(1)} ms`, 'target 20 ms');
}
