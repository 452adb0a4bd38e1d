import { useState } from 'preact/hooks';
import { ApiError, api, curlCommand, describeError } from '../lib/api.ts';
import { copyText, download, forgetToken, recallToken, type SavedLink } from '../lib/links.ts';
import { Fold } from './Fold.tsx';
import { TextField } from './fields.tsx';
import { Notice } from './Notice.tsx';

export function CopyButton({ text, label = 'Copy' }: { text: string; label?: string }) {
  const [outcome, setOutcome] = useState<string>();
  const copy = async () => {
    setOutcome((await copyText(text)) ? 'Copied' : 'Select it and copy');
    setTimeout(() => setOutcome(undefined), 2500);
  };
  return (
    <button type="button" class="button" onClick={copy} aria-live="polite">
      {outcome ?? label}
    </button>
  );
}

/** A link that has just been made, with the token that deletes it. */
export function SharePanel({ link, copied }: { link: SavedLink; copied: boolean }) {
  const url = new URL(link.url, location.href).href;
  return (
    <Notice signal="passed" role="status">
      <strong>{copied ? 'Saved, and the link is copied.' : 'Saved. Copy the link from here.'}</strong>
      <div class="share-link">
        <a class="saved-link" href={url}>
          {url}
        </a>
        <CopyButton text={url} />
      </div>
      <Fold summary="Deleting it later">
        <p>
          Open the link in this browser and choose Delete. Anywhere else you will need this token:{' '}
          <code>{link.deleteToken}</code>
        </p>
      </Fold>
    </Notice>
  );
}

interface Deletion {
  kind: 'results' | 'sweeps';
  id: string;
  label?: string;
  onDeleted(): void;
}

/** Asks first. A browser that did not save the link is asked for the token too. */
export function DeleteLink({ kind, id, label = 'Delete this link', onDeleted }: Deletion) {
  const known = recallToken(id);
  const [typed, setTyped] = useState('');
  const [error, setError] = useState<string>();
  const remove = async (event: Event) => {
    event.preventDefault();
    const token = known ?? typed.trim();
    if (!/^[!-~]+$/.test(token)) return setError('Enter the token that was shown when the link was saved.');
    try {
      await api(`/${kind}/${id}`, { method: 'DELETE', token });
    } catch (failure) {
      if (!(failure instanceof ApiError && failure.status === 404)) return setError(describeError(failure));
    }
    forgetToken(id);
    onDeleted();
  };
  return (
    <Fold summary={label}>
      <form class="stack" onSubmit={remove}>
        <p class="note">The link will stop working for everyone. This cannot be undone.</p>
        {!known && (
          <TextField
            label="Delete token"
            name="deleteToken"
            help="Whoever saved the link was given it."
            value={typed}
            onInput={setTyped}
          />
        )}
        {error && (
          <Notice signal="failed" role="alert">
            {error}
          </Notice>
        )}
        <div>
          <button type="submit" class="button danger">
            Delete for good
          </button>
        </div>
      </form>
    </Fold>
  );
}

interface Source {
  /** The route that takes `request`, under `/api/v1`. */
  path: string;
  request: unknown;
  json: unknown;
  fileName: string;
}

export function JsonAndCurl({ path, request, json, fileName }: Source) {
  return (
    <div class="stack" style={{ '--gap': '0.5rem' }}>
      <Fold summary="The same with curl">
        <Listing label="curl command" text={() => curlCommand(path, request)} />
      </Fold>
      <Fold summary="JSON">
        <Listing label="JSON" text={() => JSON.stringify(json, null, 2)} fileName={fileName} />
      </Fold>
    </div>
  );
}

function Listing({ label, text, fileName }: { label: string; text: () => string; fileName?: string }) {
  const content = text();
  return (
    <div class="stack">
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the arrow keys scroll only what has the focus */}
      <section class="scroll" style={{ maxHeight: '24rem' }} tabIndex={0} aria-label={label}>
        <pre>{content}</pre>
      </section>
      <div class="row">
        <CopyButton text={content} />
        {fileName && (
          <button type="button" class="button" onClick={() => download(fileName, content, 'application/json')}>
            Download
          </button>
        )}
      </div>
    </div>
  );
}

/** The whole page, for a link that did not open. `what` is "result" or "sweep". */
export function LinkProblem({ what, error, retry }: { what: string; error: unknown; retry(): void }) {
  const unknown = error instanceof ApiError && [400, 404, 422].includes(error.status);
  return (
    <div class="stack" style={{ maxWidth: '38rem' }}>
      <h1>{unknown ? `There is no ${what} at this link` : `The ${what} could not be fetched`}</h1>
      <p>
        {unknown
          ? 'Links never expire, so either part of the address was lost on its way to you, or whoever saved it has deleted it. Check that you have the whole link, or ask the sender for it again.'
          : `${describeError(error)} That says nothing against the link itself. Check your connection, or that the Soffit server is running, and try again.`}
      </p>
      <div class="row">
        {!unknown && (
          <button type="button" class="button primary" onClick={retry}>
            Try again
          </button>
        )}
        <a class="button" href="/design/">
          Start a design
        </a>
      </div>
    </div>
  );
}
