import type { CrossSection } from '../../mechanics/section.ts';
import { amount, type Fault, type Faults, phrase } from '../../working/quantity.ts';
import { hasLoads } from '../actions.ts';
import type { Beam } from '../beam.ts';
import { givenSize } from '../frp.ts';
import type { SectionModel } from '../method.ts';
import { findFrpFaults } from './frp.ts';
import { findMemberFaults, findShearFaults } from './member.ts';
import { findSteelFaults } from './section.ts';

/** Adds what is impossible or contradictory among fields that are each in range. `section` is left out if the shape is. */
export function findFaults(beam: Beam, section: CrossSection | undefined, method: SectionModel, faults: Faults): void {
  if (section) findSteelFaults(beam, section, faults);
  if (section) findFrpFaults(beam, section, method, faults);
  findDemandFaults(beam, faults);
  if (beam.member !== undefined) findMemberFaults(beam, beam.member, faults);
  if (beam.shear !== undefined) findShearFaults(beam, faults);
  method.findFaults?.(beam, faults);
}

export function axialForceFault(beam: Beam): Fault {
  const force = amount(beam.loads.axialForce ?? 0, 'force');
  const message = phrase`An axial force of ${force} leaves this section no capacity in bending. Its interaction diagram shows the range that it carries.`;
  return { path: 'loads.axialForce', message };
}

function findDemandFaults(beam: Beam, faults: Faults): void {
  const { loads, target, purpose } = beam;
  if (loads.initialMoment !== undefined && loads.initialStrain !== undefined)
    faults.add`loads.initialStrain: Give the initial moment or the initial strain, not both.`;
  if (target !== undefined) {
    if ((target.moment === undefined) === (target.ratio === undefined))
      faults.add`target: Give the target a moment or a ratio: one of the two.`;
    else if (target.over !== undefined && target.ratio === undefined)
      faults.add`target.over: This says what a ratio is of. Leave it out with a moment.`;
  }
  if (purpose === 'design') {
    if (target === undefined && !hasLoads(beam)) faults.add`target: A design needs a target, or dead and live loads.`;
    if (loads.axialForce)
      faults.add`loads.axialForce: Design is for bending alone. Analyse a trial thickness under the axial force instead.`;
    if (!hasSteel(beam))
      faults.add`steel.layers: A design needs tension steel that can yield. A section with none can only be analysed.`;
    return;
  }
  const thickness = givenSize(beam);
  if (thickness === undefined) {
    if (beam.frp.nearSurface) faults.add`frp.nearSurface.count: An analysis needs the number of bars.`;
    else faults.add`frp.thickness: An analysis needs the total thickness of the FRP. Enter 0 for the bare section.`;
  } else if (thickness === 0 && !hasSteel(beam) && !((loads.axialForce ?? 0) > 0))
    faults.add`steel.layers: With no steel and no FRP, nothing carries tension.`;
}

function hasSteel(beam: Beam): boolean {
  for (const layer of beam.steel.layers) if (layer.area !== 0 && layer.ratio !== 0 && layer.count !== 0) return true;
  return false;
}
