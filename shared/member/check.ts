import { FLEXURE } from '../checks/bending.ts';
import { severity } from '../design/along.ts';
import { clampAt, type WrapRun } from '../design/wrap-runs.ts';
import { joined, outside } from '../mechanics/stretches.ts';
import { FIT } from '../model/beam.ts';
import { FACES } from '../model/envelope.ts';
import { grouped } from '../working/grouped.ts';
import type { Phrase, Warning } from '../working/quantity.ts';
import { type Check, Working } from '../working/working.ts';
import { worstOf } from '../working/worst.ts';
import { Deflections } from './deflections.ts';
import { designZones } from './design-zones.ts';
import {
  type Checked,
  covers,
  lengthOf,
  spansOf,
  stretchOfZone,
  type WholeMember,
  type Zone,
  zoneMark,
} from './member.ts';
import { BENDING, type Sections } from './sections.ts';
import { type CheckedWeb, Webs } from './webs.ts';
import { checkEnd, checkZone, endsOf } from './zones.ts';

export interface CheckedMember {
  zones: Zone[];
  wraps: WrapRun[];
  parts: Checked[];
  webs: CheckedWeb[];
  /** Why FRP that is needed could not be designed. */
  reasons: Phrase[];
}

/** A clamp may start this far inside the FRP's end, in mm. */
const CLAMP_PLAY = 10;

/** Designs what is not given, and then checks it all as if it were. */
export function checkWholeMember(sections: Sections, given: { zones?: Zone[]; wraps?: WrapRun[] }): CheckedMember {
  const { member } = sections;
  const deflections = new Deflections(sections);
  const webs = new Webs(sections);
  const { zones, reasons } = given.zones ? { zones: given.zones, reasons: [] } : designZones(sections, deflections);
  const wraps = member.method.shear ? (given.wraps ?? designWraps(sections, webs, zones)) : [];
  const bare = FACES.flatMap((face) => {
    const covered = zones.filter((zone) => zone.face === face).map((zone) => stretchOfZone(member, zone));
    const stretches = outside([0, lengthOf(member)], joined(covered));
    return sections.alike(face, stretches).map((alike) => sections.assess(alike));
  });
  const strengthened = zones.flatMap((zone) => {
    const ends = endsOf(sections, zone).map((end) => {
      const over = member.method.shear?.wrapsHoldEnds ? webs.wrapOf(webs.runAt(wraps, end.at)) : undefined;
      const clamp = clampOver(wraps, end);
      const sheet = webs.sheet && { ...webs.sheet, scheme: clamp?.scheme };
      return checkEnd(sections, zone, { ...end, clamp: clamp ?? 'none' }, end.at, { over, sheet });
    });
    return [...checkZone(sections, zone), ...ends].map((part) => ({
      ...part,
      title: `Zone ${zoneMark(zones, zone)}. ${part.title}`,
    }));
  });
  const checked = member.method.shear ? webs.check(wraps) : [];
  const sagging = spansOf(member).map((span) => deflections.check(span, zones));
  return { zones, wraps, reasons, webs: checked, parts: [...strengthened, ...bare, ...checked, ...sagging] };
}

function designWraps(sections: Sections, webs: Webs, zones: readonly Zone[]): WrapRun[] {
  const { method, beams } = sections.member;
  if (!webs.sheet) return [];
  const ends = zones.flatMap((zone) =>
    endsOf(sections, zone).map((end) => checkEnd(sections, zone, end, end.at, { sheet: webs.sheet })),
  );
  const held = ends.flatMap(({ at, stops }) =>
    method.shear?.wrapsHoldEnds && stops?.frpEnd?.shearShortfall ? { at, lacking: stops.frpEnd.shearShortfall } : [],
  );
  const clamps = ends.flatMap(({ at, side, stops }) =>
    stops?.clamps ? clampAt(at, side < 0 ? 1 : -1, stops.clamps, beams.bottom, sections.member.step) : [],
  );
  return [...webs.design(held), ...clamps.sort((a, b) => a.from - b.from)];
}

/** The widest sheet that goes round the web from an end of the FRP inwards. */
function clampOver(runs: readonly WrapRun[], { at, side }: { at: number; side: number }) {
  const over = runs.filter(
    (run) =>
      run.scheme !== 'two-sides' &&
      run.spacing <= run.width * FIT &&
      covers([run.from - CLAMP_PLAY, run.to + CLAMP_PLAY], at),
  );
  const clamps = over.map(({ plies, scheme, from, to }) => ({
    plies,
    scheme,
    width: side < 0 ? to - Math.max(from, at) : Math.min(to, at) - from,
  }));
  return clamps.length > 0 ? worstOf(clamps, ({ plies, width }) => width * Math.sqrt(plies)) : undefined;
}

/** Warnings that say something new each time. Of any other, the first is enough. */
const EACH_ITS_OWN = ['check-data-sheet', 'input-not-used'];

export type PlacedCheck = Check & { at: number };

/** Each check at its worst place, each warning once, and the parts that a checker needs to see. */
export function gather(
  { lacks }: WholeMember,
  parts: readonly Checked[],
): { checks: PlacedCheck[]; warnings: Warning[]; shown: Checked[] } {
  const all = parts.flatMap((part) => {
    const work = new Working();
    work.checks.push(...part.work.checks);
    work.withhold(({ needs }) => needs && lacks[needs]);
    return work.checks.map((check) => ({
      ...check,
      message: (check.status === 'not-checked' && check.needs === 'loads' && lacks.loads) || check.message,
      part,
      at: (check.needs === 'loads' ? part.serviceAt : undefined) ?? part.at,
    }));
  });
  const worst = [...grouped(all, ({ id }) => id).values()].map((same) =>
    worstOf(
      same.toSorted((a, b) => a.at - b.at),
      severity,
    ),
  );
  const warnings = parts.flatMap(({ work, opening = [] }) => [...opening, work].flatMap((each) => each.warnings));
  const kinds = grouped(warnings, ({ code, message }) =>
    EACH_ITS_OWN.includes(code) ? JSON.stringify(message) : code,
  );
  return {
    checks: worst.map(({ part, ...check }) => ({
      ...check,
      title: check.id === FLEXURE.id && part.alike ? `${check.title}, ${BENDING[part.alike.face]}` : check.title,
    })),
    warnings: [...kinds.values()].flatMap((same) => same[0] ?? []),
    shown: parts.filter((part) => part.shown || worst.some((check) => check.part === part)),
  };
}
