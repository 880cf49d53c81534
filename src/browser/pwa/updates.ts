import { HOUR, SECOND } from '@/domain/primitives/time';
import { Observable } from '@/engine/base/observable';

const REGISTER_RETRY = 5 * SECOND;

/** Set once a new release is on the device. Calling it reloads into that release. */
export const applyUpdate = new Observable<(() => void) | null>(null);

/** A worker that is sending finishes first, so the reload can take a while. */
export const isUpdating = new Observable(false);

/** Activates a waiting service worker first, which a plain reload would not. */
export function reloadIntoNewest(): void {
  const update = applyUpdate.get();
  if (update) update();
  else location.reload();
}

export async function registerServiceWorker(): Promise<void> {
  if (!('serviceWorker' in navigator) || process.env.NODE_ENV !== 'production') return;
  const { Workbox } = await import('workbox-window');
  const workbox = new Workbox('/sw.js');

  workbox.addEventListener('waiting', () =>
    applyUpdate.set(() => {
      isUpdating.set(true);
      workbox.messageSkipWaiting();
    }),
  );
  workbox.addEventListener('controlling', () => {
    // If another tab accepted the update, this one goes on as it is until its own user chooses.
    if (isUpdating.get()) location.reload();
    else if (applyUpdate.get()) applyUpdate.set(() => location.reload());
  });

  // A first install that the link cut short leaves no worker, and without one nothing opens offline.
  const tryAgainLater = (): void => void setTimeout(() => void registerServiceWorker(), REGISTER_RETRY);
  workbox.addEventListener('redundant', () => navigator.serviceWorker.controller ?? tryAgainLater());
  if (!(await workbox.register().catch(tryAgainLater))) return;

  // The check fails while offline, and comes round again.
  const check = (): void => void workbox.update().catch(() => undefined);
  setInterval(check, HOUR);
  document.addEventListener('visibilitychange', () => document.hidden || check());
}
