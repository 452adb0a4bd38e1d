import { useMemo, useRef } from 'preact/hooks';

/** Nearer the top than this, nothing moves when the page grows shorter. */
const SCROLLED = 100;

/** Props that keep an element's height while it is emptied, so that a half-typed number does not throw the page about. */
export function useHeldHeight(emptied: boolean) {
  const ref = useRef<HTMLDivElement>(null);
  const minHeight = useMemo(
    () => (emptied && scrollY > SCROLLED && ref.current ? `${ref.current.offsetHeight}px` : ''),
    [emptied],
  );
  return { ref, style: { minHeight } };
}
