import { NEWCOMER_COOKIE } from '@/domain/parcels/pass';
import { toBase64 } from '@/domain/primitives/base64';
import { unpackOperations } from '@/domain/protocol/packed-batch';
import { generateDeviceKey } from '@/engine/parcels/device-key';
import { requeue } from '@/engine/parcels/reclaiming';
import { saveDeviceKey } from '@/engine/store/device-key';
import type { DeviceKey } from '@/engine/store/schema';
import type { Cipher } from '@/engine/store/ports';
import type { Transaction } from '@/engine/store/transaction';
import { recordRevocation } from '@/engine/sync/storing/revocation';
import type { Account } from '../account/registry';
import { withStore } from '../account/revocation';
import { portsOf, liftRevocation } from '../account/stored-work';
import type { AccountsApi } from '../api/accounts';
import { loadApi } from '../api/lazy-client';
import type { Reclaimed } from '../api/pass-calls';
import { clearLocalOf, localKeys, sealLocalOf, writeLocal } from '../storage/local-storage';
import { exclusively, voidCookies } from './errands';
import { callAs, hasCookie, setCookie } from './pass';
import { lockOf, readLocks, updateLock, updateLocks, type Lock } from './records';
import { moveIntoVault, newLock, tidy, type Choice } from './turning';

// Signing in on a device that has locks.

/** Someone whom the server has signed in. Until they have a vault, the key in memory is their only way in. */
export interface Entrant {
  account: Account & { name: string };
  key: DeviceKey;
}

export type EntryCall = (accounts: AccountsApi) => Promise<{ id: string }>;

export async function identify(email: string | undefined, call: EntryCall): Promise<Entrant> {
  const [{ accounts }, key] = await Promise.all([loadApi(), generateDeviceKey('exportable')]);
  await voidCookies(accounts);
  setCookie(NEWCOMER_COOKIE, key.publicKey);
  const { id } = await call(accounts).finally(() => {
    if (hasCookie(NEWCOMER_COOKIE, key.publicKey)) setCookie(NEWCOMER_COOKIE, '');
  });
  return { account: { id, email, name: await callAs(key, (calls) => calls.name()) }, key };
}

/** Offline the sign-in stays in its owner's list until it runs out, with a key that nobody has. */
export function abandon({ account, key }: Entrant): void {
  callAs(key, (calls) => calls.signOut(account.id)).catch(() => undefined);
}

/** Returns whether the lock's sign-in had been revoked. */
export async function endFormerSignIn({ key }: Entrant, lock: Lock): Promise<boolean> {
  return (await callAs(key, (calls) => calls.endFormerSignIn(lock.keyId))) || lock.revoked;
}

/** Until its last step a revoked account stays shut, and a crash asks for another sign-in. */
async function conclude({ account, key }: Entrant, cipher: Cipher): Promise<void> {
  const { id, name, email } = account;
  sealLocalOf(id, cipher);
  const inReview = await liftRevocation(portsOf(id, cipher), false);
  const { keyId, publicKey } = key;
  await updateLock(id, (lock) => ({ name, email: email ?? lock.email, keyId, publicKey, inReview, revoked: false }));
  writeLocal(localKeys.reportedPush, '');
}

async function takeKey(transaction: Transaction, key: DeviceKey, needsReview: boolean): Promise<void> {
  if (needsReview) await recordRevocation(transaction);
  saveDeviceKey(transaction, { ...key, state: 'registered' });
}

/** Gives a vault the new sign-in of its owner, who loses nothing. */
export function readmit(entrant: Entrant, cipher: Cipher, wasRevoked: boolean): Promise<void> {
  return exclusively(async () => {
    await withStore(portsOf(entrant.account.id, cipher), (store) =>
      store.writeDurably((transaction) => takeKey(transaction, entrant.key, wasRevoked)),
    );
    await conclude(entrant, cipher);
  });
}

async function reclaim({ account, key }: Entrant): Promise<Reclaimed | undefined> {
  const standby = await (await loadApi()).tabCourier().bag.standbyOf(account.id);
  if (!standby) return undefined;
  const parcel = toBase64(standby.parcel);
  return callAs(key, (calls) => calls.reclaimParcel(parcel));
}

/** The account stays on the lock screen, with its standby parcel, so that a crash from here on loses no more. */
async function discardVault(accountId: string): Promise<void> {
  await updateLocks(({ people, open, leftovers }) => ({
    people: people.map((lock) => (lock.accountId === accountId ? { ...lock, key: null } : lock)),
    open: open?.accountId === accountId ? null : open,
    leftovers: [...leftovers, { accountId, kind: 'vault' }],
  }));
  clearLocalOf(accountId);
  await tidy();
}

/** Makes a new vault, for a new person or in place of one whose secret is forgotten. Waiting work comes along. */
export async function admit(entrant: Entrant, choice: Choice): Promise<Cipher> {
  const { account, key } = entrant;
  const [reclaimed, { lock, cipher }] = await Promise.all([reclaim(entrant), newLock(account, choice, key)]);
  await exclusively(async () => {
    const former = lockOf(await readLocks(), account.id);
    const needsReview = reclaimed !== undefined && (!reclaimed.signInId || former?.inReview === true);
    const fill = (): Promise<void> =>
      withStore(portsOf(account.id, cipher), (store) =>
        store.writeDurably(async (transaction) => {
          if (reclaimed)
            await requeue(transaction, [...unpackOperations(reclaimed.packedOperations), ...(reclaimed.kept ?? [])]);
          await takeKey(transaction, key, needsReview);
        }),
      );
    try {
      if (former) await discardVault(account.id);
      await moveIntoVault({ lock: { ...lock, email: lock.email ?? former?.email }, cipher }, key, fill);
      await conclude(entrant, cipher);
    } finally {
      await tidy();
    }
    // If this fails it stays in its owner's list, with a key that nobody has.
    if (former) endFormerSignIn(entrant, former).catch(() => undefined);
  });
  return cipher;
}
