/** Stands at the end of a `.list-row`. Rows count from 0. */
export function RemoveButton({ noun, row, onRemove }: { noun: string; row: number; onRemove(row: number): void }) {
  return (
    <button
      type="button"
      class="remove"
      aria-label={`Remove ${noun} ${row + 1}`}
      title={`Remove this ${noun}`}
      onClick={() => onRemove(row)}
    >
      <svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
        <path d="M4 4l8 8m0-8l-8 8" />
      </svg>
    </button>
  );
}
