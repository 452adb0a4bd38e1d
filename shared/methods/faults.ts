import { amount, type Fault, phrase } from '../working/quantity.ts';
import { hasLoads, hasMemberLoads } from './actions.ts';
import { type Beam, frpThickness } from './beam.ts';
import { add } from './faults/add.ts';
import { findFrpFaults } from './faults/frp.ts';
import { findMemberFaults, findShearFaults } from './faults/member.ts';
import { findSectionFaults, findSteelFaults } from './faults/section.ts';
import type { Method } from './method.ts';
import type { BeamSolver } from './solver.ts';

const HOPELESS_STRAIN = 0.05;

/** Adds what is impossible or contradictory among fields that are each in range. It allocates nothing on a sound beam. */
export function findFaults(beam: Beam, method: Method, faults: Fault[]): void {
  findSectionFaults(beam, faults);
  findSteelFaults(beam, faults);
  findFrpFaults(beam, method, faults);
  findDemandFaults(beam, faults);
  if (beam.member !== undefined) findMemberFaults(beam, beam.member, faults);
  if (beam.shear !== undefined) findShearFaults(beam, faults);
  method.findFaults(beam, faults);
}

/** Adds what shows only once a beam is loaded into a solver. */
export function findInitialFaults(solver: BeamSolver, faults: Fault[]): void {
  const { beam, initialSteelStress } = solver;
  if (initialSteelStress <= beam.steel.yieldStrength || solver.initialMoment <= solver.crackingMoment) return;
  if (beam.loads.initialMoment === undefined) {
    // A dead moment that is only assumed to act while bonding fails a check instead, so that the other checks still show.
    if (solver.section.initialStrain < HOPELESS_STRAIN) return;
    add(
      faults,
      hasMemberLoads(beam.member) ? 'member.deadLoad' : 'loads.deadMoment',
      'The dead load is many times what the section carries. Check its unit, and the steel.',
    );
    return;
  }
  if (solver.section.layerCount === 0) {
    add(
      faults,
      'loads.initialMoment',
      'The initial moment cracks a section that has no steel. Prop the beam while bonding.',
    );
    return;
  }
  const most = amount((solver.initialMoment * beam.steel.yieldStrength) / initialSteelStress, 'moment');
  add(
    faults,
    'loads.initialMoment',
    phrase`The initial moment yields the steel, which happens at ${most}. Unload or prop the beam while bonding.`,
  );
}

export function axialForceFault(beam: Beam): Fault {
  const force = amount(beam.loads.axialForce ?? 0, 'force');
  const message = phrase`An axial force of ${force} leaves this section no capacity in bending. Its interaction diagram shows the range that it carries.`;
  return { path: 'loads.axialForce', message };
}

function findDemandFaults(beam: Beam, faults: Fault[]): void {
  const { loads, target, purpose } = beam;
  if (loads.initialMoment !== undefined && loads.initialStrain !== undefined) {
    add(faults, 'loads.initialStrain', 'Give the initial moment or the initial strain, not both.');
  }
  if (target !== undefined) {
    if ((target.moment === undefined) === (target.ratio === undefined))
      add(faults, 'target', 'Give the target a moment or a ratio: one of the two.');
    else if (target.over !== undefined && target.ratio === undefined)
      add(faults, 'target.over', 'This says what a ratio is of. Leave it out with a moment.');
  }
  if (purpose === 'design') {
    if (target === undefined && !hasLoads(beam))
      add(faults, 'target', 'A design needs a target, or dead and live loads.');
    if (loads.axialForce)
      add(
        faults,
        'loads.axialForce',
        'Design is for bending alone. Analyse a trial thickness under the axial force instead.',
      );
    if (!hasSteel(beam))
      add(
        faults,
        'steel.layers',
        'A design needs tension steel that can yield. A section with none can only be analysed.',
      );
    return;
  }
  const thickness = frpThickness(beam);
  if (thickness === undefined) {
    if (beam.frp.nearSurface) add(faults, 'frp.nearSurface.count', 'An analysis needs the number of bars.');
    else
      add(faults, 'frp.thickness', 'An analysis needs the total thickness of the FRP. Enter 0 for the bare section.');
  } else if (thickness === 0 && !hasSteel(beam) && !((loads.axialForce ?? 0) > 0)) {
    add(faults, 'steel.layers', 'With no steel and no FRP, nothing carries tension.');
  }
}

function hasSteel(beam: Beam): boolean {
  for (const layer of beam.steel.layers) if (layer.area !== 0 && layer.ratio !== 0 && layer.count !== 0) return true;
  return false;
}
