import { checkAxialCap } from '../checks/axial-cap.ts';
import { listUncovered } from '../checks/coverage.ts';
import { checkHeldStrain } from '../checks/debonding.ts';
import { checkFit, NEEDS_WIDTH, widthIsUnknown } from '../checks/fit.ts';
import { checkSubstrate } from '../checks/substrate.ts';
import { reads } from '../model/inputs.ts';
import { amount, phrase } from '../working/quantity.ts';
import { Working } from '../working/working.ts';
import {
  type Actions,
  designCases,
  factoredMoment,
  findActions,
  hasLoads,
  lackingLoads,
  lackingWeight,
  ownWeight,
} from './actions.ts';
import { isSlab } from './beam.ts';
import { checkUnderAxialForce, SLENDERNESS } from './column.ts';
import type { Details, Subject } from './details.ts';
import { explainInitialStrain, farthestLayer } from './explain/elastic.ts';
import { explainFailure, explainFrp } from './explain/failure.ts';
import { explainDemand, explainInputs } from './explain/inputs.ts';
import type { MaterialSymbols } from './method.ts';
import { findProduct } from './products.ts';
import type { BeamSolver } from './solver.ts';

export interface Assessment {
  work: Working;
  subject: Subject;
  details: Details;
}

/** In mm. */
const THICKEST_USUAL = 12;
export const FLEXURE = { id: 'flexure', title: 'Bending', mendable: true, needs: 'demand' } as const;
export const LACKS_DEMAND = 'Needs something to carry: a target moment, or the loads.';

/** A check passes only on all that it needs. A target stands for the factored loads. */
export function withholdUnknown(work: Working, { beam, thickness }: BeamSolver): void {
  const loads = lackingLoads(beam);
  work.withhold(({ id, needs }) => {
    if (id === FLEXURE.id && thickness > 0 && widthIsUnknown(beam)) return NEEDS_WIDTH;
    return needs === 'loads' || (needs === 'demand' && !beam.target) ? loads : undefined;
  });
}

/** Whether the method covers debonding by a check beside a capacity that takes no account of it. */
export function checksHeldStrain({ method, beam }: BeamSolver): boolean {
  return method.basis === 'design' && method.fullBond?.(beam) === true;
}

/** Explains and checks one beam with any amount of FRP. What does not depend on the FRP is worked once, in `opening`. */
export class Assessor {
  readonly opening = new Working();
  readonly demand: number | undefined;
  private readonly solver: BeamSolver;
  readonly materials: MaterialSymbols;
  private readonly actions: Actions;
  private readonly cases: Subject['cases'];

  constructor(solver: BeamSolver, loaded = true) {
    const { beam, method } = solver;
    const work = this.opening;
    this.solver = solver;
    this.demand = loaded && (beam.target || hasLoads(beam)) ? solver.demand() : undefined;
    this.actions = findActions(beam);
    this.cases = designCases(beam, method, this.actions, this.demand);
    explainInputs(work, beam);
    this.materials = method.explainMaterials(work, beam);
    work.topic('Without FRP');
    work.solved('M_bare', 'Capacity without FRP', solver.bareMoment(), 'moment', 'As below, for the bare section');
    explainDemand(work, solver);
    explainInitialStrain(work, solver);
    this.noteInput();
  }

  /**
   * The section alone, which the solver must hold at failure. `how` says why this much FRP was chosen, if it was not
   * given.
   */
  assessSection(plies: number, how?: string): Assessment {
    const { solver, actions, demand, cases } = this;
    const work = new Working(this.opening);
    explainFrp(work, solver, how);
    explainFailure(work, solver, this.materials);
    this.checkSection(work);
    const subject = { beam: solver.beam, solver, actions, demand, cases, plies, designing: how !== undefined };
    solver.method.checkSection(work, subject);
    return { work, subject, details: {} };
  }

  /** The section, and every other way in which the member fails. */
  assess({ plies, strips }: { plies: number; strips?: number }, how?: string): Assessment {
    const { solver, demand } = this;
    const { method, beam } = solver;
    const { work, subject } = this.assessSection(plies, how);
    const { hasFrp } = solver.section;
    const axialForce = beam.loads.axialForce ?? 0;
    checkAxialCap(work, solver, axialForce);
    if (hasFrp && checksHeldStrain(solver))
      checkHeldStrain(work, solver, demand ? [{ axialForce, moment: demand }] : []);
    const details = method.checkMember(work, subject);
    if (hasFrp || details.shear?.wraps?.counted) checkSubstrate(work, solver);
    const wraps = reads(method, beam.purpose, 'shear.wrap') ? beam.shear?.wrap : undefined;
    if (hasFrp || (wraps && (details.shear?.wraps?.counted || isSlab(beam))))
      checkFit(work, solver, { strips, wraps, designing: subject.designing, supports: method.basis === 'design' });
    listUncovered(work, subject);
    withholdUnknown(work, solver);
    return { work, subject, details };
  }

  /** Warns of loads that a checker would query. */
  noteLoads(): void {
    const { beam, method } = this.solver;
    const work = this.opening;
    const lacking = lackingWeight(beam);
    if (lacking > 0) {
      work.warn(
        'dead-load-below-own-weight',
        phrase`The dead load along the span is less than the member's own weight, ${amount(ownWeight(beam), 'lineLoad')}, so the dead moment is at least ${amount(lacking, 'moment')} too low. Include that weight, or set member.selfWeight.`,
      );
    }
    if (method.basis !== 'design') return;
    const factored = factoredMoment(beam, method);
    if (!lackingLoads(beam) && (this.demand ?? 0) > 1.1 * factored) {
      work.warn(
        'target-above-loads',
        phrase`The target is well above the factored loads, ${amount(factored, 'moment')}. The checks in service and of losing the FRP take the loads as given.`,
      );
    }
  }

  private noteInput(): void {
    const { beam, section } = this.solver;
    const work = this.opening;
    const product = findProduct(beam.frp.product);
    if (product)
      work.warn(
        'check-data-sheet',
        phrase`The values for ${product.name} are ${product.basis}. Check them against the maker's current data sheet.`,
      );
    const { width, stripWidth, strips } = beam.frp;
    if (beam.purpose === 'analysis' && stripWidth !== undefined && (width ?? strips) === undefined)
      work.warn(
        'one-strip',
        phrase`One strip of ${amount(stripWidth, 'length')} was counted. For more, give frp.strips.`,
      );
    if (section.layerCount === 0)
      work.warn(
        'no-steel',
        phrase`The section has no steel, so it fails without warning, and at once if the FRP is lost.`,
      );
    else if (section.steelDepth < section.height / 2) {
      work.warn(
        'no-tension-steel',
        phrase`All of the steel is in the compressed half. Depths are from the top face, in hogging too.`,
      );
    }
    if (beam.member && beam.member.span < (beam.member.support === 'cantilever' ? 2 : 4) * section.height) {
      work.warn(
        'deep-beam',
        phrase`The span is short for this height. In a deep beam, plane sections do not stay plane.`,
      );
    }
  }

  private checkBending(work: Working): void {
    const { solver } = this;
    const heading = { ...FLEXURE, clause: solver.method.clauses.section };
    if (this.demand === undefined || !(this.demand || solver.beam.loads.axialForce)) work.skip(heading, LACKS_DEMAND);
    else if (solver.beam.loads.axialForce) checkUnderAxialForce(work, solver, heading, ['N', 'M_Ed', 'M_R']);
    else
      work.check(
        heading,
        'M_Ed',
        'M_R',
        phrase`The capacity is less than the moment to carry. Add FRP, wider rather than thicker, or lower the load.`,
      );
  }

  private checkSection(work: Working): void {
    const { solver } = this;
    const { section, method, beam } = solver;
    this.checkBending(work);
    const ductility = {
      id: 'ductility',
      title: 'Tension steel yields',
      clause: method.clauses.ductility,
      mendable: true,
    };
    if (section.layerCount === 0)
      work.fail(ductility, phrase`There is no steel to yield. Give the bars, or add some before strengthening.`);
    else {
      work.derive(
        'eps_y',
        'Yield strain of the steel',
        work.has('f_yd') ? 'f_yd/E_s' : 'f_y/E_s',
        'number',
        ductility.clause,
      );
      const remedy = phrase`The section fails before its steel yields, with no warning. ${section.hasFrp ? 'Less FRP' : 'Compression steel'}, or a deeper section, would help.`;
      work.check(ductility, 'eps_y', `eps_s${farthestLayer(section)}`, remedy);
    }
    if (solver.initialSteelStress > beam.steel.yieldStrength) {
      work.fail(
        {
          id: 'initial-load',
          title: 'Steel is elastic while bonding',
          clause: 'Cracked elastic section',
          mendable: false,
        },
        solver.initialMoment <= solver.crackingMoment
          ? phrase`If the section has cracked, the moment while bonding yields its steel. Prop the beam, or set concrete.cracked to false if it is seen to be whole.`
          : phrase`The dead moment, taken to act while the FRP is bonded, yields the steel, so the initial strain is too low. Prop the beam, and give the initial moment.`,
      );
    }
    if (section.hasFrp && solver.moment <= solver.bareMoment()) {
      const [strengthened, bare] = [amount(solver.moment, 'moment'), amount(solver.bareMoment(), 'moment')];
      work.warn(
        'frp-adds-nothing',
        phrase`This FRP adds nothing: the section fails with it at ${strengthened}, and carries ${bare} without it.`,
      );
    }
    if (!beam.frp.nearSurface && solver.thickness > THICKEST_USUAL) {
      work.warn(
        'thick-frp',
        phrase`FRP ${amount(solver.thickness, 'length')} thick is beyond practice and beyond the tests behind every method.`,
      );
    }
    if (beam.loads.axialForce) work.warn('slenderness-not-checked', SLENDERNESS);
  }
}
