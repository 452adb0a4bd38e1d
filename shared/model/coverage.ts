/** The ways in which a member fails, each with the check that stands in for it under a code that leaves it uncovered. */
export const WAYS_OF_FAILING = {
  bending: { id: 'flexure', title: 'Bending', needsFrp: false },
  brittleness: { id: 'ductility', title: 'Tension steel yields', needsFrp: false },
  debonding: { id: 'debonding', title: 'Debonding at a crack', needsFrp: true },
  ends: { id: 'anchorage', title: "The FRP's ends", needsFrp: true },
  shear: { id: 'shear', title: 'Shear', needsFrp: false },
  service: { id: 'service', title: 'Stresses and deflection in service', needsFrp: false },
  loss: { id: 'frp-loss', title: 'Strength if the FRP is lost', needsFrp: true },
  substrate: { id: 'substrate', title: 'Strength of the substrate', needsFrp: true },
  fit: { id: 'fit', title: 'Fit of the FRP', needsFrp: true },
} as const;

export type Way = keyof typeof WAYS_OF_FAILING;

export const WAYS = Object.keys(WAYS_OF_FAILING) as Way[];

/** The ways that a method covers, each with the inputs that the method reads for it beyond what every method does. */
export type Coverage = Partial<Record<Way, readonly string[]>>;
