import { deleteDB } from 'idb';
import { PASS_COOKIE } from '@/domain/parcels/pass';
import { RequestError } from '@/engine/base/failures';
import { createCipher, newDataKey } from '@/engine/locking/cipher';
import { moveDatabase } from '@/engine/locking/move-database';
import { wrapKey } from '@/engine/locking/wrapping';
import { generateDeviceKey } from '@/engine/parcels/device-key';
import { DEVICE_KEY_RECORD, readDeviceKey } from '@/engine/store/device-key';
import type { DeviceKey } from '@/engine/store/schema';
import type { Cipher } from '@/engine/store/ports';
import { CodedError } from '@/domain/validation/errors';
import { closeNotifications } from '../alerts/close-notifications';
import { readRegistry, type Account, type Registry } from '../account/registry';
import { saveCopy, withinDeadline } from '../account/registry-copy';
import { withStore } from '../account/revocation';
import { portsOf } from '../account/stored-work';
import { loadApi } from '../api/lazy-client';
import { requestBackgroundSync } from '../pwa/background-sync';
import { localKeys, sealLocalOf, unsealLocalOf, writeLocal } from '../storage/local-storage';
import { databaseNameOf, imageCacheNameOf, syncTags, vaultNameOf } from '../storage/names';
import { clearShared } from '../storage/shared-items';
import { announceChange, exclusively, voidCookie } from './errands';
import { callAs, setCookie } from './pass';
import { readLocks, updateLock, updateLocks, type Leftover, type Lock, type LockRecords } from './records';

// Turning a lock on or off. Each step is durable before the next begins, so a crash leaves one of these states.
//
//   On                             The next start finds      and then
//   1 note the vault as leftover   the plain account         deletes the vault
//   2 copy                         the same
//   3 flip                         the lock, with a cookie   deletes the plain database, and voids the cookie once online
//   4 delete, void the cookie      the lock
//
//   Off
//   1 note the cookie, get it      the lock, with a cookie   voids the cookie once online
//   2 note the leftover, copy      the same                  also deletes the plain database
//   3 flip                         the plain account         deletes the vault
//   4 delete                       the plain account

const NOBODY: Registry = { account: null, signingOut: null };

export interface Choice {
  secret: string;
  isNumeric: boolean;
  lockAfter: number | null;
}

function withLeftover({ leftovers }: LockRecords, accountId: string, kind: Leftover['kind']): Leftover[] {
  return [...leftovers.filter((leftover) => leftover.accountId !== accountId), { accountId, kind }];
}

async function deleteLeftover({ accountId, kind }: Leftover): Promise<void> {
  await caches.delete(imageCacheNameOf(accountId));
  await deleteDB(kind === 'plain' ? databaseNameOf(accountId) : vaultNameOf(accountId));
}

/** Finishes or removes what a change has left. The caller has the turn, so none is under way. */
export async function tidy(): Promise<void> {
  const [{ people, leftovers }, registry = NOBODY] = await Promise.all([readLocks(), readRegistry()]);
  // A tab of an older release takes a cookie for a sign-in.
  const isMistaken = people.some(({ accountId }) => accountId === registry.account?.id);
  const remaining: Leftover[] = [];
  for (const leftover of leftovers) {
    const isInUse = !isMistaken && leftover.kind === 'plain' && leftover.accountId === registry.account?.id;
    // A frozen tab blocks a deletion, which is then asked for again at the next start.
    if (!isInUse && !(await withinDeadline(deleteLeftover(leftover).then(() => true)))) remaining.push(leftover);
  }
  saveCopy(isMistaken ? NOBODY : registry);
  await updateLocks(() => ({ leftovers: remaining }), isMistaken ? NOBODY : undefined);
}

export async function newLock(
  { id, email, name }: Account & { name: string },
  { secret, ...settings }: Choice,
  { keyId, publicKey }: DeviceKey,
): Promise<{ lock: Lock; cipher: Cipher }> {
  const dataKey = newDataKey();
  const key = await wrapKey(dataKey, secret, id);
  const unused = { failures: 0, failedAt: 0, mayHaveCookie: false, revoked: false };
  return {
    lock: { ...settings, ...unused, accountId: id, email, name, key, keyId, publicKey },
    cipher: createCipher(dataKey),
  };
}

/** Makes a vault of whatever plain database the account has here. `fill` may add to it before it comes into use. */
export async function moveIntoVault(
  { lock, cipher }: { lock: Lock; cipher: Cipher },
  deviceKey: DeviceKey,
  fill?: () => Promise<void>,
): Promise<void> {
  const { accountId } = lock;
  await updateLocks((records) => ({ leftovers: withLeftover(records, accountId, 'vault') }));
  await moveDatabase({
    from: { factory: indexedDB, name: databaseNameOf(accountId) },
    to: { factory: indexedDB, name: vaultNameOf(accountId), cipher },
    replacing: { deviceKey: new Map([[DEVICE_KEY_RECORD, { ...deviceKey, state: 'registered' }]]) },
    flip: async () => {
      await fill?.();
      // The copy first, or a start would read the plain database early.
      saveCopy(NOBODY);
      await updateLocks(
        (records) => ({
          people: [...records.people.filter((other) => other.accountId !== accountId), lock],
          leftovers: withLeftover(records, accountId, 'plain'),
        }),
        NOBODY,
      );
      sealLocalOf(accountId, cipher);
    },
  });
  writeLocal(localKeys.reportedPush, '');
}

/** Takes the account out of the records, with its vault. The caller has the turn, and tidies. */
export async function removeLock({ accountId, mayHaveCookie }: Lock, isLast: boolean): Promise<void> {
  // A device with no record of anyone would have to ask the server who is signed in.
  const registry = mayHaveCookie || isLast ? { ...NOBODY, signingOut: accountId } : undefined;
  await updateLocks(
    (records) => ({
      people: records.people.filter((lock) => lock.accountId !== accountId),
      open: records.open?.accountId === accountId ? null : records.open,
      leftovers: withLeftover(records, accountId, 'vault'),
    }),
    registry,
  );
}

/** Asks the server first, so that nothing changes without it. `onFlipped` runs once the plain account is gone. */
export async function turnOn(
  account: Account,
  choice: Choice,
  onFlipped: (cipher: Cipher) => Promise<unknown>,
): Promise<void> {
  const { accounts } = await loadApi();
  const { id, name } = await accounts.named();
  const deviceKey = await generateDeviceKey('exportable');
  const { lock, cipher } = await newLock({ ...account, name }, choice, deviceKey);
  await exclusively(async () => {
    if (id !== account.id || (await readRegistry())?.account?.id !== id)
      throw new CodedError('UNAUTHENTICATED', 'refusal.signInFirst');
    try {
      await moveIntoVault({ lock: { ...lock, mayHaveCookie: true }, cipher }, deviceKey);
      await onFlipped(cipher);
      void Promise.allSettled([closeNotifications(), clearShared()]);
    } finally {
      await tidy();
    }
    await voidCookie(accounts, lock).catch((error: unknown) => {
      if (!(error instanceof RequestError)) throw error;
      requestBackgroundSync(syncTags.messages);
    });
  });
}

export async function turnOff(accountId: string, cipher: Cipher): Promise<void> {
  await exclusively(async () => {
    const [lock, ...others] = (await readLocks()).people;
    if (others.length > 0) throw new CodedError('CONFLICT', 'lock.othersRemain');
    const deviceKey = await withStore(portsOf(accountId, cipher), (store) => store.read(readDeviceKey));
    if (lock?.accountId !== accountId || !deviceKey) throw new CodedError('UNAUTHENTICATED', 'refusal.signInFirst');
    // Offline it stops here, with no cookie to note.
    await callAs(deviceKey, (calls) => calls.name());
    try {
      await updateLock(accountId, () => ({ mayHaveCookie: true }));
      await callAs(deviceKey, (calls) => calls.unlockSignIn());
      await moveOutOfVault(lock, cipher);
      setCookie(PASS_COOKIE, '');
    } finally {
      writeLocal(localKeys.reportedPush, '');
      announceChange();
      await tidy();
    }
  });
}

async function moveOutOfVault({ accountId, email }: Lock, cipher: Cipher): Promise<void> {
  await updateLocks((records) => ({ leftovers: withLeftover(records, accountId, 'plain') }));
  await moveDatabase({
    from: { factory: indexedDB, name: vaultNameOf(accountId), cipher },
    to: { factory: indexedDB, name: databaseNameOf(accountId) },
    // The plain account makes a key that cannot be exported.
    replacing: { deviceKey: new Map([[DEVICE_KEY_RECORD, undefined]]) },
    flip: async () => {
      // Beforehand, since no key is left to open them afterwards. After a crash the next unlocking seals them again.
      unsealLocalOf(accountId);
      await updateLocks(
        (records) => ({ people: [], open: null, leftovers: withLeftover(records, accountId, 'vault') }),
        { account: { id: accountId, email }, signingOut: null },
      ).catch((error: unknown) => {
        sealLocalOf(accountId, cipher);
        throw error;
      });
    },
  });
}
