import { SLAB_WIDTH } from '../model/shapes.ts';
import { mapNumbers, type Schema } from '../units/fields.ts';
import { fromBase, toBase, type Units } from '../units/units.ts';
import type { Quantity } from '../working/quantity.ts';
import { type BeamRequest, beamRequest } from './request.ts';

const SPREAD: readonly Quantity[] = ['area', 'force', 'moment', 'lineLoad'];

/** What a slab's number is multiplied by, beside its change of unit, where it is for a metre or a foot of width. `spaced`: whether its FRP is at a spacing. */
export function slabFactor(quantity: Quantity, path: string, spaced: boolean, [from, to]: [Units, Units]): number {
  const spread = SPREAD.includes(quantity)
    ? !path.endsWith('barArea')
    : /^(steel\.layers\.\d+\.count|zones\.\d+\.(strips|width))$/.test(path);
  return spread || (/^(topF|f)rp\.width$/.test(path) && !spaced) ? SLAB_WIDTH[to] / SLAB_WIDTH[from] : 1;
}

/** A whole number of strips in a metre is none in a foot, so it becomes their spacing. */
function withSpacing<Request extends Partial<BeamRequest>>(request: Request, width: number): Request {
  const { strips, nearSurface, ...frp } = request.frp ?? {};
  const count = strips ?? nearSurface?.count;
  if (!count || frp.spacing !== undefined) return request;
  const one = frp.stripWidth ?? (frp.width && frp.width / count);
  const laid = nearSurface
    ? { nearSurface: { ...nearSurface, count: undefined } }
    : { stripWidth: one, width: undefined };
  return { ...request, frp: { ...frp, ...laid, spacing: width / count } };
}

/** The same request in the other system of units. It need not be valid: what is not a number stays as it is. */
export function convertRequest<Request extends { units?: Units }>(
  request: Request,
  units: Units,
  schema: Schema = beamRequest,
): Request {
  const from = request.units ?? 'SI';
  const slab = from !== units && (request as Partial<BeamRequest>).section?.shape === 'slab';
  const ready: Request & Partial<BeamRequest> = slab
    ? withSpacing(request, fromBase(SLAB_WIDTH[from], 'length', from))
    : request;
  const converted = mapNumbers(schema, ready, (value, quantity, _, path) => {
    const factor = slab ? slabFactor(quantity, path.join('.'), ready.frp?.spacing !== undefined, [from, units]) : 1;
    return fromBase(toBase(value, quantity, from), quantity, units) * factor;
  });
  return { ...converted, units };
}
