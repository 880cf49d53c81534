import { utf8ToBytes } from '@noble/hashes/utils.js';
import { limits } from '@/domain/validation/limits';
import { holdOf } from '../files/holding';
import { countsAsWaiting, isDelivery, isEntryOf, operationOf, type Entry } from '../outbox/entry';
import { readEntries } from '../outbox/table';
import type { Receipt } from '../store/schema';
import type { Store } from '../store/store';
import type { Transaction } from '../store/transaction';
import { maySend } from '../sync/storing/revocation';
import type { Bag } from './bag';
import { asIfUploaded, FILE_ROOM, pickWithFiles, type Picked } from './files';
import { fingerprintOf } from './fingerprint';
import { readSealer, type Sealer } from './sealer';
import { countChanges, handOver, inSendingOrder, seal, sealAsManyAsFit, type Sealed } from './sealing';

interface Material {
  sealer: Sealer;
  entries: Entry[];
  receipts: Receipt[];
  picked: Picked;
  revision: number;
}

async function readMaterial(transaction: Transaction): Promise<Material | undefined> {
  const sealer = await readSealer(transaction);
  if (!sealer) return undefined;
  const [{ options }, now] = [sealer, transaction.environment.now()];
  const [entries, receipts, picked, revision] = await Promise.all([
    readEntries(transaction),
    transaction.values('receipts'),
    pickWithFiles(transaction, maySend(options) ? FILE_ROOM : 0, (upload) => holdOf(upload, options, now) !== null),
    transaction.revision,
  ]);
  return { sealer, entries, receipts, picked, revision };
}

function countFiles(entries: Entry[]): number {
  return entries.filter((entry) => isEntryOf(entry, 'deliverFile') && entry.state !== 'accepted').length;
}

function countByHand(going: Entry[], receipts: Receipt[]): Record<string, number> {
  const passedOn = receipts.filter(({ isPassedOn, answers }) => isPassedOn && answers.length === 0);
  return Object.fromEntries(
    passedOn.map(({ id, madeAt }) => [id, countChanges(going.filter(({ parcelledAt }) => parcelledAt === madeAt))]),
  );
}

async function sealFiles({ environment }: Store, { sealer, entries, picked }: Material): Promise<Sealed | undefined> {
  const { files, bytes: fileBytes } = picked;
  if (files.length === 0) return undefined;
  const deviceName = sealer.options.name ?? undefined;
  return seal(environment, sealer, {
    entries: inSendingOrder(asIfUploaded(entries, files)),
    files,
    fileBytes,
    deviceName,
  });
}

/**
 * Keeps a locked account's waiting work in the bag, where a courier can deliver it without the account's secret (G16).
 * What may not be sent is in it too, for a forgotten PIN. Small files are in a second parcel, so that the first stays
 * cheap to send again. It writes nothing if the bag's parcel is still current.
 */
export async function keepStandby(store: Store, bag: Bag): Promise<void> {
  const { environment } = store;
  const inBag = (await bag.standbyOf(environment.accountId))?.item;
  const material = await store.read(readMaterial);
  if (!material) return;
  const { sealer, entries, receipts, picked, revision } = material;

  const going = maySend(sealer.options) ? inSendingOrder(entries) : [];
  const isGoing = new Set(going);
  const kept = entries
    .filter(
      (entry) => entry.state !== 'accepted' && !isGoing.has(entry) && (countsAsWaiting(entry) || isDelivery(entry)),
    )
    .map((entry) => operationOf(entry, Infinity));
  const byHand = countByHand(going, receipts);
  const isAgreed = picked.files.length > 0 && sealer.options.metered;
  const operations = going.map((entry) => operationOf(entry, Infinity));
  const content = [sealer.key.keyId, sealer.sync.era, operations, kept, byHand, picked.files, isAgreed];
  const standby = fingerprintOf(utf8ToBytes(JSON.stringify(content)));
  if (receipts.find(({ id }) => id === inBag?.label.id)?.standby === standby) return;

  const sealed = await sealAsManyAsFit(going.length + kept.length, limits.parcelBytes, (count) =>
    seal(environment, sealer, {
      entries: going.slice(0, count),
      kept: kept.slice(0, Math.max(0, count - going.length)),
      deviceName: sealer.options.name ?? undefined,
    }),
  );
  const withFiles = await sealFiles(store, material);
  const isHandedOver = await store.writeDurably(async (transaction) => {
    for (const each of withFiles ? [withFiles, sealed] : [sealed])
      if (!(await handOver(transaction, { ...each, receipt: { ...each.receipt, standby } }))) return false;
    return true;
  });
  if (!isHandedOver) return keepStandby(store, bag);

  const count = countChanges(entries.filter(({ state }) => state !== 'accepted'));
  // Those that are uploaded already need only the first parcel.
  const uploaded = countFiles(sealed.entries);
  const goingFiles = withFiles ? Math.max(0, countFiles(withFiles.entries) - uploaded) : 0;
  const description = {
    keyId: sealer.key.keyId,
    revision,
    hasWork: sealed.entries.length > 0 || withFiles !== undefined,
    count,
    held: count - countChanges(sealed.entries),
    byHand,
    files: { count: countFiles(entries) - uploaded, going: goingFiles, isAgreed },
  };
  await bag.putStandby(sealed.bytes, description, withFiles?.bytes);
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
