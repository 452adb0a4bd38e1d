import { useEffect, useRef, useState } from 'preact/hooks';
import { type Draft, fromFragment, toFragment } from '../lib/address.ts';

/** Safari refuses a page that rewrites its address much more often than this. */
const PAUSE_MS = 350;

/** A `step` is a change that Back undoes. Typing only amends the present entry of the history. */
export type SetDraft = (draft: Draft, step?: boolean) => void;

/** A form's state, kept in the address. */
export function useDraft(opening: Draft): [Draft, SetDraft] {
  const [draft, setDraft] = useState(() => fromFragment(location.hash) ?? opening);
  const writer = useRef<{ shown: Draft; unwritten?: Draft; timer?: number }>({ shown: draft }).current;

  const flush = () => {
    if (writer.unwritten) history.replaceState(null, '', toFragment(writer.unwritten));
    writer.unwritten = undefined;
  };
  const writeSoon = () => {
    writer.timer = writer.unwritten && window.setTimeout(writeSoon, PAUSE_MS);
    flush();
  };

  useEffect(() => {
    const follow = () => {
      const named = location.hash ? fromFragment(location.hash) : opening;
      // A link within the page, such as the one that skips the menu, must not cost the inputs.
      writer.unwritten = named ? undefined : writer.shown;
      flush();
      writer.shown = named ?? writer.shown;
      setDraft(writer.shown);
    };
    // Reload and Back begin with a key, or with the focus or the pointer leaving.
    const onKey = (event: KeyboardEvent) =>
      (event.ctrlKey || event.metaKey || event.altKey || event.key === 'F5') && flush();
    const listening = new AbortController();
    const options = { signal: listening.signal };
    addEventListener('hashchange', follow, options);
    addEventListener('keydown', onKey, options);
    for (const leaving of ['focusout', 'beforeunload', 'pagehide']) addEventListener(leaving, flush, options);
    return () => listening.abort();
  }, []);

  const set: SetDraft = (next, step) => {
    writer.shown = next;
    setDraft(next);
    if (step) {
      flush();
      history.pushState(null, '', toFragment(next));
      return;
    }
    writer.unwritten = next;
    if (writer.timer === undefined) writeSoon();
  };
  return [draft, set];
}
