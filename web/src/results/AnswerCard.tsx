import { Notice } from '../parts/Notice.tsx';
import { Pairs } from '../parts/Pairs.tsx';
import type { Answer } from './answer.ts';
import '../styles/result.css';

export function AnswerCard({ answer }: { answer: Answer }) {
  const { headline, sentence, verdict, context, notForDesign, facts } = answer;
  return (
    <div class="answer">
      <p class="answer-context">
        {context}
        {notForDesign && <strong class="tag">{notForDesign}</strong>}
      </p>
      <p class="answer-words">
        <strong>{headline}</strong> <span>{sentence}</span>
      </p>
      <Notice signal={verdict.signal}>
        <p class="verdict">
          <strong>{verdict.title}.</strong> {verdict.detail}
        </p>
      </Notice>
      <Pairs look="facts" pairs={facts} />
    </div>
  );
}
