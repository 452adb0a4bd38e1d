import type { BeamRequest } from '../../../shared/schema/request.ts';
import { later, NOT_LOADED } from '../lib/useLoaded.ts';
import { sectionAnswer } from './answer.ts';
import type { Result } from './section-details.tsx';
import type { Shown, View } from './view.ts';

export const sectionDetails = later(() => import('./section-details.tsx'));

const part = (name: 'Lead' | 'Figures' | 'Tables') => (shown: Shown<BeamRequest, Result>) => {
  const details = sectionDetails.useLoaded();
  const Part = typeof details === 'object' && details[name];
  return Part ? <Part {...shown} /> : details ? <p class="note">{NOT_LOADED}</p> : null;
};

const sectionView = {
  answer: sectionAnswer,
  parts: (result: Result) => [result],
  Lead: part('Lead'),
  Figures: part('Figures'),
  Tables: part('Tables'),
};

export const designView: View<BeamRequest, Result> = { ...sectionView, title: 'Design', path: '/design' };
export const analysisView: View<BeamRequest, Result> = { ...sectionView, title: 'Analysis', path: '/analysis' };
