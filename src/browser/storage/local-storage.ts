import type * as z from 'zod/mini';
import type { Cipher } from '@/engine/store/ports';

// For what is needed before IndexedDB opens or after it is lost, text that must outlive an unload, and small preferences.

const CHANGE_DELAY = 100;
/** Begins a sealed value. Nobody types its first character. */
const SEALED = '\u0001sealed:';

/** By the id of a locked account. Null while it is not open. */
const ciphers = new Map<string | undefined, Cipher | null>();

const cipherOf = (key: string): Cipher | null | undefined => ciphers.get(key.split('.')[1]);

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
    const stored = localStorage.getItem(key);
    return stored?.startsWith(SEALED) ? (cipherOf(key)?.openText(key, stored.slice(SEALED.length)) ?? null) : stored;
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
  const cipher = cipherOf(key);
  if (cipher === null) return;
  try {
    // Removed first, so that a write refused for lack of room leaves no stale copy behind.
    localStorage.removeItem(key);
    if (value) localStorage.setItem(key, cipher ? SEALED + cipher.sealText(key, value) : value);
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

function entriesOf(accountId: string): [string, string][] {
  try {
    return Object.entries<string>(localStorage).filter(([key]) => key.startsWith(`waypost.${accountId}.`));
  } catch {
    // A blocked localStorage holds nothing.
    return [];
  }
}

/** From now on this tab seals the account's values (G16). Any that lie in the clear are sealed at once. */
export function sealLocalOf(accountId: string, cipher: Cipher): void {
  ciphers.set(accountId, cipher);
  for (const [key, stored] of entriesOf(accountId)) if (!stored.startsWith(SEALED)) writeLocal(key, stored);
}

/** Forgets the key. A write that comes late is dropped, since it could only be stored in the clear. */
export function lockLocalOf(accountId: string): void {
  ciphers.set(accountId, null);
}

/** For an account that has no lock any more. The values that this tab can open go back into the clear. */
export function unsealLocalOf(accountId: string): void {
  const sealed = entriesOf(accountId).filter(([, stored]) => stored.startsWith(SEALED));
  const opened = sealed.map(([key]) => [key, readLocal(key)] as const);
  ciphers.delete(accountId);
  for (const [key, value] of opened) if (value) writeLocal(key, value);
}

export function clearLocalOf(accountId: string): void {
  for (const [key] of entriesOf(accountId)) localStorage.removeItem(key);
  for (const key of [localKeys.appearance, localKeys.language]) writeLocal(key, '');
}
