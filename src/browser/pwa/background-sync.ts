import { HOUR } from '@/domain/primitives/time';
import type { Engine } from '@/engine/engine';
import type { Entry } from '@/engine/outbox/entry';
import { maySend } from '@/engine/sync/storing/revocation';
import { PERIODIC_SYNC_TAG, syncTags } from '../storage/names';

/** The DOM's types lack background sync, which only Chromium has. */
export interface SyncingRegistration extends ServiceWorkerRegistration {
  sync?: { register: (tag: string) => Promise<void> };
  periodicSync?: { register: (tag: string, options: { minInterval: number }) => Promise<void> };
}

function withRegistration(use: (registration: SyncingRegistration) => Promise<void> | undefined): void {
  // A browser may refuse, and then the page does the work when it is next open.
  if ('serviceWorker' in navigator) navigator.serviceWorker.ready.then(use).catch(() => undefined);
}

export function requestBackgroundSync(tag: string): void {
  withRegistration((registration) => registration.sync?.register(tag));
}

function tagOf({ awaitsFiles, action }: Entry): string {
  const hasUploads = awaitsFiles === true || (action.kind === 'sendMessage' && action.filesFollow === true);
  return hasUploads ? syncTags.uploads : action.kind === 'setSetting' ? syncTags.settings : syncTags.messages;
}

/** Asks to be woken for whatever waits, in case this tab is closed before it has gone. */
export function keepBackgroundSyncRegistered(engine: Engine, signal: AbortSignal): void {
  withRegistration((registration) => registration.periodicSync?.register(PERIODIC_SYNC_TAG, { minInterval: HOUR }));

  const neededTags = (): Set<string> => {
    const { outbox, options } = engine.view.get();
    const tags = new Set<string>();
    for (const { entry } of outbox.items) if (entry.state === 'waiting' && maySend(options)) tags.add(tagOf(entry));
    return tags;
  };

  let registered = new Set<string>();
  let wasMetered = false;
  const registerNew = (): void => {
    // What waited for a better link is due now.
    const { metered } = engine.view.get().options;
    if (wasMetered && !metered) registered.clear();
    wasMetered = metered;
    const needed = neededTags();
    for (const tag of needed) if (!registered.has(tag)) requestBackgroundSync(tag);
    registered = needed;
  };
  registerNew();
  signal.addEventListener('abort', engine.view.subscribe(registerNew));

  // The browser's three tries may have been used up while the tab was open.
  document.addEventListener('visibilitychange', () => document.hidden && neededTags().forEach(requestBackgroundSync), {
    signal,
  });
}
