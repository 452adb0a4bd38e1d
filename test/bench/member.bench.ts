import { analyse } from '../../shared/operations/analyse.ts';
import { JACKET_EXAMPLES } from '../../shared/operations/column-examples.ts';
import { design } from '../../shared/operations/design.ts';
import { interaction } from '../../shared/operations/interaction.ts';
import { MEMBER_EXAMPLES } from '../../shared/operations/member-examples.ts';
import { OPERATIONS } from '../../shared/operations/table.ts';
import { SHAPES } from '../sections/examples.ts';
import { medianTime, report } from './measure.ts';
import { MEMBERS, member } from './requests.ts';

for (const [label, request] of Object.entries(MEMBERS)) {
  if (!design(request).layout) throw new Error(`${label}: there is no layout`);
  report(label, `${medianTime(() => design(request)).toFixed(1)} ms`, 'target 20 ms');
}

const hollow = {
  ...member('eurocode'),
  section: SHAPES.polygon,
  frp: { product: 'puma-carbotec-lm', width: 300, thickness: 1.4 },
};
report(
  'A polygon with a hole, analysed with its working',
  `${medianTime(() => analyse(hollow), 301).toFixed(2)} ms`,
  'target 2 ms',
);

for (const { title, request } of JACKET_EXAMPLES) {
  const [{ axialForce }] = request.loadPoints;
  const loadPoints = Array.from({ length: 10 }, (_, i) => ({
    axialForce: axialForce * (1 - 0.07 * i),
    moment: 0.004 * i * axialForce,
  }));
  const time = medianTime(() => interaction({ ...request, loadPoints }));
  report(`A jacket for ten load points: ${title}`, `${time.toFixed(1)} ms`, 'target 20 ms');
}

const [{ request: threeSpans }] = MEMBER_EXAMPLES;
const twelveSpans = {
  ...threeSpans,
  spans: [0, 1, 2, 3].flatMap(() => threeSpans.spans),
  steel: {
    ...threeSpans.steel,
    layers: threeSpans.steel.layers
      .flatMap((layer) =>
        layer.from
          ? [0, 1, 2, 3].map((i) => ({ ...layer, from: layer.from + 19_000 * i, to: layer.to + 19_000 * i }))
          : layer,
      )
      .concat(
        [1, 2, 3].map((i) => ({ count: 4, diameter: 16, depth: 45, from: 19_000 * i - 2600, to: 19_000 * i + 2600 })),
      ),
  },
};
const [three, twelve] = [threeSpans, twelveSpans].map((request) =>
  medianTime(() => OPERATIONS.member.run(request), 21),
);
report('Three spans, designed with the working', `${three.toFixed(1)} ms`, 'target 100 ms; the aim is 5');
report('Twelve spans', `${(twelve / three).toFixed(1)} ×`, 'that time; at most 6');
