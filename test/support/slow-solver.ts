import { slowOutline } from './slow-outline.ts';

// An independent solver for the tests: thin strips and bisection, sharing no code with the engine. SI requests only.

const STRIPS = 200;
const GAUSS = [0.5 - 0.5 / Math.sqrt(3), 0.5 + 0.5 / Math.sqrt(3)];

function bisect(f, low, high) {
  for (let i = 0; i < 52; i++) {
    const middle = (low + high) / 2;
    if (f(middle) > 0) high = middle;
    else low = middle;
  }
  return (low + high) / 2;
}

/** Sums `f(y)` and `f(y)·y` over strips, with their edges on every break in between. */
function integrate(f, from, to, breaks = []) {
  const edges = [from, ...breaks.filter((y) => y > from && y < to).sort((a, b) => a - b), to];
  let force = 0;
  let moment = 0;
  for (let piece = 1; piece < edges.length && to > from; piece++) {
    const count = Math.ceil((STRIPS * (edges[piece] - edges[piece - 1])) / (to - from) / 10);
    const step = (edges[piece] - edges[piece - 1]) / count;
    for (let strip = 0; strip < count; strip++) {
      for (const point of GAUSS) {
        const y = edges[piece - 1] + (strip + point) * step;
        force += (f(y) * step) / 2;
        moment += (f(y) * y * step) / 2;
      }
    }
  }
  return { force, moment };
}

function materials({ method, concrete, steel, frp, section }) {
  const fc = concrete.strength;
  const rupture = frp.strength / frp.modulus;
  const plain = {
    peak: fc,
    c0: concrete.peakStrain ?? 0.002,
    crush: 0.003,
    fy: steel.yieldStrength,
    Es: 200_000,
    Ef: frp.modulus,
    limit: rupture,
  };
  if (method === 'hognestad') return plain;
  if (method === 'isis-canada')
    return { ...plain, peak: 0.6 * fc, fy: 0.85 * plain.fy, Es: 170_000, Ef: 0.75 * frp.modulus };
  const stiffness = frp.modulus * frp.thickness;
  if (method === 'aci-440.2r-17') {
    const exposed = { carbon: 0.95, glass: 0.75, aramid: 0.85 }[frp.fibre] * rupture;
    return {
      ...plain,
      Ec: 4700 * Math.sqrt(fc),
      Ep: 196_500,
      curves: true,
      c0: (1.7 * fc) / (4700 * Math.sqrt(fc)),
      limit: Math.min(0.41 * Math.sqrt(fc / stiffness), 0.9 * exposed),
    };
  }
  const width = frp.width ?? section.width;
  const face = section.faceWidth;
  const kb = Math.max(1, Math.sqrt((1.5 * (2 - width / face)) / (1 + width / 100)));
  const fctm = fc > 50 ? 2.12 * Math.log(1 + (fc + 8) / 10) : 0.3 * fc ** (2 / 3);
  const debonding = Math.min(0.008, (2 / 1.5) * Math.sqrt((0.6 * fctm * kb) / stiffness));
  const limit = Math.min(debonding, rupture / { carbon: 1.35, aramid: 1.45, glass: 1.5 }[frp.fibre]);
  const q = ((90 - fc) / 100) ** 4;
  const crush = fc > 50 ? 0.0026 + 0.035 * q : 0.0035;
  const high = fc > 50 && { c0: Math.min(crush, 0.002 + 0.000085 * (fc - 50) ** 0.53), n: 1.4 + 23.4 * q };
  const Ec = 22_000 * ((fc + 8) / 10) ** 0.3;
  return {
    ...plain,
    peak: (0.85 * fc) / 1.5,
    crush,
    fy: plain.fy / 1.15,
    plateau: true,
    limit,
    Ec,
    Ep: 195_000,
    ...high,
  };
}

/** ACI's curves for strand, which are held level where they would drop. */
function strandStress(strain, fpu) {
  const [top, knee, shift] = fpu > 1800 ? [1860, 0.0086, 0.007] : [1720, 0.0076, 0.0064];
  return strain <= knee ? 196_500 * strain : Math.max(196_500 * knee, top - 0.276 / (Math.min(strain, 0.035) - shift));
}

function model(request) {
  const { section, steel, frp, loads = {} } = request;
  const { h, kinks, width } = slowOutline(section);
  const hogging = request.bending === 'hogging';
  const turned = (y) => (hogging ? h - y : y);
  const widthAt = (y) => width(turned(y));
  const edges = kinks.map(turned);
  const m = materials({ ...request, section: { ...section, faceWidth: widthAt(h - 1e-9) } });
  const limit = Math.min(m.limit, frp.strainLimit ?? 1);
  const gross = integrate(widthAt, 0, h, edges);
  const centroid = gross.moment / gross.force;
  const inertia = integrate((y) => widthAt(y) * (y - centroid) ** 2, 0, h, edges).force;
  const tendons = (request.tendons ?? []).map((tendon) => ({ ...tendon, depth: turned(tendon.depth) }));
  const squeeze = (y) =>
    tendons.reduce(
      (sum, t) => sum + t.area * t.stress * (1 / gross.force + ((t.depth - centroid) * (y - centroid)) / inertia),
      0,
    );
  const clamped = (fy, E) => (strain) => Math.max(-fy, Math.min(fy, E * strain));
  const gamma = m.fy / steel.yieldStrength;
  const layers = [
    ...steel.layers.map(({ area, depth, loss = 0, yieldStrength = steel.yieldStrength }) => {
      const fy = gamma * yieldStrength;
      return { area: area * (1 - loss), depth: turned(depth), pre: 0, fy, stress: clamped(fy, m.Es) };
    }),
    ...tendons.map(({ area, depth, stress, strength }) => ({
      area,
      depth,
      tendon: true,
      pre: stress / m.Ep + squeeze(depth) / m.Ec,
      stress:
        m.curves && [1720, 1860].includes(strength)
          ? (strain) => strandStress(strain, strength)
          : clamped(gamma * 0.9 * strength, m.Ep),
    })),
  ];
  const deepest = (some) => some.toSorted((a, b) => b.depth - a.depth)[0];
  const outer = deepest(layers.filter((layer) => layer.tendon && layer.depth > h / 2)) ?? deepest(layers);
  const initial = loads.initialStrain ?? (tendons.length > 0 ? -squeeze(h) / m.Ec : 0);
  const parabola = (strain) => {
    const r = strain / m.c0;
    if (m.plateau) return m.peak * (1 - Math.max(0, 1 - r) ** (m.n ?? 2));
    return Math.max(0, m.peak * (2 * r - r * r));
  };
  const beta = Math.min(0.85, Math.max(0.65, 0.85 - (0.05 * (m.peak - 28)) / 7));

  /** Compression positive, and the moment about the centroid. */
  function forces(top, curvature, block = false) {
    const c = top / curvature;
    const strainAt = (y) => top - curvature * y;
    // A power below 2 is steep beside the peak, so the strips close in on it.
    const near = m.n ? [0.999, 0.99, 0.95, 0.8] : [];
    const breaks = [...edges, ...[1, 2, ...near].map((share) => (top - share * m.c0) / curvature)];
    const stress = block ? () => 0.85 * m.peak : (y) => parabola(strainAt(y));
    const concrete = integrate((y) => widthAt(y) * stress(y), 0, Math.min(h, block ? beta * c : c), breaks);
    let { force, moment } = concrete;
    for (const { area, depth, pre, stress: stressAt } of layers) {
      const push = -area * stressAt(pre - strainAt(depth));
      force += push;
      moment += push * depth;
    }
    const frpStrain = -strainAt(h) - initial;
    const held = frpStrain > limit ? limit / frpStrain : 1;
    const pull = (y) => frp.thickness * m.Ef * held * Math.max(0, -strainAt(y) - initial);
    const sides = frp.wrap
      ? integrate((y) => (2 * pull(y)) / frp.wrap.thicknessRatio, h - frp.wrap.height, h, [(top + initial) / curvature])
      : { force: 0, moment: 0 };
    const soffit = pull(h) * (frp.width ?? section.width);
    force -= soffit + sides.force;
    moment -= soffit * h + sides.moment;
    const frpAboutConcrete = soffit * h + sides.moment - ((soffit + sides.force) * concrete.moment) / concrete.force;
    const steelStrain = outer ? outer.pre - strainAt(outer.depth) : 0;
    return { force, moment: force * centroid - moment, neutralAxisDepth: c, frpStrain, steelStrain, frpAboutConcrete };
  }
  return { h, m, limit, initial, forces, outer, axial: (loads.axialForce ?? 0) * 1e3 };
}

/** Walks along `states` to the first that balances the axial force. */
function firstBalance(states, from, to, axial, steps) {
  if (states(from).force > axial) return undefined;
  for (let i = 1; i <= steps; i++) {
    const [low, high] = [from + ((to - from) * (i - 1)) / steps, from + ((to - from) * i) / steps];
    if (states(high).force >= axial) return states(bisect((x) => states(x).force - axial, low, high));
  }
  return undefined;
}

function solutions(request) {
  const { h, m, limit, initial, forces, outer, axial } = model(request);
  const e = limit + initial;
  const crushing = (block) =>
    firstBalance(
      (logDepth) => {
        const c = Math.exp(logDepth);
        if (!m.plateau || c <= h) return forces(m.crush, m.crush / c, block);
        const curvature = m.c0 / (c - h * (1 - m.c0 / m.crush));
        return forces(curvature * c, curvature);
      },
      Math.log(1e-4),
      Math.log(1e3 * h),
      axial,
      100,
    );
  const atLimit = () =>
    request.frp.thickness > 0 &&
    firstBalance((top) => forces(top, (top + e) / h), axial < 0 ? -e * 0.999999 : 1e-9, m.crush, axial, 300);
  const breaking = () =>
    firstBalance((top) => forces(top, (top + 0.035 - outer.pre) / outer.depth), 1e-9, m.crush, 0, 300);
  return { atLimit, crushing, breaking, outer, limit, m };
}

/** The capacity in kN·m and how it fails; undefined where the axial force cannot be carried. */
export function slowAnalyse(request) {
  const { atLimit, crushing, breaking, outer, limit, m } = solutions(request);
  const frpFirst = atLimit();
  if (request.method !== 'aci-440.2r-17') {
    const state = frpFirst || crushing(false);
    if (!state || (request.frp.thickness > 0 && state.frpStrain > limit * (1 + 1e-9))) return undefined;
    return { ...state, moment: state.moment / 1e6, crushes: !frpFirst };
  }
  const reduced = (found, crushes) => {
    const state = (outer?.tendon && found.steelStrain > 0.035 && breaking()) || found;
    const from = outer?.tendon ? 0.01 : (outer?.fy ?? m.fy) / m.Es;
    const range = outer?.tendon || outer?.fy > 550 ? 0.003 : 0.005 - from;
    const phi = Math.min(0.9, Math.max(0.65, 0.65 + (0.25 * (state.steelStrain - from)) / range));
    return { ...state, moment: (phi * (state.moment - 0.15 * state.frpAboutConcrete)) / 1e6, crushes };
  };
  const block = crushing(true);
  const valid = [];
  if (frpFirst) valid.push(reduced(frpFirst, false));
  if (request.frp.thickness === 0 || block.frpStrain <= limit) valid.push(reduced(block, true));
  const candidates = valid.length > 0 ? valid : [reduced(crushing(false), true), reduced(block, true)];
  return { ...candidates.sort((a, b) => a.moment - b.moment)[0], solutions: valid.length };
}

/** The thickness that reaches a moment, by bisection on the analysis. */
export function slowDesign(request, moment) {
  const capacity = (thickness) => slowAnalyse({ ...request, frp: { ...request.frp, thickness } }).moment;
  return bisect((thickness) => capacity(thickness) - moment, 0, request.section.height);
}
