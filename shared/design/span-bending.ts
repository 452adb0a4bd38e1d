import type { Bending, Segment } from '../checks/method.ts';
import { deflectedShape, isOverhang, stretchOf } from '../mechanics/continuous.ts';
import { findRoot } from '../mechanics/roots.ts';
import { between, hullOf, inOrder, overlap, type Stretch, within } from '../mechanics/stretches.ts';
import { type Envelope, FACES, type Face, type Shares } from '../model/envelope.ts';
import type { FrpAmount } from '../model/frp.ts';
import type { Station } from '../solver/station.ts';

/** FRP on one face, over a stretch. `initialShare` is the moment while bonding over the dead moment. */
export interface Cover {
  face: Face;
  stretch: Stretch;
  frp: FrpAmount;
  initialShare: number;
}

const RARE = { dead: 1, live: 1 };

/** A span cut into segments, with the back span if it is an overhang. It deflects with any FRP. */
export class SpanBending {
  private readonly span: number;
  private readonly stretch: Stretch;
  private readonly nodes: number[];
  private readonly held: [number, number];
  private readonly segments: {
    x: number;
    stretch: Stretch;
    loads: Shares;
    rare: Record<Face, number>;
    stations: Partial<Record<Face, Station>>;
  }[];
  private readonly stationAt: (x: number, face: Face) => Station;
  private readonly inertias = new Map<Station, { modulus: number; amount: number; inertia: number }[]>();

  /** `breaks` are where the bars change. */
  constructor(
    envelope: Envelope,
    loads: NonNullable<Envelope['unfactored']>,
    span: number,
    stationAt: SpanBending['stationAt'],
    breaks: readonly number[] = [],
  ) {
    const { bounds } = envelope;
    this.stretch = stretchOf(envelope, span);
    this.span = this.stretch[1] - this.stretch[0];
    this.stationAt = stationAt;
    const back = !isOverhang(envelope, span) ? span : span === 0 && envelope.left === 'free' ? 1 : span - 1;
    const fixed = back < 0 || back > bounds.length - 2;
    const supports: Stretch = fixed
      ? [bounds[Math.max(0, back)] as number, bounds[Math.max(0, back)] as number]
      : stretchOf(envelope, back);
    const places = within(inOrder([...envelope.places, ...breaks]), hullOf([this.stretch, supports]) as Stretch);
    // Curvature jumps where the section cracks, so a segment ends there.
    const cracks = FACES.flatMap((face) => {
      if (!places.some((x) => loads.moment(x, face, RARE) > 0)) return [];
      const { crackingMoment } = stationAt(places[0] as number, face);
      const excess = (x: number) => loads.moment(x, face, RARE) - crackingMoment;
      return between(places).flatMap(([from, to]) => (excess(from) * excess(to) < 0 ? findRoot(excess, from, to) : []));
    });
    this.nodes = inOrder([...places, ...cracks]);
    this.held = supports.map((x) => this.nodes.findIndex((node) => node > x - 1e-3)) as [number, number];
    this.segments = between(this.nodes).map((stretch) => {
      const x = (stretch[0] + stretch[1]) / 2;
      const rare = { bottom: loads.moment(x, 'bottom', RARE), top: loads.moment(x, 'top', RARE) };
      return { x, stretch, rare, loads: loads.deflecting(x, span), stations: {} };
    });
  }

  /** `found` is told where each shape sags most. */
  with(covers: readonly Cover[], found?: (at: number) => void): Bending {
    return {
      span: this.span,
      shape: (shares, modulus, curvature) =>
        deflectedShape(
          this.nodes,
          this.segments.map((segment) => this.bend(segment, covers, shares, modulus, curvature)),
          this.held,
        ),
      sag: (shape) => {
        const [from, to] = this.stretch;
        const own = shape.map((each, i) =>
          (this.nodes[i] as number) >= from && (this.nodes[i] as number) <= to ? each : -1,
        );
        const most = Math.max(...own);
        found?.(this.nodes[own.findIndex((each) => each >= most - 1e-9 * Math.abs(most))] as number);
        return Math.max(0, most);
      },
    };
  }

  private bend(
    segment: SpanBending['segments'][number],
    covers: readonly Cover[],
    shares: Shares,
    modulus: number,
    curvature: (segment: Segment) => number,
  ): number {
    const { x, stretch, loads, rare, stations } = segment;
    const sagging = shares.dead * loads.dead + shares.live * loads.live;
    if (sagging === 0) return 0;
    const face = sagging > 0 ? 'bottom' : 'top';
    const sign = Math.sign(sagging);
    stations[face] ??= this.stationAt(x, face);
    const station = stations[face];
    const cracked = this.inertia(station, modulus);
    const { crackingMoment } = station;
    const gross = station.section.outline.inertia;
    const moment = sign * sagging;
    const seen = Math.max(rare[face], 0);
    let left = 1;
    let total = 0;
    for (const cover of covers) {
      const [from, to] = overlap(cover.stretch, stretch);
      if (cover.face !== face || to <= from) continue;
      const share = (to - from) / (stretch[1] - stretch[0]);
      const initial = cover.initialShare * Math.max(0, sign * loads.dead);
      const strengthened = this.inertia(station, modulus, cover.frp);
      total +=
        share *
        curvature({ moment, seen: Math.max(seen, initial), initial, crackingMoment, gross, cracked, strengthened });
      left -= share;
    }
    if (left > 1e-12)
      total += left * curvature({ moment, seen, initial: 0, crackingMoment, gross, cracked, strengthened: cracked });
    return sign * total;
  }

  /** Of the cracked section; bare without `frp`. */
  private inertia(station: Station, modulus: number, frp?: FrpAmount): number {
    const amount = !frp ? 0 : frp.kind === 'bars' ? frp.count : frp.thickness * frp.width;
    const known = this.inertias.get(station) ?? [];
    for (const each of known) if (each.modulus === modulus && each.amount === amount) return each.inertia;
    const inertia = station.crackedInertia(frp ?? station.frp(0), modulus);
    this.inertias.set(station, [{ modulus, amount, inertia }, ...known]);
    return inertia;
  }
}
