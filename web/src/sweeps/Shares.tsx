import type { ComponentChildren } from 'preact';
import type { Json } from '../../../shared/schema/paths.ts';
import { unitOf } from '../../../shared/sweep/paths.ts';
import type { Reliability } from '../../../shared/sweep/result.ts';
import { formatNumber, formatPercent, withUnit } from '../lib/format.ts';
import { inputName } from './inputs.ts';

/** A share that is not nothing, or not all, never reads as if it were. */
function shareWords(share: number): string {
  if (share > 0 && share < 0.001) return '<0.1%';
  return share < 1 && share > 0.999 ? '>99.9%' : formatPercent(share, 1);
}

export interface Share {
  name: ComponentChildren;
  share: number;
  count?: number;
}

export function Shares({
  title,
  note,
  heading,
  rows,
}: {
  title: string;
  note: string;
  heading: string;
  rows: Share[];
}) {
  if (rows.length === 0) return null;
  const counts = rows.some(({ count }) => count !== undefined);
  return (
    <div class="block">
      <div>
        <h2>{title}</h2>
        <p class="note">{note}</p>
      </div>
      <table class="shares" aria-label={title}>
        <thead>
          <tr>
            <th scope="col">{heading}</th>
            {counts && (
              <th scope="col" class="number">
                Cases
              </th>
            )}
            <th scope="col" class="number">
              Share
            </th>
          </tr>
        </thead>
        <tbody>
          {rows.map(({ name, share, count }, i) => (
            <tr key={i}>
              <th scope="row">{name}</th>
              {count !== undefined && <td class="number">{formatNumber(count)}</td>}
              <td class="number">
                <span class="gauge is-info" aria-hidden="true">
                  <span style={{ width: `${100 * share}%` }} />
                </span>
                <span class="share">{shareWords(share)}</span>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

export function Sensitivities({ reliability, base, title }: { reliability?: Reliability; base: Json; title: string }) {
  const { sensitivities = {}, designPoint = {}, designPoints = [] } = reliability ?? {};
  const rows = Object.entries(sensitivities).map(([path, share]) => ({
    name: (
      <>
        {inputName(path)} <span class="note">at {withUnit(designPoint[path] ?? 0, unitOf(path, base), 3)}</span>
      </>
    ),
    share,
  }));
  const ways = designPoints.filter(({ share }) => share >= 0.01).length;
  return (
    <Shares
      title={title}
      note={`Each variable's share, α², and its value in the likeliest failure${ways > 1 ? ` of ${ways} that compete` : ''}.`}
      heading="Variable"
      rows={rows.toSorted((a, b) => b.share - a.share)}
    />
  );
}
