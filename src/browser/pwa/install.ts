import { Observable } from '@/engine/base/observable';

interface InstallPromptEvent extends Event {
  prompt: () => Promise<unknown>;
}

/** A function where the browser can be asked, `by-hand` on iOS, and null where there is nothing to offer. */
export const installOffer = new Observable<(() => Promise<unknown>) | 'by-hand' | null>(null);

export function watchInstallOffer(): void {
  // An iPad calls itself a Mac, but no Mac has a touch screen.
  const isIos =
    /iPhone|iPad/.test(navigator.userAgent) || (navigator.userAgent.includes('Mac') && navigator.maxTouchPoints > 1);
  if (isIos && isSecureContext && !matchMedia('(display-mode: standalone)').matches) installOffer.set('by-hand');

  addEventListener('beforeinstallprompt', (event) => {
    event.preventDefault();
    installOffer.set(() => (event as InstallPromptEvent).prompt().finally(() => installOffer.set(null)));
  });
  addEventListener('appinstalled', () => installOffer.set(null));
}
