import { readOptions } from '@/engine/store/meta';
import { Store } from '@/engine/store/store';
import type { Ports } from '@/engine/sync/connection/ports';
import { setBadge } from '../alerts/badge';
import { closeNotifications } from '../alerts/close-notifications';
import { imageCacheNameOf } from '../storage/names';
import { clearShared } from '../storage/shared-items';
import { updateRegistry } from './registry';

/** Opens the store of an account that has no engine running. */
export async function withStore<Result>(ports: Ports, work: (store: Store) => Promise<Result>): Promise<Result> {
  const store = new Store(ports);
  try {
    return await work(store);
  } finally {
    store.close();
  }
}

/**
 * If the account's database says that it was signed out from elsewhere, takes the account out of the registry. Then no
 * tab and no worker opens it, not even one of an older release. Returns whether it was so.
 */
export async function unregisterIfRevoked(ports: Ports): Promise<boolean> {
  const { accountId } = ports;
  if ((await withStore(ports, (store) => store.read(readOptions))).revocation !== 'locked') return false;
  await updateRegistry((current) =>
    current && current.account?.id !== accountId ? current : { account: null, signingOut: null, revoked: accountId },
  );
  setBadge(0);
  await Promise.allSettled([
    globalThis.caches?.delete(imageCacheNameOf(accountId)),
    closeNotifications(),
    clearShared(),
  ]);
  return true;
}
