import { useMemo } from 'preact/hooks';
import type { Example } from '../../../shared/operations/examples.ts';
import { type Draft, toDraft, toFragment } from '../lib/address.ts';
import { without } from './draft.ts';
import type { SetDraft } from './useDraft.ts';

/** `draft` is for what the form can say and a request cannot. */
export type Opening<Request = unknown> = Example<Request> & { draft?: Draft };

export const draftOf = ({ draft, request }: Opening) => draft ?? toDraft(request);

interface Props {
  examples: readonly Opening[];
  draft: Draft;
  set: SetDraft;
}

/** A title reads "name: what it shows". Back returns to the inputs that an example replaced. */
export function Examples({ examples, draft, set }: Props) {
  const fragments = useMemo(() => examples.map((example) => toFragment(draftOf(example))), [examples]);
  const open = examples[fragments.indexOf(toFragment(without(draft, 'title')))];
  return (
    <fieldset class="field examples">
      <legend>Start from an example</legend>
      <div class="row">
        {examples.map((example) => (
          <button
            key={example.id}
            type="button"
            title={example.title}
            aria-pressed={example === open}
            onClick={() => set(draftOf(example), true)}
          >
            {example.title.split(':')[0]}
          </button>
        ))}
      </div>
      <p class="help">
        {open ? open.source.replace(/\.?$/, '.') : 'An example replaces your inputs. Back returns to them.'}
      </p>
    </fieldset>
  );
}
