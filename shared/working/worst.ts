/** Of one or more. Of two that differ by rounding alone, the first. */
export function worstOf<Item>(items: readonly Item[], severity: (item: Item) => number): Item {
  const worse = (a: number, b: number) => a > b + 1e-10 * Math.abs(b);
  return items.reduce((worst, item) => (worse(severity(item), severity(worst)) ? item : worst));
}
