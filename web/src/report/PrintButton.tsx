import { useEffect, useRef, useState } from 'preact/hooks';
import type { Printed } from './Report.tsx';

type Printer = typeof import('./Report.tsx');

/** Also answers the browser's own Print. With nothing to report, the page prints as it stands. */
export function PrintButton<Request, Result>({ report }: { report?: () => Printed<Request, Result> }) {
  const latest = useRef(report);
  latest.current = report;
  const ready = useRef<Promise<unknown>>();
  const short = useRef(false);
  const [failed, setFailed] = useState(false);

  useEffect(() => {
    let printer: Printer | undefined;
    let hide: (() => void) | undefined;
    ready.current = import('./Report.tsx').then((module) => {
      printer = module;
      return module.prepare();
    });
    ready.current.catch(() => setFailed(true));
    const after = () => {
      hide?.();
      hide = undefined;
    };
    const before = () => {
      after();
      hide = latest.current && printer?.showReport({ ...latest.current(), short: short.current });
    };
    const done = () => {
      after();
      short.current = false;
    };
    addEventListener('beforeprint', before);
    addEventListener('afterprint', done);
    return () => {
      removeEventListener('beforeprint', before);
      removeEventListener('afterprint', done);
    };
  }, []);

  const button = (label: string, brief: boolean) => (
    <button
      type="button"
      class="button"
      disabled={!report || failed}
      onClick={() => {
        short.current = brief;
        ready.current?.then(() => print());
      }}
    >
      {failed ? 'Reload to print' : label}
    </button>
  );
  return (
    <>
      {!failed && button('Short report', true)}
      {button('Print report', false)}
    </>
  );
}
