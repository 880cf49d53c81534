import * as z from 'zod/mini';
import { wrappedKeySchema } from '@/engine/locking/wrapped-key';
import { holdsAnything, LOCKS_COPY, LOCKS_KEY, withRegistry, type Registry } from '../account/registry';
import { readLocalJson, writeLocal } from '../storage/local-storage';
import { REGISTRY_KEY, REGISTRY_STORE } from '../storage/names';

const lockSchema = z.object({
  accountId: z.string(),
  name: z.string(),
  email: z.optional(z.string()),
  /** Null while a forgotten secret is being replaced. */
  key: z.nullable(wrappedKeySchema),
  /** Whether the secret is a PIN. */
  isNumeric: z.boolean(),
  /** Milliseconds without use. Null is never. */
  lockAfter: z.nullable(z.number()),
  failures: z.number(),
  failedAt: z.number(),
  /** The sign-in's key, whose private half is in the vault. */
  keyId: z.string(),
  publicKey: z.string(),
  /** The browser may hold a cookie for the sign-in, which the server has yet to make worthless. */
  mayHaveCookie: z.boolean(),
  /** Signed out from elsewhere. Its secret opens it only after a new sign-in. */
  revoked: z.boolean(),
  /** Its owner has yet to review what waits, so that must be reviewed after a forgotten secret too. */
  inReview: z.optional(z.boolean()),
});

const leftoverSchema = z.object({ accountId: z.string(), kind: z.enum(['plain', 'vault']) });

const locksSchema = z.object({
  people: z.array(lockSchema),
  /** Each unlocking has an id of its own. It counts only while a tab holds its key. */
  open: z.nullable(z.object({ id: z.string(), accountId: z.string() })),
  /** Databases that are not in use: the half of a copy, or what a finished one has replaced. */
  leftovers: z.array(leftoverSchema),
});

export type Lock = z.infer<typeof lockSchema>;
export type Leftover = z.infer<typeof leftoverSchema>;
/** The locked accounts of this browser. They lie beside the registry, since an older release would strip them from it. */
export type LockRecords = z.infer<typeof locksSchema>;

const NONE: LockRecords = { people: [], open: null, leftovers: [] };

/** The copy in localStorage can be read without waiting. It also opens the outbox's mirror if IndexedDB is lost. */
export function readLocksCopy(): LockRecords | undefined {
  return readLocalJson(LOCKS_COPY, locksSchema);
}

function parse(stored: unknown): LockRecords {
  return stored === undefined ? { ...NONE, people: readLocksCopy()?.people ?? [] } : locksSchema.parse(stored);
}

export function readLocks(): Promise<LockRecords> {
  return withRegistry(async (database) => parse(await database.get(REGISTRY_STORE, LOCKS_KEY)));
}

export function lockOf({ people }: LockRecords, accountId: string | undefined): Lock | undefined {
  return people.find((lock) => lock.accountId === accountId);
}

/** One durable transaction, which also replaces the registry if one is given. */
export async function updateLocks(
  change: (current: LockRecords) => Partial<LockRecords>,
  registry?: Registry,
): Promise<LockRecords> {
  const records = await withRegistry(async (database) => {
    const { store, done } = database.transaction(REGISTRY_STORE, 'readwrite', { durability: 'strict' });
    const current = parse(await store.get(LOCKS_KEY));
    const next = { ...current, ...change(current) };
    await Promise.all([store.put(next, LOCKS_KEY), registry && store.put(registry, REGISTRY_KEY), done]);
    return next;
  });
  // Empty records stay stored, since localStorage is written late and a crash could bring an old copy back.
  writeLocal(LOCKS_COPY, holdsAnything(records) ? JSON.stringify(records) : '');
  return records;
}

export function updateLock(accountId: string, change: (lock: Lock) => Partial<Lock>): Promise<LockRecords> {
  return updateLocks(({ people }) => ({
    people: people.map((lock) => (lock.accountId === accountId ? { ...lock, ...change(lock) } : lock)),
  }));
}
