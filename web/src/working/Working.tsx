import { useEffect, useMemo, useState } from 'preact/hooks';
import type { PrintedStep } from '../../../shared/schema/result.ts';
import { plural } from '../lib/format.ts';
import { Fold } from '../parts/Fold.tsx';
import { Steps, type Typeset, topicsOf } from './Steps.tsx';

/** Typesetting every step takes longer than a keystroke may, so the working follows when typing pauses. */
const PAUSE_MS = 150;

/** Outlives the component, as its folds do. */
let lastOpening = { all: false, times: 0 };

export function Working({ steps, nested }: { steps: readonly PrintedStep[]; nested?: boolean }) {
  const [typeset, setTypeset] = useState<Typeset>();
  const [settled, setSettled] = useState(steps);
  const [opening, setOpening] = useState(lastOpening);
  lastOpening = opening;
  useEffect(() => {
    // Without it the formulas stay as plain text.
    import('./typeset.ts').then((module) => setTypeset(() => module.typeset)).catch(() => {});
  }, []);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(steps), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [steps]);

  const topics = useMemo(
    () => (
      <div key={opening.times}>
        {topicsOf(settled).map(({ topic, steps: own }, i, all) => (
          <Fold
            key={`${topic} ${all.slice(0, i).filter((earlier) => earlier.topic === topic).length}`}
            class="topic"
            remember={`${opening.times} ${topic}`}
            open={opening.all}
            summary={
              <>
                {topic} <span class="note">{plural(own.length, 'step')}</span>
              </>
            }
          >
            <Steps steps={own} typeset={typeset} />
          </Fold>
        ))}
      </div>
    ),
    [settled, typeset, opening],
  );
  const Heading = nested ? 'h3' : 'h2';
  if (steps.length === 0) return null;
  return (
    <div class="block working" aria-busy={settled !== steps}>
      <div class="block-head">
        <Heading>Working</Heading>
        <button type="button" class="link" onClick={() => setOpening({ all: !opening.all, times: opening.times + 1 })}>
          {opening.all ? 'Fold every step away' : 'Show every step'}
        </button>
      </div>
      {topics}
    </div>
  );
}
