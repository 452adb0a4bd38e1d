import { Fragment } from 'preact';
import type { AnalysisResult } from '../../../shared/schema/result.ts';
import { inCodeSymbols } from '../../../shared/schema/symbols.ts';
import type { Schema } from '../../../shared/units/fields.ts';
import { PaperWidth } from '../parts/Figure.tsx';
import { Notice } from '../parts/Notice.tsx';
import { AnswerCard } from '../results/AnswerCard.tsx';
import { Checks } from '../results/Checks.tsx';
import { Quantities } from '../results/Quantities.tsx';
import { sectionDetails } from '../results/section.tsx';
import type { Shown, View } from '../results/view.ts';
import { Steps, topicsOf } from '../working/Steps.tsx';
import { loadFonts, typeset } from '../working/typeset.ts';
import { Head, type Headed } from './Head.tsx';
import { Inputs } from './Inputs.tsx';
import { putOnPaper } from './paper.ts';

export const prepare = () => Promise.all([loadFonts(), sectionDetails.load()]);

export interface Printed<Request, Result> extends Shown<Request, Result>, Headed {
  view: View<Request, Result>;
  schema: Schema;
  link: string;
  /** Two pages: the inputs, the drawing, the checks and the chief steps. */
  short?: boolean;
  /** Stands above the answer. */
  caution?: string;
}

/** The text width of A4, in px. Letter is a little wider. */
const PAGE = 660;
/** The steps that lead from the loads to the capacity. */
const CHIEF = 'M_Ed M_bare eps_bi A_f eps_lim c eps_f phi M_R V_Ed V_R'.split(' ');

function Report<Request, Result>(printed: Printed<Request, Result>) {
  const { view, schema, title, engine, link, savedAt, caution, short, ...shown } = printed;
  const { Lead, Figures, Tables } = view;
  const parts = view.parts(shown.result);
  const own = parts.find((part) => !part.title);
  const saved = !link.includes('#');
  return (
    <PaperWidth.Provider value={PAGE}>
      <Head kind={view.title + (short ? ', in short' : '')} {...{ title, engine, link, savedAt }} />
      {caution && <Notice signal="caution">{caution}</Notice>}
      <AnswerCard answer={view.answer(shown.request, shown.result)} />
      <Inputs request={shown.request} schema={schema} />
      <Lead {...shown} />
      {own && <Checks part={own} />}
      {short && own && !('zones' in own) && (
        <div class="block">
          <h2>Chief steps</h2>
          <Steps
            steps={inCodeSymbols(
              CHIEF.flatMap((symbol) => own.steps.find((step) => step.symbol === symbol) ?? []),
              own.method,
            )}
            typeset={typeset}
          />
        </div>
      )}
      {Figures && (!short || !own || 'zones' in own) && <Figures {...shown} />}
      {short && own && 'quantities' in own && !('zones' in own) && (
        <Quantities {...(own as unknown as AnalysisResult)} />
      )}
      {Tables && !short && <Tables {...shown} />}
      {short && <p class="report-link">The full report holds every step.</p>}
      {!short &&
        parts.map((part) => (
          <Fragment key={part.title}>
            <h2 class="report-part">{part.title ?? 'Working'}</h2>
            {part.title && <Checks part={part} />}
            {topicsOf(inCodeSymbols(part.steps, part.method)).map(({ topic, steps }, i) => (
              <div key={i} class="report-topic">
                <h3>{topic}</h3>
                <Steps steps={steps} typeset={typeset} />
              </div>
            ))}
          </Fragment>
        ))}
      {!saved && !short && (
        <p class="report-link">
          This calculation was not saved. Its inputs open at <a href={link}>{link}</a>
        </p>
      )}
    </PaperWidth.Provider>
  );
}

export const showReport = <Request, Result>(printed: Printed<Request, Result>) =>
  putOnPaper(<Report {...printed} />, printed.title, printed.short ? 'short' : '');
