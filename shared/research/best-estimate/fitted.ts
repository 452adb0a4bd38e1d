// Written by `npm run fit -- <folder>`. Do not edit.
export const FITTED = {
  factor: 0.911,
  exponent: 0.223,
  ranges: {
    concreteStrength: { least: 12.6, most: 80 },
    yieldStrength: { least: 332, most: 599 },
    height: { least: 100, most: 800 },
    frpStiffness: { least: 12600, most: 462000 },
    steelPerWidth: { least: 1.04, most: 10.6 },
  },
  errors: {
    none: { mean: 0.876, cov: 0.166 },
    'aci-2002': { mean: 0.948, cov: 0.146 },
    'aci-2017': { mean: 1.045, cov: 0.133 },
    triantafillou: { mean: 0.924, cov: 0.142 },
    'said-wu': { mean: 1.018, cov: 0.129 },
    'teng-2003': { mean: 1.456, cov: 0.222 },
    soffit: { mean: 0.993, cov: 0.126 },
  },
};
