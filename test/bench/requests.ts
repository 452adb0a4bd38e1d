export const member = (method, changes) => ({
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

export const MEMBERS = {
  'Eurocode member, with layout and working': member('eurocode'),
  'ACI member, with layout and working': member('aci-440.2r-17'),
  'Eurocode member for which no layout passes': member('eurocode', { factors: { crackWidthLimit: 0.05 } }),
};

/** A new beam in every case. */
export function byMethod(base, method, operation, steps) {
  return {
    operation,
    base: {
      ...base,
      method,
      frp: { fibre: 'carbon', modulus: 165_000, strength: 2700, exposure: 'interior', width: 200 },
      target: operation === 'design' ? { ratio: 1.3 } : undefined,
    },
    axes: [
      { path: 'concrete.strength', from: 25, to: 50, count: steps },
      { path: 'steel.yieldStrength', from: 400, to: 550, count: 10 },
      { path: operation === 'design' ? 'target.ratio' : 'frp.thickness', from: 1.1, to: 1.8, count: 100 },
      { path: 'steel.layers.0.ratio', from: 0.0045, to: 0.013, count: 100 },
    ],
  };
}

/** Carbon with no ply thickness, over concrete strength, yield strength and target: 20,000 designs for each step. */
export function codeDesigns(method, steps) {
  return {
    operation: 'design',
    base: {
      method,
      section: { shape: 'rectangle', width: 300, height: 500 },
      concrete: { strength: 30 },
      steel: { yieldStrength: 500, layers: [{ area: 942, depth: 450 }] },
      frp: { fibre: 'carbon', modulus: 165_000, strength: 2700, exposure: 'interior' },
      loads: { initialMoment: 40 },
    },
    axes: [
      { path: 'concrete.strength', from: 25, to: 50, count: steps },
      { path: 'steel.yieldStrength', from: 400, to: 550, count: 100 },
      { path: 'target.moment', from: 200, to: 300, count: 200 },
    ],
  };
}
