import { InvalidRequest, nearestName } from '../schema/errors.ts';
import { findUnit } from '../units/header-units.ts';
import { COLUMN_BY_NAME, COLUMNS, nameKey, plain } from './columns.ts';
import { quote } from './errors.ts';
import { type Mapping, readHeading } from './header.ts';

const FORM =
  'Write it as JSON: {"Breite": "section.width (cm)"}, or {"Breite": {"field": "section.width", "unit": "cm"}}.';

const refusal = (message: string) => new InvalidRequest([{ path: 'columns', message }]);

/** Signs count, so that `Mu(-)` and `Mu(+)` stay apart, and so does the case of `D` and `d`. */
const keyOf = (header: string) =>
  (header.replace(/[([].*/, '').trim().length > 1 ? plain(header) : header).replace(/\s/g, '');

function readMeaning(header: string, given: unknown): string {
  if (given === null || given === '') return '#';
  const {
    field,
    path = field,
    unit: own,
  } = (typeof given === 'object' ? given : { field: given }) as Record<string, unknown>;
  if (typeof path !== 'string' || !['string', 'undefined'].includes(typeof own))
    throw refusal(`${quote(header)} has no field. ${FORM}`);
  const named = readHeading(path);
  const column = COLUMN_BY_NAME.get(named.key);
  if (!column) {
    const near = nearestName(
      named.name.slice(0, 60),
      COLUMNS.map((each) => each.path),
    );
    throw refusal(`${quote(path)} is not a field.${near ? ` Did you mean "${near}"?` : ''}`);
  }
  const unit = (own as string | undefined) || (named.unit?.label ?? named.unknownUnit);
  if (unit && !findUnit(unit)) throw refusal(`${quote(unit)}, of ${quote(header)}, is not a known unit.`);
  // The header's own unit holds unless another is given, and its sign always does.
  const bracketed = /[([]([^()[\]]*)[)\]]\s*$/.exec(header)?.[1];
  const label =
    unit ?? readHeading(header).unit?.label ?? (column.field && /[a-z]/i.test(bracketed ?? '') && bracketed);
  const face =
    column.quantities[0] === 'moment' && (named.face ?? readHeading(header.replace(/\p{L}[\p{L}\d,.]*/u, 'Mu')).face);
  return `${column.path}${face ? ` ${face}` : ''}${label ? ` (${label})` : ''}`;
}

/** Throws `InvalidRequest`. */
export function readMapping(json = '{}'): Mapping {
  let given: unknown;
  try {
    given = JSON.parse(json);
  } catch {
    throw refusal(FORM);
  }
  if (typeof given !== 'object' || given === null || Array.isArray(given)) throw refusal(FORM);
  const entries = Object.entries(given);
  const meanings = new Map(entries.map(([header, meaning]) => [keyOf(header), readMeaning(header, meaning)]));
  // "Breite" also stands for "Breite [cm]".
  const bare = (header: string) => keyOf(header.replace(/\s*[([][^()[\]]*[)\]]\s*$/, ''));
  const raw = new Map(entries.map(([header, meaning]) => [keyOf(header), meaning]));
  return {
    meaningOf: (header) =>
      meanings.size === 0 || !nameKey(header)
        ? undefined
        : (meanings.get(keyOf(header)) ??
          (raw.has(bare(header)) ? readMeaning(header, raw.get(bare(header))) : undefined)),
    lacking: (headers) =>
      Object.keys(given).filter(
        (name) => !headers.some((header) => [keyOf(header), bare(header)].includes(keyOf(name))),
      ),
  };
}
