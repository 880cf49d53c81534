import { findLockedPeople } from '@/browser/alerts/locked-people';
import { Tray } from '@/browser/alerts/tray';
import type { Engine } from '@/engine/engine';
import { translator } from '../language/translate';

const REVIEW_PAUSE = 300;

let tray: Tray | undefined;

function mayNotify(): boolean {
  return 'Notification' in window && Notification.permission === 'granted';
}

/** Undefined where this tab can show no notification. */
export async function findTray(): Promise<Tray | undefined> {
  const registration = mayNotify() ? await navigator.serviceWorker?.getRegistration() : undefined;
  return registration?.active
    ? (tray ??= new Tray(registration, () => Promise.resolve(translator()), findLockedPeople))
    : undefined;
}

/** Withdraws notifications as their messages are read or deleted, here or elsewhere, until `signal` is aborted. */
export function keepNotificationsCurrent({ store, view }: Engine, signal: AbortSignal): void {
  if (signal.aborted) return;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const review = (): void => {
    timer = undefined;
    findTray()
      .then((found) => (signal.aborted ? undefined : found?.review(store, { view: view.get })))
      // The next change brings another try.
      .catch(() => undefined);
  };
  const reviewSoon = (): void => {
    if (mayNotify()) timer ??= setTimeout(review, REVIEW_PAUSE);
  };
  signal.addEventListener('abort', view.subscribe(reviewSoon));
  // A push may have been shown after its message was read here.
  addEventListener('focus', reviewSoon, { signal });
  reviewSoon();
}
