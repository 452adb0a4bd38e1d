// The widths of every shape, for the slow solver. It shares no code with the engine.

/** By a scan line, which counts crossings and so cares neither for direction nor for holes. */
function polygonWidth(loops, y) {
  const xs = loops.flatMap((loop) =>
    loop.flatMap(([x1, y1], i) => {
      const [x2, y2] = loop[(i + 1) % loop.length];
      return y1 < y !== y2 < y ? x1 + ((y - y1) / (y2 - y1)) * (x2 - x1) : [];
    }),
  );
  return xs.sort((a, b) => a - b).reduce((width, x, i) => width + (i % 2 ? x : -x), 0);
}

/** The height, the width at a depth from the top, and the depths at which that width kinks. */
export function slowOutline(section) {
  const { shape, height, flangeThickness: top = 0, bottomFlangeThickness: foot = 0, diameter } = section;
  if (shape === 'polygon') {
    const loops = [section.outline, ...(section.holes ?? [])];
    const kinks = loops.flat().map(([, y]) => y);
    return { h: Math.max(...kinks), kinks, width: (y) => polygonWidth(loops, y) };
  }
  if (shape === 'circle') {
    const kinks = [1e-4, 1e-3, 1e-2, 0.05].flatMap((share) => [share * diameter, (1 - share) * diameter]);
    return { h: diameter, kinks, width: (y) => 2 * Math.sqrt(Math.max(0, y * (diameter - y))) };
  }
  const overall = section.width ?? 1000;
  const web = shape === 'box' ? 2 * section.wallThickness : overall;
  const width = (y) =>
    y < top ? (section.flangeWidth ?? overall) : y > height - foot ? (section.bottomFlangeWidth ?? overall) : web;
  return { h: height, kinks: [top, height - foot], width };
}
