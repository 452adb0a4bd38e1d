import { interactionRequest } from '../../../shared/schema/request.ts';
import type { PrintedCheck } from '../../../shared/schema/result.ts';
import { fieldAt } from '../../../shared/units/fields.ts';
import { formatNumber, withUnit } from '../lib/format.ts';
import { inputLabel } from '../lib/words.ts';
import { Icon, Notice, type Signal } from '../parts/Notice.tsx';
import { digitsToTell } from './answer.ts';
import type { Part } from './view.ts';

const STATUS: Record<PrintedCheck['status'], [Signal, string]> = {
  passed: ['passed', 'Passes'],
  failed: ['failed', 'Fails'],
  'not-checked': ['unknown', 'Not checked'],
};

/** A check that fails never reads as 100%. */
export function utilisationWords(utilisation: number, failed: boolean): string {
  const percent = Math.round(100 * utilisation);
  return failed && percent <= 100 ? '>100%' : `${formatNumber(percent, 6)}%`;
}

const GROUPS: Record<string, string> = {
  'shear.wrap': 'Wrap the web with FRP',
  'shear.stirrups': 'Stirrups',
  'frp.wrap': 'U-wrapped',
};

/** The engine names an input by its path, and the form by its label. */
const inFormWords = (message: string) =>
  message.replace(
    /\b(concrete|steel|frp|shear|member|loads|factors|column|jacket|section)(\.[a-z]\w*)+(?!\.?\w)/g,
    (path) => {
      const label = GROUPS[path] ?? fieldAt(interactionRequest, path.split('.'))?.label ?? inputLabel(path);
      return label === path ? path : `“${label}”`;
    },
  );

function CheckRow({ check, repeats }: { check: Part['checks'][number]; repeats: boolean }) {
  const { title, status, demand, limit, unit, utilisation, clause, message } = check;
  const [signal, word] = STATUS[status];
  const digits = Math.max(4, digitsToTell(limit ?? 0, demand ?? 0));
  return (
    <li class={`check is-${signal}`}>
      <Icon signal={signal} />
      <span class="check-title">
        {title}
        {check.at !== undefined && status !== 'not-checked' && (
          <span class="note"> at {formatNumber(check.at, 3)}</span>
        )}
      </span>
      <span class="check-status">
        {status === 'passed' && utilisation !== undefined ? (
          <span class="unseen">{word}</span>
        ) : (
          <strong>{word}</strong>
        )}
        {utilisation !== undefined && (
          <>
            {' '}
            <span class="gauge" aria-hidden="true">
              <span style={{ width: `${100 * Math.min(1, Math.max(0, utilisation))}%` }} />
            </span>
            <span class="utilisation">{utilisationWords(utilisation, status === 'failed')}</span>
          </>
        )}
      </span>
      <span class="check-basis">
        <span>{clause}</span>
        {demand !== undefined && limit !== undefined && (
          <span class="number">
            {formatNumber(demand, digits)} {status === 'passed' ? '≤' : '>'} {withUnit(limit, unit, digits)}
          </span>
        )}
      </span>
      {message && <span class="check-message">{repeats ? 'As above.' : inFormWords(message)}</span>}
    </li>
  );
}

export function Checks({ part: { checks, warnings, title } }: { part: Part }) {
  const Heading = title ? 'h3' : 'h2';
  return (
    <>
      {checks.length > 0 && (
        <div class="block">
          <Heading>Checks</Heading>
          <ul class="checks">
            {checks.map((check, i) => (
              <CheckRow key={`${check.id} ${i}`} check={check} repeats={check.message === checks[i - 1]?.message} />
            ))}
          </ul>
        </div>
      )}
      {warnings.length > 0 && (
        <div class="block warnings">
          <Heading>Warnings</Heading>
          {warnings.map(({ message }, i) => (
            <Notice key={i} signal="caution">
              {inFormWords(message)}
            </Notice>
          ))}
        </div>
      )}
    </>
  );
}
