const WIDTH = 100;
const QUIET_MS = 500;
const REDRAW_MS = 100;
/** In a log, where a line cannot be redrawn. */
const LOG_EVERY_MS = 5000;

/** Users' text must not steer the terminal. */
const harmless = (text: string) => text.replace(/[^\P{Cc}\n]/gu, ' ');

export function print(text: string): void {
  process.stdout.write(`${harmless(text)}\n`);
}

export function printJson(value: unknown): void {
  process.stdout.write(`${JSON.stringify(value, undefined, 2)}\n`);
}

/** For the person, not the pipe. */
export function tell(text: string): void {
  process.stderr.write(`${harmless(text)}\n`);
}

/** Spares the start-up of `Intl`. */
export const thousands = (count: number) => String(count).replace(/\B(?=(\d{3})+$)/g, ',');

export function wrap(text: string, indent = ''): string {
  const lines = text.match(new RegExp(`\\S.{0,${WIDTH - indent.length - 1}}(?=\\s|$)|\\S+`, 'g')) ?? [];
  return lines.map((line) => indent + line).join('\n');
}

/** Rows with their cells lined up. */
export function table(rows: readonly string[][], indent = '  '): string[] {
  const widths = (rows[0] ?? []).map((_, i) => Math.max(...rows.map((row) => row[i]?.length ?? 0)));
  return rows.map((row) => (indent + row.map((cell, i) => cell.padEnd(widths[i] ?? 0)).join('   ')).trimEnd());
}

/** A heading and its lines, or nothing if it has none. */
export function section(heading: string, lines: readonly string[]): string[] {
  return lines.length > 0 ? ['', heading, ...lines] : [];
}

/** Runs `work`, showing its progress on standard error once it has taken long enough to need it. */
export async function withProgress<Result>(
  noun: string,
  work: (report: (done: number, total: number) => void) => Promise<Result>,
): Promise<Result> {
  const { isTTY } = process.stderr;
  const start = performance.now();
  let next = start + QUIET_MS;
  let shown = false;
  try {
    return await work((done, total) => {
      const now = performance.now();
      if (now < next || done === 0 || done === total) return;
      next = now + (isTTY ? REDRAW_MS : LOG_EVERY_MS);
      shown = true;
      const left = Math.ceil(((now - start) * (total - done)) / done / 1000);
      const line = `${thousands(done)} of ${thousands(total)} ${noun} (${Math.floor((100 * done) / total)} %), about ${left} s left`;
      process.stderr.write(isTTY ? `\r${line}\x1b[K` : `${line}\n`);
    });
  } finally {
    if (shown && isTTY) process.stderr.write('\r\x1b[K');
  }
}
