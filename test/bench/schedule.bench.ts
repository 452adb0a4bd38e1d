// A schedule from its bytes to the answer's bytes, at two sizes.
import { gzipSync } from 'node:zlib';
import { METHODS } from '../../shared/methods.ts';
import { writeWorkbook } from '../../shared/schedule/files/xlsx-write.ts';
import { readSchedule, solveSchedule, writeSchedule } from '../../shared/schedule/index.ts';
import { variedSchedule } from '../schedule/support.ts';
import { perSecond, report } from './measure.ts';

const ROUNDS = 3;

function asWorkbook(text) {
  const cells = (line) => line.split(',').map((cell) => (/^[\d.]+$/.test(cell) ? Number(cell) : cell));
  return writeWorkbook([{ name: 'Beams', rows: `${text}`.split('\n').map(cells) }]);
}

async function timed(file, format) {
  const start = performance.now();
  const solved = await solveSchedule(readSchedule(file));
  const answer = writeSchedule(solved, format);
  if (solved.summary.invalid > 0) throw new Error(solved.rows.flatMap(({ errors }) => errors)[0].message);
  return { time: performance.now() - start, answer };
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

for (const [format, save] of Object.entries({ csv: (text) => text, xlsx: asWorkbook })) {
  const [small, large] = [1000, 10_000].map((count) => save(variedSchedule(count)));
  await timed(large, format);
  const [smalls, larges] = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    for (let i = 0; i < 3; i++) smalls.push((await timed(small, format)).time);
    larges.push((await timed(large, format)).time);
  }
  const name = `${format.toUpperCase()} in and out`;
  report(`${name}, 1,000 rows`, `${median(smalls).toFixed(0)} ms`);
  report(`${name}, 10,000 rows`, `${median(larges).toFixed(0)} ms`);
  report(`${name}, ten times the rows`, `${(median(larges) / median(smalls)).toFixed(1)} ×`, 'target: at most 11 ×');
}

for (const { id } of METHODS) {
  const file = variedSchedule(1000, [id]);
  await timed(file, 'csv');
  report(`Rows by ${id}, two in three a member design`, perSecond(1e6 / (await timed(file, 'csv')).time));
}

const { answer, time } = await timed(variedSchedule(10_000, ['eurocode', 'aci-440.2r-17']), 'json');
report('10,000 rows by the two codes, as JSON', `${(time / 1000).toFixed(1)} s`, 'the API allows 22 s');
report('That answer, gzipped', `${(gzipSync(answer).length / 2 ** 20).toFixed(2)} MB`, 'the API allows 4.5 MB');
