import { useEffect, useMemo } from 'preact/hooks';
import type { Example } from '../../../shared/operations/examples.ts';
import { ENGINE_VERSION } from '../../../shared/operations/version.ts';
import { type CalculatorName, type Draft, toDraft, toFragment } from '../lib/address.ts';
import { TextField } from '../parts/fields.tsx';
import { Icon, Notice } from '../parts/Notice.tsx';
import { Problems } from '../parts/Problems.tsx';
import { JsonAndCurl, SharePanel, WHO_CAN_READ } from '../parts/share.tsx';
import { PrintButton } from '../report/PrintButton.tsx';
import { AnswerCard } from '../results/AnswerCard.tsx';
import { Details } from '../results/Details.tsx';
import type { View } from '../results/view.ts';
import { BeamInputs, focusControl } from './BeamInputs.tsx';
import { without } from './draft.ts';
import { Examples } from './Examples.tsx';
import type { Form } from './form/items.ts';
import { layOut } from './form/layout.ts';
import { useDraft } from './useDraft.ts';
import { useHeldHeight } from './useHeldHeight.ts';
import { type Runner, useOutcome } from './useOutcome.ts';
import { useSaving } from './useSaving.ts';
import '../styles/calculator.css';

export interface Setup<Request, Result> extends Runner<Request, Result> {
  name: CalculatorName;
  purpose: string;
  view: View<Request, Result>;
  /** It opens on the first. */
  examples: readonly Example<Request>[];
  groups?: Form['groups'];
  /** Other calculators, opened on the same beam. */
  onward?(draft: Draft, result: Result): [label: string, address: string][];
}

const LONGEST_TITLE = 200;

export function Calculator<Request, Result>({ setup }: { setup: Setup<Request, Result> }) {
  const { name, purpose, schema, view, examples } = setup;
  const [draft, set] = useDraft(useMemo(() => (examples[0] ? toDraft(examples[0].request) : {}), []));
  const [saved, save] = useSaving(draft);
  const { request, result, errors = [], fault, busy } = useOutcome(setup, draft);
  const [answerRoom, resultsRoom] = [useHeldHeight(!result), useHeldHeight(!result)];
  const form = { draft, schema, calculator: name, groups: setup.groups };
  const layout = layOut(form, errors);
  const answer = result && view.answer(request, result);
  const ready = result !== undefined && !busy;
  const title = draft.title?.trim() || undefined;
  const link = () => saved.link?.url ?? new URL(toFragment(draft), location.href).href;
  // A browser names the printed file after it.
  useEffect(() => {
    document.title = [title, view.title, 'Soffit'].filter(Boolean).join(' · ');
  }, [title]);
  const details = useMemo(() => result && <Details view={view} request={request} result={result} current />, [result]);

  return (
    <div class="bench calculator">
      <div class="bench-answer stack" {...answerRoom}>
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
                onClick={() => save({ operation: name, request, title })}
              >
                {saved.waiting ? 'Saving…' : 'Save and copy link'}
              </button>
            </div>
            <p id="who-can-read" class="help">
              {WHO_CAN_READ}
            </p>
          </div>
        </div>
        {saved.link && <SharePanel link={saved.link} copied={saved.copied ?? false} />}
        {saved.error && (
          <Notice signal="failed" role="alert">
            <p>
              <strong>Not saved.</strong> {saved.error} Your inputs are safe in this page's address, which you can send
              as it is.
            </p>
          </Notice>
        )}
        {errors.length > 0 && <Problems lacking="No result" errors={layout.errors} goTo={focusControl} />}
        {fault && (
          <Notice signal="failed">
            <strong>No result: Soffit could not finish this calculation.</strong>
            <p>The fault is ours. Please report it with this page's address. {fault}</p>
          </Notice>
        )}
        {busy && <p class="busy">Calculating…</p>}
        {answer && (
          <div class="outcome" aria-busy={busy}>
            <AnswerCard answer={answer} />{' '}
          </div>
        )}
        {answer && (
          <button type="button" class="link to-results" onClick={() => document.getElementById('results')?.focus()}>
            Skip the inputs, to the drawing and the checks ↓
          </button>
        )}
      </div>

      <form class="bench-inputs" aria-label="Inputs" onSubmit={(event) => event.preventDefault()}>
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
                ? `${answer.headline} ${answer.verdict.title}.${answer.notForDesign ? ` ${answer.notForDesign}.` : ''}`
                : `No result. ${errors[0]?.message ?? ''}`}
          </span>
        </p>
      </form>

      <div id="results" {...resultsRoom} tabIndex={-1} class="bench-results stack outcome" aria-busy={busy}>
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
