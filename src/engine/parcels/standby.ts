import { utf8ToBytes } from '@noble/hashes/utils.js';
import { limits } from '@/domain/validation/limits';
import { countsAsWaiting, isDelivery, operationOf } from '../outbox/entry';
import { readEntries } from '../outbox/table';
import type { Store } from '../store/store';
import { maySend } from '../sync/storing/revocation';
import type { Bag } from './bag';
import { fingerprintOf } from './fingerprint';
import { readSealer } from './sealer';
import { countChanges, handOver, inSendingOrder, seal, sealAsManyAsFit } from './sealing';

/**
 * Keeps a locked account's waiting work in the bag, where a courier can deliver it without the account's secret (G16).
 * What may not be sent is in it too, for a forgotten PIN. It writes nothing if the bag's parcel is still current.
 */
export async function keepStandby(store: Store, bag: Bag): Promise<void> {
  const { environment } = store;
  const inBag = (await bag.standbyOf(environment.accountId))?.item;
  const [sealer, entries, itsReceipt, revision] = await store.read((transaction) =>
    Promise.all([
      readSealer(transaction),
      readEntries(transaction),
      inBag && transaction.get('receipts', inBag.label.id),
      transaction.revision,
    ]),
  );
  if (!sealer) return;

  const going = maySend(sealer.options) ? inSendingOrder(entries) : [];
  const isGoing = new Set(going);
  const kept = entries
    .filter(
      (entry) => entry.state !== 'accepted' && !isGoing.has(entry) && (countsAsWaiting(entry) || isDelivery(entry)),
    )
    .map((entry) => operationOf(entry, Infinity));
  const content = [sealer.key.keyId, sealer.sync.era, going.map((entry) => operationOf(entry, Infinity)), kept];
  const standby = fingerprintOf(utf8ToBytes(JSON.stringify(content)));
  if (itsReceipt?.standby === standby) return;

  const sealed = await sealAsManyAsFit(going.length + kept.length, limits.parcelBytes, (count) =>
    seal(environment, sealer, {
      entries: going.slice(0, count),
      kept: kept.slice(0, Math.max(0, count - going.length)),
      deviceName: sealer.options.name ?? undefined,
    }),
  );
  const receipt = { ...sealed.receipt, standby };
  if (!(await store.writeDurably((transaction) => handOver(transaction, { ...sealed, receipt }))))
    return keepStandby(store, bag);
  const count = countChanges(entries.filter(({ state }) => state !== 'accepted'));
  await bag.putStandby(sealed.bytes, {
    keyId: sealer.key.keyId,
    revision,
    hasWork: sealed.entries.length > 0,
    count,
    held: count - countChanges(sealed.entries),
  });
}

/** Puts a parcel that ends the sign-in in place of the standby parcel. It can be delivered once the vault has gone. */
export async function leaveSignOut(store: Store, bag: Bag): Promise<void> {
  const sealer = await store.read(readSealer);
  // It names no commit, so that a restore cannot get it refused.
  const sync = sealer && { ...sealer.sync, newestCommit: null, unconfirmed: undefined };
  const sealed = sync && (await seal(store.environment, { ...sealer, sync }, { entries: [], signOut: true }));
  if (sealed) await bag.putSignOut(sealed.bytes);
  await bag.removeStandby(store.environment.accountId);
}
