// Times a workload, in ms, on the engine in a given folder, each time that `released.bench.ts` asks.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { byMethod, MEMBERS } from './requests.ts';

const [root] = process.argv.slice(2);
const load = (file) => import(pathToFileURL(join(root, 'shared', file)).href);
const [{ design }, { runSweep }, { findSweepPreset }] = await Promise.all(
  ['operations/design.ts', 'sweep/run.ts', 'sweep/presets.ts'].map(load),
);
const [study, sampled] = ['flat-study', 'reliability'].map((id) => findSweepPreset(id).request);
const sweep = (request) => () => runSweep(request);
const small = (method, operation) => {
  const request = byMethod(study.base, method, operation, 2);
  return sweep(
    operation === 'design'
      ? { ...request, axes: request.axes.with(2, { path: 'target.ratio', values: [1.3] }) }
      : request,
  );
};

const WORKLOADS = {
  "The study's designs": sweep({
    ...study,
    axes: [{ path: 'section.width', from: 250, to: 400, count: 200 }, ...study.axes],
  }),
  Samples: sweep({ ...sampled, sampling: { ...sampled.sampling, count: 200_000 } }),
  ...Object.fromEntries(
    ['hognestad', 'eurocode', 'aci-440.2r-17'].map((method) => [`Analyses, ${method}`, small(method, 'analysis')]),
  ),
  ...Object.fromEntries(['eurocode', 'aci-440.2r-17'].map((method) => [`Designs, ${method}`, small(method, 'design')])),
  ...Object.fromEntries(
    Object.entries(MEMBERS).map(([label, request]) => [label, () => Array.from({ length: 40 }, () => design(request))]),
  ),
};

process.on('message', (name) => {
  const start = performance.now();
  WORKLOADS[name]();
  process.send(performance.now() - start);
});
process.send(Object.keys(WORKLOADS));
