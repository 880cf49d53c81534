import { finishSignOut, readRegistry } from '@/browser/account/registry';
import { unregisterIfRevoked } from '@/browser/account/revocation';
import { accounts } from '@/browser/api/accounts';
import { serverFor } from '@/browser/api/server';
import { followStandbys, voidCookies } from '@/browser/locks/errands';
import { browserCourier } from '@/browser/parcels/courier';
import { createPorts } from '@/browser/ports/create-ports';
import { PERIODIC_SYNC_TAG, syncTags } from '@/browser/storage/names';
import { SECOND } from '@/domain/primitives/time';
import { isWork } from '@/engine/parcels/courier';
import { syncInBackground, type BackgroundOptions } from '@/engine/sync/background';
import { reviewNotifications, updateBadge } from './alerts';
import { scope, type SyncEvent } from './scope';
import { waitForBusyTabs } from './wait-for-tabs';

async function syncAccount(options: BackgroundOptions): Promise<void> {
  const registry = await readRegistry();
  if (registry?.signingOut) return finishSignOut(registry.signingOut, accounts.signOut);
  if (!registry?.account) return;
  const { id } = registry.account;
  const ports = createPorts(id, serverFor(id));
  const isDone = await syncInBackground(ports, options);
  if (await unregisterIfRevoked(ports)) {
    // Notifications hold the text of messages, and a worker has to close them through its own registration.
    for (const notification of await scope.registration.getNotifications()) notification.close();
    return;
  }
  if (!isDone) throw new Error('The outbox is not empty yet.');
}

async function deliverParcels(): Promise<void> {
  const courier = browserCourier();
  const { bag } = courier;
  const isDone = (): boolean => bag.rules.get().workOffline || !bag.items.get()?.some(isWork);
  // Until then the server does not know the key that has signed that account's parcel.
  await voidCookies(accounts);
  await courier.deliver(true);
  // A network that has just come back often fails its first request.
  if (!isDone()) await new Promise((resolve) => setTimeout(resolve, SECOND)).then(() => courier.deliver(false));
  await followStandbys(bag);
  if (!isDone()) throw new Error('The bag is not empty yet.');
}

/** Rejects while work remains, which is how a browser is asked to call again. */
export async function sync(options: BackgroundOptions): Promise<void> {
  for (const outcome of await Promise.allSettled([syncAccount(options), deliverParcels()]))
    if (outcome.status === 'rejected') throw outcome.reason;
}

async function handleSync({ tag, lastChance }: SyncEvent): Promise<void> {
  await waitForBusyTabs();
  try {
    await sync({ pull: false });
  } catch (error) {
    if (lastChance) await scope.registration.sync?.register(tag);
    throw error;
  } finally {
    await reviewNotifications().catch(() => undefined);
  }
}

function handlePeriodicSync(): Promise<void> {
  return sync({ pull: true }).finally(() => Promise.allSettled([reviewNotifications(), updateBadge()]));
}

export function listenForSyncEvents(): void {
  const tags: string[] = Object.values(syncTags);
  scope.addEventListener('sync', (untyped) => {
    const event = untyped as SyncEvent;
    if (tags.includes(event.tag)) event.waitUntil(handleSync(event));
  });
  scope.addEventListener('periodicsync', (untyped) => {
    const event = untyped as SyncEvent;
    if (event.tag === PERIODIC_SYNC_TAG) event.waitUntil(handlePeriodicSync());
  });
}
