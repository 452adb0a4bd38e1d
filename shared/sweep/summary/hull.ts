/** Points are held in whole steps of this size, so that every test of a corner is exact. */
export const HULL_STEP = 2 ** -20;

export type HullPoint = [x: number, y: number, caseNumber: number];

/** Positive where `middle` lies above the straight line from `left` to `right`. */
function bulge(left: HullPoint, x: number, y: number, right: HullPoint): number {
  const rise = (y - left[1]) * (right[0] - left[0]);
  const line = (right[1] - left[1]) * (x - left[0]);
  if (rise !== line || Math.abs(rise) <= Number.MAX_SAFE_INTEGER) return rise - line;
  return Number(BigInt(y - left[1]) * BigInt(right[0] - left[0]) - BigInt(right[1] - left[1]) * BigInt(x - left[0]));
}

/**
 * Adds a point to an upper convex hull, which runs from left to right. Whichever straight line is fitted in the end,
 * the point that it falls furthest short of is a corner of this hull; and the hull is the same in any order of adding.
 */
export function addToHull(hull: HullPoint[], x: number, y: number, caseNumber: number): void {
  let place = 0;
  for (let end = hull.length; place < end; ) {
    const middle = (place + end) >> 1;
    if ((hull[middle] as HullPoint)[0] < x) place = middle + 1;
    else end = middle;
  }
  const right = place < hull.length ? hull[place] : undefined;
  if (right !== undefined && right[0] === x) {
    if (y < right[1] || (y === right[1] && caseNumber > right[2])) return;
    hull.splice(place, 1);
  } else if (right !== undefined && place > 0 && bulge(hull[place - 1] as HullPoint, x, y, right) <= 0) return;
  hull.splice(place, 0, [x, y, caseNumber]);
  while (isHollow(hull, place + 1)) hull.splice(place + 1, 1);
  while (isHollow(hull, place - 1)) hull.splice(--place, 1);
}

function isHollow(hull: readonly HullPoint[], place: number): boolean {
  if (place < 1 || place > hull.length - 2) return false;
  const [x, y] = hull[place] as HullPoint;
  return bulge(hull[place - 1] as HullPoint, x, y, hull[place + 1] as HullPoint) <= 0;
}

export function mergeHulls(a: readonly HullPoint[], b: readonly HullPoint[]): HullPoint[] {
  const merged = [...a];
  for (const point of b) addToHull(merged, ...point);
  return merged;
}
