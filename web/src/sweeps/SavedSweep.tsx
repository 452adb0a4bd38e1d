import { useEffect, useErrorBoundary, useState } from 'preact/hooks';
import { ENGINE_VERSION } from '../../../shared/operations/version.ts';
import { beamRequest } from '../../../shared/schema/request.ts';
import type { ParsedSweep } from '../../../shared/sweep/request.ts';
import type { SweepStatus } from '../../../shared/sweep/result.ts';
import { formatDate } from '../lib/format.ts';
import { idInAddress } from '../lib/links.ts';
import { Notice } from '../parts/Notice.tsx';
import { CopyButton, DeleteLink, JsonAndCurl, LinkProblem } from '../parts/share.tsx';
import { Inputs } from '../report/Inputs.tsx';
import { sweepAddress } from './draft.ts';
import { fixedInputs } from './inputs.ts';
import { WhatVaries } from './Plan.tsx';
import { Run } from './Run.tsx';
import { Summary } from './Summary.tsx';
import { useSweep, type Watch } from './useSweep.ts';

function Opened({ sweep, ...watch }: Watch & { sweep: SweepStatus }) {
  const { id, title = 'Sweep', request, summary, createdAt, status } = sweep;
  useEffect(() => {
    document.title = `${title} · Soffit`;
  }, []);
  return (
    <>
      <div class="stack">
        <div class="page-head">
          <div>
            <h1>{title || 'Sweep'}</h1>
            <p class="note">
              Started {formatDate(createdAt)} with engine {summary.engine} · Read-only
            </p>
          </div>
          <div class="row">
            <CopyButton text={`${location.origin}/s/${id}`} label="Copy link" />
            <a class="button primary" href={sweepAddress(request)}>
              Edit a copy
            </a>
          </div>
        </div>
        {summary.engine !== ENGINE_VERSION && (
          <Notice signal="caution">
            Today's engine is {ENGINE_VERSION}, and may give other figures. To compare, edit a copy and run it.
          </Notice>
        )}
        <p class="unseen" role="status">
          The sweep's status: {status}.
        </p>
        <Run {...watch} sweep={sweep} />
      </div>
      <Summary sweep={sweep} />
      <WhatVaries request={request} />
      <Inputs request={fixedInputs(request)} schema={beamRequest} />
      <JsonAndCurl path="/sweeps" request={request} json={sweep} fileName={`soffit-${id}.json`} />
    </>
  );
}

export function SavedSweep() {
  const [deleted, setDeleted] = useState<ParsedSweep>();
  const watch = useSweep(deleted ? undefined : idInAddress());
  const [failure] = useErrorBoundary();
  const { sweep, error, refresh } = watch;
  if (deleted) {
    return (
      <div class="stack">
        <h1 tabIndex={-1} ref={(heading) => heading?.focus()}>
          The sweep is deleted
        </h1>
        <p>Its link and its rows are gone. Until you leave this page, you can still keep its inputs.</p>
        <div>
          <a class="button" href={sweepAddress(deleted)}>
            Edit a copy
          </a>
        </div>
      </div>
    );
  }
  if (!sweep) return error ? <LinkProblem what="sweep" error={error} retry={refresh} /> : <h1>Fetching the sweep…</h1>;
  return (
    <div class="stack saved">
      {failure ? (
        <>
          <h1>{sweep.title || 'Sweep'}</h1>
          <Notice signal="caution">This page cannot draw the sweep. Here it is as it was stored.</Notice>
          <pre>{JSON.stringify(sweep, null, 2)}</pre>
        </>
      ) : (
        <Opened {...watch} sweep={sweep} />
      )}
      <DeleteLink kind="sweeps" id={sweep.id} label="Delete this sweep" onDeleted={() => setDeleted(sweep.request)} />
    </div>
  );
}
