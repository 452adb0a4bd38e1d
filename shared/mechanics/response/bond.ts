/** Bond stress rises in a line to `peakStress` at `peakSlip`, and falls in a line to nothing at `ultimateSlip`. */
export interface BondLaw {
  peakStress: number;
  peakSlip: number;
  ultimateSlip: number;
}

export function bondStress({ peakStress, peakSlip, ultimateSlip }: BondLaw, slip: number): number {
  const size = Math.abs(slip);
  if (size <= peakSlip) return (peakStress * slip) / peakSlip;
  return (Math.sign(slip) * peakStress * Math.max(0, ultimateSlip - size)) / (ultimateSlip - peakSlip);
}

/** Gf, the area under the law, in N/mm. */
export function fractureEnergy({ peakStress, ultimateSlip }: BondLaw): number {
  return (peakStress * ultimateSlip) / 2;
}

/** The pull that a long joint carries. Stiffness is Ef·t. */
export function jointStrength(law: BondLaw, stiffness: number, width: number): number {
  return width * Math.sqrt(2 * stiffness * fractureEnergy(law));
}
