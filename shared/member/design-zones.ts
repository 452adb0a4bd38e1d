import { endOf, failsMendably, serviceNeed, stiffnessNeed } from '../design/along.ts';
import { hasLayout, listLayouts, MOST_CHECKED, piecesAcross } from '../design/layout.ts';
import { roundUp } from '../design/wrap-runs.ts';
import { holdAt, holdsMoment, isOverhang, stretchOf } from '../mechanics/continuous.ts';
import { hullOf, peakOf, type Stretch } from '../mechanics/stretches.ts';
import { FIT } from '../model/beam.ts';
import type { Face } from '../model/envelope.ts';
import { frpWidth, sizeOf } from '../model/frp.ts';
import { SUPPORT_WIDTH } from '../model/request-loads.ts';
import type { Station } from '../solver/station.ts';
import { amount, length, type Phrase, phrase } from '../working/quantity.ts';
import { worstOf } from '../working/worst.ts';
import type { Deflections } from './deflections.ts';
import { type Checked, clearSpan, lengthOf, spansOf, type Zone } from './member.ts';
import { amountOf, BENDING, capacityOf, type Sections, shortStretches } from './sections.ts';
import { checkEnd, checkZone, coreOf, endsOf } from './zones.ts';

/** In mm. Zones on top that would be closer are laid as one. */
const LEAST_GAP = 300;
/** In mm, of FRP with no ply. */
const THICKEST = 6.5;
/** An end moves on to weaker steel at most so often. */
const MOST_MOVES = 4;

/** Where one zone may lie: a span's soffit, or the top over a run of supports. `first` and `last` are the bounds that it may not pass. */
interface Region {
  face: Face;
  /** The stretch that it serves. */
  stretch: Stretch;
  first: number;
  last: number;
  supports: number[];
  /** The spans whose deflection it answers for. */
  spans: number[];
}

interface Designed {
  zone?: Zone;
  /** The sides on which it reached the next support without anchoring. */
  runsOn?: number[];
  /** Why there is no zone, where one is needed. */
  reason?: Phrase;
}

export interface ZoneDesign {
  zones: Zone[];
  reasons: Phrase[];
}

/** The least FRP that passes, zone by zone: first over the supports, then in the spans, whose deflection depends on those. */
export function designZones(sections: Sections, deflections: Deflections): ZoneDesign {
  const { member } = sections;
  const { envelope } = member;
  const tops = designTops(sections, deflections);
  const above = tops.flatMap(({ zone }) => zone ?? []);
  const bottoms = spansOf(member).map((span) => {
    const spans = isOverhang(envelope, span) ? [] : [span];
    const region = {
      face: 'bottom' as const,
      stretch: stretchOf(envelope, span),
      first: span,
      last: span + 1,
      supports: [],
      spans,
    };
    return designZone(sections, deflections, region, above);
  });
  const all = [...bottoms, ...tops];
  return {
    zones: all.flatMap(({ zone }) => zone ?? []),
    reasons: all.flatMap(({ reason }) => (reason ? [reason] : [])),
  };
}

/** Each support has a zone of its own, until two meet or one cannot stop before the next. */
function designTops(sections: Sections, deflections: Deflections): Designed[] {
  const { member } = sections;
  const { envelope } = member;
  const { bounds, places } = envelope;
  const supports = bounds.flatMap((_, bound) => (holdAt(envelope, bound) === 'free' ? [] : bound));
  const lowest = spansOf(member).map(
    (span) => peakOf((x) => -envelope.moment(x, 'top'), places, [stretchOf(envelope, span)]).at,
  );
  const design = (own: number[]) => {
    const [a, b] = [own[0], own.at(-1)] as [number, number];
    const [first, last] = [Math.max(0, a - 1), Math.min(bounds.length - 1, b + 1)];
    const stretch: Stretch = [
      a === supports[0] ? 0 : (lowest[a - 1] as number),
      b === supports.at(-1) ? lengthOf(member) : (lowest[b] as number),
    ];
    const spans = spansOf(member).filter((span) => isOverhang(envelope, span) && span >= first && span < last);
    return {
      own,
      ...designZone(sections, deflections, { face: 'top', stretch, first, last, supports: own, spans }, []),
    };
  };
  let runs = supports.map((bound) => design([bound]));
  for (;;) {
    const joins = (left: (typeof runs)[number], right: (typeof runs)[number]) =>
      left.runsOn?.includes(1) ||
      right.runsOn?.includes(-1) ||
      (left.zone && right.zone && right.zone.from - left.zone.to < LEAST_GAP);
    const groups: (typeof runs)[] = [];
    runs.forEach((run, i) => {
      const before = runs[i - 1];
      if (before && joins(before, run)) groups.at(-1)?.push(run);
      else groups.push([run]);
    });
    if (groups.length === runs.length) return runs;
    runs = groups.map((group) =>
      group.length === 1 ? (group[0] as (typeof runs)[number]) : design(group.flatMap(({ own }) => own)),
    );
  }
}

/** Whole strips and plies, the least first. FRP with no ply is one layer, which thickens from what the moment needs. */
function layoutsFor(station: Station): Pick<Zone, 'strips' | 'plies' | 'width' | 'thickness'>[] {
  if (hasLayout(station.beam))
    return listLayouts(station).map(({ strips, plies, frp }) => ({
      strips,
      plies,
      width: 0,
      thickness: 0,
      ...(frp.kind === 'plies' && { width: frp.width, thickness: frp.thickness }),
    }));
  const least = Math.max(0.05, sizeOf(station.reach(station.demand)?.frp ?? station.frp(0)));
  const width = frpWidth(station.beam, station.section);
  return Array.from({ length: 60 }, (_, i) => ({
    strips: piecesAcross(station),
    plies: 1,
    width,
    thickness: roundUp(least * 1.07 ** i, 0.001),
  })).filter(({ thickness }) => thickness < THICKEST);
}

/** Of the checks that FRP can mend, or of those in service alone. */
function countFailures(parts: readonly Checked[], inService = false): number {
  const checks = parts.flatMap(({ work }) => work.checks);
  return new Set(
    checks.flatMap(({ id, mendable, status, needs }) =>
      mendable && status === 'failed' && (!inService || needs === 'loads') ? id : [],
    ),
  ).size;
}

function designZone(sections: Sections, deflections: Deflections, region: Region, others: readonly Zone[]): Designed {
  const { member } = sections;
  const { envelope } = member;
  const { face, stretch } = region;
  const bare = sections.alike(face, [stretch]).filter((alike) => sections.hasSteel(alike));
  if (bare.length === 0) return {};
  const inService = hullOf(
    bare.flatMap((alike) => {
      const { section, work } = sections.assess(alike);
      if (
        !section ||
        !work.checks.some(({ mendable, needs, status }) => mendable && needs === 'loads' && status === 'failed')
      )
        return [];
      return alike.stretches.flatMap((each) =>
        [serviceNeed(section, envelope, face, each) ?? []].filter((need): need is Stretch => need.length > 0),
      );
    }),
  );
  const short = shortStretches(sections, face, stretch);
  const sags = (zones: Zone[]) =>
    region.spans.some((span) => failsMendably(deflections.check(span, [...others, ...zones]).work));
  if (short.length === 0 && !inService && !sags([])) return {};

  const peak = peakOf((x) => envelope.moment(x, face), envelope.places, [stretch]).at;
  const core = coreOf(sections, face, stretch, peak, region.supports);
  const [from, to] = hullOf([core, inService ?? core]) as Stretch;
  const neediest = worstOf(bare, (alike) => alike.moment / capacityOf(sections.bars.station(face, alike.shares)));
  const critical = sections.assessor(neediest).station;
  let nearest: (Designed & { failures: number }) | undefined;
  let [most, tried] = [critical.bareMoment, 0];
  const widest = face === 'top' ? stretch : clearSpan(member, region.first);
  const sagsAnyway = (zone: Zone) => Number(sags([{ ...zone, from: widest[0], to: widest[1] }]));
  const layouts = layoutsFor(critical).map((layout) => ({ face, from, to, ...layout }));
  // What fails in service under the most FRP fails under any.
  let hopeless: number | undefined;
  const findHopeless = (most: Zone) => countFailures(checkZone(sections, most), true) + sagsAnyway(most);
  for (const shortest of layouts) {
    const failure = critical.fail(amountOf(critical, shortest));
    if (!failure?.steelYields) continue;
    most = Math.max(most, failure.moment);
    if (failure.moment * FIT < critical.demand) continue;
    // The ends are placed only for FRP that passes where it is needed most, or that is the nearest to it so far.
    const fewest = nearest?.failures ?? Number.POSITIVE_INFINITY;
    if (
      countFailures([sections.assess(neediest, shortest)]) < fewest &&
      countFailures(checkZone(sections, shortest)) + (nearest ? sagsAnyway(shortest) : 0) < fewest
    ) {
      const stiffness = stiffnessNeed(
        ([start, end]) => sags([{ ...shortest, from: start, to: end }]),
        [peak, peak],
        widest,
      );
      const { zone, runsOn } = placeZone(sections, region, shortest, core, { service: inService, stiffness });
      const ends = endsOf(sections, zone).map((end) => checkEnd(sections, zone, end, end.at));
      const failures = countFailures([...checkZone(sections, zone), ...ends]) + Number(sags([zone]));
      if (failures === 0 || (face === 'top' && runsOn.length > 0)) return { zone, runsOn };
      if (failures < fewest) nearest = { zone, failures };
      hopeless ??= findHopeless(layouts.at(-1) as Zone);
      if (failures <= hopeless) break;
    }
    if (++tried === MOST_CHECKED) break;
  }
  const at = length(critical.beam.place?.at ?? peak);
  const reason = phrase`At ${at}, no layout of this FRP reaches ${amount(critical.demand, 'moment')} in ${BENDING[face]} with the steel still yielding. The most is ${amount(most, 'moment')}. A wider or thinner product, a deeper section or less load would help.`;
  return nearest ?? (short.length > 0 ? { reason } : {});
}

/** Runs each end out as far as the code asks, and on to a round distance from its support. */
function placeZone(
  sections: Sections,
  region: Region,
  zone: Zone,
  core: Stretch,
  needs: Partial<Record<'service' | 'stiffness', Stretch>>,
) {
  const { member } = sections;
  const { envelope, step, supportWidth = SUPPORT_WIDTH } = member;
  const { face } = zone;
  const runsOn: number[] = [];
  const [from = 0, to = 0] = ([-1, 1] as const).map((side, i) => {
    const bound = side < 0 ? region.first : region.last;
    const [boundary, origin] = [envelope.bounds[bound] as number, core[i] as number];
    const rooted = region.supports.includes(bound) && holdAt(envelope, bound) === 'fixed';
    const away = (stretch?: Stretch) => stretch && Math.abs(boundary - (stretch[i] as number));
    const end = { side, origin, boundary, rooted, service: away(needs.service), stiffness: away(needs.stiffness) };
    const least = face === 'top' || holdAt(envelope, bound) === 'free' ? 0 : supportWidth / 2;
    let distance = Math.abs(boundary - origin);
    for (let move = 0; move < MOST_MOVES; move++) {
      const near = boundary - side * distance;
      const { stops } = checkEnd(sections, zone, end, near);
      if (rooted) return boundary + side * Math.min(member.backspan ?? 0, roundUp(stops?.behind ?? 0, step));
      // A method with no rule for the ends takes the FRP as far as its face is in tension.
      const asked = stops?.distances[0] ?? endOf(envelope, face, origin, boundary, side).distanceTo(0);
      distance = Math.max(least, Math.min(distance, -roundUp(-asked, step)));
      const alike = (x: number) =>
        `${sections.bars.sharesAt(x, face, 'anchored')} ${JSON.stringify(sections.bars.stirrupsAt(x))}`;
      if (alike(near) === alike(boundary - side * distance)) break;
    }
    if (distance === 0 && !region.supports.includes(bound) && holdsMoment(envelope, bound)) runsOn.push(side);
    return boundary - side * distance;
  });
  return { zone: { ...zone, from, to }, runsOn };
}
