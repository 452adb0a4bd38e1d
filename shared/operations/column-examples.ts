import type { InteractionRequest } from '../schema/request.ts';
import type { Example } from './examples.ts';

export const INTERACTION_EXAMPLES: Example<InteractionRequest>[] = [
  {
    id: 'column',
    title: 'Eurocode: square column, anchored strips',
    source: "The materials of Triantafillou's figure 4.12, on a section of our choosing.",
    request: {
      method: 'eurocode',
      section: { shape: 'rectangle', width: 400, height: 400 },
      concrete: { strength: 16 },
      steel: {
        yieldStrength: 400,
        layers: [
          { count: 3, diameter: 14, depth: 40 },
          { count: 3, diameter: 14, depth: 360 },
        ],
      },
      frp: {
        fibre: 'carbon',
        form: 'strip',
        modulus: 180_000,
        strength: 2700,
        width: 150,
        thickness: 1.2,
        anchored: true,
      },
      loadPoints: [
        { axialForce: 200, moment: 105 },
        { axialForce: 900, moment: 80 },
      ],
    },
  },
];

export const JACKET_EXAMPLES: Example<InteractionRequest>[] = [
  {
    id: 'aci-16.8',
    title: 'ACI 16.8: a square column in a carbon jacket',
    source:
      'ACI 440.2R-17, example 16.8, from memory†. Its length, unfactored forces, shear and second load are our own.',
    request: {
      method: 'aci-440.2r-17',
      section: { shape: 'rectangle', width: 610, height: 610, cornerRadius: 25 },
      concrete: { strength: 44.8 },
      steel: {
        yieldStrength: 414,
        layers: [
          { area: 3276, depth: 51 },
          { area: 1638, depth: 220.3 },
          { area: 1638, depth: 389.7 },
          { area: 3276, depth: 559 },
        ],
      },
      jacket: { fibre: 'carbon', modulus: 227_527, strength: 3800, plyThickness: 0.33, exposure: 'interior' },
      column: { effectiveLength: 3000, deadForce: 4000, liveForce: 3900 },
      shear: { force: 300, stirrups: { area: 142, spacing: 200 } },
      loadPoints: [
        { axialForce: 11_138, moment: 0 },
        { axialForce: 8000, moment: 1000 },
      ],
    },
  },
  {
    id: 'round',
    title: 'CNR: a round column',
    source: 'A column of our own.',
    request: {
      method: 'cnr-dt-200-r1',
      section: { shape: 'circle', diameter: 600 },
      concrete: { strength: 25 },
      steel: { yieldStrength: 450, ring: { count: 10, diameter: 20, cover: 40 } },
      jacket: { product: 'sikawrap-hex-230c', exposure: 'interior' },
      column: { effectiveLength: 1300, deadForce: 2000, liveForce: 2000 },
      shear: { force: 80, stirrups: { area: 101, spacing: 200 } },
      loadPoints: [{ axialForce: 5600, moment: 60 }],
    },
  },
];
