import { useEffect } from 'react';

/** Not every browser has this, so the DOM's types do not. */
declare const CloseWatcher: (new (options: { signal: AbortSignal }) => EventTarget) | undefined;

/** On Android the back gesture then stays on the page. Elsewhere the page goes back too. */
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
