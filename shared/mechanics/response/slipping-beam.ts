import { type LoadedSpan, momentAt, peakMoment } from '../statics.ts';
import { type BondLaw, bondStress } from './bond.ts';
import { meshSpan } from './mesh.ts';
import { PulledSection } from './pulled-section.ts';
import { SectionTable } from './section-table.ts';
import { SlipSolver, type Substrate } from './slip.ts';

export interface Laminate {
  start: number;
  end: number;
  width: number;
  /** Ef·Af. */
  rigidity: number;
  /** The strain at which it fails at a crack. */
  limitStrain: number;
  law: BondLaw;
  /** Its ends cannot slip. */
  anchored: boolean;
}

/** What is watched along the beam. The last three are failures. */
export type Limit = 'cracking' | 'yield' | 'crushing' | 'frp-strain' | 'slip';

/** How near a limit is, with 1 at it, where it is nearest. */
export interface Usage {
  ratio: number;
  position: number;
}

export interface SlipPoint {
  position: number;
  frpStrain: number;
  slip: number;
  bondStress: number;
  deflection: number;
}

/** Over the section's height. */
const CRACK_SPACING = 0.5;

/**
 * A statically determinate beam whose FRP slips. Slip and deflection follow from the mean section, which has concrete
 * in tension between the cracks. Strength is checked at a crack, where the same moment finds none.
 */
export class SlippingBeam implements Substrate {
  readonly nodes: number[];
  /** The greatest moment that it was last bent by. */
  moment = 0;
  stiffness = 0;
  private readonly pulled: PulledSection;
  private readonly loads: LoadedSpan;
  private readonly laminate: Laminate | undefined;
  private readonly mean: SectionTable;
  private readonly atCrack: SectionTable;
  /** For each segment: its moment over the greatest, its curvature, and its soffit strains while the FRP was bonded. */
  private readonly shape: number[];
  private readonly curvatures: number[];
  private readonly initialMean: number[];
  private readonly initialAtCrack: number[];
  private readonly firstBonded: number;
  private slipSolver: SlipSolver | undefined;

  constructor(pulled: PulledSection, loads: LoadedSpan, segments: number, laminate?: Laminate) {
    const { section, law, refinements } = pulled;
    const mostPull = laminate ? laminate.rigidity * laminate.limitStrain : 0;
    const peak = peakMoment(loads);
    this.pulled = pulled;
    this.loads = loads;
    this.laminate = laminate;
    this.mean = new SectionTable(pulled, mostPull);
    this.atCrack = refinements.tension
      ? new SectionTable(
          new PulledSection(section, law, { tension: undefined, hardening: refinements.hardening }),
          mostPull,
        )
      : this.mean;
    this.nodes = meshSpan(loads, laminate?.start ?? 0, laminate?.end ?? loads.span, segments);
    this.firstBonded = this.nodes.indexOf(laminate?.start ?? 0);
    this.shape = this.nodes.slice(1).map((_, i) => momentAt(loads, this.middle(i)) / peak);
    this.curvatures = this.shape.map(() => 0);
    this.initialMean = this.shape.map(() => 0);
    this.initialAtCrack = this.shape.map(() => 0);
  }

  /** Empty until the FRP is bonded. Set them to go back to an earlier state. */
  get slips(): Float64Array {
    return this.slipSolver?.slips ?? new Float64Array(0);
  }

  /** The greatest moment at which the bare beam's soffit has this mean strain. */
  momentForStrain(soffitStrain: number): number {
    return this.mean.bareMoment(soffitStrain);
  }

  /** Bonds the FRP under a moment. With `meanOnly`, the strain locked in at a crack is the mean one. */
  bond(moment: number, meanOnly: boolean): void {
    const { laminate, mean, atCrack, nodes } = this;
    if (!laminate) return;
    this.shape.forEach((share, i) => {
      mean.bend(share * moment, 0, 0);
      atCrack.bend(share * moment, 0, 0);
      const cracked = !meanOnly && mean.soffitStrain > this.pulled.refinements.crackingStrain;
      this.initialMean[i] = mean.soffitStrain;
      this.initialAtCrack[i] = (cracked ? atCrack : mean).soffitStrain;
    });
    const bonded = nodes.slice(this.firstBonded, nodes.indexOf(laminate.end) + 1);
    const lengths = Float64Array.from(bonded.slice(1), (end, i) => end - (bonded[i] as number));
    // At a cantilever's fixed end the FRP runs on into the support.
    const heldStart = laminate.anchored || this.loads.support === 'cantilever';
    const joint = { lengths, width: laminate.width, law: laminate.law, heldStart, heldEnd: laminate.anchored };
    this.slipSolver = new SlipSolver(joint, this);
  }

  pull(segment: number, gradient: number): number {
    const i = this.firstBonded + segment;
    const offset = gradient - (this.initialMean[i] as number);
    this.mean.bend((this.shape[i] as number) * this.moment, (this.laminate as Laminate).rigidity, offset);
    this.stiffness = this.mean.stiffness;
    return this.mean.pull;
  }

  /** Finds equilibrium under a greatest moment, and how near each limit then is. Nothing, if that did not converge. */
  bend(moment: number): Record<Limit, Usage> | undefined {
    const { slipSolver, laminate } = this;
    this.moment = moment;
    if (slipSolver && laminate && !slipSolver.solve(1e-4 * laminate.rigidity)) return undefined;
    return this.survey();
  }

  /** At each node, downwards. */
  deflections(): number[] {
    const { nodes, curvatures, loads } = this;
    let slope = 0;
    let offset = 0;
    const offsets = [0];
    curvatures.forEach((curvature, i) => {
      const length = (nodes[i + 1] as number) - (nodes[i] as number);
      offset += length * (slope + (curvature * length) / 2);
      slope += curvature * length;
      offsets.push(offset);
    });
    if (loads.support === 'cantilever') return offsets;
    return offsets.map((each, i) => (offset * (nodes[i] as number)) / loads.span - each);
  }

  /** The state at each node of the FRP. */
  stations(): SlipPoint[] {
    const { slipSolver, laminate, nodes, firstBonded } = this;
    if (!slipSolver || !laminate) return [];
    const deflections = this.deflections();
    const { forces, slips } = slipSolver;
    return Array.from(slips, (slip, node) => {
      const i = firstBonded + node;
      const stress = bondStress(laminate.law, slip);
      // A segment's force stands at its middle; the bond over half of it gives the force at the node.
      const side = node < forces.length ? node : node - 1;
      const reach = (nodes[i] as number) - this.middle(firstBonded + side);
      const free = slip !== 0 && (node === 0 || node === forces.length);
      const force = free ? 0 : (forces[side] as number) + reach * laminate.width * stress;
      return {
        position: nodes[i] as number,
        frpStrain: force / laminate.rigidity,
        slip,
        bondStress: stress,
        deflection: deflections[i] as number,
      };
    });
  }

  private middle(segment: number): number {
    return ((this.nodes[segment] as number) + (this.nodes[segment + 1] as number)) / 2;
  }

  /**
   * The slip's mean gradient over one crack spacing, all of which a crack gathers. Under a point load the gradient
   * itself grows without bound as the mesh is refined.
   */
  private gradientAround(position: number, { start, end }: Laminate): number {
    const reach = (CRACK_SPACING * this.pulled.section.height) / 2;
    const [from, to] = [Math.max(start, position - reach), Math.min(end, position + reach)];
    return (this.slipAt(to) - this.slipAt(from)) / (to - from);
  }

  private slipAt(position: number): number {
    const { nodes, slips, firstBonded } = this;
    let low = 0;
    for (let high = slips.length - 1; high - low > 1; ) {
      const middle = (low + high) >> 1;
      if ((nodes[firstBonded + middle] as number) <= position) low = middle;
      else high = middle;
    }
    const from = nodes[firstBonded + low] as number;
    const share = (position - from) / ((nodes[firstBonded + low + 1] as number) - from);
    return (1 - share) * (slips[low] as number) + share * (slips[low + 1] as number);
  }

  private survey(): Record<Limit, Usage> {
    const { mean, atCrack, nodes, slips, laminate } = this;
    const { section, law, refinements } = this.pulled;
    const { crackingStrain } = refinements;
    const unused = () => ({ ratio: 0, position: 0 });
    const usage = { cracking: unused(), yield: unused(), crushing: unused(), 'frp-strain': unused(), slip: unused() };
    // Of places that are as near as each other, such as a symmetric pair, the first is named.
    const note = (limit: Usage, ratio: number, position: number) => {
      if (ratio > limit.ratio * (1 + 1e-5)) limit.position = position;
      if (ratio > limit.ratio) limit.ratio = ratio;
    };
    this.shape.forEach((share, i) => {
      const node = i - this.firstBonded;
      const bonded = laminate !== undefined && node >= 0 && node + 1 < slips.length;
      const length = (nodes[i + 1] as number) - (nodes[i] as number);
      const gradient = bonded ? ((slips[node + 1] as number) - (slips[node] as number)) / length : 0;
      const rigidity = bonded ? laminate.rigidity : 0;
      const position = this.middle(i);

      mean.bend(share * this.moment, rigidity, gradient - (this.initialMean[i] as number));
      const { soffitStrain, topStrain, pull } = mean;
      this.curvatures[i] = (topStrain + soffitStrain) / section.height;
      // What happens at a crack counts only once there is one.
      const cracked = crackingStrain > 0 ? soffitStrain / crackingStrain : Number.POSITIVE_INFINITY;
      if (crackingStrain > 0) note(usage.cracking, cracked, position);

      const gathered = bonded ? this.gradientAround(position, laminate) : 0;
      atCrack.bend(share * this.moment, rigidity, gathered - (this.initialAtCrack[i] as number));
      const steelStrain =
        ((atCrack.topStrain + atCrack.soffitStrain) * section.steelDepth) / section.height - atCrack.topStrain;
      note(usage.yield, Math.min(cracked, steelStrain / section.yieldStrain), position);
      note(usage.crushing, Math.min(cracked, atCrack.topStrain / law.crushingStrain), position);
      if (!bonded) return;
      const mostPull = rigidity * laminate.limitStrain;
      note(usage['frp-strain'], Math.max(pull / mostPull, Math.min(cracked, atCrack.pull / mostPull)), position);
    });
    slips.forEach((slip, node) => {
      note(
        usage.slip,
        Math.abs(slip) / (laminate as Laminate).law.ultimateSlip,
        nodes[this.firstBonded + node] as number,
      );
    });
    return usage;
  }
}
