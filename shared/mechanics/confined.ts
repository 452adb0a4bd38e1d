import { Resultant } from './resultant.ts';
import type { CrossSection } from './section.ts';

/** Confined concrete: a parabola from `modulus`, which runs smoothly into the line `intercept + slope·ε`. */
export interface ConfinedCurve {
  modulus: number;
  intercept: number;
  slope: number;
  ultimate: number;
}

const knee = ({ modulus, intercept, slope }: ConfinedCurve) => (2 * intercept) / (modulus - slope);
const bend = ({ modulus, intercept, slope }: ConfinedCurve) => -((modulus - slope) ** 2) / (4 * intercept);

export function confinedStress(curve: ConfinedCurve, strain: number): number {
  return strain < knee(curve)
    ? strain * (curve.modulus + bend(curve) * strain)
    : curve.intercept + curve.slope * strain;
}

/** With the ultimate strain at the compressed face. The moment is about the centroid. */
export function confinedState({ outline, layers }: CrossSection, curve: ConfinedCurve, neutralAxis: number) {
  const curvature = curve.ultimate / neutralAxis;
  const straightTo = Math.max(0, neutralAxis - knee(curve) / curvature);
  const concrete = new Resultant(outline);
  concrete.strain(curve.ultimate, curvature);
  concrete.addQuadratic(0, straightTo, curve.intercept, curve.slope, 0);
  concrete.addQuadratic(straightTo, neutralAxis, 0, curve.modulus, bend(curve));
  let axialForce = concrete.force;
  let moment = concrete.force * outline.centroid - concrete.moment;
  for (const layer of layers) {
    const tension = layer.area * layer.stressAt(curvature * (layer.depth - neutralAxis));
    axialForce -= tension;
    moment += tension * (layer.depth - outline.centroid);
  }
  return { axialForce, moment };
}

/** The moment on straight lines between points of rising force. Nothing, beyond them. */
export function momentOn(points: readonly { axialForce: number; moment: number }[], force: number): number | undefined {
  const index = points.findIndex(({ axialForce }, i) => i > 0 && force <= axialForce + 1e-9 * Math.abs(axialForce));
  const [from, to] = [points[index - 1], points[index]];
  if (!from || !to || force < from.axialForce) return undefined;
  return (
    from.moment +
    (to.moment - from.moment) * Math.min(1, (force - from.axialForce) / (to.axialForce - from.axialForce || 1))
  );
}
