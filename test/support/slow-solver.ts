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
      c0: (1.7 * fc) / (4700 * Math.sqrt(fc)),
      limit: Math.min(0.41 * Math.sqrt(fc / stiffness), 0.9 * exposed),
    };
  }
  const width = frp.width ?? section.width;
  const face = section.faceWidth;
  const kb = Math.max(1, Math.sqrt((1.5 * (2 - width / face)) / (1 + width / 100)));
  const debonding = Math.min(0.008, (2 / 1.5) * Math.sqrt((0.6 * 0.3 * fc ** (2 / 3) * kb) / stiffness));
  const limit = Math.min(debonding, rupture / { carbon: 1.35, aramid: 1.45, glass: 1.5 }[frp.fibre]);
  return { ...plain, peak: (0.85 * fc) / 1.5, crush: 0.0035, fy: plain.fy / 1.15, plateau: true, limit };
}

function model(request) {
  const { section, steel, frp, loads = {} } = request;
  const h = section.height;
  const hogging = request.bending === 'hogging';
  const flange = section.flangeThickness ?? 0;
  const widthAt = (y) => ((hogging ? h - y : y) < flange ? section.flangeWidth : section.width);
  const flangeEdge = hogging ? h - flange : flange;
  const m = materials({ ...request, section: { ...section, faceWidth: widthAt(h - 1e-6) } });
  const limit = Math.min(m.limit, frp.strainLimit ?? 1);
  const initial = loads.initialStrain ?? 0;
  const layers = steel.layers.map((layer) => ({ area: layer.area, depth: hogging ? h - layer.depth : layer.depth }));
  const gross = integrate(widthAt, 0, h, [flangeEdge]);
  const centroid = gross.moment / gross.force;
  const parabola = (strain) => {
    const r = strain / m.c0;
    return m.plateau && r > 1 ? m.peak : Math.max(0, m.peak * (2 * r - r * r));
  };
  const beta = Math.min(0.85, Math.max(0.65, 0.85 - (0.05 * (m.peak - 28)) / 7));

  /** Compression positive, and the moment about the centroid. */
  function forces(top, curvature, block = false) {
    const c = top / curvature;
    const strainAt = (y) => top - curvature * y;
    const breaks = [flangeEdge, (top - m.c0) / curvature, (top - 2 * m.c0) / curvature];
    const stress = block ? () => 0.85 * m.peak : (y) => parabola(strainAt(y));
    const concrete = integrate((y) => widthAt(y) * stress(y), 0, Math.min(h, block ? beta * c : c), breaks);
    let { force, moment } = concrete;
    for (const { area, depth } of layers) {
      const push = area * Math.max(-m.fy, Math.min(m.fy, m.Es * strainAt(depth)));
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
    const steelStrain = -strainAt(Math.max(...layers.map((layer) => layer.depth)));
    return { force, moment: force * centroid - moment, neutralAxisDepth: c, frpStrain, steelStrain, frpAboutConcrete };
  }
  return { h, m, limit, initial, forces, axial: (loads.axialForce ?? 0) * 1e3 };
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
  const { h, m, limit, initial, forces, axial } = model(request);
  const e = limit + initial;
  const crushing = (block) =>
    firstBalance(
      (logDepth) => {
        const c = Math.exp(logDepth);
        if (!m.plateau || c <= h) return forces(m.crush, m.crush / c, block);
        const curvature = m.c0 / (c - (3 * h) / 7);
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
  return { atLimit, crushing, limit, m };
}

/** The capacity in kN·m and how it fails; undefined where the axial force cannot be carried. */
export function slowAnalyse(request) {
  const { atLimit, crushing, limit, m } = solutions(request);
  const frpFirst = atLimit();
  if (request.method !== 'aci-440.2r-17') {
    const state = frpFirst || crushing(false);
    if (!state || (request.frp.thickness > 0 && state.frpStrain > limit * (1 + 1e-9))) return undefined;
    return { ...state, moment: state.moment / 1e6, crushes: !frpFirst };
  }
  const reduced = (state, crushes) => {
    const range = m.fy > 550 ? 0.003 : 0.005 - m.fy / m.Es;
    const phi = Math.min(0.9, Math.max(0.65, 0.65 + (0.25 * (state.steelStrain - m.fy / m.Es)) / range));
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
