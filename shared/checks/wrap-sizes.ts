import { findEdge } from '../mechanics/roots.ts';
import { FIT, type Scheme } from '../model/beam.ts';
import { mostWrapPlies } from '../model/frp.ts';
import { hasFlange } from '../model/section.ts';
import type { Station } from '../solver/station.ts';
import { worstOf } from '../working/worst.ts';
import type { Carried, WrapSize } from './method.ts';

/** In mm: the thinnest and thickest wrap that is proposed where no ply is known. */
const [THINNEST, THICKEST] = [0.01, 10];
/** In mm: the widths that strips are chosen from, and the step to which their spacing is rounded down. */
const WIDTHS = [250, 200, 150, 100];
const SPACING_STEP = 10;

interface Sizer {
  trial(size: WrapSize): Carried;
  suffices(carried: Carried): boolean;
  widest(width: number, carried?: Carried): number;
}

/** Wraps all round are chosen only where nothing stands in their way. */
export function schemesToTry(station: Station): Scheme[] {
  const { shear } = station.beam;
  if (shear?.wrap?.scheme) return [shear.wrap.scheme];
  return shear?.wrap && !hasFlange(station) ? ['u', 'full'] : ['u'];
}

/** The simplest scheme that carries the shear, then the fewest plies, then the least sheet. */
export function sizeWraps(station: Station, sizer: Sizer): WrapSize | undefined {
  const { beam } = station;
  const { wrap } = beam.shear ?? {};
  const { plyThickness = beam.frp.plyThickness, width, spacing, continuous = !wrap?.product } = wrap ?? {};
  const enough = (size: WrapSize) => sizer.suffices(sizer.trial(size));
  if (plyThickness === undefined) return thinnest((thickness) => enough({ scheme: 'u', thickness }));
  for (const scheme of schemesToTry(station)) {
    for (let plies = 1; plies <= mostWrapPlies(beam); plies++) {
      const sheet = { scheme, plies, thickness: plies * plyThickness };
      const size = spacing === undefined ? sheet : { ...sheet, width, spacing };
      if (!enough(size)) continue;
      if (spacing !== undefined || (continuous && width === undefined)) return size;
      const strips = (width ? [width] : WIDTHS).map((each) => spaceOut({ ...sheet, width: each }, sizer));
      const best = worstOf(strips, (each) => each.spacing / each.width);
      return width || best.spacing > best.width ? best : sheet;
    }
  }
  return undefined;
}

function thinnest(enough: (thickness: number) => boolean): WrapSize | undefined {
  for (let thickness = THINNEST; thickness <= THICKEST * FIT; thickness *= 10 ** 0.25) {
    if (enough(thickness))
      return {
        scheme: 'u',
        thickness: thickness === THINNEST ? thickness : findEdge(enough, thickness, thickness / 10 ** 0.25),
      };
  }
  return undefined;
}

/** Strips as far apart as they may be, of a sheet that is enough where it is continuous. */
function spaceOut(size: WrapSize & { width: number }, { trial, suffices, widest }: Sizer) {
  const steps = (spacing: number) => Math.floor((spacing * FIT) / SPACING_STEP);
  const at = (count: number) => ({ ...size, spacing: Math.max(size.width, count * SPACING_STEP) });
  let [enough, tooFar] = [steps(size.width), steps(widest(size.width)) + 1];
  while (tooFar - enough > 1) {
    const middle = Math.floor((enough + tooFar) / 2);
    if (suffices(trial(at(middle)))) enough = middle;
    else tooFar = middle;
  }
  return at(Math.min(enough, steps(widest(size.width, trial(at(enough))))));
}
