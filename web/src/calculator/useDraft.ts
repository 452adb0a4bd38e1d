import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { type Draft, fromFragment, toFragment } from '../lib/address.ts';

/** Safari allows 100 changes of address in 30 s. Past this many, the address follows once a second. */
const MOST_AT_ONCE = 50;
const WINDOW_MS = 30_000;
const PAUSE_MS = 1000;

/** A `step` is a change that Back undoes. Typing only amends the present entry of the history. */
export type SetDraft = (draft: Draft, step?: boolean) => void;

/** A form's state, kept in the address. `#blank=` is an empty one. */
export function useDraft(opening: Draft, blank = opening): [Draft, SetDraft] {
  const inAddress = () => (location.hash === '#blank=' ? blank : fromFragment(location.hash));
  const [draft, setDraft] = useState(() => inAddress() ?? opening);
  const writer = useRef<{ shown: Draft; times: number[]; timer?: number }>({ shown: draft, times: [] }).current;

  const cancel = () => {
    clearTimeout(writer.timer);
    writer.timer = undefined;
  };
  const write = (how: 'replaceState' | 'pushState' = 'replaceState') => {
    cancel();
    writer.times.push(performance.now());
    history[how](null, '', toFragment(writer.shown));
  };
  const catchUp = () => writer.timer !== undefined && write();

  useLayoutEffect(() => {
    const follow = () => {
      const named = location.hash ? inAddress() : opening;
      // A link within the page, such as the one that skips the menu, must not cost the inputs.
      if (!named) return write();
      cancel();
      writer.shown = named;
      setDraft(named);
    };
    const listening = new AbortController();
    addEventListener('hashchange', follow, { signal: listening.signal });
    addEventListener('focusout', catchUp, { signal: listening.signal });
    return () => listening.abort();
  }, []);

  const set: SetDraft = (next, step) => {
    if (step) catchUp();
    writer.shown = next;
    writer.times = writer.times.filter((time) => time > performance.now() - WINDOW_MS);
    setDraft(next);
    if (step) write('pushState');
    else if (writer.times.length < MOST_AT_ONCE) write();
    else writer.timer ??= window.setTimeout(() => write(), PAUSE_MS);
  };
  return [draft, set];
}
