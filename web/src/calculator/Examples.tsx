import { useMemo } from 'preact/hooks';
import type { Example } from '../../../shared/operations/examples.ts';
import { type Draft, toDraft, toFragment } from '../lib/address.ts';
import { without } from './draft.ts';
import type { SetDraft } from './useDraft.ts';

interface Props {
  examples: readonly Example<unknown>[];
  draft: Draft;
  set: SetDraft;
}

/** A title reads "name: what it shows". Back returns to the inputs that an example replaced. */
export function Examples({ examples, draft, set }: Props) {
  const fragments = useMemo(() => examples.map((example) => toFragment(toDraft(example.request))), [examples]);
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
            onClick={() => set(toDraft(example.request), true)}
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
