import { deleteDB, openDB, type IDBPDatabase } from 'idb';
import * as z from 'zod/mini';
import type { LockRecords } from '../locks/records';
import { databaseNameOf, imageCacheNameOf, REGISTRY_DATABASE, REGISTRY_KEY, REGISTRY_STORE } from '../storage/names';

export const SESSION_CHANNEL = 'waypost-session';
/** Where `browser/locks` keeps its records in the registry's store, and their copy in localStorage. */
export const LOCKS_KEY = 'locks';
export const LOCKS_COPY = 'waypost.locks';

export const registrySchema = z.object({
  account: z.nullable(z.object({ id: z.string(), email: z.optional(z.string()) })),
  /** An account whose cookie the server has yet to end. Nothing else may be done until it has. */
  signingOut: z.nullable(z.string()),
  /** The account that was here until it was signed out from elsewhere. The next sign-in clears this. */
  revoked: z.optional(z.string()),
});

/** Who uses this browser. It lives outside any account's database, where the worker can read it too. */
export type Registry = z.infer<typeof registrySchema>;
export type Account = NonNullable<Registry['account']>;

export function holdsAnything(locks: { people: unknown[]; leftovers: unknown[] } | undefined): boolean {
  return locks !== undefined && locks.people.length + locks.leftovers.length > 0;
}

export async function withRegistry<Result>(work: (database: IDBPDatabase) => Promise<Result>): Promise<Result> {
  const database = await openDB(REGISTRY_DATABASE, 1, {
    upgrade: (fresh) => void fresh.createObjectStore(REGISTRY_STORE),
  });
  try {
    return await work(database);
  } finally {
    database.close();
  }
}

export function readRegistry(): Promise<Registry | undefined> {
  return withRegistry(
    async (database) => registrySchema.safeParse(await database.get(REGISTRY_STORE, REGISTRY_KEY)).data,
  );
}

/** For the first screen's script, which does without the locks' schema. */
export function readUncheckedLocks(): Promise<LockRecords | undefined> {
  return withRegistry<LockRecords | undefined>((database) => database.get(REGISTRY_STORE, LOCKS_KEY));
}

export function updateRegistry(change: (current: Registry | undefined) => Registry): Promise<void> {
  return withRegistry(async (database) => {
    const { store, done } = database.transaction(REGISTRY_STORE, 'readwrite', { durability: 'strict' });
    const current = registrySchema.safeParse(await store.get(REGISTRY_KEY)).data;
    await Promise.all([store.put(change(current), REGISTRY_KEY), done]);
  });
}

export async function wipeAccountData(accountId: string): Promise<void> {
  if ('caches' in globalThis) await caches.delete(imageCacheNameOf(accountId));
  // A frozen tab blocks the deletion, which then completes by itself once that tab wakes or closes.
  await new Promise(
    (resolve, reject) => void deleteDB(databaseNameOf(accountId), { blocked: resolve }).then(resolve, reject),
  );
}

/** A script cannot clear the cookie, so a sign-out is over only once the server has heard of it. */
export async function finishSignOut(
  accountId: string,
  tellServer: (accountId: string) => Promise<unknown>,
): Promise<void> {
  await wipeAccountData(accountId);
  await tellServer(accountId);
  await updateRegistry((current) => ({ account: current?.account ?? null, signingOut: null }));
}
