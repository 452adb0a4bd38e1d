import type { FieldError } from '../../../../shared/schema/errors.ts';
import { optionsOf, schemaAt } from '../../../../shared/units/fields.ts';
import type { Draft } from '../../lib/address.ts';
import { isUnder, quantityAt, rowCount } from '../draft.ts';
import { formGroups } from './groups.ts';
import { type Entry, type Form, type Group, type Item, isRead, type Rows } from './items.ts';

export const present = (entries: readonly Entry[] = []) => entries.filter((entry): entry is Item => !!entry);

export function rowsOf(rows: Rows, draft: Draft): Item[][] {
  const count = rowCount(draft, rows.list);
  return Array.from({ length: count }, (_, i) => present(rows.row(`${rows.list}.${i}`, i === count - 1)));
}

/** The names of the controls, in order. A list's name is that of its button for adding a row. */
export function namesIn(entries: readonly Entry[] | undefined, draft: Draft): string[] {
  return present(entries).flatMap((item) => {
    if ('list' in item) return [...namesIn(rowsOf(item, draft).flat(), draft), item.list];
    return 'path' in item ? [item.path] : [item.name, ...(item.owns ?? [])];
  });
}

export interface Layout {
  groups: Group[];
  /** Each error, under the name of the control that shows it. */
  errors: FieldError[];
}

/** Lays out the form so that no input that counts is out of sight, and each error has a field to stand at. */
export function layOut(form: Form, errors: readonly FieldError[]): Layout {
  const { draft, schema } = form;
  const groups = formGroups(form);
  const names = [
    'title',
    ...groups.flatMap((group) => [...namesIn(group.items, draft), ...namesIn(group.more, draft)]),
  ];
  const placed = errors.map(({ path, message }) => {
    const stands = [
      path,
      path.replace(/\.count$/, '.spacing'),
      path.replace(/^(section\.\w+|envelope)\..*/, '$1'),
      path.replace(/\.area$/, '.ratio'),
    ].find((name) => names.includes(name));
    // An error on a whole group, or on a way of giving a layer that is not in use, stands at the group's first field.
    const parent = path.replace(/^(steel\.layers\.\d+)\..*/, '$1');
    return {
      path: stands ?? (path in draft ? undefined : names.find((name) => isUnder(name, parent))) ?? path,
      message,
    };
  });
  const isLeaf = (path: string) => quantityAt(draft, schema, path) || optionsOf(schemaAt(schema, path.split('.')));
  const others = [...new Set([...Object.keys(draft), ...placed.map(({ path }) => path).filter(isLeaf)])].filter(
    (path) => !names.includes(path),
  );
  for (const [read, paths] of Map.groupBy(others, (path) => isRead(form, path))) {
    const items = paths.map((path) => ({ path, help: 'Empty it to leave it out' }));
    groups.push({ title: read ? 'Other inputs' : 'Not used here', items });
  }
  return { groups, errors: placed };
}
