import type { Bytes } from '@/domain/parcels/bytes';
import { endOfId, MAX_PARCEL_GAPS, snapshotMark } from '@/domain/parcels/contents';
import type { ParcelLabel } from '@/domain/parcels/envelope';
import type { Pull } from '@/domain/protocol/exchange';
import { CodedError } from '@/domain/validation/errors';
import { limits } from '@/domain/validation/limits';
import { isUnanswered, type Entry } from '../outbox/entry';
import { readEntries, saveProgress } from '../outbox/table';
import { gapsOf } from '../reading/unread';
import { readRow } from '../store/rows';
import type { SyncState } from '../store/schema';
import type { Store } from '../store/store';
import type { Transaction } from '../store/transaction';
import { lastLevelCursorOf } from '../sync/storing/store-answers';
import { asIfUploaded, FILE_ROOM, pickWithFiles, type Picked } from './files';
import { readSealer, type Sealer } from './sealer';
import { countChanges, handOver, inSendingOrder, seal, sealAsManyAsFit, type Load, type Sealed } from './sealing';

export interface ParcelChoices {
  /** How large the answer may be. With 0 it brings results and no news. */
  answerBytes: number;
  withFiles: boolean;
  /** What does not fit stays behind. */
  maxBytes?: number;
}

export interface ParcelSummary {
  size: number;
  /** A message and its files count as one change. */
  changes: number;
  /** The unanswered changes that are not in it. */
  staying: number;
  /** Previews included. */
  files: number;
  /** The files that follow when there is a link. */
  filesLeft: number;
}

export interface MadeParcel extends ParcelSummary {
  bytes: Bytes;
  label: ParcelLabel;
  entryIds: string[];
}

interface Material {
  sealer: Sealer;
  all: Entry[];
  picked: Picked;
  asks: Pick<Load, 'pull' | 'held' | 'gaps'>;
}

async function readSnapshotMarks(transaction: Transaction): Promise<string[]> {
  const channels = (await transaction.values('channels')).filter(({ hasSnapshot }) => hasSnapshot);
  const memberships = await Promise.all(channels.map(({ channelId }) => readRow(transaction, 'membership', channelId)));
  return memberships.flatMap((membership) => (membership ? snapshotMark(membership.id, membership.generation) : []));
}

/** The newest of each channel, first of those where the person has had the last word. */
async function readGaps(transaction: Transaction): Promise<Load['gaps']> {
  const { accountId } = transaction.environment;
  const gaps = (await transaction.values('channels')).flatMap((channel) => {
    const isOwn = channel.latest?.authorId === accountId;
    return gapsOf(channel).map((gap, index, all) => ({ channel, gap, rank: 2 * (all.length - index) - Number(isOwn) }));
  });
  return gaps
    .sort((first, second) => first.rank - second.rank)
    .slice(0, MAX_PARCEL_GAPS)
    .map(({ channel, gap }) => [endOfId(channel.channelId), ...gap]);
}

async function readAsks(transaction: Transaction, sync: SyncState, maxBytes: number): Promise<Material['asks']> {
  const { cursor, isMidCatchUp, era } = sync;
  if (cursor === null || maxBytes === 0) return {};
  // What came first in an earlier answer would fill every later one, unless that is larger.
  const earlier = (await transaction.values('receipts')).filter(
    (receipt) => receipt.era === era && (receipt.pull?.maxBytes ?? 0) >= maxBytes,
  );
  const firstAfter = Math.max(cursor, ...earlier.map(({ newsAt = 0 }) => newsAt));
  const pull: Pull = { cursor, maxBytes, ...(isMidCatchUp && { catchUpFrom: lastLevelCursorOf(sync), firstAfter }) };
  return { pull, held: await readSnapshotMarks(transaction), gaps: await readGaps(transaction) };
}

async function readMaterial(transaction: Transaction, { answerBytes, withFiles }: ParcelChoices): Promise<Material> {
  const sealer = await readSealer(transaction);
  if (!sealer) throw new CodedError('FORBIDDEN', 'parcel.needsLink');
  if (sealer.options.revocation) throw new CodedError('FORBIDDEN', 'parcel.inReview');
  if (sealer.key.state === 'refused') throw new CodedError('UNAUTHENTICATED', 'parcel.signedOut');
  return {
    sealer,
    all: await readEntries(transaction),
    picked: await pickWithFiles(transaction, withFiles ? FILE_ROOM : 0),
    asks: await readAsks(transaction, sealer.sync, answerBytes),
  };
}

async function draft(
  store: Store,
  deviceName: string,
  choices: ParcelChoices,
): Promise<{ sealed: Sealed; summary: ParcelSummary }> {
  const { sealer, all, picked, asks } = await store.read((transaction) => readMaterial(transaction, choices));
  const { files, bytes: fileBytes, leftOut } = picked;
  const entries = inSendingOrder(asIfUploaded(all, files));
  const load = {
    ...asks,
    deviceName: sealer.options.name ?? deviceName,
    ...(files.length > 0 && { files, fileBytes }),
  };
  const sealFirst = (count: number): Promise<Sealed | undefined> =>
    seal(store.environment, sealer, { ...load, entries: entries.slice(0, count) });

  const { maxBytes = limits.parcelBytes } = choices;
  const sealed = await (files.length > 0 ? sealFirst(Infinity) : sealAsManyAsFit(entries.length, maxBytes, sealFirst));
  // Words never wait for a file (G13).
  if (!sealed || (files.length > 0 && sealed.bytes.length > maxBytes))
    return draft(store, deviceName, { ...choices, withFiles: false });
  const changes = countChanges(sealed.entries);
  const staying = countChanges(all.filter(isUnanswered)) - changes;
  const size = sealed.bytes.length;
  return {
    sealed,
    summary: { size, changes, staying, files: files.length, filesLeft: leftOut },
  };
}

/** Hands nothing over. The parcel that is made afterwards may differ by a few bytes. */
export async function measureParcel(store: Store, deviceName: string, choices: ParcelChoices): Promise<ParcelSummary> {
  return (await draft(store, deviceName, choices)).summary;
}

export async function makeParcel(store: Store, deviceName: string, choices: ParcelChoices): Promise<MadeParcel> {
  for (;;) {
    const { sealed, summary } = await draft(store, deviceName, choices);
    if (await store.writeDurably((transaction) => handOver(transaction, sealed)))
      return { ...summary, bytes: sealed.bytes, label: sealed.label, entryIds: sealed.entries.map(({ id }) => id) };
  }
}

/** Has the parcel's entries show as handed over, and its answer as awaited. */
export async function notePassedOn(transaction: Transaction, { label, entryIds }: MadeParcel): Promise<void> {
  const receipt = await transaction.get('receipts', label.id);
  if (!receipt || receipt.answers.length > 0) return;
  transaction.put('receipts', receipt.id, { ...receipt, isPassedOn: true });
  const ids = new Set(entryIds);
  for (const entry of await readEntries(transaction))
    if (ids.has(entry.id) && isUnanswered(entry)) saveProgress(transaction, { ...entry, parcelledAt: receipt.madeAt });
}
