import type { Shortcut } from '../../checks/method.ts';
import { findRoot } from '../../mechanics/roots.ts';
import type { Section } from '../../mechanics/section.ts';
import { blockDepthRatio } from '../../rules/aci-318.ts';
import type { Failure, Station } from '../../solver/station.ts';

/** λ = slope·m + intercept. Hatami (2004). */
const LINES = {
  flat: { slope: 0.9527, intercept: -0.9691 },
  wrapped: { slope: 0.971, intercept: -0.9844 },
  combined: { slope: 0.9626, intercept: -0.976 },
};

/** Hatami and Rasheed's straight lines for α, with a constant γ, on each side of a top strain of 0.0015. */
const CUBIC_RANGES = [
  { slope: 366.67, intercept: 0.0417, gamma: 0.3447, upTo: 0.0015 },
  { slope: 125, intercept: 0.4042, gamma: 0.3864, upTo: Number.POSITIVE_INFINITY },
];

/** The papers' shortcuts beside the exact answer. They are for rectangles in pure bending. */
export function shortcuts(station: Station, failure: Failure): Shortcut[] {
  const { beam, momentAtFrpLimit: baseline } = station;
  const plain =
    beam.section.shape === 'rectangle' &&
    station.section.oneGrade &&
    !failure.axialForce &&
    failure.frp.kind === 'plies';
  if (!plain || failure.area === 0 || station.section.yieldForce === 0) return [];
  return (beam.purpose === 'design' ? designShortcuts : analysisShortcuts)(
    station.sectionWith(failure.frp),
    failure,
    baseline,
  );
}

function linesFor(section: Section) {
  const own = section.wrapShare > 0 ? LINES.wrapped : LINES.flat;
  return [
    { name: 'regression', ...own },
    { name: 'regression-combined', ...LINES.combined },
  ] as const;
}

/** The area of FRP whose force at rupture equals the tension steel's at yield: λ = 1. */
function unitArea(section: Section): number {
  return section.yieldForce / (section.frpModulus * section.frpLimit);
}

/** `baseline` is the moment at the FRP's limit with no FRP. */
function designShortcuts(section: Section, failure: Failure, baseline: number): Shortcut[] {
  if (failure.mode !== 'frp-rupture') return [];
  const ratio = failure.moment / baseline;
  const lines = linesFor(section).map(({ name, slope, intercept }) => ({
    name,
    area: Math.max(0, slope * ratio + intercept) * unitArea(section),
  }));
  const cubic =
    section.wrapShare === 0 && section.peakStrain === 0.002 ? cubicDesign(section, failure.moment) : undefined;
  return [...lines, ...(cubic ? [cubic] : [])].map((shortcut) => {
    const error = shortcut.area / failure.area - 1;
    return { ...shortcut, error, unsafe: error < 0 };
  });
}

function analysisShortcuts(section: Section, failure: Failure, baseline: number): Shortcut[] {
  const lambda = failure.area / unitArea(section);
  const lines = failure.mode === 'frp-rupture' && failure.steelYields ? linesFor(section) : [];
  const block = section.wrapShare === 0 ? stressBlockAnalysis(section) : undefined;
  const lined = lines.map(({ name, slope, intercept }) => ({
    name,
    moment: (baseline * (lambda - intercept)) / slope,
  }));
  return [...lined, ...(block ? [block] : [])].map((shortcut) => {
    const error = shortcut.moment / failure.moment - 1;
    return { ...shortcut, error, unsafe: error > 0 };
  });
}

/** The steel's force, tension positive, and its moment about the soffit. */
function steelForces(section: Section, depth: number, curvature: number): { force: number; aboutSoffit: number } {
  let force = 0;
  let aboutSoffit = 0;
  for (const layer of section.layers) {
    const pull = layer.area * layer.stressAt(curvature * (layer.depth - depth));
    force += pull;
    aboutSoffit += pull * (section.height - layer.depth);
  }
  return { force, aboutSoffit };
}

function cubicDesign(section: Section, moment: number) {
  const { height, strainAtLimit } = section;
  for (const { slope, intercept, gamma, upTo } of CUBIC_RANGES) {
    const at = (depth: number) => {
      const curvature = strainAtLimit / (height - depth);
      const concrete = (slope * curvature * depth + intercept) * section.peakStress * section.webWidth * depth;
      const steel = steelForces(section, depth, curvature);
      return {
        strain: curvature * depth,
        frpForce: concrete - steel.force,
        excess: concrete * (height - gamma * depth) - steel.aboutSoffit - moment,
      };
    };
    const deepest = Math.min(0.9 * height, 1.5 * section.balancedDepth);
    if (at(0).excess > 0 || at(deepest).excess < 0) continue;
    const neutralAxisDepth = findRoot((depth) => at(depth).excess, 0, deepest);
    const { strain, frpForce } = at(neutralAxisDepth);
    if (strain > upTo) continue;
    return {
      name: 'cubic' as const,
      neutralAxisDepth,
      area: Math.max(0, frpForce) / (section.frpModulus * section.frpLimit),
    };
  }
  return undefined;
}

/** Dong, Zhao and Ansari, A.6 and A.7. It holds only where the concrete crushes first and the tension steel yields. */
function stressBlockAnalysis(section: Section) {
  const { height, crushingStrain, initialStrain } = section;
  const beta = blockDepthRatio(section.peakStress);
  const perDepth = 0.85 * section.peakStress * section.webWidth * beta;
  const frp = section.frpArea * section.frpModulus;
  const steelAt = (depth: number) => steelForces(section, depth, crushingStrain / depth);
  const excess = (depth: number) =>
    perDepth * depth - steelAt(depth).force - frp * ((crushingStrain * (height - depth)) / depth - initialStrain);
  const lastYield = (section.steelDepth * crushingStrain) / (crushingStrain + section.yieldStrain);
  if (lastYield <= section.balancedDepth || excess(section.balancedDepth) > 0 || excess(lastYield) < 0)
    return undefined;
  const depth = findRoot(excess, section.balancedDepth, lastYield);
  return {
    name: 'stress-block' as const,
    neutralAxisDepth: depth,
    moment: perDepth * depth * (height - (beta * depth) / 2) - steelAt(depth).aboutSoffit,
  };
}
