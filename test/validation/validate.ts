import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { formatted } from './format.ts';
import { assessLaboratory, assessPublished } from './laboratory.ts';
import { runOnFolder } from './rows.ts';
import { fillTables, meshNote, publishedTable, summaryTable } from './tables.ts';

const DOCS = process.env.SOFFIT_DOCS ?? join(import.meta.dirname, '../../docs');
const [DATA, PAGE] = [join(DOCS, 'validation.json'), join(DOCS, 'validation.md')];

runOnFolder('npm run validate -- [folder]', (folder) => {
  const published = assessPublished();
  const fresh = folder ? assessLaboratory(folder) : [];
  console.log('Test over predicted. Scatter is the coefficient of variation.');
  for (const set of fresh)
    console.log(['', `${set.title}. ${set.method}`, summaryTable(set), ...meshNote(set)].join('\n'));
  console.log(`\nPublished beams, in kN·m and mm\n${publishedTable(published)}\n`);

  // The figures of a file that was not read stay as they are.
  const earlier = existsSync(DATA) ? JSON.parse(readFileSync(DATA, 'utf8')).laboratory : [];
  const laboratory = [...new Map([...earlier, ...fresh].map((set) => [set.id, set])).values()];
  const figures = { format: 1, published, laboratory };
  writeFileSync(DATA, formatted('docs/validation.json', JSON.stringify(figures)));
  writeFileSync(PAGE, fillTables(readFileSync(PAGE, 'utf8'), figures));
  console.log(`Wrote ${DATA} and the tables of ${PAGE}.`);
  if (!folder) console.log('No folder was given, so the laboratory figures there are as they were.');
});
