import { useMemo, useState } from 'preact/hooks';
import type * as z from 'zod';
import type { Example } from '../../../shared/operations/examples.ts';
import { ENGINE_VERSION } from '../../../shared/operations/version.ts';
import type { FieldError } from '../../../shared/schema/errors.ts';
import { type CalculatorName, type Draft, toDraft, toFragment } from '../lib/address.ts';
import { api, describeError } from '../lib/api.ts';
import { plural } from '../lib/format.ts';
import { copyText, rememberToken, type SavedLink } from '../lib/links.ts';
import { TextField } from '../parts/fields.tsx';
import { Icon, Notice } from '../parts/Notice.tsx';
import { JsonAndCurl, SharePanel, WHO_CAN_READ } from '../parts/share.tsx';
import { PrintButton } from '../report/PrintButton.tsx';
import { AnswerCard } from '../results/AnswerCard.tsx';
import { Details } from '../results/Details.tsx';
import type { View } from '../results/view.ts';
import { BeamInputs, focusControl } from './BeamInputs.tsx';
import { readDraft, without } from './draft.ts';
import { Examples } from './Examples.tsx';
import { layOut } from './form/layout.ts';
import { attempt, type Outcome } from './outcome.ts';
import { useDraft } from './useDraft.ts';
import { useWorker } from './useWorker.ts';
import '../styles/calculator.css';

export interface Setup<Request, Result> {
  name: CalculatorName;
  purpose: string;
  schema: z.ZodType;
  view: View<Request, Result>;
  /** It opens on the first. */
  examples: readonly Example<Request>[];
  /** For long work this only checks the request and returns nothing. A worker then runs the operation of this name. */
  run(request: Request): Result | undefined;
  /** Other calculators, opened on the same beam. */
  onward?(draft: Draft, result: Result): [label: string, address: string][];
}

const LONGEST_TITLE = 200;

interface Saving {
  /** What was sent. The link is shown only while the form still says the same. */
  draft: Draft;
  link?: SavedLink;
  copied?: boolean;
  error?: string;
}

function useOutcome<Request, Result>({ name, schema, run }: Setup<Request, Result>, draft: Draft) {
  const inputs = toFragment(without(draft, 'title'));
  const now = useMemo((): Outcome<Result | undefined> & { request: Request } => {
    const reading = readDraft(draft, schema);
    const request = reading.request as Request;
    return { request, ...(reading.errors.length > 0 ? { errors: reading.errors } : attempt(() => run(request))) };
  }, [inputs]);
  const handedOver = now.result === undefined && !now.errors && !now.fault;
  const later = useWorker<Request, Result>(name, handedOver ? now.request : undefined);
  if (!handedOver) return { ...now, busy: false };
  if (later?.request === now.request) return { ...later, busy: false };
  return { request: later?.request ?? now.request, result: later?.result, busy: true };
}

function Problems({ errors }: { errors: FieldError[] }) {
  return (
    <Notice signal="failed">
      <strong>No result: {plural(errors.length, 'input needs', 'inputs need')} attention.</strong>
      <ul class="problems">
        {errors.map(({ path, message }, i) => (
          <li key={i}>
            {message}{' '}
            <button type="button" class="link" onClick={() => focusControl(path)}>
              Go to it
            </button>
          </li>
        ))}
      </ul>
    </Notice>
  );
}

export function Calculator<Request, Result>({ setup }: { setup: Setup<Request, Result> }) {
  const { name, purpose, schema, view, examples } = setup;
  const [draft, set] = useDraft(useMemo(() => toDraft(examples[0]?.request), []));
  const [saving, setSaving] = useState<Saving>();
  const {
    request,
    result,
    errors = [],
    fault,
    busy,
  }: Outcome<Result> & { request: Request; busy: boolean } = useOutcome(setup, draft);
  const form = { draft, schema, calculator: name };
  const layout = layOut(form, errors);
  const answer = result && view.answer(request, result);
  const ready = result !== undefined && !busy;
  const saved = saving && toFragment(saving.draft) === toFragment(draft) ? saving : undefined;
  const title = draft.title?.trim() || undefined;

  const save = async () => {
    if (saved && !saved.link && !saved.error) return;
    setSaving({ draft, link: saved?.link });
    const made = saved?.link
      ? Promise.resolve(saved.link)
      : api<SavedLink>('/results', { body: { operation: name, request, title } });
    const copying = copyText(made.then((link) => link.url));
    try {
      const link = await made;
      rememberToken(link);
      setSaving({ draft, link });
      setSaving({ draft, link, copied: await copying });
    } catch (error) {
      setSaving({ draft, error: describeError(error) });
    }
  };
  const link = () => saved?.link?.url ?? new URL(toFragment(draft), location.href).href;
  const details = useMemo(() => result && <Details view={view} request={request} result={result} current />, [result]);

  return (
    <div class="bench calculator">
      <div class="bench-answer stack" id="answer">
        <div class="page-head">
          <div>
            <h1>{view.title}</h1>
            <p class="note">{purpose}</p>
          </div>
          <div class="actions">
            <div class="row">
              <PrintButton
                report={
                  ready
                    ? () => ({
                        view,
                        schema,
                        request,
                        result,
                        current: true,
                        title,
                        engine: ENGINE_VERSION,
                        link: link(),
                      })
                    : undefined
                }
              />
              <button
                type="button"
                class="button primary"
                disabled={!ready}
                aria-describedby="who-can-read"
                onClick={save}
              >
                {saved && !saved.link && !saved.error ? 'Saving…' : 'Save and copy link'}
              </button>
            </div>
            <p id="who-can-read" class="help">
              {WHO_CAN_READ}
            </p>
          </div>
        </div>
        {saved?.link && <SharePanel link={saved.link} copied={saved.copied ?? false} />}
        {saved?.error && (
          <Notice signal="failed" role="alert">
            <p>
              <strong>Not saved.</strong> {saved.error} Your inputs are safe in this page's address, which you can send
              as it is.
            </p>
          </Notice>
        )}
        {errors.length > 0 && <Problems errors={layout.errors} />}
        {fault && (
          <Notice signal="failed">
            <strong>No result: Soffit could not finish this calculation.</strong>
            <p>The fault is ours. Please report it with this page's address. {fault}</p>
          </Notice>
        )}
        {busy && <p class="busy">Calculating…</p>}
        {answer && (
          <div class="outcome" aria-busy={busy}>
            <AnswerCard answer={answer} />
          </div>
        )}
      </div>

      <form class="bench-inputs" id="inputs" aria-label="Inputs" onSubmit={(event) => event.preventDefault()}>
        <Examples examples={examples} draft={draft} set={set} />
        <TextField
          label="Project title"
          name="title"
          placeholder="Heads the report and the link"
          maxLength={LONGEST_TITLE}
          value={draft.title ?? ''}
          onInput={(text) => set(text ? { ...draft, title: text } : without(draft, 'title'))}
        />
        <BeamInputs form={form} layout={layout} set={set} />
        <p class="ticker" role="status">
          <Icon signal={busy ? 'info' : (answer?.verdict.signal ?? 'failed')} />
          <span>
            {busy
              ? 'Calculating…'
              : answer
                ? `${answer.headline} ${answer.verdict.title}.`
                : `No result. ${errors[0]?.message ?? ''}`}
          </span>
        </p>
      </form>

      <div class="bench-results stack outcome" aria-busy={busy}>
        {details}
        {result && (
          <div class="block">
            <h2>Take it further</h2>
            {setup.onward && (
              <div class="row">
                {setup.onward(draft, result).map(([label, address]) => (
                  <a key={label} class="button" href={address}>
                    {label}
                  </a>
                ))}
              </div>
            )}
            <JsonAndCurl path={view.path} request={request} json={result} fileName={`soffit-${name}.json`} />
          </div>
        )}
      </div>
    </div>
  );
}
