import { keep, recallTexts } from './storage.ts';

/** What the server answers when it has saved something. */
export interface SavedLink {
  id: string;
  url: string;
  deleteToken: string;
}

const key = (id: string) => `soffit.deleteToken.${id}`;

// A browser may refuse storage. The token is also shown when the link is made.
export function rememberLink({ id, url, deleteToken }: SavedLink, title: string): void {
  keep(`link.${id}`, { path: new URL(url, location.href).pathname, title, savedAt: new Date().toISOString() });
  try {
    localStorage.setItem(key(id), deleteToken);
  } catch {}
}

export function recallToken(id: string): string | undefined {
  try {
    return localStorage.getItem(key(id)) ?? undefined;
  } catch {
    return undefined;
  }
}

export function forgetToken(id: string): void {
  try {
    for (const name of [key(id), `soffit.link.${id}`]) localStorage.removeItem(name);
  } catch {}
}

/** The newest first. Of an older link only the token was kept. */
export function savedLinks(): { path: string; title?: string; savedAt?: string }[] {
  try {
    const ids = Object.keys(localStorage).flatMap((name) => /^soffit\.deleteToken\.([\w-]+)$/.exec(name)?.[1] ?? []);
    const links = ids.map((id) => ({ path: `/r/${id}`, savedAt: '', ...recallTexts(`link.${id}`) }));
    return links.sort((a, b) => b.savedAt.localeCompare(a.savedAt));
  } catch {
    return [];
  }
}

export const WHO_CAN_READ = 'Anyone with the link can read it. Only you can delete it.';

/** The id in `/r/{id}` or `/s/{id}`; empty if there is none. */
export function idInAddress(): string {
  return location.pathname.split('/')[2] ?? '';
}

/** False where the browser refuses, as it does off HTTPS. A promise keeps Safari's leave from the click that began it. */
export async function copyText(text: string | Promise<string>): Promise<boolean> {
  try {
    if (typeof text === 'string' || typeof ClipboardItem === 'undefined')
      await navigator.clipboard.writeText(await text);
    else {
      const blob = text.then((words) => new Blob([words], { type: 'text/plain' }));
      blob.catch(() => {});
      await navigator.clipboard.write([new ClipboardItem({ 'text/plain': blob })]);
    }
    return true;
  } catch {
    return false;
  }
}

export function download(name: string, content: BlobPart, type: string): void {
  const href = URL.createObjectURL(new Blob([content], { type }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
