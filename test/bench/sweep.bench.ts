// Sweeps through the real local server, from the request to `done`, with the queue and the store on disk.
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { METHODS } from '../../shared/methods.ts';
import { findSweepPreset } from '../../shared/sweep/presets.ts';
import { launch, MAIN } from '../infra/process.ts';
import { scratchFolder } from '../support/server.ts';
import { fineStudy, fullGrid, study } from '../sweep/examples.ts';
import { perSecond, report, yardstick } from './measure.ts';
import { byMethod, codeDesigns } from './requests.ts';

// The server has a process of its own, so that its memory and time are not mixed with this client's.
const PROBE = `data:text/javascript,process.on('message', () => process.send([process.memoryUsage.rss(), process.cpuUsage()]))`;
const dataDir = scratchFolder();
const { child, ready, ended } = launch(
  { SOFFIT_DATA: dataDir },
  { command: [process.execPath, '--import', PROBE, MAIN], stdio: ['ignore', 'pipe', 'pipe', 'ipc'] },
);
const server = await ready();

async function usage() {
  child.send('usage');
  const [[memory, { user, system }]] = await once(child, 'message');
  return { memory, busy: (user + system) / 1e6 };
}

const counted = (count) => count.toLocaleString('en');
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

async function timed(call) {
  const start = performance.now();
  const { status } = await call();
  if (status !== 200) throw new Error(`A call answered ${status}`);
  return performance.now() - start;
}

/** Four times a second it asks for the status and for a design. The sweep's own record says when it was done. */
async function run(request) {
  const [before, start] = [await usage(), Date.now()];
  const { id, detail } = (await server.post('/sweeps', request)).body;
  if (!id) throw new Error(detail);
  const seen = { memory: 0, designs: [], statuses: [] };
  let now = { status: 'queued' };
  const look = async () => {
    const answer = await server.get(`/sweeps/${id}`);
    now = answer.body;
    return answer;
  };
  while (['queued', 'running'].includes(now.status)) {
    await setTimeout(250);
    seen.memory = Math.max(seen.memory, (await usage()).memory);
    seen.designs.push(await timed(() => server.post('/design', study.base)));
    seen.statuses.push(await timed(look));
  }
  const { status, summary, total, reason, finishedAt } = now;
  if (status !== 'done' || summary.count !== total || summary.invalid > 0)
    throw new Error(`The sweep is ${status}, with ${summary.invalid} invalid. ${reason ?? summary.causes[0]?.message}`);
  const seconds = (Date.parse(finishedAt) - start) / 1000;
  return { ...seen, id, total, seconds, rate: total / seconds, busy: (await usage()).busy - before.busy };
}

try {
  const floor = yardstick();
  const ofNewton = (rate) => (floor ? `${(rate / floor.newton).toFixed(3)} × newton` : '');
  if (floor) report('Yardstick, newton, one core', perSecond(floor.newton));
  const first = await run(study);
  report('The study, first request after start-up', `${first.seconds.toFixed(2)} s`);
  await run(fineStudy(20));

  const three = [await run(fineStudy(100)), await run(fineStudy(100)), await run(fineStudy(100))];
  const small = three.toSorted((a, b) => a.rate - b.rate)[1];
  const label = `${counted(small.total)} hognestad designs, median of three`;
  report(label, perSecond(small.rate), `${ofNewton(small.rate)}; at least 0.4`);
  const others = METHODS.filter(({ id }) => id !== 'hognestad');
  for (const { id, basis } of others) {
    const { rate, total } = await run(codeDesigns(id, 100));
    report(
      `${counted(total)} ${id} designs`,
      perSecond(rate),
      ofNewton(rate) + (basis === 'design' ? '; at least 0.01' : ''),
    );
  }
  const large = await run(fineStudy(1000));
  report(`${counted(large.total)} hognestad designs`, perSecond(large.rate), ofNewton(large.rate));
  const cores = `${(small.busy / small.seconds).toFixed(1)} cores in use`;
  report(
    'Processor time for each of the 20,000,000, all threads',
    `${((1e9 * small.busy) / small.total).toFixed(0)} ns`,
    cores,
  );
  const megabytes = ({ memory }) => Math.round(memory / 2 ** 20);
  const times = `${small.seconds.toFixed(1)} s, ${large.seconds.toFixed(1)} s; at most 11`;
  report('Ten times the cases: time', `${(large.seconds / small.seconds).toFixed(1)} ×`, times);
  const memories = `${megabytes(small)} MB, ${megabytes(large)} MB; at most 1.2, under 1024 MB`;
  report('Ten times the cases: memory of the whole server', `${(large.memory / small.memory).toFixed(2)} ×`, memories);
  const designs = [...small.designs, ...large.designs];
  const slowest = `slowest of ${designs.length}: ${Math.max(...designs).toFixed(0)} ms; within 100`;
  report('A design call meanwhile, median', `${median(designs).toFixed(1)} ms`, slowest);
  report('A status call meanwhile, median', `${median(large.statuses).toFixed(1)} ms`);
  for (const { id, total } of [first, large]) {
    const reads = [];
    for (let i = 0; i < 21; i++) reads.push(await timed(() => server.get(`/sweeps/${id}`)));
    report(`A status call when done, ${counted(total)} cases`, `${median(reads).toFixed(1)} ms`);
  }

  const request = fineStudy(100);
  const fresh = await run({ ...request, axes: [request.axes.at(-1), ...request.axes.slice(0, -1)] });
  report('The same 20,000,000, a new section in every case', perSecond(fresh.rate), ofNewton(fresh.rate));

  const nominal = await run(byMethod(study.base, 'hognestad', 'analysis', 100));
  report(`Analysis, hognestad, ${counted(nominal.total)} cases`, perSecond(nominal.rate));
  for (const { id: method } of others) {
    const { rate, total } = await run(byMethod(study.base, method, 'analysis', 100));
    const slower = `${(nominal.rate / rate).toFixed(1)} × slower; at most 10`;
    report(`Analysis, ${method}, ${counted(total)} cases`, perSecond(rate), slower);
  }
  const whole = await run({
    ...fullGrid,
    axes: [{ path: 'member.span', from: 5000, to: 8000, count: 200 }, fullGrid.axes[1]],
  });
  report(`${counted(whole.total)} whole designs, with layouts`, perSecond(whole.rate));

  const { request: sampled } = findSweepPreset('reliability');
  const samples = await run({ ...sampled, sampling: { ...sampled.sampling, count: 10_000_000 } });
  report(`${counted(samples.total)} samples of 7 variables`, perSecond(samples.rate));
  const stored = await run(fineStudy(5));
  report(
    `${counted(stored.total)} designs, every row stored`,
    perSecond(stored.rate),
    `${stored.seconds.toFixed(1)} s`,
  );
} finally {
  child.kill('SIGTERM');
  await ended;
  rmSync(dataDir, { recursive: true, force: true });
}
