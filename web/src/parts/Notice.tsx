import type { ComponentChildren } from 'preact';

export type Signal = 'passed' | 'failed' | 'unknown' | 'caution' | 'info';

const RING = 'M8 1.25a6.75 6.75 0 1 0 0 13.5a6.75 6.75 0 1 0 0-13.5';
const SHAPES: Record<Signal, string> = {
  passed: `${RING}M5 8.2l2.1 2.1L11 6`,
  failed: 'M5.2 1.25h5.6l3.95 3.95v5.6l-3.95 3.95H5.2L1.25 10.8V5.2zM5.7 5.7l4.6 4.6m0-4.6l-4.6 4.6',
  unknown: `${RING}M6.2 6.3a1.8 1.8 0 1 1 2.6 1.6c-.5.3-.8.5-.8 1.1m0 2.3v.01`,
  caution: 'M8 1.75l6.75 12H1.25zM8 6.5v3m0 2.1v.01',
  info: `${RING}M8 7.5v3.7M8 5v.01`,
};

/** Each signal has its own shape, so that colour is never the only sign. */
export function Icon({ signal }: { signal: Signal }) {
  return (
    <svg class={`icon is-${signal}`} viewBox="0 0 16 16" aria-hidden="true">
      <path d={SHAPES[signal]} />
    </svg>
  );
}

export function Notice({
  signal,
  role,
  children,
}: {
  signal: Signal;
  role?: 'alert' | 'status';
  children: ComponentChildren;
}) {
  return (
    <div class={`notice is-${signal}`} role={role}>
      <Icon signal={signal} />
      <div>{children}</div>
    </div>
  );
}
