import { setTimeout } from 'node:timers/promises';
import { findSweepPreset } from '../../shared/sweep/presets.ts';
import { runSweep } from '../../shared/sweep/run.ts';
import { member } from '../bench/requests.ts';

export const study = findSweepPreset('flat-study').request;

/** The study's own ranges in finer steps: 200,000 cases for each of `strengths` concrete strengths. */
export function fineStudy(strengths) {
  return {
    operation: 'design',
    base: study.base,
    axes: [
      study.axes[0],
      { path: 'concrete.strength', from: 30, to: strengths > 1 ? 50 : 30, count: strengths },
      { path: 'steel.layers.1.ratio', from: 0, to: 0.01, count: 10 },
      { path: 'steel.yieldStrength', from: 350, to: 550, count: 25 },
      { path: 'steel.layers.0.ratio', from: 0.0045, to: 0.013, count: 25 },
      study.axes.at(-1),
    ],
  };
}

const named = (columns, rows) => rows.map((row) => Object.fromEntries(columns.map((name, i) => [name, row[i]])));

/** With each row as an object. */
export function sweepWithRows(request) {
  const rows = [];
  const summary = runSweep(request, (some, columns) => rows.push(...named(columns, some)));
  return { summary, rows };
}

/** 9,600 designs with three outcomes, and two causes of being invalid. */
export const mixedGrid = {
  operation: 'design',
  base: study.base,
  axes: [
    study.axes[0],
    { path: 'steel.layers.0.depth', from: 300, to: 410, count: 12 },
    { path: 'concrete.strength', from: 2, to: 60, count: 50 },
    { path: 'target.ratio', from: 1.1, to: 8, count: 8 },
  ],
};

/** 96 whole designs, of which some pass, some fail, some are out of reach and some are impossible. */
export const fullGrid = {
  operation: 'design',
  detail: 'full',
  base: member('eurocode'),
  axes: [
    { path: 'member.span', values: [-1, 5000, 6000, 6500, 7000, 8000] },
    { path: 'member.liveLoad', from: 5, to: 80, count: 16 },
  ],
};

/** Polls a sweep until `holds` of its status, by default until it has ended. */
export async function waitFor(api, id, holds = ({ status }) => !['queued', 'running'].includes(status), everyMs = 50) {
  for (const deadline = Date.now() + 600_000; Date.now() < deadline; await setTimeout(everyMs)) {
    const { status, body } = await api.get(`/sweeps/${id}`);
    if (status !== 200) throw new Error(`The status answered ${status}`);
    if (holds(body)) return body;
    if (!['queued', 'running'].includes(body.status)) throw new Error(`The sweep is ${body.status}. ${body.reason}`);
  }
  throw new Error('The sweep did not end');
}

/** Every row of a sweep that has ended, by following the cursor. */
export async function allRows(get, id, limit = 5000) {
  const rows = [];
  for (let cursor = ''; cursor !== undefined; ) {
    const { body } = await get(`/sweeps/${id}/rows?limit=${limit}&cursor=${cursor}`);
    rows.push(...named(body.columns, body.rows));
    cursor = body.cursor;
  }
  return rows;
}
