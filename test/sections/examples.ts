/** The common materials of our own figures, which come from a separate slow solver. */
export const ownSection = (section, layers, width) => ({
  method: 'eurocode',
  section,
  concrete: { strength: 30 },
  steel: { yieldStrength: 500, layers },
  frp: { fibre: 'carbon', modulus: 165_000, strength: 2800, thickness: 1.2, width },
  factors: { gammaF: 1.2, kb: 1 },
});

const flanges = { flangeThickness: 120, bottomFlangeThickness: 180 };

export const SHAPES = {
  rectangle: { shape: 'rectangle', width: 300, height: 600 },
  tee: { shape: 'tee', width: 300, height: 600, flangeWidth: 900, flangeThickness: 40 },
  l: { shape: 'l', width: 300, height: 600, flangeWidth: 700, flangeThickness: 120 },
  i: { shape: 'i', width: 150, height: 600, flangeWidth: 500, bottomFlangeWidth: 400, ...flanges },
  box: { shape: 'box', width: 700, height: 600, wallThickness: 130, ...flanges },
  circle: { shape: 'circle', diameter: 600 },
  polygon: {
    shape: 'polygon',
    outline: [
      [-300, 0],
      [300, 0],
      [200, 600],
      [-200, 600],
    ],
    holes: [
      [
        [-100, 60],
        [100, 60],
        [60, 400],
        [-60, 400],
      ],
    ],
  },
  slab: { shape: 'slab', height: 600 },
};

/** Of our own, per metre. */
export const aciSlab = {
  method: 'aci-440.2r-17',
  section: { shape: 'slab', height: 200 },
  concrete: { strength: 28 },
  steel: { yieldStrength: 420, layers: [{ area: 565, depth: 170 }] },
  frp: {
    fibre: 'carbon',
    modulus: 165_000,
    strength: 2800,
    exposure: 'interior',
    stripWidth: 50,
    thickness: 1.2,
    spacing: 400,
  },
  loads: { initialMoment: 15 },
};

/** A pretensioned beam with all that every check needs. */
export const prestressed = (method) => ({
  method,
  section: { shape: 'rectangle', width: 300, height: 700 },
  concrete: { strength: 40 },
  steel: { yieldStrength: 500, layers: [] },
  tendons: [{ area: 600, depth: 600, stress: 1100, strength: 1860 }],
  frp: { product: 'sika-carbodur-s', width: 200, thickness: 1.2, exposure: 'interior' },
  member: { span: 11_000, loading: { type: 'uniform' }, deadLoad: 12, liveLoad: 10 },
  shear: { stirrups: { area: 157, spacing: 200, yieldStrength: 420 } },
});
