import type { Page } from '@playwright/test';

export type CrashPoint = 'copying' | 'flipping' | 'deleting';

/**
 * From that point of turning a lock on or off, the page stores and sends nothing more, as if it had been killed, so no
 * handler of an error can tidy up. Returns a function that waits for the crash, and starts the app again.
 */
export async function crashWhen(page: Page, point: CrashPoint) {
  const state = await page.evaluateHandle((point) => {
    const state = { hasCrashed: false };
    const endAt = (owner, method: string, isPoint: (...input) => boolean = () => false) => {
      const original = owner[method];
      owner[method] = function (...input) {
        state.hasCrashed ||= isPoint(this, ...input);
        if (!state.hasCrashed) return original.apply(this, input);
        if (this instanceof IDBObjectStore) this.transaction.abort();
        throw new Error('Crashed');
      };
    };
    endAt(
      IDBObjectStore.prototype,
      'put',
      ({ name }, _, key) => point === 'flipping' && name === 'registry' && key === 'current',
    );
    endAt(IDBObjectStore.prototype, 'clear', ({ name }) => point === 'copying' && name === 'rows');
    endAt(IDBFactory.prototype, 'deleteDatabase', () => point === 'deleting');
    endAt(IDBFactory.prototype, 'open');
    endAt(IDBDatabase.prototype, 'transaction');
    for (const method of ['setItem', 'removeItem']) endAt(Storage.prototype, method);
    endAt(window, 'fetch');
    for (const type of ['error', 'unhandledrejection'])
      addEventListener(type, (event) => state.hasCrashed && event.preventDefault());
    return state;
  }, point);
  return async () => {
    await page.waitForFunction((state) => state.hasCrashed, state);
    await page.goto(new URL('/chat', page.url()).href);
  };
}
