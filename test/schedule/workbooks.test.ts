import { describe, expect, test } from 'vitest';
import writeXlsxFile from 'write-excel-file/node';
import { LIMITS, NO_LIMITS, readSchedule, toAnswer } from '../../shared/schedule/index.ts';
import { beams, csv, REQUEST, rawWorkbook, refusalOf, solve } from './support.ts';

const readOne = (change, extras?) => readSchedule(rawWorkbook(beams(change), extras)).rows[0];

test.each([
  ['an error', '<c t="e"><f>A1/0</f><v>#DIV/0!</v></c>', '#DIV/0!'],
  ['a formula with no value', '<c><f>C2/2</f></c>', 'without its value'],
  ['a formula with an empty value', '<c><f>C2/2</f><v></v></c>', 'without its value'],
  ['a number that became a date', '<c s="1"><v>45413</v></c>', '2024-05-01'],
  ['TRUE', '<c t="b"><v>1</v></c>', 'not a number'],
])('%s in an optional column does not become its default', (_, cell, cause) => {
  const { request, errors } = readOne({ 'FRP width': cell }, { formats: ['d\\-mmm'] });
  expect(request).toBeUndefined();
  expect(errors).toMatchObject([{ column: 'M', message: expect.stringContaining(cause) }]);
});

test('a formula gives its saved value, which may be no text', () => {
  const row = readOne({ 'Width (mm)': '<c><f>2*150</f><v>300</v></c>', Mu: '<c t="str"><f>""</f><v></v></c>' });
  expect(row.request).toEqual(REQUEST);
});

test('a number is read as its format shows it', () => {
  const formats = ['0.0%', '0&quot; cm&quot;', '[Red]#,##0.00_ ;\\-0', '0.00E+00'];
  const cell = (style, value) => `<c s="${style}"><v>${value}</v></c>`;
  const { request } = readOne(
    {
      'Rupture strain (%)': cell(1, 0.015),
      'Strain limit': cell(1, 0.008),
      'FRP width': cell(2, 20),
      Ec: cell(3, 30_000),
      Es: cell(4, 2e5),
    },
    { formats },
  );
  expect(request).toMatchObject({
    frp: { ruptureStrain: 0.015, strainLimit: 0.008, width: 200 },
    concrete: { modulus: 30_000 },
    steel: { modulus: 200_000 },
  });
});

test('rich text is joined, without its phonetic guide', () => {
  const strings = '<si><r><t>f</t></r><r><t>c</t></r><rPh><t>x</t></rPh></si><si><t>A &amp; B_x000A_&#128512;</t></si>';
  const rows = beams({ Name: '<c t="s"><v>1</v></c>' });
  rows[0][6] = '<c t="s"><v>0</v></c>';
  expect(readSchedule(rawWorkbook(rows, { strings })).rows).toMatchObject([{ name: 'A & B\n😀', request: REQUEST }]);
});

test('a cell merged down a column holds for each row', () => {
  const after = '<mergeCells><mergeCell ref="M2:M3"/></mergeCells>';
  const { rows } = readSchedule(rawWorkbook(beams({ 'FRP width': 100 }, {}, {}), { after }));
  expect(rows.map(({ request }) => request.frp.width)).toEqual([100, 100, undefined]);
});

test('dates in extra columns are kept, in either date system', async () => {
  const dated = async (serial, properties) => {
    const bytes = rawWorkbook(beams({ Date: `<c s="1"><v>${serial}</v></c>` }), { formats: ['dd/mm/yy'], properties });
    return toAnswer(await solve(bytes)).rows[0].cells.at(-1);
  };
  expect(await dated(45_413, '')).toBe('2024-05-01');
  expect(await dated(43_951, '<workbookPr date1904="1"/>')).toBe('2024-05-01');
});

test('the sheet with the schedule is found, and between two the user chooses', async () => {
  const cover = { sheet: 'Cover', data: [['Job 12']] };
  const level = (n) => ({ sheet: `Level ${n}`, data: beams({ Name: `L${n}` }) });
  expect(readSchedule(await writeXlsxFile([cover, level(1)]).toBuffer()).sheet).toBe('Level 1');
  const two = await writeXlsxFile([cover, level(1), level(2)]).toBuffer();
  expect(refusalOf(two)).toMatchObject({ reason: 'invalid', sheets: ['Level 1', 'Level 2'] });
  expect(readSchedule(two, { sheet: 'level 2' }).rows[0].name).toBe('L2');
  expect(refusalOf(two, { sheet: 'Roof' }).message).toContain('There is no sheet "Roof"');
});

describe('limits', () => {
  const many = (count) => [beams()[0], ...Array(count).fill(['B'])];
  const tooLarge = (cause) => ({ reason: 'too-large', message: expect.stringContaining(cause) });

  test.each([csv, rawWorkbook])('10,000 rows are read, and 10,001 only with no limits', (save) => {
    expect(readSchedule(save(many(10_000))).rows).toHaveLength(10_000);
    expect(refusalOf(save(many(10_001)))).toMatchObject(tooLarge('10,000 rows'));
    expect(refusalOf(save(many(11_000)))).toMatchObject(tooLarge('10,000 rows'));
    expect(readSchedule(save(many(10_001)), {}, NO_LIMITS).rows).toHaveLength(10_001);
  });

  test('a byte over 4 MB is refused', () => {
    expect(refusalOf(Buffer.alloc(LIMITS.bytes + 1, 'a'))).toMatchObject(tooLarge('4 MB'));
  });

  test('a workbook that unpacks past 50 MB is refused, whatever size it declares', () => {
    const bytes = rawWorkbook(beams(), { after: ' '.repeat(LIMITS.unpackedBytes) });
    expect(refusalOf(bytes)).toMatchObject(tooLarge('50 MB'));
    // The size stands 22 bytes before the part's name in the directory.
    bytes.writeUInt32LE(1000, bytes.lastIndexOf('xl/sheet.xml') - 22);
    expect(refusalOf(bytes)).toMatchObject(tooLarge('50 MB'));
  });

  test('so is one whose shared text would make as much', () => {
    const rows = [...beams(), ...Array(2000).fill(['<c t="s"><v>0</v></c>'])];
    const strings = `<si><t>${'x'.repeat(30_000)}</t></si>`;
    expect(refusalOf(rawWorkbook(rows, { strings }))).toMatchObject(tooLarge('50 MB'));
  });

  test('formatting out to the last cell costs nothing, and a value there is refused', () => {
    const corner = (content) => rawWorkbook([...beams(), `<row r="1048576"><c r="XFD1048576">${content}</c></row>`]);
    expect(readSchedule(corner('')).rows).toHaveLength(1);
    expect(refusalOf(corner('<v>1</v>'))).toMatchObject(tooLarge('500 columns'));
  });
});

test('a sheet too long to be held as one text is read whole', () => {
  const [header, row] = beams();
  const rows = Array.from({ length: 3000 }, (_, i) => [...row, `${i} ${'ü'.repeat(1500)}`]);
  const read = readSchedule(rawWorkbook([[...header, 'Notes'], ...rows]));
  expect(read.rows.map(({ cells }) => cells)).toEqual(rows);
});
