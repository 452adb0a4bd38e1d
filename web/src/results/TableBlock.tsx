import type { ComponentChildren } from 'preact';
import { DataTable, type TableData } from '../parts/Figure.tsx';

export function TableBlock({ title, note, ...table }: TableData & { title: string; note?: ComponentChildren }) {
  return (
    <div class="block">
      <div>
        <h2>{title}</h2>
        {note && <p class="note">{note}</p>}
      </div>
      <DataTable label={title} {...table} />
    </div>
  );
}
