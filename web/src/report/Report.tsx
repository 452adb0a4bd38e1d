import { Fragment, render } from 'preact';
import type { Schema } from '../../../shared/units/fields.ts';
import { formatDate } from '../lib/format.ts';
import { PaperWidth } from '../parts/Figure.tsx';
import { Notice } from '../parts/Notice.tsx';
import { AnswerCard } from '../results/AnswerCard.tsx';
import { Checks } from '../results/Checks.tsx';
import { loadSectionDetails } from '../results/section.tsx';
import type { Shown, View } from '../results/view.ts';
import { Steps, topicsOf } from '../working/Steps.tsx';
import { loadFonts, typeset } from '../working/typeset.ts';
import { Inputs } from './Inputs.tsx';
import '../styles/report.css';

export const prepare = () => Promise.all([loadFonts(), loadSectionDetails()]);

export interface Printed<Request, Result> extends Shown<Request, Result> {
  view: View<Request, Result>;
  schema: Schema;
  title?: string;
  engine: string;
  /** A saved link, or else the address that holds the inputs. */
  link: string;
  savedAt?: string;
  /** Stands above the answer. */
  caution?: string;
}

/** The text width of A4, in px. Letter is a little wider. */
const PAGE = 660;
const DUTY = 'A qualified engineer must check this calculation before it is used.';

function Report<Request, Result>(printed: Printed<Request, Result>) {
  const { view, schema, title, engine, link, savedAt, caution, ...shown } = printed;
  const { Lead, Figures, Tables } = view;
  const parts = view.parts(shown.result);
  const own = parts.find((part) => !part.title);
  const saved = !link.includes('#');
  return (
    <PaperWidth.Provider value={PAGE}>
      <header class="report-head">
        <p>FRP strengthening · {view.title}</p>
        <h1>{title || 'Untitled calculation'}</h1>
        <p>
          Soffit engine {engine} · {savedAt && `Saved ${formatDate(savedAt)} · `}Printed {formatDate(new Date())}
        </p>
        {saved && (
          <p class="report-link">
            Saved at <a href={link}>{link}</a>
          </p>
        )}
        <div class="signatures">
          <strong>{DUTY}</strong>
          {['Prepared by', 'Checked by', 'Date'].map((name) => (
            <span key={name}>{name}</span>
          ))}
        </div>
      </header>
      {caution && <Notice signal="caution">{caution}</Notice>}
      <AnswerCard answer={view.answer(shown.request, shown.result)} />
      <Inputs request={shown.request} schema={schema} />
      <Lead {...shown} />
      {own && <Checks part={own} />}
      {Figures && <Figures {...shown} />}
      {Tables && <Tables {...shown} />}
      {parts.map((part) => (
        <Fragment key={part.title}>
          <h2 class="report-part">{part.title ?? 'Working'}</h2>
          {part.title && <Checks part={part} />}
          {topicsOf(part.steps).map(({ topic, steps }, i) => (
            <div key={i} class="report-topic">
              <h3>{topic}</h3>
              <Steps steps={steps} typeset={typeset} />
            </div>
          ))}
        </Fragment>
      ))}
      {!saved && (
        <p class="report-link">
          This calculation was not saved. Its inputs open at <a href={link}>{link}</a>
        </p>
      )}
    </PaperWidth.Provider>
  );
}

/** Puts the report in the page, where it is all that prints. Returns what takes it out again. */
export function showReport<Request, Result>(printed: Printed<Request, Result>): () => void {
  const sheet = document.body.appendChild(Object.assign(document.createElement('article'), { className: 'report' }));
  render(<Report {...printed} />, sheet);
  // The head of each later page, as a CSS string.
  document.documentElement.style.setProperty('--report-title', JSON.stringify(printed.title?.slice(0, 100) ?? ''));
  return () => {
    render(null, sheet);
    sheet.remove();
  };
}
