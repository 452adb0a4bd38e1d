import { useState } from 'preact/hooks';
import { type Draft, toFragment } from '../lib/address.ts';
import { api, describeError } from '../lib/api.ts';
import { copyText, recallToken, rememberToken, type SavedLink } from '../lib/links.ts';

interface Saving {
  waiting?: boolean;
  link?: SavedLink;
  copied?: boolean;
  error?: string;
}

/** Saves a form and copies its link. A link is given out only while the form says what was saved. */
export function useSaving(
  draft: Draft,
): [Saving, (body: { operation: string; request: unknown; title?: string }) => void] {
  const [savings, setSavings] = useState<Record<string, Saving>>({});
  const inputs = toFragment(draft);
  const saving = savings[inputs] ?? {};
  const note = (next: Saving) => setSavings((all) => ({ ...all, [inputs]: next }));

  const save = async (body: unknown) => {
    if (saving.waiting) return;
    // A second click copies the same link, unless this browser has deleted it since.
    const known = saving.link && recallToken(saving.link.id) ? saving.link : undefined;
    if (!known) note({ waiting: true });
    const made = known ? Promise.resolve(known) : api<SavedLink>('/results', { body });
    const copying = copyText(made.then((link) => link.url));
    try {
      const link = await made;
      rememberToken(link);
      note({ link });
      note({ link, copied: await copying });
    } catch (error) {
      note({ error: describeError(error) });
    }
  };
  return [saving, save];
}
