import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DEBONDING_MODELS } from '../../shared/model/request-section.ts';
import { analyse } from '../../shared/operations/analyse.ts';
import { readCleanBeams, withFrp } from './beams.ts';
import { FEWEST_AUTHORS, fitConstants, heldOutRatios, specimenOf } from './calibration.ts';
import { formatted, ROOT } from './format.ts';
import { runOnFolder, UnusableData } from './rows.ts';
import { round, scatter } from './statistics.ts';

const USAGE = 'npm run fit -- <folder>';
const FILE = 'shared/research/best-estimate/fitted.ts';

runOnFolder(USAGE, (folder) => {
  if (!folder) throw new UnusableData(`Usage: ${USAGE}`);
  const specimens = readCleanBeams(folder).map(specimenOf);
  if (new Set(specimens.map(({ author }) => author)).size < FEWEST_AUTHORS)
    throw new UnusableData(`A fit needs beams by at least ${FEWEST_AUTHORS} first authors.`);

  const errorOf = (debondingModel) => {
    const predict = ({ request }) => analyse(withFrp(request, { debondingModel }), { steps: false }).capacity.moment;
    const ratios = debondingModel === 'soffit' ? heldOutRatios(specimens) : specimens.map((b) => b.moment / predict(b));
    const { mean, cov } = scatter(ratios);
    return { mean: round(mean), cov: round(cov) };
  };
  const errors = Object.fromEntries(DEBONDING_MODELS.map((model) => [model, errorOf(model)]));
  const fitted = { ...fitConstants(specimens), errors };

  const source = `// Written by \`${USAGE}\`. Do not edit.\nexport const FITTED = ${JSON.stringify(fitted)};\n`;
  writeFileSync(join(ROOT, FILE), formatted(FILE, source));
  console.log(`Fitted to ${specimens.length} beams: factor ${fitted.factor}, exponent ${fitted.exponent}.`);
  console.log(`Leaving out one first author at a time: mean ${errors.soffit.mean}, scatter ${errors.soffit.cov}.`);
  console.log(`Wrote ${FILE}. Now run \`npm run validate\` on the same folder.`);
});
