import { useEffect, useState } from 'preact/hooks';
import { API, api, describeError } from '../lib/api.ts';
import { plural } from '../lib/format.ts';
import { Fold } from '../parts/Fold.tsx';
import { Notice } from '../parts/Notice.tsx';
import { CopyButton } from '../parts/share.tsx';
import { curlFor } from './curl.ts';
import {
  type Content,
  type JsonSchema,
  type OpenApi,
  propertiesOf,
  queryOf,
  type Route,
  routesOf,
} from './document.ts';

/** Text with code between backticks. */
function Words({ text = '' }: { text?: string }) {
  return <>{text.split('`').map((part, i) => (i % 2 ? <code key={i}>{part}</code> : part))}</>;
}

/** In an answer, what matters is whether a field may be left out. */
function Members({ schema, spec, answer }: { schema: JsonSchema; spec: OpenApi; answer?: boolean }) {
  return (
    <dl class="members">
      {propertiesOf(schema, spec).map(({ name, kind, required, notes, inner }) => (
        <div key={name}>
          <dt>
            <code>{name}</code>{' '}
            <span class="muted">
              {kind}
              {answer ? !required && ', optional' : required && <strong>, required</strong>}
            </span>
          </dt>
          <dd>
            <Words text={notes} />
          </dd>
          {inner && (
            <dd class="inner">
              <Fold
                summary={
                  <span>
                    {plural(propertiesOf(inner, spec).length, 'field')}
                    <span class="unseen"> of {name}</span>
                  </span>
                }
              >
                <Members schema={inner} spec={spec} answer={answer} />
              </Fold>
            </dd>
          )}
        </div>
      ))}
    </dl>
  );
}

function Body({ content = {}, spec, answer }: { content?: Content; spec: OpenApi; answer?: boolean }) {
  const types = Object.keys(content);
  const schema = Object.values(content).find((each) => each.schema)?.schema;
  return (
    <>
      {types.length > 0 && (
        <p class="note">
          <Words text={`As ${types.map((type) => `\`${type}\``).join(' or ')}.`} />
        </p>
      )}
      {schema && <Members schema={schema} spec={spec} answer={answer} />}
    </>
  );
}

function RouteEntry({ route, spec }: { route: Route; spec: OpenApi }) {
  const { method, path, operationId, summary, description, security = [], requestBody, responses } = route;
  const [query, curl] = [queryOf(route), curlFor(route)];
  const optional = security.some((way) => Object.keys(way).length === 0);
  const replies = Object.entries(responses);
  const refusals = replies.filter(([status]) => Number(status) >= 400);
  return (
    <section class="route" id={operationId}>
      <h2>
        <span class="verb">{method}</span> <code>{path}</code>
      </h2>
      <p>
        <strong>{summary}.</strong> <Words text={description} />
      </p>
      {security.flatMap(Object.keys).map((name) => (
        <p key={name}>
          <Words
            text={`${optional ? 'May take' : 'Needs'} \`Authorization: Bearer <${name}>\`. ${spec.components.securitySchemes[name]?.description ?? ''}`}
          />
        </p>
      ))}
      {query && (
        <Fold summary="Query">
          <Members schema={query} spec={spec} />
        </Fold>
      )}
      {requestBody && (
        <Fold summary="Request">
          <Body content={requestBody.content} spec={spec} />
        </Fold>
      )}
      {replies
        .filter((reply) => !refusals.includes(reply))
        .map(([status, reply]) => (
          <Fold key={status} summary={`Answer: ${status}`}>
            <p>
              <Words text={reply.description} />
            </p>
            <Body content={reply.content} spec={spec} answer />
          </Fold>
        ))}
      <Fold summary={`Errors: ${refusals.map(([status]) => status).join(', ')}`}>
        <dl class="members">
          {refusals.map(([status, reply]) => (
            <div key={status}>
              <dt>
                <code>{status}</code>
              </dt>
              <dd>
                <Words text={reply.description} />
              </dd>
            </div>
          ))}
        </dl>
      </Fold>
      {curl && (
        <Fold summary="With curl">
          <div class="stack">
            <pre>{curl}</pre>
            <div>
              <CopyButton text={curl} />
            </div>
          </div>
        </Fold>
      )}
    </section>
  );
}

export function Reference({ guide }: { guide?: string }) {
  const [{ spec, error }, setState] = useState<{ spec?: OpenApi; error?: unknown }>({});
  const load = () => {
    api<OpenApi>('/openapi.json').then(
      (spec) => setState({ spec }),
      (error) => setState({ error }),
    );
  };
  useEffect(load, []);
  // The route that the address names did not exist when the browser looked for it.
  useEffect(() => {
    document.getElementById(location.hash.slice(1))?.scrollIntoView();
  }, [spec]);
  const routes = spec ? routesOf(spec) : [];
  const problem = spec?.components.schemas.Problem;
  return (
    <div class="reading">
      <article class="prose reference">
        <h1>API reference</h1>
        <p>
          Every route and field of this server, drawn from its <a href={`${API}/openapi.json`}>OpenAPI document</a>.{' '}
          {guide && (
            <>
              To begin, read <a href={guide}>the manual's page on the API</a>.
            </>
          )}
        </p>
        {error !== undefined && (
          <Notice signal="failed" role="alert">
            <p>
              <strong>The reference could not be fetched.</strong> {describeError(error)}
            </p>
            <div>
              <button type="button" class="button" onClick={load}>
                Try again
              </button>
            </div>
          </Notice>
        )}
        {!spec && error === undefined && (
          <p class="note" role="status">
            Fetching the routes…
          </p>
        )}
        {spec && routes.map((route) => <RouteEntry key={route.operationId} route={route} spec={spec} />)}
        {problem && (
          <section class="route" id="errors">
            <h2>The body of an error</h2>
            <p>
              <Words text={problem.description} />
            </p>
            <Members schema={problem} spec={spec} answer />
          </section>
        )}
      </article>
      {spec && (
        <nav class="contents" aria-label="Routes">
          <div>
            <p class="caps">Routes</p>
            <ul class="routes">
              {routes.map(({ method, path, operationId }) => (
                <li key={operationId}>
                  <a href={`#${operationId}`}>
                    <span class="verb">{method}</span> {path.slice(API.length)}
                  </a>
                </li>
              ))}
            </ul>
          </div>
          {problem && <a href="#errors">The body of an error</a>}
        </nav>
      )}
    </div>
  );
}
