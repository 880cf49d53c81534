import { useEffect } from 'react';

/** The DOM's types lack `CloseWatcher`, which not every browser has. */
declare const CloseWatcher: (new (options: { signal: AbortSignal }) => EventTarget) | undefined;

/** Closes an overlay on Back. With `CloseWatcher`, as on Android, that is all; elsewhere the page goes back too. */
export function useClosingOnBack(isOpen: boolean, close: () => void): void {
  useEffect(() => {
    if (!isOpen) return;
    const listening = new AbortController();
    const { signal } = listening;
    addEventListener('popstate', close, { signal });
    if (typeof CloseWatcher !== 'undefined') new CloseWatcher({ signal }).addEventListener('close', close);
    return () => listening.abort();
  }, [isOpen, close]);
}
