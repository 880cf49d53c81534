import type { Bytes } from '@/domain/parcels/bytes';
import type { ParcelRequest } from '@/domain/parcels/contents';
import type { ParcelLabel } from '@/domain/parcels/envelope';
import { UnreadableParcel } from '@/domain/parcels/refusals';
import { sealParcel } from '@/domain/parcels/sealing';
import { isDeepEqual } from '@/domain/primitives/deep-equal';
import { PROTOCOL_VERSION } from '@/domain/protocol/operations';
import { packOperations } from '@/domain/protocol/packed-batch';
import { limits } from '@/domain/validation/limits';
import { countsAsWaiting, isDelivery, operationOf, type Entry } from '../outbox/entry';
import { readEntries, saveProgress } from '../outbox/table';
import type { Environment } from '../store/environment';
import type { Receipt } from '../store/schema';
import type { Transaction } from '../store/transaction';
import { pickBatch } from '../sync/sending/pick-batch';
import { historyOf } from '../sync/storing/commits';
import { signerOf } from './device-key';
import { addReceipt } from './receipts';
import type { Sealer } from './sealer';

// A transaction cannot wait for WebCrypto. So a parcel is sealed from what was read, and leaves the device only if a
// second transaction finds its entries unchanged and hands them over.

export interface Load extends Pick<
  ParcelRequest,
  'pull' | 'held' | 'gaps' | 'files' | 'kept' | 'signOut' | 'deviceName'
> {
  entries: Entry[];
  fileBytes?: Bytes;
}

export interface Sealed {
  bytes: Bytes;
  label: ParcelLabel;
  entries: Entry[];
  receipt: Receipt;
}

/** A message and its files are one change, and a mark is none. */
export function countChanges(entries: Entry[]): number {
  return entries.filter((entry) => countsAsWaiting(entry) && !isDelivery(entry)).length;
}

/** What can go, in the order of a batch, so that any beginning of the list can go by itself. No wait holds it back. */
export function inSendingOrder(entries: Entry[]): Entry[] {
  const size = { bytes: limits.parcelInflatedBytes, operations: limits.parcelOperations };
  return pickBatch(entries, { now: Infinity, size, timesPassedOver: new Map() }).entries;
}

/** Undefined if it is larger than any parcel may be. */
export async function seal(
  { accountId, now, newId }: Environment,
  { key, workspaceId, workspaceKey, clockOffset, sync }: Sealer,
  { entries, fileBytes = new Uint8Array(), ...rest }: Load,
): Promise<Sealed | undefined> {
  const [id, sentAt, history] = [newId(), now(), historyOf(sync)];
  const madeAt = Math.max(0, Math.round(sentAt + clockOffset));
  const label: ParcelLabel = { kind: 'parcel', id, workspaceId, accountId, madeAt };
  const json: ParcelRequest = {
    ...rest,
    origin: { ...history, protocol: PROTOCOL_VERSION },
    sentAt,
    operations: packOperations(entries.map((entry) => operationOf(entry, sentAt))),
  };
  try {
    const signer = await signerOf(key);
    const { bytes, answerKey } = await sealParcel(label, { json, files: fileBytes }, { signer, workspaceKey });
    const commitIds = [history.commitId ?? [], history.answerCommitIds ?? []].flat();
    const { keyId } = key;
    const receipt = { id, answerKey, keyId, era: sync.era, madeAt: sentAt, commitIds, pull: rest.pull, answers: [] };
    return { bytes, label, entries, receipt };
  } catch (error) {
    if (error instanceof UnreadableParcel) return undefined;
    throw error;
  }
}

/** Seals nearly as many of `count` things as fit in `maxBytes`, and one even if it does not. */
export async function sealAsManyAsFit(
  count: number,
  maxBytes: number,
  sealFirst: (count: number) => Promise<Sealed | undefined>,
): Promise<Sealed> {
  for (;;) {
    const sealed = await sealFirst(count);
    if (sealed && (sealed.bytes.length <= maxBytes || count <= 1)) return sealed;
    if (count === 0) throw new Error('An empty parcel is too large.');
    const share = sealed ? maxBytes / sealed.bytes.length : 3 / 4;
    count = Math.min(count - 1, Math.ceil(count * share));
  }
}

/** False, with nothing written, if an entry has been changed or discarded since it was sealed. */
export async function handOver(transaction: Transaction, { entries, receipt }: Sealed): Promise<boolean> {
  const current = new Map((await readEntries(transaction)).map((entry) => [entry.id, entry]));
  const isAsSealed = ({ id, handedOver, action }: Entry): boolean =>
    handedOver || isDeepEqual(current.get(id)?.action, action);
  if (!entries.every(isAsSealed)) return false;

  for (const { id } of entries) {
    const entry = current.get(id);
    if (entry && !entry.handedOver) saveProgress(transaction, { ...entry, handedOver: true });
  }
  await addReceipt(transaction, receipt);
  return true;
}
