import { laboratory, published } from '../../../docs/validation.json';
import { mount } from '../lib/mount.ts';
import { LaboratoryPlots, PublishedPlot } from './Plots.tsx';

// docs/validation.md marks where each set's figures stand.
for (const { id, dataset } of document.querySelectorAll<HTMLElement>('[data-plots]')) {
  const set = laboratory.find((each) => each.id === dataset.plots);
  if (set) mount(<LaboratoryPlots set={set} />, id);
  else if (dataset.plots === 'published') mount(<PublishedPlot beams={published} />, id);
}
