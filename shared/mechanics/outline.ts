/** A trapezoid of concrete between two depths. */
export class Band {
  top = 0;
  bottom = 0;
  topWidth = 0;
  bottomWidth = 0;

  widthAt(depth: number): number {
    const { top, topWidth, bottomWidth } = this;
    return topWidth === bottomWidth
      ? topWidth
      : topWidth + ((bottomWidth - topWidth) * (depth - top)) / (this.bottom - top);
  }
}

/**
 * The concrete as a stack of trapezoids, with depths from the compressed face. It is drawn in place, so that a sweep
 * allocates nothing: `add` each band from the top face down, then `close`.
 */
export class Outline {
  readonly bands: Band[] = [];
  height = 0;
  area = 0;
  centroid = 0;
  /** About the centroid. */
  inertia = 0;
  /** Where the width first falls, going down; the height if it never does. */
  narrowsFrom = 0;
  private drawn = 0;

  add(thickness: number, topWidth: number, bottomWidth = topWidth): void {
    if (this.drawn === this.bands.length) this.bands.push(new Band());
    const band = this.bands[this.drawn++] as Band;
    band.bottom = thickness;
    band.topWidth = topWidth;
    band.bottomWidth = bottomWidth;
  }

  /** `turned` puts the bottom face first, as hogging needs. */
  close(height: number, turned: boolean): void {
    const { bands } = this;
    if (bands.length > this.drawn) bands.length = this.drawn;
    this.drawn = 0;
    if (turned) bands.reverse();
    let depth = 0;
    let area = 0;
    let first = 0;
    let second = 0;
    let above = 0;
    this.narrowsFrom = height;
    for (let i = 0; i < bands.length; i++) {
      const band = bands[i] as Band;
      const thickness = band.bottom;
      const upper = turned ? band.bottomWidth : band.topWidth;
      const lower = turned ? band.topWidth : band.bottomWidth;
      if ((upper < above || lower < upper) && depth < this.narrowsFrom) this.narrowsFrom = depth;
      const own = (thickness * (upper + lower)) / 2;
      const lever = (thickness * thickness * (upper + 2 * lower)) / 6;
      area += own;
      first += own * depth + lever;
      second += (own * depth + 2 * lever) * depth + (thickness * thickness * thickness * (upper + 3 * lower)) / 12;
      band.top = depth;
      depth = i === bands.length - 1 ? height : depth + thickness;
      band.bottom = depth;
      band.topWidth = upper;
      band.bottomWidth = lower;
      above = lower;
    }
    this.height = height;
    this.area = area;
    this.centroid = first / area;
    this.inertia = second - first * this.centroid;
  }

  /** The band at the compressed face. */
  get first(): Band {
    return this.bands[0] as Band;
  }

  /** Of the face in tension, which the FRP is bonded to. */
  get faceWidth(): number {
    return (this.bands[this.bands.length - 1] as Band).bottomWidth;
  }

  /** Whether every side is upright. */
  get stepped(): boolean {
    return this.bands.every((band) => band.topWidth === band.bottomWidth);
  }

  /** The least width between two depths. */
  narrowest(from: number, to: number): number {
    let width = Number.POSITIVE_INFINITY;
    for (const band of this.bands) {
      if (band.bottom <= from || band.top >= to) continue;
      width = Math.min(width, band.widthAt(Math.max(from, band.top)), band.widthAt(Math.min(to, band.bottom)));
    }
    return width;
  }

  /** At a step, the greater of the two. */
  widthAt(depth: number): number {
    let width = 0;
    for (const band of this.bands)
      if (depth >= band.top && depth <= band.bottom) width = Math.max(width, band.widthAt(depth));
    return width;
  }
}
