import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const hasProc = existsSync('/proc/self/stat');
const CHECK_MS = hasProc ? 100 : 1000;

/** A process's command name and parent, or nothing if it cannot be told. */
function describe(pid) {
  try {
    const [, name, parent] = hasProc
      ? /\((.*)\) \S+ (\d+)/.exec(readFileSync(`/proc/${pid}/stat`, 'utf8'))
      : /^(.*?)\s+(\d+)\s*$/.exec(
          spawnSync('ps', ['-o', 'comm=', '-o', 'ppid=', '-p', pid], { encoding: 'utf8' }).stdout,
        );
    return { name, parent };
  } catch {
    return undefined;
  }
}

/**
 * Ends this process when the npm that started it dies. npm cannot pass `kill -9` on, and the shell between us may pass
 * nothing on, which would leave a server holding the port and the store. An orphan is known by its new parent.
 */
export function exitWithNpm() {
  if (!process.env.npm_lifecycle_event) return;
  const { ppid } = process;
  const between = describe(ppid);
  const shell = between && /(^|\/)(ba|da|z|a)?sh$/.test(between.name) ? between : undefined;
  const orphaned = () => process.ppid !== ppid || (shell && (describe(ppid) ?? shell).parent !== shell.parent);
  const timer = setInterval(() => {
    if (!orphaned()) return;
    clearInterval(timer);
    process.kill(process.pid, 'SIGTERM');
  }, CHECK_MS).unref();
}
