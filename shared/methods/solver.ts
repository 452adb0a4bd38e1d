import { CrackedSection, crackingMoment, grossInertia } from '../mechanics/elastic.ts';
import { FailureSolver } from '../mechanics/failure.ts';
import { Section } from '../mechanics/section.ts';
import { deadMoment, factoredMoment } from './actions.ts';
import { type Beam, fromCompressedFace, frpWidth, layerArea, STEEL_MODULUS } from './beam.ts';
import type { Method } from './method.ts';

const UNKNOWN = -1;

/**
 * One beam under its method, with no explaining. Load a beam that has no faults, then analyse it with any amount of
 * FRP, or size the FRP with `sizeFrp`. A sweep keeps one solver and loads each case into it.
 */
export class BeamSolver {
  readonly section = new Section();
  readonly failure = new FailureSolver(this.section);
  readonly state = this.failure.state;
  readonly cracked = new CrackedSection(this.section);
  beam: Beam;
  method: Method;

  /** The FRP that was last set. */
  thickness = 0;
  width = 0;
  /** The capacity that was last solved, with every factor applied. */
  moment = 0;
  /** The strength reduction factor in it. */
  reduction = 1;
  /** Which of its rules a method used. Capacity may jump where this changes. */
  rule = 0;

  /** The moment that acted while the FRP was bonded, unless the strain was given. */
  initialMoment = 0;
  /** The tension steel's stress under that moment. */
  initialSteelStress = 0;
  /** Whether the initial strain is that of the cracked section. */
  crackedWhileBonding = false;

  /** The least moment that no FRP has been found to reach on this beam. A greater one needs no search. */
  outOfReach = Number.POSITIVE_INFINITY;

  private bare = UNKNOWN;
  private trace = UNKNOWN;

  constructor(beam: Beam, method: Method) {
    this.beam = beam;
    this.method = method;
    this.load(beam);
  }

  load(beam: Beam, method = this.method): void {
    const { section } = this;
    this.method = method;
    this.beam = beam;
    this.outOfReach = Number.POSITIVE_INFINITY;
    this.bare = UNKNOWN;
    this.trace = UNKNOWN;

    const { width, height, flangeWidth, flangeThickness } = beam.section;
    if (flangeWidth === undefined || flangeThickness === undefined) section.setOutline(height, width, height, width);
    else if (beam.bending === 'sagging') section.setOutline(height, flangeWidth, flangeThickness, width);
    else section.setOutline(height, width, height - flangeThickness, flangeWidth);

    section.clearSteel();
    for (const layer of beam.steel.layers)
      section.addSteel(layerArea(beam, layer), fromCompressedFace(beam, layer.depth));

    const { nearSurface, wrap, bothFaces } = beam.frp;
    section.frpDepth = nearSurface === undefined ? height : fromCompressedFace(beam, nearSurface.depth);
    section.wrapHeight = wrap === undefined ? 0 : wrap.height;
    section.frpOnBothFaces = bothFaces === true;
    this.method.setMaterials(beam, section);

    this.initialSteelStress = 0;
    this.initialMoment = beam.loads.initialStrain === undefined ? (beam.loads.initialMoment ?? deadMoment(beam)) : 0;
    section.initialStrain = this.initialMoment > 0 ? this.strainWhileBonding() : (beam.loads.initialStrain ?? 0);
  }

  /** All of the FRP on the tension face, with any side plies. */
  get area(): number {
    return this.section.frpArea * (1 + this.section.wrapShare);
  }

  get crackingMoment(): number {
    return crackingMoment(this.section, this.method.crackingStress(this.beam));
  }

  /** Sets an amount of FRP and its limit strain, without solving. */
  setFrp(thickness: number, width: number): void {
    const { section, beam } = this;
    const { wrap, strainLimit } = beam.frp;
    this.thickness = thickness;
    this.width = width;
    section.hasFrp = true;
    section.frpArea = thickness * width;
    section.wrapShare = wrap === undefined ? 0 : (2 * wrap.height) / ((wrap.thicknessRatio ?? 1) * width);
    this.method.setLimit(beam, section, thickness, width);
    if (strainLimit !== undefined && strainLimit < section.frpLimit) {
      section.frpLimit = strainLimit;
      section.limitMode = 'frp-debonding';
    }
  }

  /** Solves for the capacity; a thickness of 0 is the bare section. False if the axial force is more than it carries. */
  analyse(thickness: number, width = frpWidth(this.beam), axialForce = this.beam.loads.axialForce ?? 0): boolean {
    this.setFrp(thickness, width);
    this.section.hasFrp = thickness > 0;
    return this.resist(axialForce);
  }

  /** Whether the code caps the axial force below this. */
  passesCap(axialForce: number): boolean {
    return axialForce > 0 && this.method.axialCap !== undefined && axialForce > this.method.axialCap.force(this);
  }

  /** The capacity with no FRP; 0 if it has none. The first call after `load` disturbs `state`. */
  bareMoment(): number {
    if (this.bare === UNKNOWN) this.bare = this.analyse(0) ? Math.max(0, this.moment) : 0;
    return this.bare;
  }

  /** The moment at which a trace of FRP would fail: the papers' baseline. The first call disturbs `state`. */
  momentAtFrpLimit(): number {
    if (this.trace === UNKNOWN) {
      this.setFrp(0, frpWidth(this.beam));
      this.trace = this.resist(this.beam.loads.axialForce ?? 0) ? Math.max(0, this.moment) : 0;
    }
    return this.trace;
  }

  /** What the request's `target` asks for; 0 with none. */
  targetMoment(): number {
    const { target } = this.beam;
    if (target === undefined) return 0;
    if (target.ratio === undefined) return target.moment ?? 0;
    return target.ratio * (target.over === 'frp-limit' ? this.momentAtFrpLimit() : this.bareMoment());
  }

  /** The larger of the target and the factored loads. */
  demand(): number {
    return Math.max(this.targetMoment(), factoredMoment(this.beam, this.method));
  }

  /** Readies the cracked section, for service states. */
  elastic(concreteModulus = this.method.concreteModulus(this.beam)): CrackedSection {
    const { cracked, beam } = this;
    cracked.concreteModulus = concreteModulus;
    cracked.steelModulus = beam.steel.modulus ?? STEEL_MODULUS;
    cracked.frpModulus = beam.frp.modulus;
    cracked.barsDisplaceConcrete = this.method.barsDisplaceConcrete === true;
    return cracked;
  }

  private resist(axialForce: number): boolean {
    const { section, method } = this;
    this.reduction = 1;
    this.rule = 0;
    this.moment = 0;
    if (section.layerCount === 0 && section.frpArea === 0 && axialForce <= 0) return false;
    if (method.resist !== undefined) return method.resist(this, axialForce);
    if (!this.failure.analyse(axialForce)) return false;
    this.moment = this.state.moment;
    return true;
  }

  private strainWhileBonding(): number {
    const { section, initialMoment, beam } = this;
    const cracked = this.elastic();
    const cracks = initialMoment > this.crackingMoment;
    this.crackedWhileBonding = false;
    // A member in service has cracked, whatever acts on it now.
    if ((cracks || (beam.concrete.cracked ?? this.method.basis === 'design')) && section.layerCount > 0) {
      cracked.bendBare(initialMoment);
      this.initialSteelStress = cracked.steelModulus * cracked.strainAt(section.steelDepth);
      // Steel too slight to hold a crack fails a check, and the section is taken as it must still be: whole.
      this.crackedWhileBonding = cracks || this.initialSteelStress <= beam.steel.yieldStrength;
      if (this.crackedWhileBonding) return cracked.strainAt(section.frpDepth);
    }
    // With no steel, cracking is collapse.
    if (cracks) this.initialSteelStress = Number.POSITIVE_INFINITY;
    return (initialMoment * (section.frpDepth - section.centroid)) / (cracked.concreteModulus * grossInertia(section));
  }
}
