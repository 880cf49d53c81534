import { RequestError } from '@/engine/base/failures';
import { dropHistory } from '@/engine/locking/drop-history';
import type { Bag, BagItem } from '@/engine/parcels/bag';
import { SESSION_CHANNEL } from '../account/registry';
import type { AccountsApi } from '../api/accounts';
import { imageCacheNameOf, vaultNameOf } from '../storage/names';
import { lockOf, readLocks, updateLock, updateLocks, type Lock } from './records';

// What a tab or the worker does for locked accounts without their keys.

/** Changes that take several steps are made by one tab at a time. The turn ends with a tab that crashes. */
export async function exclusively<Result>(work: () => Promise<Result>): Promise<Result> {
  return navigator.locks.request('waypost-locks', work);
}

export function isSignedOut(error: unknown): boolean {
  return error instanceof RequestError && error.observation.code === 'UNAUTHENTICATED';
}

/** Reaches this tab's session too. */
export function announceChange(): void {
  const channel = new BroadcastChannel(SESSION_CHANNEL);
  channel.postMessage('changed');
  channel.close();
}

export async function voidCookie(accounts: AccountsApi, { accountId, publicKey }: Lock): Promise<void> {
  await accounts.lockSignIn({ accountId, publicKey }).catch((error: unknown) => {
    // Its sign-in has ended, and the cookie with it.
    if (!isSignedOut(error)) throw error;
  });
  await updateLock(accountId, () => ({ mayHaveCookie: false }));
}

/** Returns whether there were any, and rejects without the network. */
export async function voidCookies(accounts: AccountsApi): Promise<boolean> {
  const findDue = async (): Promise<Lock[]> => (await readLocks()).people.filter((lock) => lock.mayHaveCookie);
  if ((await findDue()).length === 0) return false;
  await exclusively(async () => {
    for (const lock of await findDue()) await voidCookie(accounts, lock);
  });
  return true;
}

/** Its secret no longer opens the account, and its history goes (G9). The caller has the turn. */
export async function markRevoked(accountId: string): Promise<void> {
  try {
    await dropHistory({ factory: indexedDB, name: vaultNameOf(accountId) });
    await caches.delete(imageCacheNameOf(accountId));
  } finally {
    await updateLocks(({ people, open }) => ({
      people: people.map((lock) => (lock.accountId === accountId ? { ...lock, revoked: true } : lock)),
      open: open?.accountId === accountId ? null : open,
    }));
    announceChange();
  }
}

/** Whether nobody will miss the standby parcel of someone who is not on this device any more. */
function isSpent({ standby, state, expiresAt }: BagItem): boolean {
  const isEmpty = standby?.count === 0 && !standby.files?.going;
  return isEmpty || (state !== 'waiting' && expiresAt <= Date.now());
}

/** Acts on what the answers to standby parcels say, and clears out those that have no use left. */
export async function followStandbys(bag: Bag): Promise<void> {
  const findDue = async (): Promise<(() => Promise<void>)[]> => {
    const standbys = (await bag.list()).filter(({ standby }) => standby);
    const records = standbys.length > 0 && (await readLocks());
    return standbys.flatMap((item) => {
      const { label } = item;
      const lock = records && lockOf(records, label.accountId);
      if (!lock) return isSpent(item) ? () => bag.removeStandby(label.accountId) : [];
      // One of an earlier sign-in stays until the vault has sealed another.
      if (lock.revoked || item.standby?.keyId !== lock.keyId) return [];
      const isNewlyRevoked = label.kind === 'answer' && label.refusal === 'revoked';
      return isNewlyRevoked ? () => markRevoked(label.accountId) : [];
    });
  };
  if ((await findDue()).length === 0) return;
  await exclusively(async () => {
    for (const errand of await findDue()) await errand();
  });
}
