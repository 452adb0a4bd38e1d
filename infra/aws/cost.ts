// What the stack can cost. The throttles follow from it, so the bound holds for a route that is added later.
import { LIMITS, SAVE_BYTES } from '../../functions/limits.ts';
import { type LambdaFunction, LONGEST_ANSWER_SECONDS, type Route } from '../../functions/route.ts';
import { FALLBACK, ROUTES } from '../../functions/routes.ts';

const DAYS = 31;
const MONTH_SECONDS = DAYS * 86_400;
const KB_IN_GB = 2 ** 20;
const MOST_BURST = 500;

/** In dollars, in us-east-1, without the free tier. */
const PRICE = {
  /** CloudFront and its function, the gateway, Lambda, and a kilobyte of logs. */
  request: 2.8e-6,
  /** The gateway counts a request for every 512 KB. */
  gatewayKb: 1e-6 / 512,
  downloadKb: 0.085 / KB_IN_GB,
  gbSecond: 0.0000133334,
  readKb: 0.125e-6 / 4,
  writeKb: 0.625e-6,
  /** With point-in-time recovery. */
  storedKbMonth: 0.45 / KB_IN_GB,
  /** Alarms, the secret, the schedule and idle polling of the queues. */
  fixedMonth: 4,
};

/** Seconds that are billed, KB that are sent uncompressed, and KB that are read from the table. */
type Worst = readonly [seconds: number, answerKb: number, readKb?: number];

/** The costliest request of each route, with a margin over what was measured. One not listed is priced at its limits. */
const WORST: Record<string, Worst> = {
  design: [2, 150],
  analysis: [0.1, 150],
  interaction: [0.1, 150],
  momentCurvature: [0.3, 450],
  comparison: [2, 600],
  member: [4, 4000],
  response: [2, 2600],
  batchTemplate: [0.1, 20],
  saveResult: [2, 2],
  getResult: [0.1, 1600, 400],
  deleteResult: [0.1, 1, 400],
  createSweep: [2, 20],
  getSweep: [0.1, 600, 500],
  getSweepRows: [0.6, 2560, 2048],
  downloadSweepRows: [1.2, 5632, 3584],
  cancelSweep: [0.2, 600, 1000],
  deleteSweep: [5, 1, 500],
  health: [0.01, 1],
  openapi: [0.05, 400],
  fallback: [0.01, 1],
};

/** A function with a whole core finishes sooner for about the same price. */
export function sizeOf(declared: LambdaFunction & Pick<Route, 'slow'>): { memoryMb: number; timeoutSeconds: number } {
  const { slow, memoryMb = slow ? 1769 : 1024, timeoutSeconds = slow ? LONGEST_ANSWER_SECONDS : 20 } = declared;
  return { memoryMb, timeoutSeconds };
}

function worstRequestCost(declared: LambdaFunction): number {
  const { memoryMb, timeoutSeconds } = sizeOf(declared);
  const [seconds, answerKb, readKb = 0] = WORST[declared.name] ?? [timeoutSeconds, 6144, declared.table ? 6144 : 0];
  const compute = (seconds * memoryMb * PRICE.gbSecond) / 1024;
  return PRICE.request + compute + answerKb * (PRICE.downloadKb + PRICE.gatewayKb) + readKb * PRICE.readKb;
}

/** The rate at which a month of the route's costliest requests costs `budget`. Two hours' worth may come at once. */
export function throttleOf(declared: LambdaFunction, budget: number): { perSecond: number; burst: number } {
  const perSecond = Math.max(0.001, Math.floor((1000 * budget) / MONTH_SECONDS / worstRequestCost(declared)) / 1000);
  return { perSecond, burst: Math.min(MOST_BURST, Math.ceil(7200 * perSecond)) };
}

/** In dollars, with every throttle and quota used to the full all month. What is stored is charged for a year. */
export function worstMonth(routeBudget: number): Record<'requests' | 'sweeps' | 'saves' | 'fixed', number> {
  const requests = [...ROUTES, FALLBACK].reduce(
    (sum, route) => sum + throttleOf(route, routeBudget).perSecond * MONTH_SECONDS * worstRequestCost(route),
    0,
  );
  // A deletion is charged like a write. The 2 KB are the quota's counters.
  const save = (SAVE_BYTES / 1024) * (2 * PRICE.writeKb + 12 * PRICE.storedKbMonth) + 2 * PRICE.writeKb;
  return {
    requests,
    sweeps: (DAYS * LIMITS.serviceSweepWork.onAws) / 1e6,
    saves: DAYS * LIMITS.serviceSaves.onAws * save,
    fixed: PRICE.fixedMonth,
  };
}
