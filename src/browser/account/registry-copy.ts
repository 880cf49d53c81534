import { SECOND } from '@/domain/primitives/time';
import { localKeys, readLocal, readLocalJson, writeLocal } from '../storage/local-storage';
import {
  holdsAnything,
  LOCKS_COPY,
  readRegistry,
  readUncheckedLocks,
  registrySchema,
  updateRegistry,
  type Registry,
} from './registry';

const READ_DEADLINE = 2 * SECOND;

/** Gives undefined if a read takes too long, since a browser's IndexedDB can hang for good. */
export function withinDeadline<Value>(reading: Promise<Value>): Promise<Value | undefined> {
  return Promise.race([reading, new Promise<undefined>((resolve) => setTimeout(resolve, READ_DEADLINE))]);
}

export function readRegistryCopy(): Registry | undefined {
  return readLocalJson(localKeys.registry, registrySchema);
}

export function saveCopy(registry: Registry): void {
  writeLocal(localKeys.registry, JSON.stringify(registry));
}

/** Falls back on a copy in localStorage, so that losing IndexedDB neither signs anyone out nor back in. */
export async function loadRegistry(): Promise<Registry> {
  const stored = await withinDeadline(readRegistry().catch(() => undefined));
  // The worker may have recorded a revocation, and it cannot reach the copy.
  if (stored?.revoked && readRegistryCopy()?.account) saveCopy(stored);
  if (stored) return stored;
  const copy = readRegistryCopy();
  // If this fails, so will the account's own database, and that is explained on screen.
  if (copy) updateRegistry((current) => current ?? copy).catch(() => undefined);
  return copy ?? { account: null, signingOut: null };
}

/** Whether the browser has locks, or what is left of some. A plain account's start does not wait to find out. */
export async function hasLockRecords({ account }: Registry): Promise<boolean> {
  if (readLocal(LOCKS_COPY)) return true;
  if (account) return false;
  return holdsAnything(await withinDeadline(readUncheckedLocks().catch(() => undefined)));
}

export async function saveRegistry(registry: Registry): Promise<void> {
  saveCopy(registry);
  await updateRegistry(() => registry);
}
