import { useEffect, useMemo, useState } from 'preact/hooks';
import type { PrintedStep } from '../../../shared/schema/result.ts';
import { inCodeSymbols } from '../../../shared/schema/symbols.ts';
import { plural } from '../lib/format.ts';
import { Fold } from '../parts/Fold.tsx';
import { Steps, type Typeset, topicsOf } from './Steps.tsx';

/** Typesetting every step takes longer than a keystroke may, so the topics follow one by one when typing pauses. */
const PAUSE_MS = 150;
const TURN_MS = 20;

/** A whole member's topics open with their place, and are folded under it. */
const AT_A_PLACE = /^(.*, at [^:]*): (.*)$/;

/** Outlives the component, as its folds do. */
let lastOpening = { all: false, times: 0 };

function Topic({ steps, turn, typeset }: { steps: PrintedStep[]; turn: number; typeset?: Typeset }) {
  const [settled, setSettled] = useState(steps);
  const stale = JSON.stringify(settled) !== JSON.stringify(steps);
  useEffect(() => {
    const timer = stale ? setTimeout(() => setSettled(steps), PAUSE_MS + turn * TURN_MS) : undefined;
    return () => clearTimeout(timer);
  }, [steps]);
  return (
    <div class="topic-steps" aria-busy={stale}>
      {useMemo(
        () => (
          <Steps steps={settled} typeset={typeset} />
        ),
        [settled, typeset],
      )}
    </div>
  );
}

export function Working({
  steps,
  method,
  nested,
}: {
  steps: readonly PrintedStep[];
  method?: string;
  nested?: boolean;
}) {
  const [typeset, setTypeset] = useState<Typeset>();
  const [opening, setOpening] = useState(lastOpening);
  lastOpening = opening;
  useEffect(() => {
    // Without it the formulas stay as plain text.
    import('./typeset.ts').then((module) => setTypeset(() => module.typeset)).catch(() => {});
  }, []);

  const Heading = nested ? 'h3' : 'h2';
  if (steps.length === 0) return null;
  const topics = topicsOf(inCodeSymbols(steps, method)).map(({ topic, steps: own }, turn, all) => {
    const [, place, title = topic] = AT_A_PLACE.exec(topic) ?? [];
    const name = `${opening.times} ${topic} ${all.slice(0, turn).filter((earlier) => earlier.topic === topic).length}`;
    return { place, title, name, own, turn };
  });
  const fold = ({ title, name, own, turn }: (typeof topics)[number]) => (
    <Fold
      key={name}
      class="topic"
      remember={name}
      open={opening.all}
      summary={
        <>
          {title} <span class="note">{plural(own.length, 'step')}</span>
        </>
      }
    >
      <Topic steps={own} turn={turn} typeset={typeset} />
    </Fold>
  );
  return (
    <div class="block working">
      <div class="block-head">
        <Heading>Working</Heading>
        <button type="button" class="link" onClick={() => setOpening({ all: !opening.all, times: opening.times + 1 })}>
          {opening.all ? 'Fold every step away' : 'Show every step'}
        </button>
      </div>
      <div key={opening.times}>
        {[...Map.groupBy(topics, ({ place }) => place)].map(([place, own]) =>
          place ? (
            <Fold
              key={place}
              class="topic place"
              remember={`${opening.times} ${place}`}
              open={opening.all}
              summary={place}
            >
              {own.map(fold)}
            </Fold>
          ) : (
            own.map(fold)
          ),
        )}
      </div>
    </div>
  );
}
