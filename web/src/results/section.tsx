import { useEffect, useState } from 'preact/hooks';
import type { BeamRequest } from '../../../shared/schema/request.ts';
import { sectionAnswer } from './answer.ts';
import type { Result } from './section-details.tsx';
import type { Shown, View } from './view.ts';

let details: typeof import('./section-details.tsx') | undefined;

/** The pictures and tables load once the first answer shows, so that it does not wait for them. */
export async function loadSectionDetails() {
  details = await import('./section-details.tsx');
}

const later = (name: 'Lead' | 'Figures' | 'Tables') => (shown: Shown<BeamRequest, Result>) => {
  const [state, setState] = useState<'loading' | 'loaded' | 'failed'>('loading');
  useEffect(() => {
    loadSectionDetails().then(
      () => setState('loaded'),
      () => setState('failed'),
    );
  }, []);
  const Part = details?.[name];
  if (Part) return <Part {...shown} />;
  return state === 'failed' ? <p class="note">This part of the result could not be loaded. Reload the page.</p> : null;
};

const sectionView = {
  answer: sectionAnswer,
  parts: (result: Result) => [result],
  Lead: later('Lead'),
  Figures: later('Figures'),
  Tables: later('Tables'),
};

export const designView: View<BeamRequest, Result> = { ...sectionView, title: 'Design', path: '/design' };
export const analysisView: View<BeamRequest, Result> = { ...sectionView, title: 'Analysis', path: '/analysis' };
