// All of a calculator that follows its answer.

import { useEffect, useMemo, useState } from 'preact/hooks';
import type { DesignResult } from '../../../shared/schema/result.ts';
import { type Draft, toFragment } from '../lib/address.ts';
import { JsonAndCurl } from '../parts/share.tsx';
import { addBeam } from '../project/project.ts';
import type { Answer } from '../results/answer.ts';
import { Details } from '../results/Details.tsx';
import { carry, formsFor } from './carry.ts';
import { readDraft } from './draft.ts';
import type { Form } from './form/items.ts';
import { ONWARD, withDesign, withFrpEnd } from './onward.ts';
import { attempt } from './outcome.ts';
import { Remedies } from './Remedies.tsx';
import type { Judged } from './remedies.ts';
import type { Setup } from './setup.ts';
import type { SetDraft } from './useDraft.ts';
import { plainRequest } from './useOutcome.ts';

export { SharePanel } from '../parts/share.tsx';

interface Props<Request, Result> {
  setup: Setup<Request, Result>;
  form: Form;
  set: SetDraft;
  /** As it was typed. */
  request: Request;
  result?: Result;
  answer?: Answer;
  /** Whether the form is an example or blank, and so another beam than the one before. */
  fresh: boolean;
}

export function Below<Request, Result>({ setup, form, set, request, result, answer, fresh }: Props<Request, Result>) {
  const { name, schema, view } = setup;
  const { draft } = form;
  const designed = name === 'design' && (result as DesignResult | undefined);
  const laid = designed ? withDesign(draft, designed) : draft;
  useEffect(() => carry(name, draft, laid, fresh), [draft, result]);
  const [added, setAdded] = useState<{ draft: Draft; kept: boolean }>();
  const details = useMemo(
    () => result && <Details view={view} request={plainRequest(schema, request)} result={result} current />,
    [result],
  );
  if (!result || !answer) return null;

  const judged = ['design', 'analysis', 'member'].includes(name) && (result as unknown as Judged);
  const run = (changed: Draft) => {
    const asked = readDraft(changed, schema).request as Request;
    const { result: other } = attempt(() => setup.run(asked, { steps: false }));
    return other && { ...(other as unknown as Judged), answer: view.answer(plainRequest(schema, asked), other) };
  };
  const forms = formsFor(name, draft, laid, {});
  const ended =
    name === 'design' || name === 'analysis'
      ? withFrpEnd(forms.response ?? {}, result as unknown as DesignResult)
      : forms.response;
  const onward = [
    ...(setup.onward?.(draft, result) ?? []),
    ...ONWARD.filter(([tab, , from]) => from.includes(name) && tab !== name).map(([tab, label]) => [
      label,
      `/${tab}/${toFragment((tab === 'response' ? ended : forms[tab]) ?? {})}`,
    ]),
  ];
  return (
    <>
      {judged && judged.verdict === 'failed' && <Remedies form={form} result={judged} run={run} set={set} />}
      {details}
      <div class="block">
        <h2>Take it further</h2>
        <div class="row">
          <button type="button" class="button" onClick={() => setAdded({ draft, kept: addBeam(name, draft, answer) })}>
            Add to the project
          </button>
          {onward.map(([label, address]) => (
            <a key={label} class="button" href={address}>
              {label}
            </a>
          ))}
        </div>
        {added?.draft === draft && (
          <p class="note" role="status">
            {added.kept ? (
              <>
                It is in <a href="/project/">the project</a>
                {draft.title ? `, as “${draft.title}”` : ''}.
              </>
            ) : (
              'This browser would not keep it. Save a link instead.'
            )}
          </p>
        )}
        <JsonAndCurl path={view.path} request={request} json={result} fileName={`soffit-${name}.json`} />
      </div>
    </>
  );
}
