import { type Cell, isBlank } from '../files/cells.ts';
import type { Loop } from '../model/polygon.ts';
import type { Units } from '../units/units.ts';
import { type Notice, nameColumn, type Place, type Problem, problemAt } from './errors.ts';
import type { Input, Layout } from './layout.ts';
import {
  inRequestUnits,
  type Measure,
  type NumberStyle,
  readChoice,
  readCorners,
  readMeasure,
  type UnitContext,
} from './values.ts';

export interface RowContext extends Layout, UnitContext {
  style: NumberStyle;
  method?: string;
}

export type Value = string | number | boolean | Loop | readonly Loop[];

/** A row's inputs, as they are read and completed. */
export class Draft {
  readonly values = new Map<string, Value>();
  readonly sources = new Map<string, Input>();
  readonly errors: Problem[] = [];
  readonly warnings: Notice[] = [];
  readonly row: number;

  constructor(row: number) {
    this.row = row;
  }

  number(path: string): number | undefined {
    const value = this.values.get(path);
    return typeof value === 'number' ? value : undefined;
  }

  under(prefix: string): string[] {
    return [...this.values.keys()].filter((path) => path.startsWith(prefix));
  }

  fail(path: string, cause: string, place: Place | undefined = this.sources.get(path)): void {
    this.errors.push(problemAt(this.row, place, cause, path.replace('.top.', '.1.')));
  }
}

export function readCells(draft: Draft, cells: readonly Cell[], context: RowContext): void {
  const measures = new Map<Input, Measure>();
  for (const input of context.inputs) {
    const { column } = input;
    const cell = cells[input.index] ?? '';
    if (column.path === 'name' || isBlank(cell)) continue;
    const twin = draft.sources.get(column.path);
    draft.sources.set(column.path, input);
    const read = column.field
      ? readMeasure(cell, input, context.style)
      : column.corners
        ? readCorners(cell, input)
        : readChoice(cell, column);
    if (twin) draft.fail(column.path, `This and ${nameColumn(twin)} both give "${column.title}". Fill in one.`);
    else if ('cause' in read) draft.fail(column.path, read.cause);
    else if (typeof read.value === 'number') measures.set(input, { ...read, value: read.value });
    else draft.values.set(column.path, read.value);
  }
  // A row that states its units leaves no doubt of the system, though it may of cm against mm.
  const stated = draft.values.get('units') as Units | undefined;
  const units = stated ?? context.units;
  const rivals = stated ? context.rivals.filter(({ system }) => system === stated) : context.rivals;
  draft.values.set('units', units);
  const uniform = (draft.values.get('member.loading.type') ?? 'uniform') === 'uniform';
  for (const [{ column }, measure] of measures) {
    const quantity = column.quantities[uniform ? 0 : column.quantities.length - 1];
    if (!column.field || !quantity) continue;
    const read = inRequestUnits(measure, column.field, quantity, { units, rivals });
    if ('cause' in read) draft.fail(column.path, read.cause);
    else draft.values.set(column.path, read.value);
  }
}
