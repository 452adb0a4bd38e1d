// The tables of docs/validation.md. Each stands between a pair of comments, and the prose round them is left alone.

const MODES = {
  'frp-debonding': 'debonding',
  'frp-rupture': 'rupture',
  'concrete-crushing': 'crushing',
  'cover-peeling': 'peeling',
};

const fixed = (value, places = 3) => value?.toFixed(places) ?? '';
const percent = (share) => (share === undefined ? '' : `${Math.round(100 * share)} %`);
/** Names come from the files, and must stay text in the page. */
const plain = (text) => text.replace(/\s+/g, ' ').replace(/[\\`*_[\]<>|&]/g, '\\$&');

/** A column that is empty in every row is left out. */
function table(headings, rows) {
  const used = headings.map((_, i) => rows.some((row) => row[i] !== ''));
  const line = (cells) => `| ${cells.filter((_, i) => used[i]).join(' | ')} |`;
  return [line(headings), line(headings.map(() => '---')), ...rows.map(line)].join('\n');
}

export function summaryTable({ models }) {
  return table(
    ['Model', 'Tests', 'Refused', 'Mean', 'Scatter', 'Over-predicted', 'Right mode', 'Inside the interval'],
    models.map(({ title, refused, all }) => [
      title,
      all.count,
      refused || '',
      fixed(all.mean),
      fixed(all.cov),
      ...[all.overPredicted, all.rightMode, all.insideInterval].map(percent),
    ]),
  );
}

function modeTable({ models }) {
  const modes = Object.keys(MODES).filter((mode) => models[0].byMode[mode]);
  if (modes.length === 0) return [];
  const cell = (found) =>
    found
      ? [found.count, fixed(found.mean, 2), fixed(found.cov, 2) || '–', percent(found.overPredicted)].join(', ')
      : '–';
  return [
    'By the mode seen in the test, as tests, mean, scatter and share over-predicted:',
    table(
      ['Model', ...modes.map((mode) => `Failed by ${MODES[mode]}`)],
      models.map(({ title, byMode }) => [title, ...modes.map((mode) => cell(byMode[mode]))]),
    ),
  ];
}

export function meshNote({ models }) {
  const change = models.find(({ id }) => id === 'response')?.meshChange;
  if (change === undefined) return [];
  return [`Doubling the whole beam's mesh moves no failure load by more than ${fixed(100 * change, 2)} %.`];
}

function setBlock(set) {
  const { compiler, url, testers } = set.credit;
  const tested = testers.length > 0 ? ` Tested by, as the file names them: ${testers.map(plain).join('; ')}.` : '';
  const opening = `${set.count} tests. ${set.method}`;
  const credit = `Compiled by [${compiler}](${url}).${tested}`;
  return [opening, summaryTable(set), ...meshNote(set), ...modeTable(set), credit].join('\n\n');
}

export function publishedTable(beams) {
  const predicted = ({ moment, ratio, mode }) => `${fixed(moment, 1)}, ${MODES[mode]} (${fixed(ratio, 2)})`;
  return table(
    ['Beam', 'Tested by', 'Test', 'Best estimate', 'Whole beam', 'Deflection: test', 'Deflection: predicted'],
    beams.map(({ beam, source, test, bestEstimate, response }) => [
      beam,
      source,
      `${fixed(test.moment, 1)}, ${MODES[test.mode]}`,
      predicted(bestEstimate),
      predicted(response),
      fixed(test.deflection, 1),
      fixed(response.deflection, 1),
    ]),
  );
}

export function fillTables(page, { published, laboratory }) {
  const blocks = new Map([
    ['published', publishedTable(published)],
    ...laboratory.map((set) => [set.id, setBlock(set)]),
  ]);
  return page.replace(/(<!-- figures: (\S+) -->)[\s\S]*?(<!-- end -->)/g, (whole, start, id, end) =>
    blocks.has(id) ? `${start}\n\n${blocks.get(id)}\n\n${end}` : whole,
  );
}
