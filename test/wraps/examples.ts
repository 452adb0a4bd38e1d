// The beams and columns of the worked examples for wraps and jackets.

export const CNR = 'cnr-dt-200-r1';
export const ACI = 'aci-440.2r-17';
export const CODES = ['eurocode', CNR, ACI];

const carbon = { fibre: 'carbon', modulus: 230_000, strength: 3500, plyThickness: 0.167 };

export const cnrBeam = {
  method: CNR,
  section: { shape: 'rectangle', width: 300, height: 500 },
  concrete: { strength: 20 },
  steel: { yieldStrength: 450, layers: [{ area: 942, depth: 460 }] },
  frp: {
    fibre: 'carbon',
    form: 'strip',
    modulus: 165_000,
    strength: 2800,
    exposure: 'interior',
    width: 100,
    thickness: 1.2,
  },
};

export const webBeam = (method, wrap, force = 150) => ({
  ...cnrBeam,
  method,
  frp: { ...cnrBeam.frp, thickness: 0 },
  shear: { force, stirrups: { area: 57, spacing: 250 }, wrap: wrap && { ...carbon, ...wrap } },
});

export const aciSheet = {
  fibre: 'carbon',
  modulus: 227_527,
  strength: 227_527 * 0.0167,
  plyThickness: 0.33,
  exposure: 'interior',
};

export const aciColumn = {
  method: ACI,
  section: { shape: 'rectangle', width: 610, height: 610, cornerRadius: 25 },
  concrete: { strength: 44.8 },
  steel: {
    yieldStrength: 414,
    layers: [
      [4, 51],
      [2, 220.3],
      [2, 389.7],
      [4, 559],
    ].map(([bars, depth]) => ({ area: bars * 819, depth })),
  },
  jacket: aciSheet,
};

export const cnrColumn = {
  method: CNR,
  section: { shape: 'rectangle', width: 300, height: 300, cornerRadius: 20 },
  concrete: { strength: 28 },
  steel: { yieldStrength: 450, layers: [40, 260].map((depth) => ({ area: 628, depth })) },
  factors: { confidenceFactor: 1.2 },
  jacket: { ...carbon, exposure: 'interior', plies: 2 },
};

/** Short in shear, with its loads. */
export const shortBeam = (method) => ({
  method,
  section: { shape: 'tee', width: 300, height: 600, flangeWidth: 1200, flangeThickness: 120 },
  concrete: { strength: 30 },
  steel: { yieldStrength: 500, layers: [{ count: 4, diameter: 20, depth: 550 }] },
  frp: { product: 'sp-cfk-150-1.2', exposure: 'interior' },
  member: { span: 6000, loading: { type: 'uniform' }, deadLoad: 20, liveLoad: 33 },
  shear: { stirrups: { area: 100, spacing: 250 }, wrap: { product: 'sikawrap-hex-230c' } },
});
