// Each form in which people save a file must give the request that was written out by hand in support.ts.
import { describe, expect, test } from 'vitest';
import { readSchedule } from '../../shared/schedule/index.ts';
import { beams, csv, csvText, FORMATS, REQUEST, SAMPLE, solve, xlsx } from './support.ts';

const NAME = 'Träger “Süd” – €';
const ROWS = beams({ Name: NAME }, { Name: 'B2' });
const [HEADER, ...BODY] = ROWS;
const TEXT = csvText(ROWS);

function expectBoth(bytes, options?) {
  const { rows } = readSchedule(bytes, options);
  expect(rows.map(({ name, request, errors }) => ({ name, request, errors }))).toEqual(
    [NAME, 'B2'].map((name) => ({ name, request: REQUEST, errors: [] })),
  );
}

const numbersAs = (write) => [HEADER, ...BODY.map((row) => row.map((c) => (typeof c === 'number' ? write(c) : c)))];
const inLocale = (locale) => numbersAs((value) => value.toLocaleString(locale));
const headed = (headers) => [headers.split('|'), ...BODY];
const withValues = (headers, values) => [
  headers.split('|'),
  ...[NAME, 'B2'].map((name) => [name, 'hognestad', ...values]),
];

test('the sample reads as it is, and gives the published figures', async () => {
  const { rows, warnings, summary } = await solve(SAMPLE);
  expect(rows.map(({ name, operation }) => [name, operation])).toEqual([
    ['Level 1 beam A', 'design'],
    ['Level 1 beam B', 'analysis'],
    ['Träger Süd', 'analysis'],
    ['Deck girder', 'design'],
  ]);
  // Hatami and Rasheed's example; and the ISIS example in Hatami (2004), 115 mm².
  expect(rows[0].result.required.thickness).toBeCloseTo(1.79, 2);
  expect(rows[1].result.capacity.moment).toBeCloseTo(232.6, 1);
  expect(rows[2].result.capacity.mode).toBe('concrete-crushing');
  expect(rows[3].result.required.area).toBeCloseTo(115, 0);
  expect(warnings).toEqual([]);
  expect(summary.invalid).toBe(0);
});

describe('CSV', () => {
  const WINDOWS = { '“': '\x93', '”': '\x94', '–': '\x96', '€': '\x80' };
  test.each([
    ['UTF-8', Buffer.from(TEXT)],
    ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
    ['UTF-16 LE', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
    ['UTF-16 BE', Buffer.from(`\ufeff${TEXT}`, 'utf16le').swap16()],
    ['UTF-16 LE with no mark', Buffer.from(TEXT, 'utf16le')],
    ['UTF-16 BE with no mark', Buffer.from(TEXT, 'utf16le').swap16()],
    ["Excel's Unicode text", Buffer.from(`\ufeff${csvText(ROWS, '\t', '\r\n')}\r\n`, 'utf16le')],
    [
      'Windows-1252',
      Buffer.from(
        TEXT.replace(/[“”–€]/g, (sign) => WINDOWS[sign]),
        'latin1',
      ),
    ],
    ['semicolons', csv(ROWS, ';')],
    ['tabs', csv(ROWS, '\t')],
    [
      'semicolons and decimal commas',
      csv(
        numbersAs((value) => String(value).replace('.', ',')),
        ';',
      ),
    ],
    ['semicolons and German thousands', csv(inLocale('de'), ';')],
    ['a line that names the separator', Buffer.from(`sep=;\r\n${csvText(ROWS, ';', '\r\n')}`)],
    ['a title with commas over semicolons', Buffer.from(`Beams, level 1, east, west\n${csvText(ROWS, ';')}`)],
    ['CR LF', Buffer.from(csvText(ROWS, ',', '\r\n'))],
    ['CR CR LF', Buffer.from(csvText(ROWS, ',', '\r\r\n'))],
    ['CR', Buffer.from(csvText(ROWS, ',', '\r'))],
    ['mixed line ends', Buffer.from(`${TEXT.replace('\n', '\r\n')}\r`)],
    ['spaces after the commas', Buffer.from(TEXT.replaceAll(',', ', '))],
    ['a comma after every row', Buffer.from(`${TEXT.replace(/1\.79/g, '1.79,')}\n`)],
    ['every cell in quotes', Buffer.from(ROWS.map((row) => `"${row.join('","')}"`).join('\n'))],
  ])('%s', (_, bytes) => expectBoth(bytes));

  test('a code page that was assumed is named, and another can be given', () => {
    const bytes = Buffer.from(csvText(beams({ Name: '\xa3\xf3d\x9f' })).replace('²', '2'), 'latin1');
    expect(readSchedule(bytes).warnings[0].message).toContain('Windows-1252');
    expect(readSchedule(bytes, { encoding: 'windows-1250' })).toMatchObject({ rows: [{ name: 'Łódź' }], warnings: [] });
  });
});

describe.each(FORMATS)('%s', (_, save) => {
  test.each([
    ['plain', ROWS],
    ['numbers stored as text', numbersAs(String)],
    ['numbers behind an apostrophe', numbersAs((value) => `'${value}`)],
    ['numbers among spaces', numbersAs((value) => ` ${value}\u00a0`)],
    ['powers of ten', numbersAs((value) => value.toExponential().toUpperCase())],
    ['decimal commas', numbersAs((value) => String(value).replace('.', ','))],
    ['English thousands', inLocale('en')],
    ['German thousands', inLocale('de')],
    ['French thousands', inLocale('fr')],
    ['Swiss thousands', inLocale('de-CH')],
    ['a title above the header', [['Beam schedule, width and height'], ['Job', 1234], [], ...ROWS]],
    ['empty rows', [[], HEADER, [], BODY[0], HEADER.map(() => ''), [' '], BODY[1], []]],
    ['an empty first column', ROWS.map((row) => ['', ...row])],
    ['a repeated header', [HEADER, BODY[0], HEADER, BODY[1]]],
    ['units said twice', [HEADER, HEADER.map((header) => /\((.*)\)/.exec(header)?.[1] ?? ''), ...BODY]],
    [
      'words, then symbols, then units',
      [
        HEADER.map((header) => header.replace(/ \(.*/, '')),
        '||b|h|d|As|fc|fy||Ef|ffu|tf'.split('|'),
        '||cm|cm|cm|cm2|MPa|MPa||GPa|MPa|mm'.split('|'),
        ...withValues('', [30, 40, 34.75, 13.5525, 50, 350, 'glass', 45, 400, 1.79]).slice(1),
      ],
    ],
    ['wide brackets', [HEADER.map((header) => header.replace('(', '（').replace(')', '）')), ...BODY]],
    ['headers in capitals', [HEADER.map((header) => header.toUpperCase()), ...BODY]],
    ['headers in lower case', [HEADER.map((header) => header.toLowerCase()), ...BODY]],
    ['headers over two lines', [HEADER.map((header) => header.replace(' (', '\n(')), ...BODY]],
    ['columns in another order', ROWS.map((row) => row.toReversed())],
    ['symbols', headed('Mark|Method|b|h|d|As|fc|fy|Fiber|Ef|ffu|tf')],
    ['symbols with subscripts', headed('ID|method|b_w|H|d|A_s|f′c|f_yk|FRP type|E_f|f_fu|t_f')],
    [
      'words with symbols',
      headed("Beam|Method|Width b (mm)|Height, h|Depth d|Steel area (As)|f'c (N/mm²)|fy|Fibre|Ef|ffu|Thickness tf"),
    ],
    [
      'units in other spellings',
      headed('Name|Method|b [mm]|h, mm|d in mm|As_mm2|fc / MPa|fy N/mm^2|Fibre|Ef MPA|ffu(mpa)|tf-mm'),
    ],
    [
      'the paths of the API',
      headed(
        'name|method|section.width|section.height|steel.layers.0.depth|steel.layers.0.area|concrete.strength|steel.yieldStrength|frp.fibre|frp.modulus|frp.strength|frp.thickness',
      ),
    ],
    [
      'cm, m and GPa',
      withValues('Name|Method|b (cm)|h (m)|d (cm)|As (cm²)|fc (kN/cm2)|fy (MPa)|Fibre|Ef (GPa)|ffu (MPa)|tf (mm)', [
        ...[30, 0.4, 34.75, 13.5525, 5, 350, 'glass', 45, 400, 1.79],
      ]),
    ],
    [
      'units in a row of their own',
      withValues('Name|Method|b|h|d|As|fc|fy|Fibre|Ef|ffu|tf', [
        30,
        40,
        34.75,
        13.5525,
        50,
        350,
        'glass',
        45,
        400,
        1.79,
      ])
        // A dash stands for no unit.
        .toSpliced(1, 0, ['', '-', 'cm', '[cm]', '(cm)', 'cm²', 'MPa', 'MPa', '', 'GPa', 'MPa', 'mm']),
    ],
    [
      'units in the cells',
      withValues('Name|Method|b|h|d|As|fc|fy|Fibre|Ef|ffu|tf', [
        ...['30 cm', '0.4m', '347.5 mm', '1355.25 mm²', 'C50/60', '350 MPa', 'GFRP', '45 GPa', 400, 1.79],
      ]),
    ],
    ['extra columns', ROWS.map((row, i) => [i ? 'L1' : 'Level', ...row, i ? 12.5 : 'Cost (EUR)'])],
    ['choices in any case', ROWS.map((row) => row.map((c) => ({ glass: ' Glass', hognestad: 'HOGNESTAD' })[c] ?? c))],
    ['dashes for nothing', ROWS.map((row, i) => [...row, i ? '-' : 'Target moment', i ? 'n/a' : 'FRP width'])],
  ])('%s', async (_, rows) => expectBoth(await save(rows)));

  test('inches and ksi give the answer in US units', async () => {
    const headers = 'Name|Method|b (in)|h (ft)|d (in)|As (in2)|fc (psi)|fy (ksi)|Fibre|Ef (Msi)|ffu (ksi)|tf (in)';
    const values = [11.811, 1.31234, 13.6811, 2.10064, 7251.9, 50.763, 'glass', 6.5267, 58.015, 0.070472];
    const [{ result }] = (await solve(await save(withValues(headers, values)))).rows;
    expect(result.units).toBe('US');
    // 232.63 kN·m, at 1.35582 kN·m to the kip·ft.
    expect(result.capacity.moment).toBeCloseTo(171.58, 1);
  });

  test('inches among SI units are converted', async () => {
    const rows = beams({
      'Width (mm)': undefined,
      'Width (in)': 12,
      'FRP strength (MPa)': undefined,
      'ffu (ksi)': 100,
    });
    const [{ request }] = readSchedule(await save(rows)).rows;
    expect(request).toMatchObject({ units: 'SI', section: { width: 304.8, height: 400 } });
    expect(request.frp.strength).toBeCloseTo(689.476, 3);
  });

  test('rows keep the numbers that the spreadsheet gives them', async () => {
    const bytes = await save([['Title'], [], HEADER, BODY[0], [], BODY[1]]);
    expect(readSchedule(bytes).rows.map(({ row }) => row)).toEqual([4, 6]);
  });
});

test('a workbook is known by its content, at any offset in a buffer', async () => {
  expectBoth(Buffer.concat([Buffer.alloc(7), await xlsx(ROWS)]).subarray(7));
});
