/** Names with their values: `facts` side by side, `values` one to a line. */
export function Pairs({ look, pairs }: { look: 'facts' | 'values'; pairs: readonly (readonly string[])[] }) {
  if (pairs.length === 0) return null;
  return (
    <dl class={look}>
      {pairs.map(([name, value], i) => (
        <div key={i}>
          <dt>{name}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}
