import { analyse } from '../../../shared/operations/analyse.ts';
import { design } from '../../../shared/operations/design.ts';
import { ANALYSIS_EXAMPLES, DESIGN_EXAMPLES } from '../../../shared/operations/examples.ts';
import type { BeamRequest } from '../../../shared/schema/request.ts';
import { FLAG, readArguments } from './arguments.ts';
import { describeBeam } from './beam-summary.ts';
import { EXIT, exitFor } from './exit.ts';
import { readJsonInput } from './files.ts';
import { print, printJson } from './terminal.ts';

const EXAMPLE = 'hatami';

export async function runBeam(command: 'design' | 'analyse', args: string[]): Promise<number> {
  const { options, file } = readArguments(args, { json: FLAG, steps: FLAG, strict: FLAG, example: FLAG });
  if (options.example) {
    printJson((command === 'design' ? DESIGN_EXAMPLES : ANALYSIS_EXAMPLES).find(({ id }) => id === EXAMPLE)?.request);
    return EXIT.ok;
  }
  const request = (await readJsonInput(file)) as BeamRequest;
  const result = (command === 'design' ? design : analyse)(request, { steps: Boolean(options.json || options.steps) });
  if (options.json) printJson(result);
  else print(describeBeam(result));
  return exitFor(result.verdict, options.strict);
}
