import { HOUR, SECOND } from '@/domain/primitives/time';
import { Observable } from '@/engine/base/observable';
import { meterBytes } from '../meter/tally';

const REGISTER_RETRY = 5 * SECOND;
// Headers alone, of a request that no script can observe.
const CHECK_BYTES = 1_100;

/** Set once a new release is on the device. Calling it reloads into that release. */
export const applyUpdate = new Observable<(() => void) | null>(null);

/** A worker that is sending finishes first, so the reload can take a while. */
export const isUpdating = new Observable(false);

/** Set while releases wait for consent. */
export const areChecksPaused = new Observable(false);

/** Activates a waiting service worker first, which a plain reload would not. */
export function reloadIntoNewest(): void {
  const update = applyUpdate.get();
  if (update) update();
  else location.reload();
}

export async function registerServiceWorker(): Promise<void> {
  if (!('serviceWorker' in navigator) || process.env.NODE_ENV !== 'production') return;
  const { Workbox } = await import('workbox-window');
  // The worker itself is always revalidated, but the refusal that holds a release back can be reused.
  const workbox = new Workbox('/sw.js', { updateViaCache: 'all' });

  const offer = (): void =>
    applyUpdate.set(() => {
      isUpdating.set(true);
      workbox.messageSkipWaiting();
    });
  workbox.addEventListener('waiting', offer);
  workbox.addEventListener('controlling', () => {
    // If another tab accepted the update, this one goes on as it is until its own user chooses.
    if (isUpdating.get()) location.reload();
    else if (applyUpdate.get()) applyUpdate.set(() => location.reload());
  });

  // A first install that the link cut short leaves no worker, and without one nothing opens offline.
  const tryAgainLater = (): void => void setTimeout(() => void registerServiceWorker(), REGISTER_RETRY);
  workbox.addEventListener('redundant', () => navigator.serviceWorker.controller ?? tryAgainLater());
  const registration = await workbox.register().catch(tryAgainLater);
  if (!registration) return;
  // Workbox follows only the first new worker, whose install the link may have cut short.
  registration.addEventListener('updatefound', () => {
    const { installing, active } = registration;
    if (active) installing?.addEventListener('statechange', () => installing.state === 'installed' && offer());
  });

  // The check fails while offline, and comes round again.
  const check = (): void => {
    if (areChecksPaused.get()) return;
    workbox.update().then(
      () => meterBytes('app', CHECK_BYTES),
      () => undefined,
    );
  };
  areChecksPaused.subscribe(check);
  setInterval(check, HOUR);
  document.addEventListener('visibilitychange', () => document.hidden || check());
}
