// A slow section solver for curves: thin strips and bisection, sharing no code with the engine. N and mm, sagging.

const STRIPS = 2000;

export function bisect(f, low, high) {
  let [a, b] = [low, high];
  for (let i = 0; i < 45; i++) {
    if (f((a + b) / 2) > 0) b = (a + b) / 2;
    else a = (a + b) / 2;
  }
  return (a + b) / 2;
}

/** Net compression, and the moment about the top, with full bond. `compression` is the concrete's law. */
export function stripForces(
  { section, steel, frp },
  { compression, tension, hardening = 0, initial = 0 },
  top,
  curvature,
) {
  const { height } = section;
  const strainAt = (y) => curvature * y - top;
  const yieldStrain = steel.yieldStrength / 200_000;
  const pulls = [[frp.modulus * frp.width * frp.thickness * Math.max(0, strainAt(height) - initial), height]];
  let reserve = 0;
  for (const { area, depth } of steel.layers) {
    const size = Math.abs(strainAt(depth));
    const stress = 200_000 * (Math.min(size, yieldStrain) + hardening * Math.max(0, size - yieldStrain));
    pulls.push([area * stress * Math.sign(strainAt(depth)), depth]);
    if (depth > height / 2) reserve += area * Math.max(0, steel.yieldStrength - stress);
  }
  const cracked = [];
  for (let i = 0; i < STRIPS; i++) {
    const y = ((i + 0.5) * height) / STRIPS;
    const area = ((y < (section.flangeThickness ?? 0) ? section.flangeWidth : section.width) * height) / STRIPS;
    const strain = strainAt(y);
    if (strain < 0) pulls.push([-area * compression(-strain), y]);
    else if (tension && strain * tension.modulus <= tension.strength) pulls.push([area * strain * tension.modulus, y]);
    else if (tension)
      cracked.push([area * tension.strength * (tension.strength / tension.modulus / strain) ** tension.decay, y]);
  }
  const total = (list, lever = () => 1) => list.reduce((sum, [force, y]) => sum + force * lever(y), 0);
  const share = cracked.length > 0 ? Math.min(1, reserve / total(cracked)) : 0;
  return {
    force: -total(pulls) - share * total(cracked),
    moment: total(pulls, (y) => y) + share * total(cracked, (y) => y),
  };
}

/** The balanced state in which the curvature follows from the top strain as given. */
export function stripState(request, laws, curvatureFor, most = 0.0035) {
  const top = bisect((strain) => stripForces(request, laws, strain, curvatureFor(strain)).force, 0, most);
  return { top, curvature: curvatureFor(top), moment: stripForces(request, laws, top, curvatureFor(top)).moment };
}
