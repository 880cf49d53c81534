import { browserEngineOf } from '../alerts/browser-engine';

/**
 * WebKit keeps a page that was left for its Back button, with its transactions, and the next page then waits for those
 * without end. Other browsers discard such a page. It watches all databases at once, so that none can be forgotten.
 */
export function abortTransactionsOnLeaving(): void {
  if (browserEngineOf(navigator.userAgent) !== 'webkit' || !('IDBDatabase' in globalThis)) return;
  const unfinished = new Set<IDBTransaction>();
  // eslint-disable-next-line @typescript-eslint/unbound-method -- it is applied to its database below
  const begin = IDBDatabase.prototype.transaction;
  IDBDatabase.prototype.transaction = function (...scope): IDBTransaction {
    const transaction = begin.apply(this, scope);
    unfinished.add(transaction);
    for (const end of ['complete', 'abort']) transaction.addEventListener(end, () => unfinished.delete(transaction));
    return transaction;
  };

  const abortAll = (): void => {
    for (const transaction of unfinished) {
      try {
        transaction.abort();
      } catch {
        // It is committing, and needs its page no more.
      }
    }
  };
  // Added this late, it runs after the listeners that still write something.
  const onLeaving = ({ persisted }: PageTransitionEvent): void => {
    if (persisted) addEventListener('pagehide', abortAll, { once: true });
  };
  addEventListener('pagehide', onLeaving, { capture: true });
}
