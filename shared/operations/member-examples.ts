import type { MemberRequest } from '../schema/member.ts';
import type { Example } from './examples.ts';

export const MEMBER_EXAMPLES: Example<MemberRequest>[] = [
  {
    id: 'three-spans',
    title: 'Three spans: a floor beam with bars that stop',
    source: 'A floor beam of our own, under a new live load.',
    request: {
      method: 'eurocode',
      section: { shape: 'tee', width: 300, height: 550, flangeWidth: 1000, flangeThickness: 150 },
      concrete: { strength: 30 },
      steel: {
        yieldStrength: 500,
        layers: [
          { count: 3, diameter: 20, depth: 500 },
          { count: 5, diameter: 12, depth: 45 },
          { count: 3, diameter: 16, depth: 45, from: 4400, to: 14_600 },
        ],
      },
      frp: { product: 'sika-carbodur-s' },
      topFrp: { width: 700 },
      spans: [7000, 5000, 7000],
      actions: [
        { kind: 'dead', line: 18 },
        { kind: 'live', line: 21 },
      ],
      shear: { stirrups: [{ area: 101, spacing: 250 }], wrap: { product: 'sikawrap-hex-230c' } },
    },
  },
  {
    id: 'slab',
    title: 'Slab: a metre of a continuous one-way slab',
    source: 'A slab of our own, per metre of width.',
    request: {
      method: 'eurocode',
      section: { shape: 'slab', height: 200 },
      concrete: { strength: 30 },
      steel: {
        yieldStrength: 500,
        layers: [
          { diameter: 10, spacing: 175, depth: 170 },
          { diameter: 12, spacing: 200, depth: 30 },
        ],
      },
      frp: { product: 'sika-carbodur-s' },
      spans: [4500, 4500, 4500],
      supportWidth: 200,
      selfWeight: true,
      actions: [
        { kind: 'dead', line: 1.5 },
        { kind: 'live', line: 7.5 },
      ],
      shear: { steelResistance: 0 },
    },
  },
  {
    id: 'overhang',
    title: 'ACI: two spans and an overhang, in US units',
    source: 'A beam of our own.',
    request: {
      units: 'US',
      method: 'aci-440.2r-17',
      section: { shape: 'rectangle', width: 14, height: 26 },
      concrete: { strength: 4 },
      steel: {
        yieldStrength: 60,
        layers: [
          { count: 3, diameter: 0.875, depth: 23.5 },
          { count: 4, diameter: 0.875, depth: 2.5 },
        ],
      },
      frp: { product: 'tyfo-sch-41', exposure: 'interior' },
      spans: [288, 264, 84],
      ends: { right: 'free' },
      supportWidth: 12,
      actions: [
        { kind: 'dead', line: 1.2 },
        { kind: 'live', line: 1.5 },
        { kind: 'live', force: 6, at: 144 },
      ],
      shear: { stirrups: [{ area: 0.22, spacing: 10 }], wrap: { product: 'tyfo-sch-41' } },
    },
  },
];
