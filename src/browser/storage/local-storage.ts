import type * as z from 'zod/mini';

// For what is needed before IndexedDB opens or after it is lost, text that must outlive an unload, and small preferences.

const CHANGE_DELAY = 100;

export const localKeys = {
  registry: 'waypost.registry',
  appearance: 'waypost.appearance',
  language: 'waypost.language',
  mirror: (accountId: string): string => `waypost.${accountId}.mirror`,
  unsavedDraft: (accountId: string, composerKey: string): string => `waypost.${accountId}.draft.${composerKey}`,
  unsavedPicks: (accountId: string, composerKey: string): string => `waypost.${accountId}.picks.${composerKey}`,
  interruptedSends: (accountId: string): string => `waypost.${accountId}.sends`,
  unsavedFiles: (accountId: string, composerKey: string): string => `waypost.${accountId}.attaching.${composerKey}`,
  unfinishedEdits: (accountId: string): string => `waypost.${accountId}.edits`,
  mergedTexts: (accountId: string): string => `waypost.${accountId}.merges`,
  lastChannel: (accountId: string): string => `waypost.${accountId}.last-channel`,
  bookmark: (accountId: string, channelId: string): string => `waypost.${accountId}.bookmark.${channelId}`,
  lastPage: (accountId: string): string => `waypost.${accountId}.last-page`,
  recentEmoji: (accountId: string): string => `waypost.${accountId}.recent-emoji`,
  absence: (accountId: string): string => `waypost.${accountId}.absence`,
  collapsedSections: (accountId: string): string => `waypost.${accountId}.collapsed`,
  reportedTimeZone: (accountId: string): string => `waypost.${accountId}.time-zone`,
  reportedPush: 'waypost.reported-push',
  newestRelease: 'waypost.newest-release',
  pushOfferSeen: 'waypost.push-offer-seen',
  installOfferSeen: 'waypost.install-offer-seen',
  httpNoticeSeen: 'waypost.http-notice-seen',
};

export function readLocal(key: string): string | null {
  try {
    return localStorage.getItem(key);
  } catch {
    return null;
  }
}

/** Undefined if it is missing or not as the schema says. */
export function readLocalJson<Value>(key: string, schema: z.ZodMiniType<Value>): Value | undefined {
  const json = readLocal(key);
  try {
    return json ? schema.safeParse(JSON.parse(json)).data : undefined;
  } catch {
    return undefined;
  }
}

/** An empty value removes the key. */
export function writeLocal(key: string, value: string): void {
  try {
    // Removed first, so that a write refused for lack of room leaves no stale copy behind.
    localStorage.removeItem(key);
    if (value) localStorage.setItem(key, value);
  } catch {
    // localStorage may be full or blocked, and the app works without it.
  }
}

/** Calls `listener` after another tab has written to a key, until the returned function is called. */
export function onLocalChange(key: string, listener: () => void): () => void {
  const listening = new AbortController();
  // A write comes as a removal and then the value, and the listener must not look in between.
  const tell = (event: StorageEvent): unknown => event.key === key && setTimeout(listener, CHANGE_DELAY);
  addEventListener('storage', tell, { signal: listening.signal });
  return () => listening.abort();
}

export function clearLocalOf(accountId: string): void {
  try {
    for (const key of Object.keys(localStorage)) {
      if (key.startsWith(`waypost.${accountId}.`) || [localKeys.appearance, localKeys.language].includes(key))
        localStorage.removeItem(key);
    }
  } catch {
    // A blocked localStorage holds nothing to clear.
  }
}
