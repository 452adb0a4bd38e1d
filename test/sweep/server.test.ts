import { rmSync } from 'node:fs';
import Papa from 'papaparse';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { runSweepOnCores } from '../../infra/local/sweeps/run.ts';
import { sweepRows, sweepStatus } from '../../shared/sweep/result.ts';
import { runSweep } from '../../shared/sweep/run.ts';
import { launch } from '../infra/process.ts';
import { scratchFolder, startTestServer } from '../support/server.ts';
import { allRows, fineStudy, study, sweepWithRows, waitFor } from './examples.ts';

describe('through the server', () => {
  let api: Awaited<ReturnType<typeof startTestServer>>;
  beforeAll(async () => {
    api = await startTestServer({ env: { SOFFIT_SWEEP_THREADS: '2' } });
  });
  afterAll(() => api.stop());
  const cancel = (id, token) =>
    api.post(`/sweeps/${id}/cancel`, undefined, token ? { authorization: `Bearer ${token}` } : {});

  test('the study is run, paged, downloaded and deleted', async () => {
    const expected = sweepWithRows(study);
    const { status, body, headers } = await api.post('/sweeps', { ...study, title: '<b>Study</b>' });
    const { id, url, total, deleteToken } = body;
    expect([status, total, url, headers.get('location')]).toEqual([
      202,
      2592,
      `${api.url}/s/${id}`,
      `/api/v1/sweeps/${id}`,
    ]);
    const done = sweepStatus.parse(await waitFor(api, id));
    expect(done).toMatchObject({ status: 'done', completed: 2592, title: '<b>Study</b>', request: study });
    expect([done.summary, done.rows]).toEqual([expected.summary, { count: 2592, sampled: false, csvParts: 1 }]);

    const page = sweepRows.parse((await api.get(`/sweeps/${id}/rows`)).body);
    expect(page.columns.slice(0, 10)).toEqual([
      ...study.axes.map(({ path }) => path),
      'mode',
      'moment',
      'area',
      'neutralAxisDepth',
    ]);
    expect(await allRows(api.get, id, 777)).toEqual(expected.rows);
    const csv = await api.get(`/sweeps/${id}/rows.csv`);
    expect(csv.headers.get('content-disposition')).toMatch(/^attachment/);
    const { data } = Papa.parse(csv.body, { header: true, dynamicTyping: true, skipEmptyLines: true });
    expect(data.map((row) => ({ ...row, frp: JSON.parse(row.frp) }))).toEqual(expected.rows);

    for (const query of [
      'rows?cursor=x',
      'rows?cursor=2592',
      'rows?limit=0',
      'rows?curser=1',
      'rows.csv?part=2',
      'rows.csv?part=0',
    ])
      expect([query, (await api.get(`/sweeps/${id}/${query}`)).status]).toEqual([query, 422]);
    expect([
      (await cancel(id)).status,
      (await cancel(id, 'wrong')).status,
      (await cancel(id, deleteToken)).body.status,
    ]).toEqual([401, 403, 'done']);
    for (const [token, answer] of [
      [undefined, 401],
      ['wrong', 403],
      [deleteToken, 204],
      [deleteToken, 404],
    ])
      expect((await api.delete(`/sweeps/${id}`, token)).status).toBe(answer);
    for (const path of ['', '/rows', '/rows.csv']) expect((await api.get(`/sweeps/${id}${path}`)).status).toBe(404);
  });

  test('a bad sweep is a 422 that names the field', async () => {
    const { status, body } = await api.post('/sweeps', {
      ...study,
      axes: [{ path: 'concrete.strenght', values: [30] }],
    });
    expect([status, body.errors[0].path]).toEqual([422, 'axes.0.path']);
  });

  test('a billion cases show their progress, let a small sweep past, and can be cancelled', async () => {
    const { id, deleteToken } = (await api.post('/sweeps', fineStudy(5000))).body;
    const { status, completed, summary } = await waitFor(api, id, (now) => now.completed > 0);
    expect([status, summary.count]).toEqual(['running', completed]);
    expect(summary.regression.slope).toBeCloseTo(0.95, 1);
    expect((await waitFor(api, (await api.post('/sweeps', study)).body.id)).status).toBe('done');
    const cancelled = (await cancel(id, deleteToken)).body;
    expect(cancelled.status).toBe('cancelled');
    expect(cancelled.completed).toBeLessThan(2e8);
  });
});

test('after kill -9 of the whole server mid-run, the sweep ends as an undisturbed one does', async () => {
  const request = fineStudy(50);
  const env = { SOFFIT_DATA: scratchFolder(), SOFFIT_SWEEP_THREADS: '1' };
  let server = launch(env);
  try {
    let api = await server.ready();
    const { id, total } = (await api.post('/sweeps', request)).body;
    await waitFor(api, id, ({ completed }) => completed > 0, 10);
    server.child.kill('SIGKILL');
    await server.ended;
    const killedAt = Date.now();

    server = launch(env);
    const expected = sweepWithRows(request);
    api = await server.ready();
    const { status, completed, summary, rows, finishedAt } = await waitFor(api, id);
    expect(Date.parse(finishedAt)).toBeGreaterThan(killedAt);
    expect([status, completed, rows.sampled, rows.count]).toEqual(['done', total, true, expected.rows.length]);
    expect(summary).toEqual(expected.summary);
    expect(JSON.stringify(await allRows(api.get, id)) === JSON.stringify(expected.rows)).toBe(true);
  } finally {
    server.child.kill('SIGKILL');
    await server.ended;
    rmSync(env.SOFFIT_DATA, { recursive: true, force: true });
  }
}, 180_000);

describe('on all cores with no server', () => {
  test('rows come in order to a slow reader, and the summary is that of one thread', async () => {
    const [cases, progress] = [[], []];
    const summary = await runSweepOnCores(fineStudy(1), {
      threads: 3,
      onProgress: (completed) => progress.push(completed),
      async onRows(rows) {
        await new Promise((resolve) => setTimeout(resolve, 1));
        cases.push(...rows.map((row) => row.at(-2)));
      },
    });
    expect(summary).toEqual(runSweep(fineStudy(1)));
    expect([cases.length, cases.every((number, i) => number === i)]).toEqual([200_000, true]);
    expect([progress.length > 3, progress.at(-1)]).toEqual([true, 200_000]);
  });

  test('it stops on a signal, on a reader that fails, and on a thread that cannot start', async () => {
    const stop = new AbortController();
    const stopped = runSweepOnCores(fineStudy(500), {
      threads: 1,
      signal: stop.signal,
      onProgress: () => stop.abort(new Error('Enough')),
    });
    await expect(stopped).rejects.toThrow('Enough');
    const full = runSweepOnCores(fineStudy(500), {
      threads: 2,
      allRows: true,
      onRows: () => Promise.reject(new Error('Disk full')),
    });
    await expect(full).rejects.toThrow('Disk full');
    await expect(runSweepOnCores(study, { workerFile: new URL('./none.ts', import.meta.url) })).rejects.toThrow(
      'none.ts',
    );
  });
});
