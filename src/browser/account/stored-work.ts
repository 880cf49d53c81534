import { RequestError } from '@/engine/base/failures';
import { decodeMirror } from '@/engine/outbox/mirror';
import { countRecordings } from '@/engine/recordings/recordings';
import { dropDeviceKey } from '@/engine/store/device-key';
import { readOptions, updateOptions } from '@/engine/store/meta';
import type { Cipher } from '@/engine/store/ports';
import type { Ports } from '@/engine/sync/connection/ports';
import { nothingRead, readChanges } from '@/engine/view/replica-data';
import { createViewBuilder } from '@/engine/view/view';
import { loadApi, serverOnDemand } from '../api/lazy-client';
import { createPorts } from '../ports/create-ports';
import { localKeys, readLocal } from '../storage/local-storage';
import { unregisterIfRevoked, withStore } from './revocation';
import { countUnsentWork } from './unsent-work';

// What a tab does with an account's stored work while it has no engine for that account.

export function portsOf(accountId: string, cipher?: Cipher): Ports {
  return createPorts(accountId, serverOnDemand(accountId), cipher);
}

export async function holdsUnsentWork(accountId: string, cipher?: Cipher): Promise<boolean> {
  const [data, recordings] = await withStore(portsOf(accountId, cipher), (store) =>
    Promise.all([
      store.read((transaction) => readChanges(transaction, nothingRead, 'all', [])),
      countRecordings(store),
    ]),
  );
  const mirror = decodeMirror(readLocal(localKeys.mirror(accountId)));
  // The mirror of a database that was lost goes back into the outbox when the account is next opened.
  if (mirror && mirror.deviceId !== data.device?.id && mirror.operations.length > 0) return true;
  return Object.values(countUnsentWork(createViewBuilder(accountId)(data, null), recordings)).some(
    (count) => count > 0,
  );
}

/** Asks the server before a new sign-in, whose cookie would hide that the old one was revoked while offline. */
export async function askWhetherRevoked(accountId: string): Promise<void> {
  const ports = portsOf(accountId);
  const { ServerCalls } = await loadApi();
  await withStore(ports, (store) => new ServerCalls(store, ports).probe()).catch((error: unknown) => {
    if (!(error instanceof RequestError && error.observation.code)) throw error;
  });
  await unregisterIfRevoked(ports);
}

/** Each sign-in makes a key of its own, or a parcel of an earlier one would count again. */
export function forgetDeviceKey(accountId: string): Promise<void> {
  return withStore(portsOf(accountId), (store) => store.writeDurably(dropDeviceKey));
}

/**
 * Opens a revoked account again after its owner signs in, and returns whether there is work to review.
 * `isKnownRevoked` covers a database that lost its own flag.
 */
export function liftRevocation(ports: Ports, isKnownRevoked: boolean): Promise<boolean> {
  return withStore(ports, async (store) => {
    const before = (await store.read(readOptions)).revocation;
    if (!isKnownRevoked && before !== 'locked') return before === 'in-review';
    const revocation = (await holdsUnsentWork(ports.accountId, ports.database.cipher)) ? 'in-review' : undefined;
    // Working offline ends, since the device has nothing to show until it syncs. The review holds its work back.
    await store.writeDurably((transaction) => updateOptions(transaction, { revocation, workOffline: false }));
    return revocation !== undefined;
  });
}
