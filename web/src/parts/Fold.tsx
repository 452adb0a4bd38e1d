import type { ComponentChildren } from 'preact';
import { useState } from 'preact/hooks';

interface Props {
  summary: ComponentChildren;
  /** Opens it, as when it holds an error. It then stays open until the reader closes it. */
  open?: boolean;
  class?: string;
  /** Keeps it open under this name while it is off the page, as when a half-typed number takes the result away. */
  remember?: string;
  children: ComponentChildren;
}

const remembered = new Map<string | undefined, boolean>();

/** What is folded away is not rendered, and so costs nothing on a keystroke. */
export function Fold({ summary, open: wanted = false, class: extra = '', remember, children }: Props) {
  const [open, setOpen] = useState(remembered.get(remember) ?? wanted);
  if (remember) remembered.set(remember, open);
  const [wasWanted, setWasWanted] = useState(wanted);
  if (wanted !== wasWanted) {
    setWasWanted(wanted);
    if (wanted) setOpen(true);
  }
  return (
    <details class={`fold ${extra}`} open={open} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>{summary}</summary>
      {open && children}
    </details>
  );
}
