import type * as z from 'zod/mini';
import type { Method } from '../checks/method.ts';
import { holdAt, stretchOf } from '../mechanics/continuous.ts';
import { overlap, type Stretch } from '../mechanics/stretches.ts';
import type { Beam } from '../model/beam.ts';
import type { Envelope, Face } from '../model/envelope.ts';
import { SUPPORT_WIDTH } from '../model/request-loads.ts';
import type { memberFields } from '../model/request-member.ts';
import type { Phrase } from '../working/quantity.ts';
import type { Working } from '../working/working.ts';

type Fields = { [Name in keyof typeof memberFields]?: z.output<(typeof memberFields)[Name]> };

export type Action = NonNullable<Fields['actions']>[number];
export type EnvelopeRow = NonNullable<Fields['envelope']>[number];
export type MemberLayer = NonNullable<NonNullable<Fields['steel']>['layers']>[number];
export type MemberStirrups = NonNullable<NonNullable<Beam['shear']>['stirrups']> & { from?: number; to?: number };

/** FRP on one face, over a stretch. Near-surface bars are strips with no width. */
export interface Zone {
  face: Face;
  from: number;
  to: number;
  /** Left out where a request does not say. */
  strips?: number;
  plies: number;
  width: number;
  thickness: number;
}

/** A member of several spans, in N and mm. */
export interface WholeMember {
  method: Method;
  /** The section with every layer, for each face in tension. */
  beams: Record<Face, Beam>;
  layers: readonly MemberLayer[];
  /** Left out where they are not described. */
  stirrups?: readonly MemberStirrups[];
  envelope: Envelope;
  /** The width of each support, if it is given. */
  supportWidth?: number;
  backspan?: number;
  /** Whether each span's load is uniform. */
  uniform: boolean;
  /** What is lacking of the factored `demand`, and of the dead and the live `loads`. */
  lacks: { demand?: Phrase; loads?: Phrase };
  /** The ends of FRP are set out to whole steps of this from the supports. */
  step: number;
}

/** One piece of a member's working. Its checks hold `at` a place. */
export interface Checked {
  title: string;
  at: number;
  work: Working;
  /** Where those in service hold, if that is another. */
  serviceAt?: number;
  /** The working that defines its terms. */
  opening?: Working[];
  /** Of a section in bending. */
  alike?: { face: Face };
  /** Whether it is shown even if none of its checks is the worst. */
  shown?: boolean;
}

export const lengthOf = ({ envelope }: WholeMember) => envelope.bounds.at(-1) as number;

export const extentOf = (
  member: WholeMember,
  { from = 0, to = lengthOf(member) }: { from?: number; to?: number },
): Stretch => [from, to];

export const covers = ([from, to]: Stretch, x: number) => x >= from - 1e-6 && x <= to + 1e-6;

/** The part of a span between the faces of its supports. */
export function clearSpan({ envelope, supportWidth = SUPPORT_WIDTH }: WholeMember, span: number): Stretch {
  const face = (bound: number) => (holdAt(envelope, bound) === 'free' ? 0 : supportWidth / 2);
  const [from, to] = stretchOf(envelope, span);
  return [from + face(span), to - face(span + 1)];
}

export const spansOf = ({ envelope }: WholeMember) => envelope.bounds.slice(1).map((_, span) => span);

/** B1, B2 on the soffit and T1, T2 on top, from the left. */
export const zoneMark = (zones: readonly Pick<Zone, 'face'>[], zone: Pick<Zone, 'face'>) =>
  `${zone.face === 'top' ? 'T' : 'B'}${zones.filter(({ face }) => face === zone.face).indexOf(zone) + 1}`;

export const stretchOfZone = (member: WholeMember, { from, to }: Pick<Zone, 'from' | 'to'>): Stretch =>
  overlap([from, to], [0, lengthOf(member)]);
