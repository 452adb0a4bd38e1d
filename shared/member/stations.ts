import { inOrder } from '../mechanics/stretches.ts';
import type { Face } from '../model/envelope.ts';
import { worstOf } from '../working/worst.ts';
import type { CheckedMember } from './check.ts';
import { BESIDE } from './envelopes.ts';
import { covers, lengthOf } from './member.ts';
import { type Alike, capacityOf, type Sections } from './sections.ts';

/** The envelope and the capacities at each station, with one on each side of every place where a capacity jumps. */
export function listStations(sections: Sections, { zones, wraps, webs }: CheckedMember) {
  const { member, bars } = sections;
  const { envelope } = member;
  const jumps = [...zones, ...wraps].flatMap(({ from, to }) => [from - BESIDE, from, to, to + BESIDE]);
  const others = [...jumps, ...bars.breaks()].filter((x) => x > 0 && x < lengthOf(member));
  const solved = new Map<Alike, number>();
  const capacities = (x: number, face: Face) => {
    const shares = bars.sharesAt(x, face);
    const bare = capacityOf(bars.station(face, shares));
    const zone = zones.find((each) => each.face === face && covers([each.from, each.to], x));
    if (!zone || bare === 0) return { bare, strengthened: bare };
    const alike = sections.inZone(zone).find((each) => `${each.shares}` === `${shares}`);
    if (!alike) return { bare, strengthened: capacityOf(bars.loaded(face, shares, { at: x, moment: 0 }), zone) };
    if (!solved.has(alike)) solved.set(alike, capacityOf(sections.assessor(alike).station, zone));
    return { bare, strengthened: solved.get(alike) as number };
  };
  return inOrder([...envelope.places, ...others]).map((at) => {
    const [sagging, hogging] = [capacities(at, 'bottom'), capacities(at, 'top')];
    const beside = webs
      .filter(({ stretches }) => stretches.some((stretch) => covers(stretch, at)))
      .flatMap(({ shear }) => shear ?? []);
    // Where two webs meet, a station just to each side has the other's own shear.
    const web = beside.length > 0 ? worstOf(beside, ({ findings }) => findings.resistance) : undefined;
    return {
      at,
      maxMoment: envelope.moment(at, 'bottom'),
      minMoment: -envelope.moment(at, 'top'),
      shear: envelope.shear(at),
      saggingDemand: Math.max(0, bars.demandAt(at, 'bottom')),
      hoggingDemand: Math.max(0, bars.demandAt(at, 'top')),
      saggingCapacity: sagging.strengthened,
      hoggingCapacity: hogging.strengthened,
      bareSaggingCapacity: sagging.bare,
      bareHoggingCapacity: hogging.bare,
      shearCapacity: web?.findings.resistance,
      bareShearCapacity: web?.unwrapped,
    };
  });
}
