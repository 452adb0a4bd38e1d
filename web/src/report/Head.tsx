import { formatDate } from '../lib/format.ts';
import { loadProject } from '../project/project.ts';

export interface Headed {
  title?: string;
  engine: string;
  /** A saved link, or else the address that holds the inputs. */
  link?: string;
  savedAt?: string;
}

const DUTY = 'A qualified engineer must check this calculation before it is used.';

/** A result that was opened from a link may be of another job than this browser's, so it has no job's name. */
export function Head({ kind, title, engine, link, savedAt }: Headed & { kind: string }) {
  const { name = '', number = '', firm = '', notes = '' } = savedAt ? {} : loadProject();
  const job = [firm, number && `Job ${number}`, name].filter(Boolean).join(' · ');
  return (
    <header class="report-head">
      {job && <p class="report-job">{job}</p>}
      <p>FRP strengthening · {kind}</p>
      <h1>{title || 'Untitled calculation'}</h1>
      <p>
        Soffit engine {engine} · {savedAt && `Saved ${formatDate(savedAt)} · `}Printed {formatDate(new Date())}
      </p>
      {link && !link.includes('#') && (
        <p class="report-link">
          Saved at <a href={link}>{link}</a>
        </p>
      )}
      {notes && <p class="report-notes">{notes}</p>}
      <div class="signatures">
        <strong>{DUTY}</strong>
        {['Prepared by', 'Checked by', 'Date'].map((each) => (
          <span key={each}>{each}</span>
        ))}
      </div>
    </header>
  );
}
