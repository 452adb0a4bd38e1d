import { readFileSync } from 'node:fs';
import { strToU8, zipSync } from 'fflate';
import Papa from 'papaparse';
import writeXlsxFile from 'write-excel-file/node';
import { readSchedule, solveSchedule } from '../../shared/schedule/index.ts';

export const SAMPLE_PATH = new URL('./batch-sample.csv', import.meta.url).pathname;
export const SAMPLE = readFileSync(SAMPLE_PATH);

export const csvText = (rows, delimiter = ',', newline = '\n') => Papa.unparse(rows, { delimiter, newline });
export const csv = (rows, delimiter = ',') => Buffer.from(csvText(rows, delimiter));

/** Written by a library that shares no code with ours. */
export function xlsx(rows) {
  return writeXlsxFile(rows.map((row) => row.map((cell) => (cell === '' ? null : cell)))).toBuffer();
}

export const FORMATS = [
  ['CSV', async (rows) => csv(rows)],
  ['XLSX', xlsx],
] as const;

/** Hatami and Rasheed's example: 1.79 mm of glass carries 232.66 kN·m. */
const BEAM = {
  Name: 'B1',
  Method: 'hognestad',
  'Width (mm)': 300,
  'Height (mm)': 400,
  'Steel depth (mm)': 347.5,
  'Steel area (mm²)': 1355.25,
  'Concrete strength (MPa)': 50,
  'Steel yield strength (MPa)': 350,
  Fibre: 'glass',
  'FRP modulus (MPa)': 45_000,
  'FRP strength (MPa)': 400,
  'FRP thickness (mm)': 1.79,
};

export const REQUEST = {
  units: 'SI',
  method: 'hognestad',
  section: { shape: 'rectangle', width: 300, height: 400 },
  concrete: { strength: 50 },
  steel: { yieldStrength: 350, layers: [{ area: 1355.25, depth: 347.5 }] },
  frp: { fibre: 'glass', modulus: 45_000, strength: 400, thickness: 1.79 },
};

/** A header and a row of `BEAM` for each set of changes. `undefined` in the first takes a column out. */
export function beams(...changes) {
  const records = (changes.length > 0 ? changes : [{}]).map((change) => ({ ...BEAM, ...change }));
  const headers = [...new Set(records.flatMap(Object.keys))].filter(
    (header) => !(header in records[0] && records[0][header] === undefined),
  );
  return [headers, ...records.map((record) => headers.map((header) => record[header] ?? ''))];
}

export const solve = (bytes, options?) => solveSchedule(readSchedule(bytes, options));

export function refusalOf(bytes, options?) {
  try {
    readSchedule(bytes, options);
  } catch (error) {
    return error;
  }
  throw new Error('The file was read');
}

const RELATION = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

function rawCell(cell) {
  if (typeof cell === 'number') return `<c><v>${cell}</v></c>`;
  return cell.startsWith('<') ? cell : `<c t="inlineStr"><is><t>${cell}</t></is></c>`;
}

/** A workbook from its XML, for what no writer offers. A cell that starts with < stands as it is. Style n has format n. */
export function rawWorkbook(rows, { formats = [], after = '', parts = {}, strings = '', properties = '' } = {}) {
  const relation = (id, type, target) => `<Relationship Id="${id}" Type="${RELATION}/${type}" Target="${target}"/>`;
  const codes = formats.map((code, i) => `<numFmt numFmtId="${164 + i}" formatCode="${code}"/>`).join('');
  const styles = ['<xf numFmtId="0"/>', ...formats.map((_, i) => `<xf numFmtId="${164 + i}"/>`)].join('');
  const body = rows.map((row) => (typeof row === 'string' ? row : `<row>${row.map(rawCell).join('')}</row>`));
  const files = {
    '_rels/.rels': `<Relationships>${relation('a', 'officeDocument', 'xl/workbook.xml')}</Relationships>`,
    'xl/workbook.xml': `<workbook xmlns:r="${RELATION}">${properties}<sheets><sheet name="Beams" r:id="a"/></sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${relation('a', 'worksheet', '/xl/sheet.xml')}${relation('b', 'styles', 'styles.xml')}${relation('c', 'sharedStrings', 'strings.xml')}</Relationships>`,
    'xl/styles.xml': `<styleSheet><numFmts>${codes}</numFmts><cellXfs>${styles}</cellXfs></styleSheet>`,
    'xl/strings.xml': `<sst>${strings}</sst>`,
    'xl/sheet.xml': `<worksheet><sheetData>${body.join('')}</sheetData>${after}</worksheet>`,
    ...parts,
  };
  const entries = Object.entries(files).map(([name, text]) => [name, strToU8(text)]);
  return Buffer.from(zipSync(Object.fromEntries(entries), { level: 1 }));
}

/** A schedule in which every beam differs, so that its answer compresses no better than a real one. */
export function variedSchedule(count, methods = ['hognestad', 'isis-canada']) {
  const header =
    'Name,Method,b (mm),h (mm),d (mm),Bar count,Bar diameter (mm),fc (MPa),fy (MPa),Product,Exposure,Span (m),Dead load (kN/m),Live load (kN/m),Plies';
  const rows = Array.from({ length: count }, (_, i) => {
    const between = (low, high, step) => (low + (high - low) * ((i * step) % 1)).toFixed(1);
    const height = Number(between(550, 700, Math.SQRT2));
    const section = [between(300, 400, Math.PI), height, (height - 55).toFixed(1), 3, 25];
    const materials = [between(28, 45, Math.E), between(400, 500, Math.LN2), 'tyfo-sch-41', 'interior'];
    const loads = [7, between(15, 20, Math.LN10), between(18, 30, Math.LOG2E)];
    return [`B${i + 1}`, methods[i % methods.length], ...section, ...materials, ...loads, i % 3 ? '' : 2].join(',');
  });
  return Buffer.from([header, ...rows].join('\n'));
}
