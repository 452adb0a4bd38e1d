import { type Beam, STEEL_MODULUS } from '../model/beam.ts';
import { farthestDepth, layerArea } from '../model/section.ts';
import type { Station } from '../solver/station.ts';
import { type Expression, f, given, givenOr, least, type Origin, type Term } from '../working/terms.ts';
import type { Topic, Working } from '../working/working.ts';
import type { Given, LayerTerms } from './terms.ts';

/** The section and its materials, as the request gives them. */
export function explainInputs(work: Working, { beam, section: { steelDepth } }: Station): Given {
  const { section, frp } = beam;
  const step = work.topic('Section');
  const b = step.length('b', section.shape === 'tee' ? 'Web width' : 'Width', given(section.width));
  const h = step.length('h', 'Height', given(section.height));
  const outline = explainOutline(step, beam, b, h);
  const depthOf = (subscript: string, what: string, depth: number) => {
    if (beam.bending === 'sagging') return step.length(`d_${subscript}`, `Depth of ${what}`, given(depth));
    const fromTop = step.length(`y_${subscript}top`, `Depth of ${what} from the top`, given(depth));
    return step.length(`d_${subscript}`, `Depth of ${what} from the compressed face`, f`${h} - ${fromTop}`);
  };
  const layers = explainLayers(step, beam, b, depthOf);
  const df = frp.nearSurface
    ? depthOf('f', 'the FRP', frp.nearSurface.depth)
    : step.length('d_f', 'Depth of the FRP', f`${h}`, 'The FRP acts at the tension face');

  const material = work.topic('Materials', 'The FRP is linear');
  const fc = material.stress('f_c', 'Concrete strength', given(beam.concrete.strength));
  const fy = material.stress('f_y', 'Steel yield strength', given(beam.steel.yieldStrength));
  const Es = material.stress('E_s', 'Steel modulus', givenOr(beam.steel.modulus, STEEL_MODULUS), 'Usual value');
  const Ef = material.stress('E_f', 'FRP modulus', given(frp.modulus));
  const ffu = material.stress('f_fu', 'FRP strength', given(frp.strength));
  const listed = frp.ruptureStrain
    ? [material.number('eps_listed', 'Listed rupture strain', given(frp.ruptureStrain))]
    : [];
  const ruptureStrain = material.number('eps_fu', 'FRP rupture strain', least([f`${ffu}/${Ef}`, ...listed]));
  const outer = layers.find(({ depth }) => depth.value === steelDepth);
  return { b, h, ...outline, layers, outer, df, fc, fy, Es, Ef, ffu, ruptureStrain };
}

function explainOutline(
  step: Topic,
  { section, bending }: Beam,
  b: Term,
  h: Term,
): Pick<Given, 'face' | 'flange' | 'zones'> {
  if (!section.flangeWidth || !section.flangeThickness) return { face: b, zones: [{ width: b, depth: 0 }] };
  const width = step.length('b_fl', 'Flange width, held sideways by its slab', given(section.flangeWidth));
  const thickness = step.length('h_fl', 'Flange thickness', given(section.flangeThickness));
  const [first, face] = bending === 'sagging' ? [width, b] : [b, width];
  const [from, depth] =
    bending === 'sagging' ? [thickness, thickness.value] : [f`(${h} - ${thickness})`, h.value - thickness.value];
  const zones = [
    { width: first, depth: 0 },
    { width: f`(${face} - ${first})`, from, depth },
  ];
  return { face, flange: { width, thickness }, zones };
}

/** Layers with no area are left out, as they are from the section. */
function explainLayers(
  step: Topic,
  beam: Beam,
  b: Term,
  depthOf: (subscript: string, what: string, depth: number) => Term,
): LayerTerms[] {
  const layers = beam.steel.layers.filter((layer) => layerArea(beam, layer) > 0);
  const byRatio = layers.some((layer) => layer.ratio !== undefined);
  const farthest = byRatio ? step.length('d_max', 'Depth of the farthest layer', given(farthestDepth(beam))) : 0;
  return layers.map((layer, index) => {
    const number = index + 1;
    const depth = depthOf(`${number}`, `layer ${number}`, layer.depth);
    const area = (source: Expression | Origin) => step.area(`A_s${number}`, `Area of layer ${number}`, source);
    if (layer.ratio !== undefined) {
      const ratio = step.number(`rho_${number}`, `Ratio of layer ${number}`, given(layer.ratio));
      return { number, depth, area: area(f`${ratio}*${b}*${farthest}`) };
    }
    if (!layer.count || !layer.diameter) return { number, depth, area: area(given(layerArea(beam, layer))) };
    const count = step.number(`n_${number}`, `Bars in layer ${number}`, given(layer.count));
    const diameter = step.length(`D_${number}`, `Bar diameter in layer ${number}`, given(layer.diameter));
    return { number, depth, area: area(f`${count}*pi*${diameter}^2/4`), bars: { count, diameter } };
  });
}
