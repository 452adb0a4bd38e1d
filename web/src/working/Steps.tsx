import type { PrintedStep } from '../../../shared/schema/result.ts';
import { withUnit } from '../lib/format.ts';
import '../styles/working.css';

export type Typeset = (formula: string) => string | undefined;

export function topicsOf(steps: readonly PrintedStep[]): { topic: string; steps: PrintedStep[] }[] {
  const topics: ReturnType<typeof topicsOf> = [];
  for (const step of steps) {
    if (topics.at(-1)?.topic !== step.topic) topics.push({ topic: step.topic, steps: [] });
    topics.at(-1)?.steps.push(step);
  }
  return topics;
}

function Maths({ text, typeset }: { text: string; typeset?: Typeset }) {
  const html = typeset?.(text);
  return html ? <span dangerouslySetInnerHTML={{ __html: html }} /> : <code>{text}</code>;
}

/** Each step as its symbol, formula, numbers and value. Until the typesetter has loaded they are plain text. */
export function Steps({ steps, typeset }: { steps: readonly PrintedStep[]; typeset?: Typeset }) {
  return (
    <ol class="steps">
      {steps.map(({ kind, symbol, title, formula, numbers, value, unit, clause }, i) => {
        const lines = formula === symbol ? [] : /^[\d.e-]+$/.test(numbers) ? [formula] : [formula, numbers];
        return (
          <li key={i} class="step">
            <span class="step-title">{title}</span>
            <span class="step-maths">
              <Maths text={symbol} typeset={typeset} />
              <span class="step-lines">
                {lines.map((line, j) => (
                  <span key={j} class="step-line">
                    = <Maths text={line} typeset={typeset} />{' '}
                  </span>
                ))}
                <span class="step-line">
                  = <strong>{withUnit(value, unit, 5)}</strong>
                </span>
              </span>
            </span>
            <span class="step-clause">{kind === 'default' ? `Default: ${clause}` : clause}</span>
          </li>
        );
      })}
    </ol>
  );
}
