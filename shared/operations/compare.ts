import { METHODS } from '../methods/list.ts';
import type { Method } from '../methods/method.ts';
import { InvalidRequest, parseShape } from '../schema/errors.ts';
import { type BeamRequest, type ComparisonRequest, comparisonRequest } from '../schema/request.ts';
import type { ComparisonResult } from '../schema/result.ts';
import { analyse } from './analyse.ts';
import { design } from './design.ts';
import type { Options } from './report.ts';
import { ENGINE_VERSION } from './version.ts';

/** The same beam through every method. A method that cannot take it says why; if none can, this throws `InvalidRequest`. */
export function compare(request: ComparisonRequest, options: Options = {}): ComparisonResult {
  const { operation: asked, ...beam } = parseShape(comparisonRequest, request);
  const operation =
    asked ?? ((beam.frp.thickness ?? beam.frp.nearSurface?.count) === undefined ? 'design' : 'analysis');
  const methods = METHODS.map((method): ComparisonResult['methods'][number] => {
    const { own, notUsed } = requestFor(method, { ...beam, method: method.id });
    const heading = { method: method.id, title: method.title, notUsed };
    try {
      return { ...heading, result: operation === 'design' ? design(own, options) : analyse(own, options) };
    } catch (error) {
      if (error instanceof InvalidRequest) return { ...heading, errors: error.errors };
      throw error;
    }
  });
  if (methods.every((entry) => entry.errors)) throw new InvalidRequest(methods[0]?.errors ?? []);
  return { engine: ENGINE_VERSION, units: beam.units, operation, methods };
}

/** Leaves out the factors and the debonding model that belong to other methods. */
function requestFor(method: Method, request: BeamRequest): { own: BeamRequest; notUsed: string[] } {
  const factors = Object.entries(request.factors ?? {});
  const notUsed = factors.filter(([name]) => !(name in method.factors)).map(([name]) => `factors.${name}`);
  const { debondingModel, ...frp } = request.frp;
  const takesModel = debondingModel === undefined || method.debondingModels.includes(debondingModel);
  if (!takesModel) notUsed.push('frp.debondingModel');
  const own = {
    ...request,
    frp: takesModel ? request.frp : frp,
    factors: Object.fromEntries(factors.filter(([name]) => name in method.factors)),
  };
  return { own, notUsed };
}
