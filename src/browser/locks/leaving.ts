import { readDeviceKey } from '@/engine/store/device-key';
import { withStore } from '../account/revocation';
import { portsOf } from '../account/stored-work';
import { closeNotifications } from '../alerts/close-notifications';
import { disablePush } from '../alerts/push-device';
import { loadApi } from '../api/lazy-client';
import { requestBackgroundSync } from '../pwa/background-sync';
import { clearLocalOf } from '../storage/local-storage';
import { syncTags } from '../storage/names';
import { clearShared } from '../storage/shared-items';
import { announceChange, exclusively } from './errands';
import type { OpenVault } from './open-vault';
import { callAs } from './pass';
import { lockOf, readLocks } from './records';
import { removeLock, tidy } from './turning';

/** Its sign-in cannot be ended without its key, and cannot be used either. */
export function removeAbsent(accountId: string): Promise<void> {
  return exclusively(async () => {
    const records = await readLocks();
    const lock = lockOf(records, accountId);
    if (!lock) return;
    const isLast = records.people.length === 1;
    await removeLock(lock, isLast);
    clearLocalOf(accountId);
    announceChange();
    await tidy();
    if (isLast) void Promise.allSettled([disablePush(), closeNotifications(), clearShared()]);
  });
}

/** Works offline: a parcel that ends the sign-in takes the place of the standby parcel. */
export async function signOutOf({ accountId, cipher }: OpenVault): Promise<void> {
  const tellServer = async (): Promise<void> => {
    const { leaveSignOut, tabCourier } = await loadApi();
    const key = await withStore(portsOf(accountId, cipher), async (store) => {
      // The work in it has been given up, also if no parcel can be made.
      await tabCourier().bag.removeStandby(accountId);
      await leaveSignOut(store, tabCourier().bag);
      return store.read(readDeviceKey);
    });
    requestBackgroundSync(syncTags.messages);
    // A device that has never synced has no workspace key to seal a parcel to.
    if (key) callAs(key, (calls) => calls.signOut(accountId)).catch(() => undefined);
  };
  // Storage that cannot be read must not stand in the way of signing out.
  await tellServer().catch(() => undefined);
  await removeAbsent(accountId);
}
