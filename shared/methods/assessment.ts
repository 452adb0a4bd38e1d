import { amount, phrase } from '../working/quantity.ts';
import { Working } from '../working/working.ts';
import { type Actions, designCases, findActions, hasLoads } from './actions.ts';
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
export const FLEXURE = { id: 'flexure', title: 'Bending', mendable: true };

/** Explains and checks one beam with any amount of FRP. What does not depend on the FRP is worked once, in `opening`. */
export class Assessor {
  readonly opening = new Working();
  readonly demand: number | undefined;
  private readonly solver: BeamSolver;
  readonly materials: MaterialSymbols;
  private readonly actions: Actions;
  private readonly cases: Subject['cases'];

  constructor(solver: BeamSolver) {
    const { beam, method } = solver;
    const work = this.opening;
    this.solver = solver;
    this.demand = beam.target || hasLoads(beam) ? solver.demand() : undefined;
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

  /** The solver must hold the section at failure. `how` says why this much FRP was chosen, if it was not given. */
  assess(plies: number, how?: string): Assessment {
    const { solver, actions, demand, cases } = this;
    const work = new Working(this.opening);
    explainFrp(work, solver, how);
    explainFailure(work, solver, this.materials);
    this.checkSection(work);
    const subject = { beam: solver.beam, solver, actions, demand, cases, plies, designing: how !== undefined };
    return { work, subject, details: solver.method.check(work, subject) };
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
    if (this.demand === undefined) {
      if (solver.method.basis === 'design') work.skip(heading, 'Needs a target moment, or the loads.');
    } else if (solver.beam.loads.axialForce) checkUnderAxialForce(work, solver, heading, ['N', 'M_Ed', 'M_R']);
    else work.check(heading, 'M_Ed', 'M_R', phrase`The capacity is less than the moment to carry.`);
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
    if (section.layerCount === 0) work.fail(ductility, phrase`There is no steel to yield.`);
    else {
      work.derive(
        'eps_y',
        'Yield strain of the steel',
        work.has('f_yd') ? 'f_yd/E_s' : 'f_y/E_s',
        'number',
        ductility.clause,
      );
      const remedy = phrase`The section fails before its steel yields, with no warning. Less FRP, or a deeper section, would help.`;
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
        phrase`The dead moment, taken to act while the FRP is bonded, yields the steel, so the initial strain is too low. Prop the beam, and give the initial moment.`,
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
